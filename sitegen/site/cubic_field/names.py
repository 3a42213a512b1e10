"""Naming the lines of a Tanabe–Sugano diagram. A line is the list of the curves that it shows."""

import numpy as np

from ...formats.html import typeset_cubic
from ...formats.text import cubic_term
from ...spectra.cubic_field.states import Curve
from ..figures.drawing import Drawing, text_width
from ..figures.labels import GAP, thinned
from ..figures.ladders import Scale
from ..figures.on_lines import HEIGHT, Box, Placer
from .frame import LAYOUT, Frame, strokes_of
from .sweep import Sweep


def bundled(lines: list[list[Curve]], scale: Scale, ground_spin: int) -> list[int]:
    """The lines that reach the right edge with no room between them: three, or two bold ones."""
    ends, runs = [scale.y(line[0].energies[-1]) for line in lines], list[list[int]]()
    for place in sorted(range(len(ends)), key=lambda place: -round(ends[place], 3)):
        if ends[place] < scale.top:
            break
        if runs and ends[runs[-1][-1]] - ends[place] < GAP + 3:
            runs[-1].append(place)
        else:
            runs.append([place])
    bold = [line[0].multiplicity == ground_spin for line in lines]
    return [x for run in runs if len(run) >= 3 or sum(bold[x] for x in run) == 2 for x in run]


def name_ends(
    drawing: Drawing, frame: Frame, states: Sweep, lines: dict[int, list[Curve]]
) -> set[int]:
    """Names these lines in the margin, the bold ones first. Returns those that found room."""
    places = [place for place, line in lines.items() if len(line) == 1]
    places.sort(key=lambda place: lines[place][0].multiplicity != states.ground_spins[-1])
    ends = [frame.scale.y(lines[place][0].energies[-1]) for place in places]
    placed = thinned(ends, GAP, frame.scale.top, frame.scale.bottom, LAYOUT.bundle_reach)
    for item, y in placed.items():
        line = lines[places[item]]
        drawing.line("leader", [(frame.right, ends[item]), (frame.right + 9, y)])
        style = "strong" if line[0].multiplicity == states.ground_spins[-1] else "label"
        drawing.text(style, (frame.right + 10, y), _name(line))
    return {places[item] for item in placed}


def name_lines(
    drawing: Drawing,
    frame: Frame,
    states: Sweep,
    lines: list[list[Curve]],
    at_ends: set[int],
    taken: list[Box],
) -> None:
    """Each stretch where there is room, the bold ones first. An excited state of low spin needs no
    second name on the side of high spin.
    """
    xs = np.linspace(frame.left, frame.right, LAYOUT.columns)
    known = list(map(frame.x, states.ratios))
    heights = [np.interp(xs, known, list(map(frame.scale.y, x[0].energies))) for x in lines]
    box = Box(frame.left, frame.scale.top, frame.right, frame.scale.bottom)
    placer, named = Placer(xs, np.array(heights), box, taken), set(at_ends)
    stretches = [
        (place, stroke)
        for place, line in enumerate(lines)
        for stroke in strokes_of(states, line[0], frame)
    ]
    for place, (allowed, points) in sorted(stretches, key=lambda item: not item[1].allowed):
        curve, span = lines[place][0], (points[0][0], points[-1][0])
        is_spare = curve.multiplicity == states.ground_spins[-1] and curve.energies.min() > 1e-3
        if (place in at_ends and span[1] > frame.right - 1e-6) or (place in named and is_spare):
            continue
        html = _name(lines[place])
        width = text_width(html) * (1.08 if allowed else 1) + 3  # bold letters are wider
        if centre := placer.place(place, span, width):
            drawing.patch(centre, width, HEIGHT - 2)
            drawing.text("strong" if allowed else "label", centre, html, "middle")
            named.add(place)


def margin(crowded: list[list[Curve]]) -> int:
    """On the right, for the names of these lines."""
    if not crowded:
        return LAYOUT.right_margin
    has_origin = any("(" in _name(line) for line in crowded)
    return LAYOUT.bundle_margin + LAYOUT.origin_margin * has_origin


def _name(line: list[Curve]) -> str:
    """Room is short and the terms stand on the left, so only (F) and (P) are written."""
    names = (cubic_term(x.multiplicity, x.irrep, x.origin * (x.origin in "FP")) for x in line)
    return typeset_cubic(", ".join(names))


def coinciding(curves: list[Curve]) -> list[list[Curve]]:
    """The curves of each line: some states, such as ⁴A₁ and ⁴E of d⁵, never part."""
    lines: list[list[Curve]] = []
    for curve in curves:
        twin = next((x for x in lines if abs(x[0].energies - curve.energies).max() < 1e-4), None)
        if twin:
            twin.append(curve)
        else:
            lines.append([curve])
    return lines
