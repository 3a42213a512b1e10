"""The ground state of d^N in one geometry and spin, and the states that a band may lead to."""

from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

import numpy as np

from ...atoms.strong_field import Geometry, Spin, filled
from ..angular import Floats
from .blocks import FieldBlock
from .states import USUAL_C_OVER_B, Curve, blocks_of, curves, origins

_TYPICAL_RATIO = {"high": 10.0, "low": 35.0}  # Δ/B, at which the states are put in order
# An unlabelled band is tried on so many of the lowest states. The ligands' bands hide higher ones.
_MOST_ALLOWED, _MOST_FORBIDDEN, _MOST_IF_NONE_ALLOWED = 4, 5, 8
_FLAT = 0.12  # dE/dΔ, below which a band says nothing of Δ


class Rung(NamedTuple):
    """One state. `block` is its block's place, and `terms` the letters of its free-ion terms.

    `spin_change` is |ΔS| from the ground state. `is_weak` marks a jump of two electrons at once.
    `twin` is the symmetry of another state that always has the same energy: ⁴A₁ beside ⁴E in d⁵.
    """

    block: int
    rank: int
    multiplicity: int
    irrep: str
    origin: str
    terms: str
    spin_change: int
    is_weak: bool
    is_flat: bool
    twin: str


class Ladder(NamedTuple):
    """`excited` rise. `likely` are the places among them that are tried for an unlabelled band."""

    blocks: tuple[FieldBlock, ...]
    ground: Rung
    excited: list[Rung]
    likely: list[int]

    @property
    def allowed(self) -> list[int]:
        return [place for place in self.likely if not self.excited[place].spin_change]

    def energies(self, places: Sequence[int], delta: float | Floats, B: float, C: float) -> Floats:
        """Of these excited states, above the ground state; for an array of Δ, a row for each."""
        rungs = [self.ground, *(self.excited[place] for place in places)]
        solved = {x: self.blocks[x].energies(delta, B, C) for x in {rung.block for rung in rungs}}
        ground, *others = (solved[rung.block][..., rung.rank] for rung in rungs)
        return np.array(others) - ground

    def holds_ground(self, delta: float, B: float, C: float) -> bool:
        """Whether no state of another spin lies lower at these values."""
        lowest = min(self.blocks, key=lambda block: block.energies(delta, B, C)[0])
        return lowest.multiplicity == self.ground.multiplicity


@cache
def ladder(n: int, geometry: Geometry, spin: Spin) -> Ladder:
    blocks, ratio = blocks_of(n, geometry), _TYPICAL_RATIO[spin]
    places = [place for place, block in enumerate(blocks) for _ in block.e_counts]
    every = curves(n, np.array([ratio, ratio + 1]), 1, USUAL_C_OVER_B, geometry)
    rising = sorted(zip(places, every, strict=True), key=lambda x: round(x[1].energies[0], 6))
    filling = filled(n, spin == "high", geometry)
    ground = next(curve for _, curve in rising if curve.strong_field == filling)
    rungs = {
        curve.state: Rung(
            place,
            curve.rank,
            curve.multiplicity,
            curve.irrep,
            curve.origin,
            origins(n, geometry)[curve.multiplicity, blocks[place].irrep][curve.rank],
            abs(curve.multiplicity - ground.multiplicity) // 2,
            abs(curve.strong_field.e - filling.e) > 1,
            bool(abs(np.diff(curve.energies - ground.energies)[0]) < _FLAT),
            next((x.irrep for x in every if _are_twins(x, curve)), ""),
        )
        for place, curve in rising
    }
    lowest = rungs.pop(ground.state)
    excited = list(rungs.values())
    return Ladder(blocks, lowest, excited, _likely(excited, spin))


def _are_twins(first: Curve, second: Curve) -> bool:
    is_other = first.multiplicity == second.multiplicity and first.irrep != second.irrep
    return is_other and bool(abs(first.energies - second.energies).max() < 1e-6)


def _likely(excited: list[Rung], spin: Spin) -> list[int]:
    """With low spin, the jumps of two electrons are many and are never seen."""
    seen = [(place, x) for place, x in enumerate(excited) if spin == "high" or not x.is_weak]
    seen = [(place, rung) for place, rung in seen if rung.twin < rung.irrep]  # one of two twins
    allowed = [place for place, rung in seen if not rung.spin_change][:_MOST_ALLOWED]
    forbidden = [place for place, rung in seen if rung.spin_change == 1]
    return sorted(allowed + forbidden[: _MOST_FORBIDDEN if allowed else _MOST_IF_NONE_ALLOWED])
