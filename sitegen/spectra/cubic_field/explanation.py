"""What to say of a fit: what the bands fix, what is doubtful, and why one comes first."""

from collections.abc import Iterable, Sequence
from itertools import groupby
from math import floor

from ..messages import say
from .bands import Solution
from .measurement import Held
from .plausibility import deviations
from .refinement import BAND_ERROR
from .states import USUAL_C_OVER_B

SYMBOLS = {"delta": "Δ", "B": "B", "C": "C"}
THRESHOLDS = {
    "close": 2.0,  # in surprise: odds of less than 3 to 1
    "poorly": 0.1,  # a parameter's relative error
    "odd": 3.0,  # standard deviations from the usual
    "poor_fit": 0.04,
}


def assumed(solution: Solution, held: Held) -> list[str]:
    """The parameters that matter to it, but were neither fitted nor given."""
    known = {*solution.errors, *(["B"] if held.B else []), *(["C"] if held.has_c else [])}
    return [x for x in SYMBOLS if x not in known and (x == "delta" or solution.needs_b)]


def what_is_fixed(solution: Solution, held: Held) -> list[str]:
    states, names = len(set(solution.assignment)), _listed(SYMBOLS[x] for x in solution.errors)
    notes = []
    if solution.errors and states == 1:
        notes.append(say("fixed_by_one", names=names) if solution.needs_b else say("delta_alone"))
    elif solution.errors:
        errors = _listed(f"±{_whole(error)}" for error in solution.errors.values())
        notes.append(say("fixed", names=names, percent=_whole(100 * BAND_ERROR), errors=errors))
    notes += [say("held", name=x) for x, given in (("B", held.B), ("C", held.has_c)) if given]
    for name in assumed(solution, held):
        notes.append(say(f"assumed_{name.lower()}", ratio=USUAL_C_OVER_B))
        if name == "C" and solution.is_all_allowed:
            notes[-1] += " " + say("c_from_forbidden")
    for state, parts in groupby((x for x in solution.bands if x.observed), key=lambda x: x.state):
        if len(energies := [_whole(band.observed or 0) for band in parts]) > 1:
            notes.append(say("twins" if state.twin else "jahn_teller", bands=_listed(energies)))
    return notes + [say("least_squares")] * (states > max(len(solution.errors), 1))


def doubts(solution: Solution) -> list[str]:
    usual, found = solution.case.usual, []
    fitted = {name: solution.values[name] for name in solution.errors}
    far = [x for x, size in deviations(usual, fitted).items() if abs(size) > THRESHOLDS["odd"]]
    if usual.free_ion_b and fitted.get("B", 0) > usual.free_ion_b:
        found.append(say("b_above_free", free=_whole(usual.free_ion_b)))
    elif "B" in far:
        found.append(say("odd_b", usual=_about(usual.B), ion=usual.ion))
    if "delta" in far:
        found.append(say("odd_delta", usual=_about(usual.delta), ion=usual.ion))
    if solution.surprise["crossover"]:
        found.append(say("past_crossover"))
    if solution.miss > THRESHOLDS["poor_fit"]:
        found.append(say("poor_fit", percent=_whole(100 * solution.miss)))
    if loose := [x for x in fitted if solution.errors[x] > THRESHOLDS["poorly"] * fitted[x]]:
        counts = {
            "bands": _counted(len(set(solution.assignment)), "band"),
            "unknowns": _counted(len(fitted), "unknown"),
        }
        found.append(say("poorly", names=_listed(SYMBOLS[x] for x in loose), **counts))
    return found


def is_close(solutions: Sequence[Solution]) -> bool:
    return len(solutions) > 1 and solutions[1].total - solutions[0].total < THRESHOLDS["close"]


def why_first(solutions: Sequence[Solution]) -> str:
    """By the cause in which the second loses most."""
    if len(solutions) < 2:
        return ""
    first, second, *_ = solutions
    cause = max(
        second.surprise, key=lambda x: round(second.surprise[x] - first.surprise.get(x, 0), 3)
    )
    usual = first.case.usual
    values = {"delta": _about(usual.delta), "B": _about(usual.B), "ion": usual.ion}
    reason = say(f"because_{cause}", spin=first.case.spin, **values)
    return say("close" if is_close(solutions) else "preferred", reason=reason)


def _whole(value: float) -> str:
    return str(floor(value + 0.5))


def _about(value: float) -> str:
    step = 10 if value < 2000 else 100
    return str(step * floor(value / step + 0.5))


def _counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'s' * (count > 1)}"


def _listed(items: Iterable[str]) -> str:
    *others, last = list(items) or [""]
    return f"{', '.join(others)} and {last}" if others else last
