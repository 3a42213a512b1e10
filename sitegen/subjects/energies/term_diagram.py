"""The terms of l^N at hydrogenic ratios, a column for each spin."""

from collections import Counter

from markupsafe import Markup

from ...atoms.configuration import Subshell
from ...atoms.symbols import half
from ...notation.html import typeset
from ...site.figures.drawing import Drawing
from ...site.figures.labels import NARROW_GAP, Bar, draw_groups, grouped
from ...site.figures.ladders import Scale, draw_axis, draw_labels
from ...spectra.free_ion.terms import hydrogenic_terms
from .order import term_name

_WIDTH, _AXIS, _TOP = 344, 34, 28
_SHORTEST, _TALLEST = 220, 560


def term_diagram(subshell: Subshell) -> tuple[Markup, bool]:
    """The figure, and whether every term in it has its label."""
    terms = hydrogenic_terms(subshell.ell, subshell.electrons)
    spins = Counter(term.multiplicity for term in terms)
    height = min(max(_SHORTEST, 32 * max(spins.values())), _TALLEST)
    scale = Scale(terms[-1].energy, _TOP, _TOP + height)
    title = f"The terms of {subshell} at hydrogenic ratios, by energy and spin"
    drawing = Drawing(_WIDTH, _TOP + height + 36, title)
    draw_axis(drawing, _AXIS, scale)
    drawing.text("muted", (2, 9), "<i>E</i> / <i>F</i><sup>2</sup>")
    column, labelled = (_WIDTH - _AXIS - 6) / len(spins), 0
    room = min(max(28, column - 36), 80)  # for the labels
    bar = min(column - room - 11, 64)
    for place, multiplicity in enumerate(sorted(spins, reverse=True)):
        middle = _AXIS + 6 + (place + 0.5) * column
        left = middle - (bar + room + 11) / 2
        own = [term for term in terms if term.multiplicity == multiplicity]
        for term in own:
            y = scale.y(term.energy)
            drawing.line("mean" if term.averaged > 1 else "computed", [(left, y), (left + bar, y)])
        labels = [(term.energy, str(typeset(term_name(subshell, term)))) for term in own]
        groups = grouped([Bar(scale.y(energy), html) for energy, html in labels], room)
        if all(group.complete for group in groups):
            draw_groups(drawing, left + bar, groups)
            labelled += len(own)
        else:
            ends = (left + bar + 1, left + bar + 9)
            labelled += draw_labels(drawing, ends, labels, scale, NARROW_GAP)
        spin = f"<i>S</i> = {half(multiplicity - 1)}"
        drawing.text("muted", (left + bar / 2 + 10, scale.bottom + 26), spin, "middle")
    return drawing.inline(), labelled == len(terms)
