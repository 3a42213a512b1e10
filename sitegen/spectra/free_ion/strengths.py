"""Squared reduced matrix elements between the levels of one l^N.

Each is a symmetric array, with the levels in the order of `levels`.
"""

from collections.abc import Mapping
from functools import cache

import numpy as np

from ..angular import Floats, Integers
from .hamiltonian import solve
from .levels import in_order
from .operators import spins_and_orbits
from .reduced_elements import RANKS, level_vectors, ls_levels, on_orbit, unit_elements

ELECTRON_G = 2.00231930


class Strengths:
    """Between all the levels, or so many of the `lowest`.

    >>> round(float(Strengths(1, 1, {"zeta": 100}).magnetic()[0, 1]), 2)  # 4/3, if g were 2
    1.34
    """

    def __init__(
        self, ell: int, n: int, parameters: Mapping[str, float], lowest: int | None = None
    ) -> None:
        self._ell, self._n = ell, n
        solved = solve(ell, n, parameters)
        self._vectors = level_vectors(solved, in_order(solved))[:, :lowest]

    def magnetic(self) -> Floats:
        """Of L + gS: the line strength of a magnetic dipole, in Bohr magnetons squared."""
        return self._squared(_moment(self._ell, self._n))

    def unit(self, k: int) -> Floats:
        """Of the unit tensor U^k."""
        return self._squared(unit_elements(self._ell, self._n, k))

    def judd_ofelt(self) -> Floats:
        """Of U², U⁴ and U⁶, one array after the other."""
        return np.array([self.unit(k) for k in RANKS])

    def quadrupole(self, r2: float) -> Floats:
        """The line strength of an electric quadrupole in atomic units, given ⟨r²⟩."""
        ell = self._ell
        c2_squared = ell * (ell + 1) * (2 * ell + 1) / ((2 * ell - 1) * (2 * ell + 3))
        return r2**2 * c2_squared * self.unit(2)

    def _squared(self, operator: Floats) -> Floats:
        return (self._vectors.T @ operator @ self._vectors) ** 2


@cache
def _moment(ell: int, n: int) -> Floats:
    """L + gS is gJ + (1 − g)L, and J joins a level only to itself."""
    two_j, _ = ls_levels(ell, n)
    _, two_l = spins_and_orbits(ell, n)
    orbit = on_orbit(ell, n, 1, np.diag(_own_element(two_l)))
    return ELECTRON_G * np.diag(_own_element(two_j)) + (1 - ELECTRON_G) * orbit


def _own_element(doubled: Integers) -> Floats:
    """⟨j‖j‖j⟩ = √(j(j+1)(2j+1))"""
    return np.sqrt(doubled * (doubled + 2) * (doubled + 1) / 4)
