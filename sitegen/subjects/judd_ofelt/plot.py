"""Observed beside calculated strengths. static/js/judd_ofelt/plot.js mirrors it."""

from collections.abc import Sequence
from math import ceil, floor, log10
from typing import NamedTuple

from ...notation.html import typeset
from ...site.figures.drawing import Drawing
from .report import Compared


class Layout(NamedTuple):
    width: int = 344
    left: int = 92  # the names of the bands stand before it
    right: int = 328
    top: int = 30
    row: int = 20
    below: int = 38
    mark: float = 4.5


LAYOUT = Layout()


def strengths_plot(bands: Sequence[Compared], axis: str) -> Drawing:
    """A row for each band, on a logarithmic scale, since the weak bands count too."""
    _, left, right, top, row, below, mark = LAYOUT
    bottom = top + row * len(bands)
    drawing = Drawing(
        LAYOUT.width, bottom + below, "The observed and the calculated strength of each band"
    )
    values = [band.observed for band in bands]
    # A calculated strength far below all the observed ones, or below zero, stands at the edge.
    values += [max(band.calculated, min(values) / 10) for band in bands]
    low = floor(log10(min(values)))
    high = max(ceil(log10(max(values))), low + 1)

    def x(value: float) -> float:
        return left + (right - left) * (log10(max(value, 10.0**low)) - low) / (high - low)

    for power in range(low, high + 1):
        drawing.line("grid", [(x(10.0**power), top), (x(10.0**power), bottom)])
        drawing.text(
            "muted", (x(10.0**power), bottom + 10), f"{10.0**power:.{max(-power, 0)}f}", "middle"
        )
    drawing.line("axis", [(left, bottom), (right, bottom)])
    drawing.text("muted", ((left + right) / 2, bottom + 27), typeset(axis), "middle")
    for place, ((first, *others), observed, calculated, _) in enumerate(bands):
        y = top + row * (place + 0.5)
        drawing.text("label", (left - 8, y), typeset(first + " + …" * bool(others)), "end")
        drawing.line("tie", [(left, y), (max(x(observed), x(calculated)), y)])
        _draw_marks(drawing, x(observed), x(calculated), y)
    _draw_marks(drawing, left + mark, left + 100, 12)
    drawing.text("measured", (left + 3 * mark, 12), "observed")
    drawing.text("strong", (left + 108, 12), "calculated")
    return drawing


def _draw_marks(drawing: Drawing, observed: float, calculated: float, y: float) -> None:
    size = LAYOUT.mark
    corners = [(-size, 0), (0, -size), (size, 0), (0, size), (-size, 0), (0, -size)]
    drawing.line("observed", [(observed + dx, y + dy) for dx, dy in corners])
    drawing.line("bold", [(calculated, y - size - 2), (calculated, y + size + 2)])
