"""The ways to give each band a state, and where a fit of each should start.

Every energy is B times a function of Δ/B. So along a grid of Δ/B the best B follows directly.
"""

from collections.abc import Iterator, Sequence
from itertools import combinations, product
from typing import NamedTuple

import numpy as np

from ..angular import Floats
from .ladder import Ladder, Rung
from .measurement import BandLabel, Held, Measured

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
