"""Pairing observed levels with computed ones: within each J, by energy and by term."""

from collections.abc import Mapping, Sequence
from itertools import groupby
from math import inf
from typing import NamedTuple

import numpy as np

from ..angular import Floats
from .eigensystem import Eigensystem
from .hamiltonian import terms_by_j
from .operators import spins_and_orbits

Solved = Mapping[int, Eigensystem]

_LABEL_WORTH = 2  # in tolerances; with much more, a label drags a level to a far repeat of its term
_NEARLY_PURE = 0.75  # the weight of one term


class Observation(NamedTuple):
    """`term` is the multiplicity and L of its label, if it has one."""

    two_j: int
    energy: float
    term: tuple[int, int] | None


class Matcher:
    """For observations that come by J and then by energy, no more of a J than l^N has.

    A matching gives each observation's place among the computed levels of its J.
    """

    def __init__(self, ell: int, n: int, observed: Sequence[Observation]) -> None:
        self.energies = np.array([level.energy for level in observed])
        two_s, two_l = spins_and_orbits(ell, n)
        self.rows: dict[int, slice] = {}
        self._own_terms: dict[int, Floats] = {}
        done = 0
        for two_j, group in groupby(observed, key=lambda level: level.two_j):
            places = terms_by_j(ell, n)[two_j]
            terms = list(
                zip((two_s[places] + 1).tolist(), (two_l[places] // 2).tolist(), strict=True)
            )
            own = [[float(term == level.term) for term in terms] for level in group]
            self._own_terms[two_j] = np.array(own)
            self.rows[two_j], done = slice(done, done + len(own)), done + len(own)

    def match(self, solved: Solved, offset: float, tolerance: float) -> list[int]:
        """Energies decide. Where they cannot, within the tolerance, the term's S and L do."""
        ranks: list[int] = []
        for two_j, rows in self.rows.items():
            computed, vectors = solved[two_j]
            misses = self.energies[rows, None] - offset - computed
            weights = self._own_terms[two_j] @ vectors**2
            costs = np.hypot(1, misses / tolerance) - _LABEL_WORTH * weights
            in_order = cheapest_in_order(costs.tolist())
            ranks += _with_their_own_terms(in_order, weights, abs(misses) / tolerance)
        return ranks

    def match_roughly(self, solved: Solved) -> list[int]:
        """For parameters that may be off by a tenth or more."""
        lowest = min(system.energies[0] for system in solved.values())
        return self.match(solved, -lowest, 0.1 * self.energies.max() + 1)

    def computed(self, solved: Solved, ranks: list[int]) -> Floats:
        return np.concatenate([solved[j].energies[ranks[rows]] for j, rows in self.rows.items()])


def cheapest_in_order(costs: Sequence[Sequence[float]]) -> list[int]:
    """A column for each row, rising, with the least total cost. Columns may be left out.

    >>> cheapest_in_order([[5, 1, 9], [9, 0, 2]])
    [1, 2]
    """
    best: list[tuple[float, list[int]]] = [(0.0, [])] * (len(costs[0]) + 1)
    for row in costs:
        # The best way to place the rows so far within the first 0, 1, … columns.
        extended: list[tuple[float, list[int]]] = [(inf, [])]
        for column, cost in enumerate(row):
            total = best[column][0] + cost
            extended.append(
                (total, [*best[column][1], column]) if total < extended[-1][0] else extended[-1]
            )
        best = extended
    return best[-1][1]


def _with_their_own_terms(ranks: list[int], weights: Floats, misses: Floats) -> list[int]:
    """Two close levels of one J may be computed in the wrong order. So an observation trades places
    to reach a nearly pure level of its own term, if both then lie within the tolerance.
    """
    for row, rank in np.argwhere((weights > _NEARLY_PURE) & (misses < 1)).tolist():
        if weights[row, ranks[row]] > 1 - _NEARLY_PURE:
            continue
        if rank in ranks:
            other = ranks.index(rank)
            if weights[other, rank] > _NEARLY_PURE or misses[other, ranks[row]] > 1:
                continue
            ranks[other] = ranks[row]
        ranks[row] = rank
    return ranks
