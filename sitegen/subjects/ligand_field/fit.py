"""Δ, B and C from the bands of a spectrum: each assignment is fitted, judged and ranked."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import partial
from math import log
from typing import NamedTuple

import numpy as np

from ...atoms.elements import Species
from ...atoms.strong_field import Spin
from ...spectra.angular import Floats
from .assignments import GRID, Assignment, Ladder, Rung, Start, starts, state_means, states_meant
from .measurement import Held, Measured
from .messages import refusal

# Least squares for Δ, B and C with one assignment, and how firmly the bands fix them.

NAMES = ("delta", "B", "C")
MOST_STEPS = 40
BAND_ERROR = 0.01  # how well the maximum of a broad band is known

Values = dict[str, float]


class Refined(NamedTuple):
    """`errors` has each fitted parameter's, if every band is uncertain by BAND_ERROR."""

    values: Values
    calculated: Floats
    errors: Values


def unknowns(ladder: Ladder, assignment: Assignment, held: Held) -> list[str]:
    """No more than there are states: Δ unless no band moves with it, then B, then C.

    Only a spin-forbidden band is worth using for C.
    """
    rungs = [ladder.excited[place] for place in set(assignment)]
    wanted = {
        "delta": not all(rung.is_flat for rung in rungs),
        "B": held.B is None,
        "C": not held.has_c and any(rung.spin_change for rung in rungs),
    }
    return [name for name in NAMES if wanted[name]][: len(rungs)]


def refine(
    ladder: Ladder,
    assignment: Assignment,
    observed: Floats,
    held: Held,
    start: Values,
    free: list[str],
) -> Refined:
    """`start` has Δ and B, which stay as they are unless they are among the `free`."""

    def values_at(point: Floats) -> Values:
        values = start | dict(zip(free, point.tolist(), strict=True))
        return {"C": held.c_at(values["B"])} | values

    def model(point: Floats) -> Floats:
        return ladder.energies(assignment, *(values_at(point)[name] for name in NAMES))

    first = {"C": held.c_at(start["B"])} | start
    point = _descend(model, observed, np.array([first[name] for name in free]))
    slopes = _slopes(model, point)
    # How each parameter moves with each band. The small addition keeps a singular case finite.
    response = np.linalg.solve(slopes.T @ slopes + 1e-12 * np.eye(len(free)), slopes.T)
    errors = BAND_ERROR * np.linalg.norm(response * observed, axis=1)
    return Refined(values_at(point), model(point), dict(zip(free, errors.tolist(), strict=True)))


def _descend(model: Callable[[Floats], Floats], observed: Floats, point: Floats) -> Floats:
    """Levenberg and Marquardt's method, keeping every parameter above zero."""
    misses, damping = observed - model(point), 1e-6
    for _ in range(MOST_STEPS if len(point) else 0):
        slopes = _slopes(model, point)
        normal = slopes.T @ slopes
        while True:
            damped = normal + np.diag(damping * normal.diagonal() + 1e-12)
            step = np.linalg.solve(damped, slopes.T @ misses)
            if abs(step / point).max() < 1e-7:
                return point
            if (point + step > 0).all():
                trial = observed - model(point + step)
                if trial @ trial < misses @ misses:
                    break
            damping *= 10
        point, misses, damping = point + step, trial, damping / 10
    return point


def _slopes(model: Callable[[Floats], Floats], point: Floats) -> Floats:
    """A row for each band. A step of a hundredth of a cm⁻¹ is far above the rounding errors."""
    here, step = model(point), 0.01
    columns = [(model(point + step * axis) - here) / step for axis in np.eye(len(point))]
    return np.reshape(columns, (len(point), len(here))).T


# How surprising a solution is. The parts add up like a χ²: the least surprising comes first.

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


# Δ, B and C from the bands of a spectrum: every assignment that fits, the likeliest first.

LIMITS = {
    "start_miss": 0.15,  # rms of the relative misses, past which a start is not followed
    "starts": 10,  # of those with a spin-forbidden band, for each spin
    "miss": 0.08,  # the same of a solution, with more states than unknowns
    "exact_miss": 0.02,  # and with no more
    "lowest_c_over_b": 2.0,  # outside these, the bands have not fixed C
    "highest_c_over_b": 10.0,
    "deviation": 3.5,  # of Δ or B from the usual, past which no band is taken for spin-forbidden
    "surprise": 8.0,  # beyond the first's, up to which another reading is offered
    "offers": 4,
    "absurd_b": 2.5,  # times the usual, past which not even an exact solution is offered
    "alike": 0.03,  # readings whose Δ and B differ by less are one
}


