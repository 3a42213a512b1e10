"""The states of d^N along a diagram's axis, and which of them a textbook would draw."""

from functools import cache
from typing import NamedTuple

import numpy as np

from ...atoms.strong_field import Geometry
from ...spectra.cubic_field.states import USUAL_C_OVER_B, Curve, crossover, curves

REACH, STEPS = 40, 40  # the highest Δ/B, and how many steps lead there

# Chosen to give about the lines of Tanabe and Sugano's own diagrams, as textbooks redraw them.
_WEAK_FIELD = 10  # Δ/B
_LOWEST_OTHERS = {1: 0, 2: 4, 3: 4, 4: 4, 5: 7}  # by the number of electrons or holes
_LOWEST_OF_LOW_SPIN = 5
_HIGHEST_OF_LOW_SPIN = 60  # E/B at the reach


class Sweep(NamedTuple):
    """`ground_spins` has the ground state's multiplicity at each Δ/B of `ratios`."""

    ratios: list[float]
    curves: list[Curve]
    ground_spins: list[int]
    crossover: float | None


@cache
def sweep(n: int) -> Sweep:
    """Of the octahedron."""
    ratios = np.linspace(0, REACH, STEPS + 1).tolist()
    if turn := crossover(n, USUAL_C_OVER_B):
        ratios = sorted([*ratios, turn])
    found = curves(n, np.array(ratios), 1, USUAL_C_OVER_B)
    high, low = (min(found, key=lambda x: x.energies[end]).multiplicity for end in (0, -1))
    return Sweep(ratios, found, [low if turn and x >= turn else high for x in ratios], turn)


@cache
def featured(n: int, geometry: Geometry = "octahedral") -> set[tuple[int, str, int]]:
    """(multiplicity, irrep, rank) of the states that are drawn first.

    They are every state of high spin, the lowest others in a weak field, and the lowest of low spin
    in a strong one.
    """
    every = curves(n, np.array([_WEAK_FIELD, REACH]), 1, USUAL_C_OVER_B, geometry)
    in_weak, in_strong = (sorted(every, key=lambda x: round(x.energies[end], 6)) for end in (0, 1))
    high, low = in_weak[0].multiplicity, in_strong[0].multiplicity
    others = [curve for curve in in_weak if curve.multiplicity != high]
    of_low_spin = [
        curve
        for curve in in_strong
        if curve.multiplicity == low and curve.energies[1] < _HIGHEST_OF_LOW_SPIN
    ]
    chosen = [
        *(curve for curve in every if curve.multiplicity == high),
        *others[: _LOWEST_OTHERS[min(n, 10 - n)]],
        *of_low_spin[:_LOWEST_OF_LOW_SPIN],
    ]
    return {curve.state for curve in chosen}
