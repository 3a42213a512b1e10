"""Fitting F^k, ζ, α and an offset to the observed levels of one l^N.

It starts from a prediction, and is pulled gently towards it. So a parameter that the levels do not
fix stays as predicted, and any number of levels will do.
"""

from collections.abc import Mapping, Sequence
from math import sqrt
from typing import NamedTuple

import numpy as np

from ...atoms.symbols import raised
from ..angular import Floats
from .eigensystem import Eigensystem
from .hamiltonian import hamiltonian, operator
from .matching import Matcher, Observation, Solved
from .parameters import slater_ranks

# By how much α may differ from its prediction, as a part of F²: about its usual size, by l.
_ALPHA_WIDTHS = {1: 0.005, 2: 0.001, 3: 0.0003}
_FIRST_ERROR = 0.001  # of a level, as a part of the span, until the misses are known
_LEAST_ERROR = 1.0  # in cm⁻¹
# Where enough terms are observed to fix every F^k and α, a full pull would only spoil the fit. With
# this part of it, the rms is within a few per cent of the least.
_LIGHT_PULL = 0.25
_MOST_ROUNDS, _MOST_STEPS, _MOST_HALVINGS = 6, 30, 12
# The rms, as a part of the observed levels' span. A p shell has few to spare, so less passes.
_POOR_MISS = {1: 0.01, 2: 0.025, 3: 0.025}
_SOUND_RATIOS = {"F4": (0.45, 0.9), "F6": (0.3, 0.8)}
_LARGEST_ALPHA = 0.03  # of F²
_FARTHEST = 2  # the factor by which F² or ζ may differ from its prediction


class Fit(NamedTuple):
    """`ranks` has each observation's place among the computed levels of its J.

    `loose` are the unknowns that the levels fix less well than the prediction does.
    """

    parameters: dict[str, float]
    ranks: list[int]
    loose: list[str]
    doubts: list[str]


def unknowns(ell: int, n: int) -> list[str]:
    """The parameters that are fitted, beside the offset. One particle has only ζ."""
    return [*slater_ranks(ell), "zeta", "alpha"] if 2 <= n <= 4 * ell else ["zeta"]


def fit(
    ell: int, n: int, observed: Sequence[Observation], predicted: Mapping[str, float], width: float
) -> Fit:
    """`width` is the part by which a predicted F^k or ζ may well be wrong. What is predicted and
    no unknown is held.
    """
    problem, matcher = _Problem(ell, n, predicted, width), Matcher(ell, n, observed)
    shifts, span = np.zeros(len(problem.names)), float(np.ptp(matcher.energies))
    ranks, error = matcher.match_roughly(problem.solved(shifts)), _FIRST_ERROR * span + _LEAST_ERROR
    spare = max(len(observed) - len(problem.names) - 1, 1)
    terms = {level.term or level for level in observed}
    pull = _LIGHT_PULL if len(terms) >= len(problem.names) else 1
    # The pull is weighed against the levels' error. That and the matching follow from the fit.
    for _ in range(_MOST_ROUNDS):
        shifts, solved, slopes = problem.descend(shifts, matcher, ranks, error)
        misses = matcher.energies - matcher.computed(solved, ranks)
        used, weighed_by = ranks, error
        ranks = matcher.match(solved, misses.mean(), 3 * misses.std() + 10)
        if ranks == used:
            error = pull * misses.std() * sqrt(len(misses) / spare) + _LEAST_ERROR
            if abs(error / weighed_by - 1) < 0.1:
                break
    parameters = {**predicted, **problem.values(shifts)}
    # The part of the prediction's variance that is left once the levels are known.
    left_open = np.linalg.inv(pull**2 * slopes.T @ slopes + np.eye(len(shifts))).diagonal()
    loose = [name for name, share in zip(problem.names, left_open, strict=True) if share > 0.5]
    doubts = _unphysical(parameters, predicted)
    if misses.std() > _POOR_MISS[ell] * span:
        doubts.append(f"its rms is more than {_POOR_MISS[ell]:.1%} of the levels’ span")
    computed = matcher.computed(solved, used)
    if computed[matcher.energies.argmin()] > computed.min() + _LEAST_ERROR:
        doubts.append("its lowest level is not the observed one")
    return Fit(parameters, used, loose, doubts)


