"""Placing each label on its own line, where the other lines leave most room.

static/js/shared/site/figures/on_lines.js mirrors it.
"""

from collections.abc import Iterator, Sequence
from math import ceil, inf
from typing import NamedTuple

from ...spectra.angular import Floats
from .drawing import Point

HEIGHT = 16  # of a label with a superscript and a subscript
# A place scores its distance from the nearest other line, up to `ample`. Above or below its line
# it loses `aside`, and `steep` for each pixel that the line rises under it. It gains up to
# `rightward` along the line, where lines have fanned out, and loses `stub` at the line's very end.
# They were tuned by eye on the diagrams of d² to d⁸.
SCORES = {"ample": 7, "aside": 3.1, "steep": 0.11, "rightward": 1.7, "stub": 1.3}
STUB = 14
STEEPEST = 32  # the most that a line may rise under a label that stands beside it
# The least distance from another line: of a label on its line, and of one beside it.
CLEARANCES = {"on": 0.2, "beside": 3}


class Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    def meets(self, other: "Box") -> bool:
        across = self.left < other.right and other.left < self.right
        return across and self.top < other.bottom and other.top < self.bottom


class Placer:
    """`heights` has a row for each line: its y at each of the evenly spaced `xs`."""

    def __init__(self, xs: Floats, heights: Floats, frame: Box, taken: Sequence[Box]) -> None:
        self._xs, self._heights, self._frame, self._taken = xs, heights, frame, list(taken)

    def place(self, line: int, span: tuple[float, float], width: float) -> Point | None:
        """The centre for a label of this line, between these two x; None if there is no room."""
        best_score, best = -inf, None
        for score, box in self._candidates(line, span, width):
            inside = self._frame.top <= box.top and box.bottom <= self._frame.bottom
            if score > best_score + 1e-6 and inside and not any(map(box.meets, self._taken)):
                best_score, best = score, box
        if not best:
            return None
        self._taken.append(best)
        return (best.left + best.right) / 2, (best.top + best.bottom) / 2

    def _candidates(
        self, line: int, span: tuple[float, float], width: float
    ) -> Iterator[tuple[float, Box]]:
        """At each column: on the line, above it and below it, each with its score."""
        half = ceil(width / 2 / (self._xs[1] - self._xs[0]))
        for column in range(half, len(self._xs) - half):
            left = float(self._xs[column]) - width / 2
            if not span[0] <= left <= span[1] - width:
                continue
            under = self._heights[:, column - half : column + half + 1]
            extents = list(zip(under.min(axis=1).tolist(), under.max(axis=1).tolist(), strict=True))
            top, bottom = extents.pop(line)
            # By side: the top of the label, and what it loses for standing there.
            at_end, aside = left + width > span[1] - STUB, SCORES["aside"]
            choices = {0: (self._heights[line, column] - HEIGHT / 2, SCORES["stub"] * at_end)}
            if bottom - top <= STEEPEST:
                aside += SCORES["steep"] * (bottom - top)
                choices |= {-1: (top - 1 - HEIGHT, aside), 1: (bottom + 1, aside)}
            gain = SCORES["rightward"] * column / len(self._xs)
            for side, (y, loss) in choices.items():
                box = Box(left, y, left + width, y + HEIGHT)
                yield _room(box, side, extents) + gain - loss, box


def _room(box: Box, side: int, others: list[tuple[float, float]]) -> float:
    """How far the box is from the other lines, or −∞ if it is too near.

    `others` are the top and the bottom of each of them across the box's width.
    """
    above = below = inf
    for top, bottom in others:
        if top + bottom < box.top + box.bottom:
            above = min(above, box.top - bottom)
        else:
            below = min(below, top - box.bottom)
    if not side:
        room, fits = min(above, below), min(above, below) > CLEARANCES["on"]
    else:
        # Towards its own line, the label may have others close by, so long as its own is nearest.
        room, behind = (above, below) if side < 0 else (below, above)
        fits = room > CLEARANCES["beside"] and behind > 0.99
    return min(room, SCORES["ample"]) if fits else -inf
