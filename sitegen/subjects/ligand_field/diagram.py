"""The Tanabe–Sugano diagram of octahedral d^N. static/js/ligand_field/diagram.js mirrors it."""

from functools import cache
from itertools import pairwise
from math import ceil
from typing import NamedTuple

import numpy as np

from ...atoms.strong_field import Geometry
from ...atoms.symbols import raised, symbol
from ...notation.html import typeset, typeset_cubic
from ...notation.text import cubic_term
from ...site.figures.drawing import Drawing, Point, text_width
from ...site.figures.labels import GAP, NARROW_GAP, thinned
from ...site.figures.ladders import Scale, draw_axis, draw_labels, round_values
from ...site.figures.on_lines import HEIGHT, Box, Placer
from ...spectra.cubic_field.states import USUAL_C_OVER_B, Curve, crossover, curves, free_ion_terms

# The states of d^N along a diagram's axis, and which of them a textbook would draw.

REACH, STEPS = 40, 40  # the highest Δ/B, and how many steps lead there

# Chosen to give about the lines of Tanabe and Sugano's own diagrams, as textbooks redraw them.
_WEAK_FIELD = 10  # Δ/B
_LOWEST_OTHERS = {1: 0, 2: 4, 3: 4, 4: 4, 5: 7}  # by the number of electrons or holes
_LOWEST_OF_LOW_SPIN = 5
_HIGHEST_OF_LOW_SPIN = 60  # E/B at the reach


class Sweep(NamedTuple):
    """`ground_spins` has the ground state's multiplicity at each Δ/B of `ratios`."""

    ratios: list[float]
    curves: list[Curve]
    ground_spins: list[int]
    crossover: float | None


@cache
def sweep(n: int) -> Sweep:
    """Of the octahedron."""
    ratios = np.linspace(0, REACH, STEPS + 1).tolist()
    if turn := crossover(n, USUAL_C_OVER_B):
        ratios = sorted([*ratios, turn])
    found = curves(n, np.array(ratios), 1, USUAL_C_OVER_B)
    high, low = (min(found, key=lambda x: x.energies[end]).multiplicity for end in (0, -1))
    return Sweep(ratios, found, [low if turn and x >= turn else high for x in ratios], turn)


@cache
def featured(n: int, geometry: Geometry = "octahedral") -> set[tuple[int, str, int]]:
    """(multiplicity, irrep, rank) of the states that are drawn first.

    They are every state of high spin, the lowest others in a weak field, and the lowest of low spin
    in a strong one.
    """
    every = curves(n, np.array([_WEAK_FIELD, REACH]), 1, USUAL_C_OVER_B, geometry)
    in_weak, in_strong = (sorted(every, key=lambda x: round(x.energies[end], 6)) for end in (0, 1))
    high, low = in_weak[0].multiplicity, in_strong[0].multiplicity
    others = [curve for curve in in_weak if curve.multiplicity != high]
    of_low_spin = [
        curve
        for curve in in_strong
        if curve.multiplicity == low and curve.energies[1] < _HIGHEST_OF_LOW_SPIN
    ]
    chosen = [
        *(curve for curve in every if curve.multiplicity == high),
        *others[: _LOWEST_OTHERS[min(n, 10 - n)]],
        *of_low_spin[:_LOWEST_OF_LOW_SPIN],
    ]
    return {curve.state for curve in chosen}


# The frame of a Tanabe–Sugano diagram, and the curves as strokes within it.


class Layout(NamedTuple):
    """A page has the diagram at both widths, and its style sheet shows the one that fits."""

    narrow: int = 344
    wide: int = 540
    axis: int = 26  # the free ion's terms stand between it and `left`
    left: int = 51
    right_margin: int = 8
    bundle_margin: int = 42  # where the lines of a bundle are named at their ends
    origin_margin: int = 17  # more, for an (F) or a (P)
    bundle_reach: int = 24
    top: int = 26
    columns: int = 90  # of places that are tried for a label
    reach: int = REACH
    steps: int = STEPS


class Frame(NamedTuple):
    left: float
    right: float
    scale: Scale

    def x(self, ratio: float) -> float:
        return self.left + (self.right - self.left) * ratio / REACH


class Stroke(NamedTuple):
    """An unbroken stretch of a curve on one side of the crossover, cut off at the top."""

    allowed: bool
    points: list[Point]


LAYOUT = Layout()


