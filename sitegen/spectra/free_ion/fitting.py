"""Least-squares fits of F^k, ζ, α and an offset to the observed levels of one l^N."""

from collections.abc import Mapping, Sequence
from functools import cache
from itertools import product
from math import log
from typing import NamedTuple

import numpy as np

from ...atoms.symbols import raised
from ..angular import Floats
from .eigensystem import Eigensystem
from .hamiltonian import operator, solve
from .matching import Matcher, Observation, Solved
from .parameters import slater_ranks

_USUAL_RATIOS = {"F2": 1.0, "F4": 0.66, "F6": 0.48, "alpha": 0.0005}
_TRIAL_ZETAS = (0.003, 0.02, 0.08, 0.5)  # of F²
_TRIAL_INTEGRALS = 12_000 * 1.35 ** np.arange(9)  # F² of every d and f shell lies near one
_MOST_STARTS, _MOST_MOVES, _MOST_MATCHINGS, _MOST_STEPS = 2, 2, 4, 25
_NEGLIGIBLE_GAIN = 0.01  # in the mean squared miss, cm⁻²
# The rms, as a part of the observed levels' span. A p shell has few to spare, so less passes.
_GOOD_MISS, _POOR_MISS = 0.006, {1: 0.01, 2: 0.025, 3: 0.025}
_SOUND_RATIOS = {"F4": (0.45, 0.9), "F6": (0.3, 0.8)}
_LARGEST_ALPHA = 0.03  # of F²
_WORST_CONDITION = 300  # of the slopes; past it, some parameter is hardly fixed


class Fit(NamedTuple):
    """`ranks` has each observation's place among the computed levels of its J.

    With `undetermined`, the levels hardly fix some parameter, whatever the matching.
    """

    parameters: dict[str, float]
    ranks: list[int]
    doubts: list[str]
    misses: Floats
    badness: float
    undetermined: bool


def unknowns(ell: int, n: int) -> list[str]:
    """The parameters that are fitted, beside the offset. One particle has only ζ."""
    return [*slater_ranks(ell), "zeta", "alpha"] if 2 <= n <= 4 * ell else ["zeta"]


def fit(ell: int, n: int, observed: Sequence[Observation]) -> Fit:
    """With levels missing, a wrong matching can look settled, so a poor fit is tried afresh."""
    problem = _Problem(ell, n, observed)
    (typical, matched), *other_starts = problem.starts()[:_MOST_STARTS]
    best = problem.refine(typical, matched)
    # A label can mislead where terms mix, so first the worst-met levels are moved by a place.
    for values, matched in [*((typical, moved) for moved in problem.moves(best)), *other_starts]:
        close = best.misses.std() < _GOOD_MISS * np.ptp(problem.energies)
        if close and (not best.doubts or best.undetermined):
            break
        best = min(best, problem.refine(values, matched), key=lambda found: found.badness)
    return best


