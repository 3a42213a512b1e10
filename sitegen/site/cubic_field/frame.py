"""The frame of a Tanabe–Sugano diagram, and the curves as strokes within it."""

from itertools import pairwise
from typing import NamedTuple

from ...spectra.cubic_field.states import Curve
from ..figures.drawing import Point
from ..figures.ladders import Scale
from .sweep import REACH, STEPS, Sweep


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
