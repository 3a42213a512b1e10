"""How surprising a solution is. The parts add up like a χ²: the least surprising comes first."""

from collections.abc import Mapping
from math import log
from typing import NamedTuple

from ...atoms.elements import Species
from ..angular import Floats
from .assignments import Assignment, state_means
from .ladder import Ladder

MISFIT = 0.03  # by how much the cubic model misses a band of a real complex, as a rule
# Cyanides and distorted sites lie far out, so the tails are Student's, with so many degrees.
TAILS = 6
# What each costs, as a squared deviation: 4 is odds of about 1 to 7. They were chosen to put first
# the published assignments of common complexes, which the tests list.
COSTS = {
    "forbidden": 4.0,  # a spin-forbidden band is weak, and seldom listed
    "passed_over": 1.2,  # a lower spin-forbidden state would have been seen first
    "passed_over_too": 0.3,  # each further one, where strong bands may hide them
    "skipped": 3.0,  # a strong band that should have been seen
    "outshone": 0.3,  # one in sight, beyond a weak jump of two electrons that was seen
    "alone": 1.5,  # a lone band is most often the lowest strong one in sight
    "split": 1.0,  # two peaks for one state
    "crossover": 12.0,  # the ground state is not the one assumed
}
IN_EVERY_SPECTRUM = (11_000, 28_000)  # cm⁻¹, from 900 to 360 nm


class Usual(NamedTuple):
    """What is expected of one ion in one geometry and spin, in cm⁻¹.

    A width is one standard deviation, that of Δ in its logarithm. `free_ion_b` is None where it
    is not known. `spin_cost` is 0 for the ion's usual spin.
    """

    ion: Species
    delta: float
    delta_width: float
    B: float
    b_width: float
    C: float
    c_width: float
    free_ion_b: float | None
    spin_cost: float


def deviations(usual: Usual, values: Mapping[str, float]) -> dict[str, float]:
    """How many standard deviations each of these parameters lies from its usual value."""
    found = {
        "delta": log(values.get("delta", 1) / usual.delta) / usual.delta_width,
        "B": (values.get("B", 0) - usual.B) / usual.b_width,
        "C": (values.get("C", 0) - usual.C) / usual.c_width,
    }
    return {name: found[name] for name in values}


def of_parameters(usual: Usual, values: Mapping[str, float]) -> dict[str, float]:
    return {name: tempered(x**2) for name, x in deviations(usual, values).items()}


def tempered(square: float) -> float:
    return TAILS * log(1 + square / TAILS)


def of_assignment(ladder: Ladder, assignment: Assignment) -> dict[str, float]:
    changes = {place: ladder.excited[place].spin_change for place in assignment}
    forbidden = [place for place, change in changes.items() if change]
    unseen = [x for x in ladder.likely if ladder.excited[x].spin_change and x not in changes]
    passed_over = sum(place < max(forbidden, default=0) for place in unseen)
    in_full = min(passed_over, 1) if ladder.allowed else passed_over
    passing = COSTS["passed_over"] * in_full + COSTS["passed_over_too"] * (passed_over - in_full)
    # High-spin d⁵ has nothing but spin-forbidden bands.
    weak = sum(changes.values()) - (0 if ladder.allowed else len(changes))
    return {
        "forbidden": COSTS["forbidden"] * weak + passing,
        "split": COSTS["split"] * (len(assignment) - len(changes)),
    }


def of_misses(assignment: Assignment, observed: Floats, calculated: Floats) -> float:
    misses = calculated / state_means(assignment, observed) - 1
    return tempered(float(misses @ misses) / MISFIT**2)


def of_gaps(ladder: Ladder, assignment: Assignment, observed: Floats, allowed: Floats) -> float:
    """`allowed` are the energies of the ladder's spin-allowed states.

    One that lies between two bands would be listed. So would any in sight, beside a weak band.
    """
    unseen: list[float] = [
        energy
        for place, energy in zip(ladder.allowed, allowed.tolist(), strict=True)
        if place not in assignment and not ladder.excited[place].is_weak
    ]
    low, high = float(observed[0]), float(observed[-1])
    if len(observed) == 1:
        lower = sum(IN_EVERY_SPECTRUM[0] < energy < low for energy in unseen)
        return COSTS["alone"] * (lower + ladder.excited[assignment[0]].is_weak)
    between = sum(low < energy < high for energy in unseen)
    low, high = min(low, IN_EVERY_SPECTRUM[0]), max(high, IN_EVERY_SPECTRUM[1])
    in_sight = sum(low < energy < high for energy in unseen)
    seen = [ladder.excited[place] for place in assignment]
    if any(rung.spin_change for rung in seen):
        return COSTS["skipped"] * in_sight
    outshone = (in_sight - between) * any(rung.is_weak for rung in seen)
    return COSTS["skipped"] * between + COSTS["outshone"] * outshone
