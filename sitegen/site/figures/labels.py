"""Placing labels along one direction, and naming the bars of a column where they crowd."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from ...atoms.symbols import half
from .drawing import Drawing, text_width

# Placing labels along one direction, so that none lies on another.

GAP = 17  # a label with a superscript and a subscript
NARROW_GAP = 15  # with a superscript alone
REACH = 9  # how far a label may stand from its line: no further than halfway to the next label


def spread(wanted: Sequence[float], gap: float, low: float, high: float) -> list[float]:
    """The places nearest to those wanted, in their order, that lie `gap` apart.

    >>> spread([10, 50, 11], 9, 0, 45)
    [6.0, 45, 15.0]
    """
    order = sorted(range(len(wanted)), key=lambda item: round(wanted[item], 3))
    # Less their gaps, the places need only rise; neighbours that do not are pooled.
    pools: list[tuple[float, int]] = []
    for rank, item in enumerate(order):
        total, size = wanted[item] - rank * gap, 1
        while pools and pools[-1][0] / pools[-1][1] > total / size:
            earlier = pools.pop()
            total, size = total + earlier[0], size + earlier[1]
        pools.append((total, size))
    starts = (total / size for total, size in pools for _ in range(size))
    places, last = list(wanted), high - (len(wanted) - 1) * gap
    for rank, (item, start) in enumerate(zip(order, starts, strict=True)):
        places[item] = min(max(start, low), last) + rank * gap
    return places


def thinned(
    wanted: Sequence[float], gap: float, low: float, high: float, reach: float = REACH
) -> dict[int, float]:
    """The place of each label that fits within reach of its own. The earlier have first claim.

    >>> thinned([20, 20, 20], 15, 0, 90)
    {0: 12.5, 1: 27.5}
    """
    kept: dict[int, float] = {}
    for item in range(len(wanted)):
        items = [*kept, item]
        trial = dict(zip(items, spread([wanted[i] for i in items], gap, low, high), strict=True))
        if all(abs(place - wanted[i]) <= reach for i, place in trial.items()):
            kept = trial
    return kept


# Naming the bars of one column. Where they crowd, neighbours share a bracket and one label.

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
