"""The repulsion between subshells, averaged over all the states of a configuration.

R. D. Cowan, The Theory of Atomic Structure and Spectra (1981), chapters 6 and 7.
"""

from collections.abc import Mapping
from functools import cache

import numpy as np

from ...atoms.configuration import Subshell
from ...atoms.energies.wigner import three_j
from ..angular import Floats
from .grid import Grid

Orbitals = Mapping[Subshell, Floats]


@cache
def exchange_ranks(ell: int, other: int) -> dict[int, float]:
    """(l k l′; 0 0 0)² for each k that has one.

    >>> exchange_ranks(0, 2)
    {2: 0.2}
    """
    ranks = range(abs(ell - other), ell + other + 1, 2)
    return {k: abs(float(three_j(2 * ell, 2 * k, 2 * other, 0, 0, 0))) for k in ranks}


def density(orbitals: Orbitals) -> Floats:
    """How many electrons each point holds."""
    return np.asarray(sum(subshell.electrons * P**2 for subshell, P in orbitals.items()))


class Repulsion:
    """Direct and exchange, as operators on the grid."""

    def __init__(self, grid: Grid) -> None:
        self._grid = grid
        self._exchange = cache(self._exchange_kernel)

    def of_all(self, orbitals: Orbitals, ells: set[int]) -> dict[int, Floats]:
        """For each l, what an electron of a full subshell feels."""
        direct = np.diag(self._grid.coulomb(0) @ density(orbitals))
        by_ell = {
            ell: sum(x.electrons * np.outer(P, P) for x, P in orbitals.items() if x.ell == ell)
            for ell in ells
        }
        return {
            ell: direct - sum(self._exchange(ell, other) * by_ell[other] for other in sorted(ells))
            for ell in ells
        }

    def of_itself(self, subshell: Subshell, P: Floats) -> Floats:
        """What an electron of an open subshell feels beyond that, which is less than nothing.

        Exchange cancels only part of its repulsion by itself, for the subshell is only part full.
        """
        direct = np.diag(self._grid.coulomb(0) @ P**2)
        one_electron = direct - self._exchange(subshell.ell, subshell.ell) * np.outer(P, P)
        others = (subshell.electrons - 1) * subshell.capacity / (subshell.capacity - 1)
        return np.asarray((others - subshell.electrons) * one_electron)

    def _exchange_kernel(self, ell: int, other: int) -> Floats:
        ranks = exchange_ranks(ell, other).items()
        return np.asarray(sum(square / 2 * self._grid.coulomb(k) for k, square in ranks))
