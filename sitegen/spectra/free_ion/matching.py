"""Pairing observed levels with computed ones: within each J, in order of energy, allowing gaps."""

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

_LABEL_WORTH = 6  # against the logarithm of a squared miss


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

    def match(self, solved: Solved, scale: float, offset: float, tolerance: float) -> list[int]:
        """Energies decide. Where they cannot, within the tolerance, the term's S and L do."""
        ranks: list[int] = []
        for two_j, rows in self.rows.items():
            computed, vectors = solved[two_j]
            if len(computed) == rows.stop - rows.start:
                ranks += range(len(computed))
                continue
            misses = self.energies[rows, None] - offset - scale * computed
            costs = (
                np.log1p((misses / tolerance) ** 2)
                - _LABEL_WORTH * self._own_terms[two_j] @ vectors**2
            )
            ranks += cheapest_in_order(costs.tolist())
        return ranks

    def match_roughly(self, solved: Solved, scale: float = 1) -> list[int]:
        """For parameters that may be off by a tenth or more."""
        lowest = min(system.energies[0] for system in solved.values())
        return self.match(solved, scale, -scale * lowest, 0.1 * self.energies.max() + 1)

    def computed(self, solved: Solved, ranks: list[int]) -> Floats:
        return np.concatenate([solved[j].energies[ranks[rows]] for j, rows in self.rows.items()])

    def agreement(self, solved: Solved, ranks: list[int]) -> float:
        """The weight of each observation's own term in its computed level, summed."""
        return sum(
            float((self._own_terms[two_j] * solved[two_j].vectors[:, ranks[rows]].T ** 2).sum())
            for two_j, rows in self.rows.items()
        )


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
