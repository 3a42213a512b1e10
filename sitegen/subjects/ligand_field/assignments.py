"""The states that a band may lead to, and the ways to give each band one."""

from collections.abc import Iterator, Sequence
from functools import cache
from itertools import combinations, product
from typing import NamedTuple

import numpy as np

from ...atoms.strong_field import Geometry, Spin, filled
from ...spectra.angular import Floats
from ...spectra.cubic_field.blocks import FieldBlock
from ...spectra.cubic_field.states import USUAL_C_OVER_B, Curve, blocks_of, curves, origins
from .measurement import BandLabel, Held, Measured

# The ground state of d^N in one geometry and spin, and the states that a band may lead to.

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


# The ways to give each band a state, and where a fit of each should start.
#
# Every energy is B times a function of Δ/B. So along a grid of Δ/B the best B follows directly.

GRID = {"lowest": 0.2, "highest": 200.0, "points": 100}  # of Δ/B
# C is not known yet, so spin-forbidden states may lie this much lower or higher, and count less.
FORBIDDEN_SHIFTS, FORBIDDEN_WEIGHT = (0.88, 1.0, 1.12), 0.3
# The Jahn–Teller components of one band: at most so many, and so far apart. Cr²⁺ reaches 1.5.
MOST_COMPONENTS, WIDEST_SPLIT = 3, 1.6
TWINS_SPLIT = 1.03

# For each band, its state's place among a ladder's excited states.
Assignment = tuple[int, ...]


class Start(NamedTuple):
    """`miss` is the rms of the relative misses there."""

    assignment: Assignment
    delta: float
    B: float
    miss: float


def states_meant(ladder: Ladder, label: BandLabel) -> list[int]:
    """Which state is ν₂ depends on the field, so that is settled after the fit."""
    if label.number:
        return ladder.allowed if label.number <= len(ladder.allowed) else []
    named = [place for place, rung in enumerate(ladder.excited) if _is_named(rung, label)]
    return [place for place in named if place in ladder.likely] or named[:1]


def _is_named(rung: Rung, label: BandLabel) -> bool:
    same_state = (rung.multiplicity, rung.irrep.rstrip("g")) == (label.multiplicity, label.irrep)
    return same_state and label.term in rung.terms


def starts(ladder: Ladder, bands: Sequence[Measured], held: Held, usual_b: float) -> list[Start]:
    """Each Δ/B at which an assignment fits better than on either side."""
    meant = {band.label: states_meant(ladder, band.label) for band in bands if band.label}
    pool = sorted({*ladder.likely, *(place for places in meant.values() for place in places)})
    B = held.B or usual_b
    ratios = np.geomspace(GRID["lowest"], GRID["highest"], int(GRID["points"]))
    on_grid = dict(zip(pool, ladder.energies(pool, ratios, 1, held.c_at(B) / B), strict=True))
    observed, found = np.array([band.energy for band in bands]), []
    for assignment in _assignments(ladder, bands, meant, on_grid):
        rungs = [ladder.excited[place] for place in assignment]
        weights = np.array([FORBIDDEN_WEIGHT if rung.spin_change else 1 for rung in rungs])[:, None]
        shares = (
            np.array([on_grid[x] for x in assignment]) / state_means(assignment, observed)[:, None]
        )
        scales = np.full(len(ratios), B)
        if not held.B and len(set(assignment)) > 1:
            scales = (weights * shares).sum(axis=0) / ((weights * shares**2).sum(axis=0) + 1e-30)
        misses = np.sqrt((weights * (scales * shares - 1) ** 2).mean(axis=0))
        dips = np.flatnonzero((misses[1:-1] < misses[:-2] - 1e-9) & (misses[1:-1] <= misses[2:]))
        found += [
            Start(assignment, float(ratios[at] * scales[at]), float(scales[at]), float(misses[at]))
            # Bands that hardly move with Δ may have no dip, and start anywhere.
            for at in ([len(ratios) // 2] if all(rung.is_flat for rung in rungs) else dips + 1)
            if scales[at] > 0
        ]
    return found


def state_means(assignment: Assignment, observed: Floats) -> Floats:
    """For each band, the mean of those that share its state."""
    shared = np.equal.outer(assignment, assignment)
    return np.asarray(shared @ observed / shared.sum(axis=1))


def _assignments(
    ladder: Ladder,
    bands: Sequence[Measured],
    meant: dict[BandLabel, list[int]],
    on_grid: dict[int, Floats],
) -> list[Assignment]:
    """Labelled bands get their states. The rest get others, in an order that some field gives."""
    orders, found = _orders(ladder, on_grid), set()
    unlabelled = [place for place, band in enumerate(bands) if not band.label]
    for chosen in product(*meant.values()):
        if len(set(chosen)) < len(chosen):
            continue
        by_label = dict(zip(meant, chosen, strict=True))
        for fixed in _with_components(ladder, bands, by_label):
            left = [place for place in unlabelled if place not in fixed]
            free = {tuple(x for x in order if x not in fixed.values()) for order in orders}
            for states in {x for order in free for x in combinations(order, len(left))}:
                whole = fixed | dict(zip(left, states, strict=True))
                found.add(tuple(whole[place] for place in range(len(bands))))
    return sorted(found)


def _with_components(
    ladder: Ladder, bands: Sequence[Measured], by_label: dict[BandLabel, int]
) -> Iterator[dict[int, int]]:
    """The labelled bands' states, alone and with each run of bands that may be one split band.

    Where there is just one spin-allowed band, it joins an E and a T₂, which a distortion splits.
    Twins part a little in any real complex.
    """
    fixed = {place: by_label[band.label] for place, band in enumerate(bands) if band.label}
    yield fixed
    splitting = {place: TWINS_SPLIT for place in ladder.likely if ladder.excited[place].twin}
    if len(ladder.allowed) == 1:
        splitting[ladder.allowed[0]] = WIDEST_SPLIT
    for (state, widest), (first, last) in product(
        splitting.items(), combinations(range(len(bands)), 2)
    ):
        run = range(first, last + 1)
        is_free = state not in fixed.values() and fixed.keys().isdisjoint(run)
        if (
            is_free
            and len(run) <= MOST_COMPONENTS
            and bands[last].energy <= widest * bands[first].energy
        ):
            yield fixed | dict.fromkeys(run, state)


def _orders(ladder: Ladder, on_grid: dict[int, Floats]) -> set[tuple[int, ...]]:
    """Every order in which the likely states lie somewhere."""
    places = ladder.likely
    energies = np.array([on_grid[place] for place in places])
    is_forbidden = np.array([[ladder.excited[place].spin_change > 0] for place in places])
    orders = set()
    for shift in FORBIDDEN_SHIFTS:
        shifted = np.where(is_forbidden, shift * energies, energies).round(6)
        for column in shifted.T[(energies > 0).any(axis=0)]:
            orders.add(tuple(places[i] for i in column.argsort(kind="stable") if column[i] > 0))
    return orders
