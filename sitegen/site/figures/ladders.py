"""An upright scale of energy, and columns of bars against it."""

from collections.abc import Sequence
from math import floor, log10
from typing import NamedTuple

from markupsafe import Markup

from .drawing import Drawing
from .labels import REACH, thinned


class Scale(NamedTuple):
    """Zero is drawn at `bottom`, and `highest` at `top`."""

    highest: float
    top: float
    bottom: float

    def y(self, energy: float) -> float:
        return self.bottom - (self.bottom - self.top) * energy / self.highest


class LevelFigure(NamedTuple):
    """A figure of one ion's levels, on which another subject may still draw."""

    drawing: Drawing
    scale: Scale
    energies: Sequence[tuple[float, float]]  # each level's, in the left and in the right column

    def __html__(self) -> Markup:
        return self.drawing.inline()


def round_values(highest: float, most: int) -> list[float]:
    """
    >>> round_values(1.3, 5)
    [0.0, 0.5, 1.0]
    """
    power = 10.0 ** floor(log10(highest / most))
    step = next(digit * power for digit in (1, 2, 5, 10) if digit * power * most >= highest)
    return [count * step for count in range(int(highest / step + 1e-9) + 1)]


def draw_axis(drawing: Drawing, x: float, scale: Scale, most: int = 8, unit: float = 1) -> None:
    drawing.line("axis", [(x, scale.top), (x, scale.bottom)])
    for value in round_values(scale.highest, most):
        y = scale.y(value)
        drawing.line("axis", [(x - 3, y), (x, y)])
        drawing.text("muted", (x - 5, y), f"{value / unit:g}", "end")


def draw_labels(
    drawing: Drawing,
    ends: tuple[float, float],
    labels: Sequence[tuple[float, str]],
    scale: Scale,
    gap: float,
    reach: float = REACH,
) -> int:
    """Each (energy, HTML) that fits, on a leader between these two x. Returns how many did."""
    start, end = ends
    wanted = [scale.y(energy) for energy, _ in labels]
    placed = thinned(wanted, gap, scale.top - 4, scale.bottom + 8, reach)
    for item, y in placed.items():
        drawing.line("leader", [(start, wanted[item]), (end, y)])
        at, anchor = (end + 1, "start") if end > start else (end - 1, "end")
        drawing.text("label", (at, y), labels[item][1], anchor)
    return len(placed)
