"""Naming the bars of one column. Where they crowd, neighbours share a bracket and one label."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from ...atoms.symbols import half
from .drawing import Drawing, text_width
from .labels import GAP, spread

NUDGE = 3  # how far a label may be moved before its bars join their neighbours'
BRACKET = 7  # from the bars to their label


class Bar(NamedTuple):
    """`term` is HTML. A bar that stands for a whole term has no J."""

    y: float
    term: str
    two_j: int | None = None


class Group(NamedTuple):
    """`y` is the label's. It is `complete` if it names the term of every bar."""

    bars: list[Bar]
    y: float
    html: str
    complete: bool


def grouped(bars: Sequence[Bar], room: float) -> list[Group]:
    """From the lowest bar up. `room` is the widest that a label may be."""
    runs = [[bar] for bar in sorted(bars, key=lambda bar: -round(bar.y, 3))]
    while True:
        middles = [(run[0].y + run[-1].y) / 2 for run in runs]
        places = spread(middles, GAP, -1e6, 1e6)
        astray = [abs(y - middle) > NUDGE for y, middle in zip(places, middles, strict=True)]
        if not any(astray):
            return [Group(run, y, *_name(run, room)) for run, y in zip(runs, places, strict=True)]
        # Where a label is astray, levels of one term join first, and then the nearest neighbours.
        *_, lower = min(
            (not any(astray[i : i + 2]), _is_mixed(runs[i] + runs[i + 1]), round(low - high, 3), i)
            for i, (low, high) in enumerate(pairwise(middles))
            if low - high < GAP
        )
        runs[lower : lower + 2] = [runs[lower] + runs[lower + 1]]


def draw_groups(
    drawing: Drawing, x: float, groups: Sequence[Group], leftward: bool = False
) -> None:
    """Beside bars that end at x."""
    step, anchor = (-1, "end") if leftward else (1, "start")
    near, spine = x + 2 * step, x + 4.5 * step
    for bars, y, html, _ in groups:
        low, high = bars[0].y, bars[-1].y
        if low - high > 1:
            drawing.line("bracket", [(near, low), (spine, low), (spine, high), (near, high)])
        drawing.text("label", (x + BRACKET * step, y), html, anchor)


def _is_mixed(bars: list[Bar]) -> bool:
    return len({bar.term for bar in bars}) > 1


def _name(bars: list[Bar], room: float) -> tuple[str, bool]:
    """The fullest that fits: with each J, or the terms alone, or only the lowest of them.

    >>> _name([Bar(9, "F", 0), Bar(8, "F", 2), Bar(7, "D", 8)], 50)
    ('F<sub>0,1</sub> D<sub>4</sub>', True)
    """
    terms = list(dict.fromkeys(bar.term for bar in bars))
    with_j = [term + _j_values([bar.two_j for bar in bars if bar.term == term]) for term in terms]
    for names in (with_j, terms):
        if text_width(html := " ".join(names)) <= room or len(bars) == 1:
            return html, True
    while len(terms) > 1 and text_width(" ".join(terms) + " …") > room:
        terms.pop()
    return " ".join(terms) + " …", False


def _j_values(two_js: list[int | None]) -> str:
    listed = ",".join(half(two_j) for two_j in two_js if two_j is not None)
    return listed and f"<sub>{listed}</sub>"
