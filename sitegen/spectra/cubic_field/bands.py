"""Δ, B and C from the bands of a spectrum: every assignment that fits, the likeliest first."""

from collections.abc import Iterator, Sequence
from functools import partial
from typing import NamedTuple

import numpy as np

from ...atoms.strong_field import Spin
from ..angular import Floats
from ..messages import refusal
from . import plausibility
from .assignments import GRID, Assignment, Start, starts, state_means, states_meant
from .ladder import Ladder, Rung
from .measurement import Held, Measured
from .plausibility import Usual
from .refinement import NAMES, Refined, Values, refine, unknowns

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
    deviations = plausibility.deviations(solution.case.usual, fitted)
    return all(abs(deviation) < LIMITS["deviation"] for deviation in deviations.values())


def _worth_following(case: Case, every: list[Start], is_labelled: bool) -> Iterator[Start]:
    """All that are purely spin-allowed, and the most promising of the rest."""

    def promise(start: Start) -> float:
        parts = plausibility.of_parameters(case.usual, {"delta": start.delta, "B": start.B})
        parts |= plausibility.of_assignment(case.ladder, start.assignment)
        if all(case.ladder.excited[place].is_flat for place in start.assignment):
            del parts["delta"]
        # The grid is coarse and C is not fitted yet, so the misses count for less than they will.
        misfit = len(start.assignment) * (start.miss / plausibility.MISFIT / 1.5) ** 2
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
        **plausibility.of_parameters(case.usual, known),
        "spin": case.usual.spin_cost,
        **plausibility.of_assignment(ladder, assignment),
        "misfit": plausibility.of_misses(assignment, observed, calculated),
        "skipped": plausibility.of_gaps(ladder, assignment, observed, allowed),
        "crossover": 0 if ladder.holds_ground(*point) else plausibility.COSTS["crossover"],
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
