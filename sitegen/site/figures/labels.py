"""Placing labels along one direction, so that none lies on another."""

from collections.abc import Sequence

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