class Case(NamedTuple):
    """One spin that the complex may have. Without a choice, that is called high."""

    spin: Spin
    has_choice: bool
    ladder: Ladder
    usual: Usual


class Band(NamedTuple):
    """`observed` is None for a band that is only predicted."""

    observed: float | None
    calculated: float
    state: Rung


class Solution(NamedTuple):
    """`errors` has the fitted parameters. `surprise` is by its causes; `miss` is relative."""

    case: Case
    assignment: Assignment
    values: Values
    errors: Values
    bands: list[Band]
    miss: float
    surprise: dict[str, float]

    @property
    def total(self) -> float:
        return sum(self.surprise.values())

    @property
    def needs_b(self) -> bool:
        """The one spin-allowed band of d¹, d⁴, d⁶ or d⁹ lies at Δ, whatever B and C are."""
        return len(self.case.ladder.allowed) != 1 or not self.is_all_allowed

    @property
    def is_all_allowed(self) -> bool:
        return not any(self.case.ladder.excited[place].spin_change for place in self.assignment)


def fit_bands(cases: Sequence[Case], bands: Sequence[Measured], held: Held) -> list[Solution]:
    """For bands that rise in energy."""
    for label in (band.label for band in bands if band.label):
        if not any(states_meant(case.ladder, label) for case in cases):
            raise refusal("no_such_band" if label.number else "no_such_state", label=label.name)
    found = [solution for case in cases for solution in _solutions(case, bands, held)]
    if not found:
        raise refusal("no_solution_as_labelled" if any(x.label for x in bands) else "no_solution")
    return _worth_listing(sorted(found, key=lambda solution: round(solution.total, 3)))


def _solutions(case: Case, bands: Sequence[Measured], held: Held) -> Iterator[Solution]:
    observed = np.array([band.energy for band in bands])
    is_labelled = all(band.label for band in bands)
    for start in _worth_following(
        case, starts(case.ladder, bands, held, case.usual.B), is_labelled
    ):
        found = _fitted(case, start, observed, held)
        solution = _judged(case, start.assignment, observed, held, found)
        is_possible = found.calculated.min() > 0 and _keeps_numbers(solution, bands)
        if is_possible and (is_labelled or _is_credible(solution, bands)):
            yield solution


def _is_credible(solution: Solution, bands: Sequence[Measured]) -> bool:
    """With spin-forbidden states to choose from, some odd Δ and B fit almost any bands."""
    spare = len(set(solution.assignment)) > len(solution.errors)
    if solution.miss > LIMITS["miss" if spare else "exact_miss"]:
        return False
    excited = solution.case.ladder.excited
    pairs = zip(bands, solution.assignment, strict=True)
    if all(band.label or not excited[place].spin_change for band, place in pairs):
        return True
    fitted = {name: solution.values[name] for name in solution.errors}
    from_usual = deviations(solution.case.usual, fitted)
    return all(abs(deviation) < LIMITS["deviation"] for deviation in from_usual.values())


def _worth_following(case: Case, every: list[Start], is_labelled: bool) -> Iterator[Start]:
    """All that are purely spin-allowed, and the most promising of the rest."""

    def promise(start: Start) -> float:
        parts = of_parameters(case.usual, {"delta": start.delta, "B": start.B})
        parts |= of_assignment(case.ladder, start.assignment)
        if all(case.ladder.excited[place].is_flat for place in start.assignment):
            del parts["delta"]
        # The grid is coarse and C is not fitted yet, so the misses count for less than they will.
        misfit = len(start.assignment) * (start.miss / MISFIT / 1.5) ** 2
        return round(sum(parts.values()) + misfit, 3)

    step = (GRID["highest"] / GRID["lowest"]) ** (1 / (GRID["points"] - 1))
    others = []
    for start in (x for x in every if is_labelled or x.miss <= LIMITS["start_miss"]):
        if set(start.assignment) <= set(case.ladder.allowed):
            # Two solutions may lie within one step of the grid, so both sides are tried.
            yield from (start._replace(delta=start.delta * factor) for factor in (1 / step, step))
        else:
            others.append(start)
    yield from sorted(others, key=promise)[: int(LIMITS["starts"])]


