"""From configuration to terms to levels, beside the observed levels.

static/js/levels/diagram.js mirrors it.
"""

from statistics import fmean
from typing import NamedTuple

from ...atoms.symbols import raised, symbol
from ...ions.model import Model
from ...notation.html import typeset
from ...site.figures.drawing import Drawing, text_width
from ...site.figures.labels import BRACKET, GAP, Bar, Group, draw_groups, grouped
from ...site.figures.ladders import LevelFigure, Scale, draw_axis
from ...spectra.free_ion.terms import term_origins


class Layout(NamedTuple):
    """The pairs are the ends of each column's bars."""

    width: int = 344
    axis: int = 26
    top: int = 44
    configuration: tuple[int, int] = (32, 48)
    spine: int = 54  # from which the ties lead to the terms
    terms: tuple[int, int] = (122, 142)
    levels: tuple[int, int] = (166, 200)
    observed: tuple[int, int] = (214, 248)
    least_height: int = 220
    most_levels: int = 30  # higher ones are seldom seen, and would squeeze the rest together


LAYOUT = Layout()


def ion_diagram(name: str, model: Model, kind: str = "computed") -> LevelFigure:
    shown = model.paired[: LAYOUT.most_levels]
    highest = max(1, *(max(level.energy, row.energy if row else 0) for level, row in shown))
    height = max(LAYOUT.least_height, (GAP + 4) * len(shown))
    scale = Scale(highest, LAYOUT.top, LAYOUT.top + height)
    title = f"The terms and the {kind} levels of {name}"
    title += ", beside the observed ones" * bool(model.observed)
    drawing = Drawing(LAYOUT.width, LAYOUT.top + height + 16, title)
    columns = LAYOUT.levels if model.observed else (LAYOUT.levels[0], LAYOUT.observed[1])
    _draw_frame(drawing, scale, columns, bool(model.observed), kind)
    _draw_terms(drawing, scale, model)
    named = []
    for level, row in shown:
        y = scale.y(level.energy)
        drawing.line("computed", [(x, y) for x in columns])
        if row:
            computed, y = y, scale.y(row.energy)
            drawing.line("observed", [(x, y) for x in LAYOUT.observed])
            drawing.line("tie", [(columns[1], computed), (LAYOUT.observed[0], y)])
        elif model.observed:
            drawing.line("tie", [(columns[1], y), (LAYOUT.observed[1], y)])
        named.append(Bar(y, _term_html(*level.leading_term), level.two_j))
    energies = [(level.energy, row.energy if row else level.energy) for level, row in shown]
    room = LAYOUT.width - LAYOUT.observed[1] - BRACKET - 2
    draw_groups(drawing, LAYOUT.observed[1], grouped(named, room))
    return LevelFigure(drawing, scale, energies)


def _draw_terms(drawing: Drawing, scale: Scale, model: Model) -> None:
    """Each term that leads a drawn level. One above the last of those is off the scale."""
    terms, origins = term_origins(model.subshell.ell, model.subshell.electrons, model.parameters)
    named = {}
    for level, origin in zip(model.levels[: LAYOUT.most_levels], origins, strict=False):
        energy, multiplicity, L = terms[origin]
        if energy <= scale.highest + 1e-6:
            named[origin] = bar = Bar(scale.y(energy), _term_html(multiplicity, L))
            ends = [(LAYOUT.terms[1], bar.y), (LAYOUT.levels[0], scale.y(level.energy))]
            drawing.line("tie", ends)
    for bar in named.values():
        drawing.line("computed", [(x, bar.y) for x in LAYOUT.terms])
    groups = grouped(list(named.values()), LAYOUT.terms[0] - BRACKET - LAYOUT.spine - 3)
    draw_groups(drawing, LAYOUT.terms[0], groups, leftward=True)
    _draw_configuration(drawing, scale, model, groups)


def _draw_configuration(drawing: Drawing, scale: Scale, model: Model, terms: list[Group]) -> None:
    """Its mean energy, tied to the terms; or an arrow, if that lies above the scale."""
    weights = [level.two_j + 1 for level in model.levels]
    mean, (left, right) = fmean([x.energy for x in model.levels], weights), LAYOUT.configuration
    if mean > scale.highest:
        drawing.text("label", (left, scale.top + 4), typeset(f"{model.subshell} ↑"))
        return
    y = scale.y(mean)
    drawing.text("label", (left - 2, y - 11), typeset(str(model.subshell)))
    drawing.line("computed", [(left, y), (right, y)])
    drawing.line("tie", [(right, y), (LAYOUT.spine, y)])
    heights = [y, *(group.y for group in terms)]
    drawing.line("tie", [(LAYOUT.spine, min(heights)), (LAYOUT.spine, max(heights))])
    for group in terms:
        label = LAYOUT.terms[0] - BRACKET - text_width(group.html) - 2
        drawing.line("tie", [(LAYOUT.spine, group.y), (label, group.y)])


def _term_html(multiplicity: int, L: int) -> str:
    return str(typeset(symbol(multiplicity, L, None)))


def _draw_frame(
    drawing: Drawing, scale: Scale, levels: tuple[int, int], has_observed: bool, kind: str
) -> None:
    power = 6 if scale.highest >= 1e6 else 3 if scale.highest >= 1e3 else 0
    draw_axis(drawing, LAYOUT.axis, scale, unit=10**power)
    drawing.text("muted", (0, 25), typeset(f"10{raised(power)} cm⁻¹" if power else "cm⁻¹"))
    drawing.text("strong", ((LAYOUT.terms[0] + levels[1]) / 2, 8), kind, "middle")
    for ends, word in ((LAYOUT.terms, "terms"), (levels, "levels")):
        drawing.text("muted", (sum(ends) / 2, 25), word, "middle")
    if has_observed:
        drawing.text("measured", (sum(LAYOUT.observed) / 2, 8), "observed", "middle")
        drawing.text("muted", (sum(LAYOUT.observed) / 2, 25), "levels", "middle")