class _Problem(Matcher):
    def __init__(self, ell: int, n: int, observed: Sequence[Observation]) -> None:
        super().__init__(ell, n, observed)
        self._ell, self._n, self._names = ell, n, unknowns(ell, n)
        self._descents: dict[tuple[int, ...], tuple[Floats, Solved, bool]] = {}
        self._operators = {two_j: _operators(ell, n, two_j) for two_j in self.rows}

    def starts(self) -> list[tuple[Floats, list[int]]]:
        """Typical parameters for each matching that they suggest, or for each ζ; the best first."""
        found, seen = [], set()
        complete = all(
            len(self._operators[j][0]) == rows.stop - rows.start for j, rows in self.rows.items()
        )
        for zeta, guess in product(_TRIAL_ZETAS, _TRIAL_INTEGRALS[: 1 if complete else None]):
            values, solved = _trial(self._ell, self._n, zeta)
            matched = self.match_roughly(solved, guess)
            if (zeta, *matched) in seen:
                continue
            seen.add((zeta, *matched))
            computed = self.computed(solved, matched) - min(x.energies[0] for x in solved.values())
            scale = max(self.energies @ computed / (computed @ computed + 1e-12), 1.0)
            badness = self._badness(solved, matched, self.energies - scale * computed)
            found.append((badness, (complete and zeta, *matched), scale * values, matched))
        best: dict[object, tuple[Floats, list[int]]] = {}
        for _, kind, values, matched in sorted(found, key=lambda start: start[0]):
            best.setdefault(kind, (values, matched))
        return list(best.values())

    def moves(self, found: Fit) -> list[list[int]]:
        """Matchings in which one of the worst-met observations is a place nearer to its energy."""
        moved = []
        for row in np.argsort(-abs(found.misses))[:_MOST_MOVES]:
            two_j, rows = next(item for item in self.rows.items() if item[1].stop > row)
            ranks = list(found.ranks)
            ranks[row] += 1 if found.misses[row] > 0 else -1
            if (np.diff([-1, *ranks[rows], len(self._operators[two_j][0])]) > 0).all():
                moved.append(ranks)
        return moved

    def refine(self, values: Floats, matched: list[int]) -> Fit:
        for turn in range(_MOST_MATCHINGS):
            used = matched
            # Other starts often come round to a matching that has been fitted already.
            if not turn or tuple(used) not in self._descents:
                self._descents[tuple(used)] = self._descend(values, used)
            values, solved, settled = self._descents[tuple(used)]
            misses = self.energies - self.computed(solved, used)
            if (matched := self.match(solved, 1, misses.mean(), 3 * misses.std() + 10)) == used:
                break
        parameters = dict(zip(self._names, values.tolist(), strict=True))
        if self._n == 2 * self._ell + 1:
            # A half-filled shell has the same levels for either sign, so a descent to 0 is slow.
            without = self._evaluate(values * np.not_equal(self._names, "zeta"), used)[1]
            parameters["zeta"] = abs(parameters["zeta"]) * bool(without.std() > misses.std())
        doubts = _unphysical(parameters) or ([] if settled else ["it did not converge"])
        slopes = self._slopes(solved, used)
        condition = np.linalg.cond(slopes / (np.linalg.norm(slopes, axis=0) + 1e-30))
        if undetermined := bool(condition > _WORST_CONDITION):
            doubts.append("the observed levels hardly fix some of the parameters")
        if misses.std() > (poor := _POOR_MISS[self._ell]) * np.ptp(self.energies):
            doubts.append(f"its rms is more than {poor:.1%} of the levels’ span")
        badness = self._badness(solved, used, misses) + 5 * len(doubts)
        return Fit(parameters, used, doubts, misses - misses.mean(), badness, undetermined)

    def _badness(self, solved: Solved, matched: list[int], misses: Floats) -> float:
        """Low for small misses, and for levels made of the terms that they are named for."""
        return len(misses) * log(misses.std() + 1) - 2 * self.agreement(solved, matched)

    def _descend(self, values: Floats, matched: list[int]) -> tuple[Floats, Solved, bool]:
        """Levenberg and Marquardt's method. The offset is the mean miss, so means are taken out."""
        integrals = np.isin(self._names, list(slater_ranks(self._ell)))
        solved, misses = self._evaluate(values, matched)
        damping, steepest = 1e-9, np.full(len(values), 1e-12)
        for _ in range(_MOST_STEPS):
            slopes = self._slopes(solved, matched)
            normal, squares = slopes.T @ slopes, misses @ misses
            # The steepest so far, since ζ has no slope at zero in a half-filled shell.
            steepest = np.maximum(steepest, np.diag(normal))
            while damping < 1e6:
                damped = normal + np.diag(damping * steepest + 1e-12)
                trial = values + np.linalg.solve(damped, slopes.T @ misses)
                if (trial[integrals] > 0).all():
                    trial_solved, trial_misses = self._evaluate(trial, matched)
                    if (gain := squares - trial_misses @ trial_misses) >= 0:
                        break
                damping = max(30 * damping, 1e-6)
            else:
                return values, solved, True  # no step leads down
            values, solved, misses, damping = trial, trial_solved, trial_misses, damping / 30
            if gain <= 1e-5 * squares + _NEGLIGIBLE_GAIN * len(misses):
                return values, solved, True
        return values, solved, False

    def _evaluate(self, values: Floats, matched: list[int]) -> tuple[Solved, Floats]:
        solved = {
            two_j: Eigensystem(
                *np.linalg.eigh((values @ x.reshape(len(x), -1)).reshape(x[0].shape))
            )
            for two_j, x in self._operators.items()
        }
        misses = self.energies - self.computed(solved, matched)
        return solved, misses - misses.mean()

    def _slopes(self, solved: Solved, matched: list[int]) -> Floats:
        """The derivative of a level by a parameter is that operator's expectation value."""
        columns = []
        for two_j, rows in self.rows.items():
            vectors = solved[two_j].vectors[:, matched[rows]]
            columns.append((vectors * (self._operators[two_j] @ vectors)).sum(axis=1))
        slopes: Floats = np.hstack(columns).T
        slopes -= slopes.sum(axis=0) / len(slopes)
        return slopes


@cache
def _operators(ell: int, n: int, two_j: int) -> Floats:
    return np.array([operator(ell, n, name)[two_j] for name in unknowns(ell, n)])


@cache
def _trial(ell: int, n: int, zeta: float) -> tuple[Floats, Solved]:
    parameters = {name: _USUAL_RATIOS.get(name, zeta) for name in unknowns(ell, n)}
    return np.array(list(parameters.values())), solve(ell, n, parameters)


def _unphysical(parameters: Mapping[str, float]) -> list[str]:
    doubts = ["ζ comes out as zero or less"] if parameters["zeta"] < 1 else []
    if f2 := parameters.get("F2"):
        for name, (low, high) in _SOUND_RATIOS.items():
            if name in parameters and not low <= (ratio := parameters[name] / f2) <= high:
                doubts.append(f"F{raised(name[1])}/F² is {ratio:.2f}, outside {low} to {high}")
        if abs(parameters["alpha"]) > _LARGEST_ALPHA * f2:
            doubts.append(f"α is more than {_LARGEST_ALPHA:.0%} of F² in size")
    return doubts
