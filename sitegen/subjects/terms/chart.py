"""A bar chart's geometry. Widths are in per cent, so that it narrows but its text does not."""

from collections.abc import Sequence
from itertools import count
from typing import NamedTuple

_TOP, _BASELINE, _HEIGHT = 12, 172, 196  # pixels
_MOST_LABELS = 8
_MOST_GRID_STEPS = 4


class Bar(NamedTuple):
    x: str
    y: int
    width: str
    height: int
    series: int


class Chart(NamedTuple):
    bars: list[Bar]
    labels: list[tuple[str, str]]  # x, text
    grid: list[tuple[int, str]]  # y, text
    baseline: int = _BASELINE
    height: int = _HEIGHT


def bar_chart(labels: Sequence[str], *series: Sequence[int]) -> Chart:
    """One group of bars for each label, with a bar from each series."""
    highest = max(map(max, series))
    round_numbers = (digit * 10**power for power in count() for digit in (1, 2, 5))
    step = next(step for step in round_numbers if step * _MOST_GRID_STEPS >= highest)
    top = -(-highest // step) * step

    def pixels(value: int) -> int:
        return max(round(value * (_BASELINE - _TOP) / top), 1) if value else 0

    slot = 100 / len(labels)
    width = min(slot * 0.76 / len(series), 10)
    bars = [
        Bar(
            f"{(place + 0.5) * slot + (number - len(series) / 2) * width:.2f}%",
            _BASELINE - pixels(value),
            f"{width:.2f}%",
            pixels(value),
            number,
        )
        for number, values in enumerate(series)
        for place, value in enumerate(values)
    ]
    every = -(-len(labels) // _MOST_LABELS)
    return Chart(
        bars,
        [(f"{(place + 0.5) * slot:.2f}%", labels[place]) for place in range(0, len(labels), every)],
        [(_BASELINE - pixels(value), f"{value:,}") for value in range(0, top + 1, step)],
    )
