"""The Tanabe–Sugano diagram of octahedral d^N. static/js/site/cubic_field/diagram.js mirrors it."""

from functools import cache
from math import ceil

from ...atoms.symbols import raised, symbol
from ...formats.html import typeset
from ...spectra.cubic_field.states import USUAL_C_OVER_B, Curve, free_ion_terms
from ..figures.drawing import Drawing
from ..figures.labels import NARROW_GAP
from ..figures.ladders import Scale, draw_axis, draw_labels, round_values
from ..figures.on_lines import Box
from .frame import LAYOUT, Frame, strokes_of
from .names import bundled, coinciding, margin, name_ends, name_lines
from .sweep import REACH, featured, sweep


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
