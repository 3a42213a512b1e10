"""The radial grid: Gauss–Lobatto points, stretched so that they crowd at the nucleus.

An orbital P(r) = r R(r) is a vector of its values, each times the root of its point's weight. So an
integral is a plain sum, and a potential is a diagonal matrix. P is zero at both ends, which are
left out.
"""

from functools import cache
from math import expm1, log1p

import numpy as np

from ..angular import Floats


class Grid:
    """r = scale × (e^(bt) − 1) for t from 0 to 1: even within `scale`, and ending at `reach`."""

    def __init__(self, points: int, scale: float, reach: float) -> None:
        t, weights, by_t = _lobatto(points)
        b = log1p(reach / scale)
        r, stretch = scale * np.expm1(b * t), scale * b * np.exp(b * t)
        roots = np.sqrt(weights * stretch)
        self.r: Floats = r[1:-1]
        self.reach = scale * expm1(b)
        self.weights: Floats = roots[1:-1] ** 2
        # dP/dr, with a row for each point and for both ends.
        self.derivative: Floats = ((roots / stretch)[:, None] * by_t / roots)[:, 1:-1]
        self.coulomb = cache(self._coulomb)

    def kinetic(self, ell: int) -> Floats:
        """−½ d²/dr² + l(l + 1)/2r²"""
        return (self.derivative.T @ self.derivative + np.diag(ell * (ell + 1) / self.r**2)) / 2

    def slope(self, orbitals: Floats) -> Floats:
        """r dR/dr, which is dP/dr − P/r, of an orbital or of each column."""
        return self.derivative[1:-1] @ orbitals - (orbitals.T / self.r).T

    def _coulomb(self, k: int) -> Floats:
        """r_<^k / r_>^(k+1) between each two points, from Poisson's equation.

        Taken as it stands, its kink would spoil the sums. The inverse of the kinetic matrix has it
        for a potential that vanishes at the far end, and the second term lifts that condition.
        """
        scaled, outer = self.r * np.sqrt(self.weights), (self.r / self.reach) ** k
        within = (k + 0.5) * np.linalg.inv(self.kinetic(k)) / np.outer(scaled, scaled)
        return np.asarray(within + np.outer(outer, outer) / self.reach)


def grid_for(Z: int, charge: int, highest_n: int) -> Grid:
    """The outer electron sees charge + 1, turns at 2n² over that, and has died away 20n further.

    With these points, 30 more would change F^k, G^k and ζ by less than 1e-4 as a rule.
    """
    reach = highest_n * (2 * highest_n + 20) / (charge + 1)
    return Grid(30 + 5 * highest_n, 0.5 / Z, reach)


@cache
def _lobatto(points: int) -> tuple[Floats, Floats, Floats]:
    """From 0 to 1: the points, their weights, and the derivative of a polynomial through them."""
    degree, j = points - 1, np.arange(1, points - 2)
    # The inner points are the eigenvalues of this recurrence (Golub and Welsch).
    recurrence = np.diag(np.sqrt(j * (j + 2) / ((2 * j + 1) * (2 * j + 3))), -1)
    x = np.concatenate([[-1], np.linalg.eigvalsh(recurrence), [1]])
    before, legendre = np.ones(points), x
    for n in range(1, degree):
        before, legendre = legendre, ((2 * n + 1) * x * legendre - n * before) / (n + 1)
    derivative = legendre[:, None] / legendre / (x[:, None] - x + np.eye(points))
    derivative -= np.diag(derivative.sum(axis=1))  # a constant has none
    return (x + 1) / 2, 1 / (points * degree * legendre**2), 2 * derivative