class _Problem:
    """An unknown's `shift` is how many of its widths it lies from the prediction."""

    def __init__(self, ell: int, n: int, predicted: Mapping[str, float], width: float) -> None:
        self.names = unknowns(ell, n)
        self._start = np.array([predicted.get(name, 0) for name in self.names])
        self._widths = width * self._start
        if "alpha" in self.names:
            self._widths[-1] = _ALPHA_WIDTHS[ell] * predicted["F2"]
        self._as_predicted = hamiltonian(ell, n, predicted)
        self._per_shift = {
            two_j: np.array([operator(ell, n, name)[two_j] for name in self.names])
            * self._widths[:, None, None]
            for two_j in self._as_predicted
        }

    def values(self, shifts: Floats) -> dict[str, float]:
        return dict(zip(self.names, (self._start + self._widths * shifts).tolist(), strict=True))

    def solved(self, shifts: Floats) -> Solved:
        return {
            two_j: Eigensystem(
                *np.linalg.eigh(matrix + np.tensordot(shifts, self._per_shift[two_j], 1))
            )
            for two_j, matrix in self._as_predicted.items()
        }

    def descend(
        self, shifts: Floats, matcher: Matcher, ranks: list[int], error: float
    ) -> tuple[Floats, Solved, Floats]:
        """Gauss and Newton's method on the squares of the misses, in errors, and of the shifts.

        It also gives the levels there, and their slopes. The offset is the mean miss.
        """

        def at(point: Floats) -> tuple[Solved, Floats, float]:
            solved = self.solved(point)
            misses = matcher.energies - matcher.computed(solved, ranks)
            misses = (misses - misses.mean()) / error
            return solved, misses, float(misses @ misses + point @ point)

        solved, misses, cost = at(shifts)
        for _ in range(_MOST_STEPS):
            slopes = self._slopes(solved, matcher, ranks) / error
            curvature = slopes.T @ slopes + np.eye(len(shifts))
            step = np.linalg.solve(curvature, slopes.T @ misses - shifts)
            if step @ curvature @ step < 1e-4:
                break
            for trial in (shifts + step / 2**i for i in range(_MOST_HALVINGS)):
                if self._is_allowed(trial) and (found := at(trial))[2] < cost:
                    shifts, (solved, misses, cost) = trial, found
                    break
            else:
                break  # no step leads down
        return shifts, solved, slopes

    def _is_allowed(self, shifts: Floats) -> bool:
        return all(value > 0 for name, value in self.values(shifts).items() if name != "alpha")

    def _slopes(self, solved: Solved, matcher: Matcher, ranks: list[int]) -> Floats:
        """The derivative of a level by a parameter is that operator's expectation value."""
        columns = []
        for two_j, rows in matcher.rows.items():
            vectors = solved[two_j].vectors[:, ranks[rows]]
            columns.append((vectors * (self._per_shift[two_j] @ vectors)).sum(axis=1))
        slopes: Floats = np.hstack(columns).T
        return np.asarray(slopes - slopes.mean(axis=0))


def _unphysical(parameters: Mapping[str, float], predicted: Mapping[str, float]) -> list[str]:
    doubts = [
        f"{symbol} is {ratio:.2f} times the predicted one"
        for name, symbol in (("F2", "F²"), ("zeta", "ζ"))
        if name in predicted
        and not 1 / _FARTHEST <= (ratio := parameters[name] / predicted[name]) <= _FARTHEST
    ]
    if f2 := parameters.get("F2"):
        for name, (low, high) in _SOUND_RATIOS.items():
            if name in parameters and not low <= (ratio := parameters[name] / f2) <= high:
                doubts.append(f"F{raised(name[1])}/F² is {ratio:.2f}, outside {low} to {high}")
        if abs(parameters["alpha"]) > _LARGEST_ALPHA * f2:
            doubts.append(f"α is more than {_LARGEST_ALPHA:.0%} of F² in size")
    return doubts
