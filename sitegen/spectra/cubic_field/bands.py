"""Δ and B from the spin-allowed bands of a spectrum.

Every energy is B times a function of Δ/B. So for each way to assign the bands, the best B follows
directly, and only Δ/B is searched.
"""

from collections.abc import Callable, Sequence
from itertools import permutations
from typing import NamedTuple

import numpy as np

from ...atoms.strong_field import Geometry
from ...atoms.symbols import raised
from ..angular import Floats
from ..messages import refusal, say
from .blocks import FieldBlock
from .states import USUAL_C_OVER_B, blocks_of, irrep_name, ligand_field

SEARCH = {"lowest": 0.1, "highest": 200.0, "points": 200, "refinements": 45}  # over Δ/B
USUAL_B = (250, 1400)
WORST_MISS = 0.08  # rms, of the mean band

State = tuple[FieldBlock, int]


class Band(NamedTuple):
    """`observed` is None for a band that is only predicted."""

    observed: float | None
    calculated: float
    multiplicity: int
    irrep: str


class Solution(NamedTuple):
    """`B` is None where the bands do not give it."""

    delta: float
    B: float | None
    bands: list[Band]
    doubts: list[str]
    low_spin: bool = False


def fit_bands(
    n: int, typed: Sequence[float], geometry: Geometry
) -> tuple[list[Solution], list[str]]:
    """Every solution, the likeliest first, and notes."""
    observed, notes = sorted(typed), []
    blocks = blocks_of(n, geometry)
    spin = [block for block in blocks if block.multiplicity == blocks[-1].multiplicity]
    ground, *excited = sorted(
        ((block, rank) for block in spin for rank in range(len(block.e_counts))),
        key=lambda state: _energy(state, np.array(1.0)).item(),
    )
    if low_spin := (n, len(observed), geometry) == (6, 2, "octahedral"):
        singlets = {block.irrep: (block, 0) for block in blocks if block.multiplicity == 1}
        ground, excited = singlets["A1"], [singlets["T1"], singlets["T2"]]
        notes.append(say("low_spin", ratio=USUAL_C_OVER_B))
    elif not excited:
        raise refusal("no_band")
    elif len(excited) == 1:
        name = f"{'High-spin ' * (n in (4, 6))}d{raised(n)}"
        if len(observed) != 1:
            raise refusal("one_band", name=name)
        band = _band(observed[0], observed[0], excited[0], geometry)
        return [Solution(observed[0], None, [band], [])], [say("delta_alone", name=name)]
    elif not 2 <= len(observed) <= 3:
        raise refusal("two_or_three")

    def spectrum(ratios: Floats) -> Floats:
        return np.array([_energy(state, ratios) for state in excited]) - _energy(ground, ratios)

    ranked = []
    for order, ratio, b, rms in _minima(spectrum, len(excited), np.array(observed)):
        energies = b * spectrum(np.array(ratio))
        assigned = dict(zip(order, observed, strict=True))
        bands = [
            _band(assigned.get(i), energies[i], excited[i], geometry) for i in energies.argsort()
        ]
        doubts = (
            [] if USUAL_B[0] <= b <= USUAL_B[1] else [say("odd_b", low=USUAL_B[0], high=USUAL_B[1])]
        )
        if ligand_field(n, ratio, 1, None, geometry)[0].multiplicity != ground[0].multiplicity:
            doubts.append(say("past_crossover"))
        places = [place for place, band in enumerate(bands) if band.observed]
        ranked.append(((len(doubts), places, rms), Solution(ratio * b, b, bands, doubts, low_spin)))
    if not ranked:
        raise refusal("no_solution")
    notes += [say("least_squares")] * (len(observed) > 2) + [say("several")] * (len(ranked) > 1)
    return [solution for _, solution in sorted(ranked, key=lambda item: item[0])], notes


def _minima(
    spectrum: Callable[[Floats], Floats], states: int, observed: Floats
) -> list[tuple[tuple[int, ...], float, float, float]]:
    """The assignment, Δ/B, B and rms of each fit that is about as good as the best."""
    grid = np.geomspace(SEARCH["lowest"], SEARCH["highest"], int(SEARCH["points"]))
    on_grid, found = spectrum(grid), []
    for order in permutations(range(states), len(observed)):
        chosen = list(order)
        misses = _best_b(on_grid[chosen], observed)[1]
        for at in np.flatnonzero((misses[1:-1] < misses[:-2]) & (misses[1:-1] <= misses[2:])):
            low, high = grid[at], grid[at + 2]
            for _ in range(int(SEARCH["refinements"])):
                thirds = np.array([2 * low + high, low + 2 * high]) / 3
                left, right = _best_b(spectrum(thirds)[chosen], observed)[1]
                low, high = (low, thirds[1]) if left < right else (thirds[0], high)
            energies = spectrum(np.array([low]))[chosen]
            b, rms = _best_b(energies, observed)
            if energies.min() > 0 and np.diff(energies[:, 0]).min() > -1e-6:
                found.append((order, float(low), b.item(), rms.item()))
    # Two bands must be met exactly; three, as well as they can be.
    best = min((rms for *_, rms in found), default=0)
    limit = min(2 * best + 1, WORST_MISS * observed.mean()) if len(observed) > 2 else 0.05
    return [fit for fit in found if fit[-1] <= limit]


def _best_b(energies: Floats, observed: Floats) -> tuple[Floats, Floats]:
    """For each column of energies in units of B, the least-squares B and the rms."""
    b = observed @ energies / (energies**2).sum(axis=0)
    return b, np.sqrt(((observed[:, None] - b * energies) ** 2).mean(axis=0))


def _energy(state: State, ratios: Floats) -> Floats:
    block, rank = state
    return block.energies(ratios, 1, USUAL_C_OVER_B)[..., rank]


def _band(observed: float | None, energy: float, state: State, geometry: Geometry) -> Band:
    return Band(observed, float(energy), state[0].multiplicity, irrep_name(state[0], geometry))
