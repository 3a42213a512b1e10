"""Spin–spin, spin–other-orbit and p_k between determinants, from their components."""

from collections import defaultdict
from math import factorial, prod, sqrt

import numpy as np

from tests.determinants import Hamiltonian, _dot, _harmonic, _tensor

# What imitates ζ: Judd, Crosswhite and Crosswhite, Phys. Rev. 169, 130 (1968), for f.
LIKE_ZETA = {
    1: {"M0": -3 / 2},
    3: {"M0": -11 / 6, "M2": 1 / 6, "M4": 5 / 66, "P2": 7 / 540, "P4": 7 / 1188, "P6": 25 / 15444},
}


def clebsch(a, x, b, y, c):
    """⟨a x b y|c x+y⟩ for whole numbers, by Racah's formula."""
    z = x + y
    if abs(z) > c:
        return 0
    sizes = (c + a - b, c - a + b, a + b - c, c + z, c - z, a - x, a + x, b - y, b + y)
    below = (
        (k, a + b - c - k, a - x - k, b + y - k, c - b + x + k, c - a - y + k) for k in range(14)
    )
    total = sum((-1) ** ks[0] / prod(map(factorial, ks)) for ks in below if min(ks) >= 0)
    return total * sqrt((2 * c + 1) * prod(map(factorial, sizes)) / factorial(a + b + c + 1))


def _coupled(j, first, second, rank):
    parts = defaultdict(int)
    for x, a in _tensor(j, first).items():
        for y, b in _tensor(j, second).items():
            parts[x + y] += clebsch(first, x, second, y, rank) * np.kron(a, b)
    return parts


def _by_electron(ell, orbit, spin):
    """From (m₁ m₂)(s₁ s₂) to (m₁ s₁)(m₂ s₂)."""
    size = 2 * ell + 1
    whole = np.kron(orbit, spin).reshape((size, size, 2, 2) * 2)
    return whole.transpose(0, 2, 1, 3, 4, 6, 5, 7).reshape(4 * size**2, -1)


def _w(ell, kappa, k, kappa2, k2, rank):
    def one_order(s, ell1, s2, ell2):
        spin, orbit = _coupled(0.5, s, s2, rank), _coupled(ell, ell1, ell2, rank)
        return sum(
            clebsch(rank, q, rank, -q, 0) * _by_electron(ell, orbit[-q], spin[q])
            for q in range(-rank, rank + 1)
        )

    swap_sign = (-1) ** (kappa + k + kappa2 + k2)
    return one_order(kappa, k, kappa2, k2) + swap_sign * one_order(kappa2, k2, kappa, k)


def _pair_operator(ell, name):
    k, one = int(name[1]), np.eye(4 * ell + 2)
    coupling = Hamiltonian(ell, {"zeta": 1})._one
    both = np.kron(coupling, one) + np.kron(one, coupling)
    if name[0] == "P":
        repulsion = _by_electron(ell, _dot(_harmonic(ell, k)), np.eye(4))
        return -(repulsion @ both + both @ repulsion) / 6 - LIKE_ZETA[ell][name] * both
    c = {t: sqrt(2 * ell + 1) * clebsch(ell, 0, t, 0, ell) for t in (k, k + 2)}
    total = (
        -2 * sqrt((k + 1) * (k + 2) * (2 * k + 3)) * c[k] * c[k + 2] * _w(ell, 1, k, 1, k + 2, 2)
    )
    for t, a in (
        (k, (2 * ell + k + 2) * (2 * ell - k) * (k + 1)),
        (k + 2, (2 * ell + k + 3) * (2 * ell - k - 1) * (k + 2)),
    ):
        total += c[t] ** 2 * sqrt(a) * (_w(ell, 1, k + 1, 0, t, 1) + 2 * _w(ell, 0, k + 1, 1, t, 1))
    return total - LIKE_ZETA[ell][name] * both


class MagneticHamiltonian(Hamiltonian):
    def __init__(self, ell, parameters):
        super().__init__(ell, parameters)
        self._pair = sum(parameters[name] * _pair_operator(ell, name) for name in LIKE_ZETA[ell])

    def _scatter(self, taken):
        found, size = super()._scatter(taken), 4 * self.ell + 2
        if len(taken) == 2:
            column = self._pair[:, taken[0] * size + taken[1]].reshape(size, size)
            amplitudes = np.triu(column - column.T)
            found += [
                (tuple(x), amplitudes[*x]) for x in np.argwhere(abs(amplitudes) > 1e-12).tolist()
            ]
        return found
