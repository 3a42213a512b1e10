"""The Tanabe–Sugano diagram of octahedral d^N. Its script mirrors it."""

from functools import cache
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ...atoms.symbols import raised, symbol
from ...formats.html import typeset, typeset_cubic
from ...formats.text import cubic_term
from ...spectra.cubic_field.states import USUAL_C_OVER_B, Curve, crossover, curves, free_ion_terms
from ..figures.drawing import Drawing, Point
from ..figures.labels import GAP, NARROW_GAP, thinned
from ..figures.ladders import Scale, draw_axis, draw_labels, round_values


class Layout(NamedTuple):
    width: int = 344
    axis: int = 26  # the free ion's terms stand between it and `left`
    left: int = 56
    right: int = 282
    top: int = 76
    reach: int = 40  # the highest Δ/B
    steps: int = 40
    most_on_top: int = 18


class Sweep(NamedTuple):
    """`ground_spins` has the ground state's multiplicity at each Δ/B of `ratios`."""

    ratios: list[float]
    curves: list[Curve]
    ground_spins: list[int]
    crossover: float | None


class Stroke(NamedTuple):
    """An unbroken stretch of a curve that is all bold or all light, cut off at the top."""

    allowed: bool
    points: list[Point]


LAYOUT = Layout()


@cache
def sweep(n: int) -> Sweep:
    ratios = np.linspace(0, LAYOUT.reach, LAYOUT.steps + 1).tolist()
    if turn := crossover(n, USUAL_C_OVER_B):
        ratios = sorted([*ratios, turn])
    found = curves(n, np.array(ratios), 1, USUAL_C_OVER_B)
    high, low = (min(found, key=lambda x: x.energies[end]).multiplicity for end in (0, -1))
    return Sweep(ratios, found, [low if turn and x >= turn else high for x in ratios], turn)


def plot_height(n: int) -> int:
    return {1: 240, 2: 340, 3: 420}.get(min(n, 10 - n), 560)


@cache
def diagram(n: int) -> Drawing:
    states = sweep(n)
    scale = Scale(_ceiling(states.curves), LAYOUT.top, LAYOUT.top + plot_height(n))
    title = f"Tanabe–Sugano diagram of octahedral d{raised(n)}, for C/B = {USUAL_C_OVER_B}"
    drawing = Drawing(LAYOUT.width, int(scale.bottom) + 46, title)
    left, right = LAYOUT.left, LAYOUT.right
    _draw_frame(drawing, scale)
    if states.crossover:
        x = _x(states.crossover, left, right)
        drawing.line("mark", [(x, scale.top), (x, scale.bottom + 22)])
        drawing.text("warning", (x - 3, scale.bottom + 30), "high spin", "end")
        drawing.text("warning", (x + 3, scale.bottom + 30), "low spin")
    terms = free_ion_terms(n, 1, USUAL_C_OVER_B)
    shown = [(E, typeset(symbol(m, L, None))) for E, m, L in terms if scale.highest >= E]
    draw_labels(drawing, (left - 1, left - 11), shown, scale, NARROW_GAP)
    exits = []
    for curve in states.curves:
        if strokes := _strokes(states, curve, scale, left, right):
            for allowed, points in strokes:
                drawing.line("bold" if allowed else "light", points)
            exits.append((strokes[-1], cubic_term(curve.multiplicity, curve.irrep)))
    _label_exits(drawing, exits, scale)
    return drawing


@cache
def thumbnail(n: int) -> Drawing:
    states, scale = sweep(n), Scale(2 * LAYOUT.reach, 2, 128)
    drawing = Drawing(100, 130, f"Tanabe–Sugano diagram of d{raised(n)}")
    drawing.line("axis", [(2, scale.top), (2, scale.bottom), (98, scale.bottom)])
    for curve in states.curves:
        for allowed, points in _strokes(states, curve, scale, 2, 98):
            drawing.line("thin" if allowed else "hair", points)
    if states.crossover:
        x = _x(states.crossover, 2, 98)
        drawing.line("mark", [(x, scale.top), (x, scale.bottom)])
    return drawing


def _ceiling(states: list[Curve]) -> float:
    """The lowest E/B at which the lines that leave by the top have room for their labels."""
    ceiling = 2 * LAYOUT.reach
    while sum(x.energies.min() < ceiling < x.energies[-1] for x in states) > LAYOUT.most_on_top:
        ceiling += LAYOUT.reach // 4
    return ceiling


def _x(ratio: float, left: float, right: float) -> float:
    return left + (right - left) * ratio / LAYOUT.reach


def _draw_frame(drawing: Drawing, scale: Scale) -> None:
    left, right, bottom = LAYOUT.left, LAYOUT.right, scale.bottom
    draw_axis(drawing, LAYOUT.axis, scale, 12)
    drawing.text("muted", (0, scale.top - 16), "<i>E</i>/<i>B</i>")
    for energy in round_values(scale.highest, 12):
        drawing.line("grid", [(left, scale.y(energy)), (right, scale.y(energy))])
    drawing.line("leader", [(left, bottom), (left, scale.top), (right, scale.top), (right, bottom)])
    for ratio in round_values(LAYOUT.reach, 4):
        x = _x(ratio, left, right)
        drawing.line("grid", [(x, scale.top), (x, bottom)])
        drawing.line("axis", [(x, bottom), (x, bottom + 4)])
        drawing.text("haloed", (x, bottom + 14), f"{ratio:g}", "middle")
    drawing.text("muted", (LAYOUT.width - 2, bottom + 15), "Δ/<i>B</i>", "end")


def _strokes(states: Sweep, curve: Curve, scale: Scale, left: int, right: int) -> list[Stroke]:
    xs = (_x(ratio, left, right) for ratio in states.ratios)
    points = zip(xs, map(scale.y, curve.energies.tolist()), strict=True)
    strokes: list[Stroke] = []
    for spin, (first, last) in zip(states.ground_spins, pairwise(points), strict=False):
        entered, stays = (y >= scale.top - 1e-6 for _, y in (first, last))
        if entered or stays:
            share = 0 if entered and stays else (scale.top - first[1]) / (last[1] - first[1])
            edge, allowed = (
                (first[0] + (last[0] - first[0]) * share, scale.top),
                spin == curve.multiplicity,
            )
            if not (entered and strokes and strokes[-1].allowed == allowed):
                strokes.append(Stroke(allowed, [first if entered else edge]))
            strokes[-1].points.append(last if stays else edge)
    return strokes


def _label_exits(drawing: Drawing, exits: list[tuple[Stroke, str]], scale: Scale) -> None:
    """Each line is named where it leaves the frame."""
    for on_top in (False, True):
        own = [x for x in exits if (x[0].points[-1][0] < LAYOUT.right - 1e-6) == on_top]
        own.sort(key=lambda line: not line[0].allowed)
        wanted = [stroke.points[-1][not on_top] for stroke, _ in own]
        room = (LAYOUT.axis + 12, LAYOUT.width - 9) if on_top else (scale.top - 8, scale.bottom - 4)
        for item, place in thinned(wanted, GAP, *room).items():
            (allowed, (*_, (x, y))), name = own[item]
            end = (place, y - 36) if on_top else (x + 27, place)
            drawing.line("leader", [(x, y), end])
            at = (end[0], end[1] - 2) if on_top else (end[0] + 2, end[1])
            drawing.text("strong" if allowed else "label", at, typeset_cubic(name), turned=on_top)