def _fitted(case: Case, start: Start, observed: Floats, held: Held) -> Refined:
    """What is neither fitted nor held has its usual value."""
    free = unknowns(case.ladder, start.assignment, held)
    first = {"delta": start.delta if "delta" in free else case.usual.delta, "B": start.B}
    fit = partial(refine, case.ladder, start.assignment, observed, held)
    found = fit(first, free)
    delta, B, C = (found.values[name] for name in NAMES)
    if "C" in free:
        in_range = LIMITS["lowest_c_over_b"] <= C / B <= LIMITS["highest_c_over_b"]
        return found if in_range and found.errors["C"] < C else fit(first, free[:-1])
    if "B" not in free and not held.B and not case.ladder.holds_ground(delta, B, C):
        # An assumed B must not be what changes the spin.
        widths = 2 if case.spin == "high" else -2
        return fit(first | {"B": B + widths * case.usual.b_width}, free)
    return found


def _judged(
    case: Case, assignment: Assignment, observed: Floats, held: Held, found: Refined
) -> Solution:
    ladder, (values, calculated, errors) = case.ladder, found
    point = values["delta"], values["B"], values["C"]
    likely = dict(zip(ladder.likely, ladder.energies(ladder.likely, *point).tolist(), strict=True))
    allowed = np.array([likely[place] for place in ladder.allowed])
    # A spin-forbidden band speaks of C even where C only follows B.
    is_forbidden = any(ladder.excited[place].spin_change for place in assignment)
    also = {"delta": False, "B": held.B is not None, "C": is_forbidden and not held.has_c}
    known = {x: values[x] for x in NAMES if x in errors or also[x]}
    surprise = {
        **of_parameters(case.usual, known),
        "spin": case.usual.spin_cost,
        **of_assignment(ladder, assignment),
        "misfit": of_misses(assignment, observed, calculated),
        "skipped": of_gaps(ladder, assignment, observed, allowed),
        "crossover": 0 if ladder.holds_ground(*point) else COSTS["crossover"],
    }
    measured = zip(observed.tolist(), calculated.tolist(), assignment, strict=True)
    # Spin-forbidden bands are predicted only where there are no others.
    predicted = (x for x in ladder.allowed or ladder.likely if x not in assignment)
    bands = [
        *(Band(energy, fitted, ladder.excited[place]) for energy, fitted, place in measured),
        *(Band(None, likely[place], ladder.excited[place]) for place in predicted),
    ]
    bands.sort(key=lambda band: round(band.calculated, 2))
    miss = np.sqrt(np.mean((calculated - state_means(assignment, observed)) ** 2)) / observed.mean()
    return Solution(case, assignment, values, errors, bands, float(miss), surprise)


def _keeps_numbers(solution: Solution, bands: Sequence[Measured]) -> bool:
    """Whether a band labelled ν₂ has come out as the second that is spin-allowed."""
    rising = list(dict.fromkeys(x.state for x in solution.bands if not x.state.spin_change))
    return all(
        rising[band.label.number - 1] == solution.case.ladder.excited[place]
        for band, place in zip(bands, solution.assignment, strict=True)
        if band.label and band.label.number
    )


def _worth_listing(ranked: list[Solution]) -> list[Solution]:
    """The plausible ones; and however odd, any that fits as well with spin-allowed bands alone."""
    first, *others = ranked
    plain = [
        x for x in ranked if x.is_all_allowed and x.case is first.case and len(x.assignment) > 1
    ]
    as_well = 2 * min((solution.miss for solution in plain), default=0) + 1e-4
    listed = [first]
    for solution in others:
        if any(_is_alike(solution, earlier) for earlier in listed):
            continue
        is_plausible = solution.total < first.total + LIMITS["surprise"]
        fits_as_well = any(solution is x for x in plain) and solution.miss <= as_well
        fits_as_well &= solution.values["B"] < LIMITS["absurd_b"] * solution.case.usual.B
        if fits_as_well or (is_plausible and len(listed) < LIMITS["offers"]):
            listed.append(solution)
    return listed


def _is_alike(solution: Solution, earlier: Solution) -> bool:
    """Two roots of one spin-allowed assignment are two solutions, however near."""
    tolerance = 1e-3 if solution.is_all_allowed else LIMITS["alike"]
    return solution.case is earlier.case and all(
        abs(solution.values[name] / earlier.values[name] - 1) < tolerance for name in ("delta", "B")
    )
