"""From configuration to terms to levels, beside the observed levels.

static/js/site/ions/diagram.js mirrors it.
"""

from functools import lru_cache
from statistics import fmean
from typing import NamedTuple

from ...atoms.symbols import symbol
from ...formats.html import typeset
from ...formats.ions import level_name
from ...ions.model import Model
from ...spectra.free_ion.terms import term_origins
from ..figures.drawing import Drawing
from ..figures.labels import GAP, NARROW_GAP
from ..figures.ladders import Scale, draw_axis, draw_labels


class Layout(NamedTuple):
    """The pairs are the ends of each column's bars."""

    width: int = 344
    axis: int = 30
    top: int = 44
    configuration: tuple[int, int] = (38, 60)
    terms: tuple[int, int] = (116, 142)
    levels: tuple[int, int] = (168, 210)
    observed: tuple[int, int] = (230, 272)
    most_levels: int = 41  # all of any d^N, and of f³


LAYOUT = Layout()


def ion_diagram(name: str, model: Model) -> Drawing:
    _, ell, n = model.subshell
    shown = model.paired[: LAYOUT.most_levels]
    terms, origins = _origins(ell, n, tuple(model.parameters.items()))
    highest = max(1, *(max(level.energy, (row and row.energy) or 0) for level, row in shown))
    height = max(200, (GAP + 1) * len(shown))
    scale = Scale(highest, LAYOUT.top, LAYOUT.top + height)
    title = f"The terms and the computed levels of {name}, beside the observed ones"
    drawing = Drawing(LAYOUT.width, LAYOUT.top + height + 16, title)
    _draw_frame(drawing, scale, bool(model.observed))

    def bar(style: str, ends: tuple[int, int], energy: float) -> None:
        drawing.line(style, [(x, scale.y(energy)) for x in ends])

    def tie(start: int, first: float, end: int, second: float) -> None:
        drawing.line("tie", [(start, scale.y(first)), (end, scale.y(second))])

    # A term above the last level drawn would be off the scale, and is left out.
    drawn = [i for i in dict.fromkeys(origins[: len(shown)]) if terms[i][0] <= highest + 1e-6]
    weights = [level.two_j + 1 for level in model.levels]
    centre = fmean([level.energy for level in model.levels], weights)
    beyond = " ↑" * (centre > highest)
    label = (LAYOUT.configuration[0], scale.y(min(centre, highest)) + (10 if beyond else -11))
    drawing.text("label", label, typeset(f"{model.subshell}{beyond}"))
    if not beyond:
        bar("computed", LAYOUT.configuration, centre)
    for term in drawn:
        bar("computed", LAYOUT.terms, terms[term][0])
    names = [(terms[i][0], typeset(symbol(*terms[i][1:], None))) for i in drawn]
    start = LAYOUT.terms[0]
    for y in draw_labels(drawing, (start - 1, start - 11), names, scale, NARROW_GAP):
        if not beyond:
            drawing.line("tie", [(LAYOUT.configuration[1], scale.y(centre)), (start - 30, y)])
    for (level, row), term in zip(shown, origins, strict=False):
        bar("computed", LAYOUT.levels, level.energy)
        if term in drawn:
            tie(LAYOUT.terms[1], terms[term][0], LAYOUT.levels[0], level.energy)
        if row and row.energy is not None:
            bar("observed", LAYOUT.observed, row.energy)
            tie(LAYOUT.levels[1], level.energy, LAYOUT.observed[0], row.energy)
        elif model.observed:
            tie(LAYOUT.levels[1], level.energy, LAYOUT.observed[1], level.energy)
    ends = [
        (row.energy if row and row.energy is not None else level.energy, typeset(level_name(level)))
        for level, row in shown
    ]
    last = (LAYOUT.observed if model.observed else LAYOUT.levels)[1]
    draw_labels(drawing, (last + 1, LAYOUT.observed[1] + 32), ends, scale, GAP)
    return drawing


def _draw_frame(drawing: Drawing, scale: Scale, has_observed: bool) -> None:
    in_thousands = scale.highest >= 1000
    draw_axis(drawing, LAYOUT.axis, scale, unit=1000 if in_thousands else 1)
    drawing.text("muted", (0, 25), typeset("10³ cm⁻¹" if in_thousands else "cm⁻¹"))
    drawing.text("strong", ((LAYOUT.terms[0] + LAYOUT.levels[1]) / 2, 8), "computed", "middle")
    for ends, word in ((LAYOUT.terms, "terms"), (LAYOUT.levels, "levels")):
        drawing.text("muted", (sum(ends) / 2, 25), word, "middle")
    if has_observed:
        drawing.text("measured", (sum(LAYOUT.observed) / 2, 8), "observed", "middle")
        drawing.text("muted", (sum(LAYOUT.observed) / 2, 25), "levels", "middle")


@lru_cache(maxsize=1024)
def _origins(
    ell: int, n: int, parameters: tuple[tuple[str, float], ...]
) -> tuple[list[tuple[float, int, int]], list[int]]:
    return term_origins(ell, n, dict(parameters))