def strokes_of(states: Sweep, curve: Curve, frame: Frame) -> list[Stroke]:
    top = frame.scale.top
    points = zip(
        map(frame.x, states.ratios), map(frame.scale.y, curve.energies.tolist()), strict=True
    )
    strokes: list[Stroke] = []
    last_spin = None
    for spin, (first, last) in zip(states.ground_spins, pairwise(points), strict=False):
        entered, stays = (y >= top - 1e-6 for _, y in (first, last))
        if entered or stays:
            share = 0 if entered and stays else (top - first[1]) / (last[1] - first[1])
            edge = first[0] + (last[0] - first[0]) * share, top
            if not entered or spin != last_spin:
                strokes.append(Stroke(spin == curve.multiplicity, [first if entered else edge]))
            strokes[-1].points.append(last if stays else edge)
            last_spin = spin
    return strokes


# The diagram itself.


def plot_height(n: int) -> int:
    return 240 if n in (1, 9) else 440


@cache
def diagram(n: int, width: int) -> Drawing:
    states = sweep(n)
    shown = [curve for curve in states.curves if curve.state in featured(n)]
    highest = max(curve.energies.max() for curve in shown)
    ceiling = REACH / 4 * min(8, ceil(4 * highest / REACH + 0.1))
    scale = Scale(ceiling, LAYOUT.top, LAYOUT.top + plot_height(n))
    lines = coinciding(shown)
    crowded = bundled(lines, scale, states.ground_spins[-1])
    frame = Frame(LAYOUT.left, width - margin([lines[place] for place in crowded]), scale)
    title = f"Tanabe–Sugano diagram of octahedral d{raised(n)}, for C/B = {USUAL_C_OVER_B}"
    drawing = Drawing(width, int(scale.bottom) + 42, title)
    _draw_frame(drawing, frame)
    taken = [_draw_crossover(drawing, frame, states.crossover)] if states.crossover else []
    _draw_terms(drawing, frame, n, shown)
    for curve in shown:
        for allowed, points in strokes_of(states, curve, frame):
            drawing.line("bold" if allowed else "light", points)
    named = name_ends(drawing, frame, states, {place: lines[place] for place in crowded})
    name_lines(drawing, frame, states, lines, named, taken)
    return drawing


@cache
def thumbnail(n: int) -> Drawing:
    states, frame = sweep(n), Frame(2, 98, scale := Scale(2 * REACH, 2, 128))
    drawing = Drawing(100, 130, f"Tanabe–Sugano diagram of d{raised(n)}")
    drawing.line("axis", [(2, scale.top), (2, scale.bottom), (98, scale.bottom)])
    for curve in states.curves:
        for allowed, points in (
            strokes_of(states, curve, frame) if curve.state in featured(n) else ()
        ):
            drawing.line("thin" if allowed else "hair", points)
    if states.crossover:
        x = frame.x(states.crossover)
        drawing.line("mark", [(x, scale.top), (x, scale.bottom)])
    return drawing


def _draw_frame(drawing: Drawing, frame: Frame) -> None:
    left, right, scale = frame
    _, top, bottom = scale
    draw_axis(drawing, LAYOUT.axis, scale, 10)
    drawing.text("muted", (2, top - 17), "<i>E</i>/<i>B</i>")
    for energy in round_values(scale.highest, 10):
        drawing.line("grid", [(left, scale.y(energy)), (right, scale.y(energy))])
    drawing.line("leader", [(left, bottom), (left, top), (right, top), (right, bottom)])
    for ratio in round_values(REACH, 4):
        x = frame.x(ratio)
        drawing.line("grid", [(x, top), (x, bottom)])
        drawing.line("axis", [(x, bottom), (x, bottom + 4)])
        drawing.text("muted", (x, bottom + 14), f"{ratio:g}", "middle")
    drawing.text("muted", ((left + right) / 2, bottom + 32), "Δ/<i>B</i>", "middle")


def _draw_crossover(drawing: Drawing, frame: Frame, ratio: float) -> Box:
    x, (_, top, bottom) = frame.x(ratio), frame.scale
    drawing.line("mark", [(x, top - 16), (x, bottom)])
    drawing.text("warning", (x - 5, top - 10), "high spin", "end")
    drawing.text("warning", (x + 5, top - 10), "low spin")
    return Box(x - 1, top, x + 1, bottom)


def _draw_terms(drawing: Drawing, frame: Frame, n: int, shown: list[Curve]) -> None:
    """The free ion's terms from which these curves start. The highest spin has first claim."""
    terms = [
        (energy, typeset(symbol(multiplicity, L, None)))
        for energy, multiplicity, L in sorted(
            free_ion_terms(n, 1, USUAL_C_OVER_B), key=lambda x: -x[1]
        )
        if energy <= frame.scale.highest
        and any(
            x.multiplicity == multiplicity and abs(x.energies[0] - energy) < 1e-4 for x in shown
        )
    ]
    draw_labels(drawing, (frame.left - 1, frame.left - 6), terms, frame.scale, NARROW_GAP)


# Naming the lines of a Tanabe–Sugano diagram. A line is the list of the curves that it shows.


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
