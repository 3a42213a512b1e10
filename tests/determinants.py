"""Energies by brute force: whole Hamiltonians between Slater determinants, with no terms, no
parentage and no 3j formula. Angular integrals are done by quadrature.
"""

from collections import defaultdict
from functools import cache
from itertools import combinations, permutations, product
from math import factorial, pi, sqrt

import numpy as np
from numpy.polynomial.legendre import Legendre, leggauss

LIGANDS = {
    "octahedral": [*np.eye(3), *-np.eye(3)],
    "tetrahedral": [(1, 1, 1), (1, -1, -1), (-1, 1, -1), (-1, -1, 1)],
}
_COSINES, _WEIGHTS = leggauss(24)


@cache
def _polar(ell, m):
    """√(4π/(2l+1)) Y_lm without its e^(imφ), at the nodes."""
    size = abs(m)
    values = Legendre.basis(ell).deriv(size)(_COSINES) * (1 - _COSINES**2) ** (size / 2)
    return (-1) ** max(m, 0) * sqrt(factorial(ell - size) / factorial(ell + size)) * values


@cache
def gaunt(k, ell, m, other_ell, other_m):
    """c^k of Condon and Shortley."""
    if abs(m - other_m) > k:
        return 0.0
    integrand = _polar(ell, m) * _polar(k, m - other_m) * _polar(other_ell, other_m)
    return sqrt((2 * ell + 1) * (2 * other_ell + 1)) / 2 * _WEIGHTS @ integrand


def _raising(ell):
    m = np.arange(-ell, ell)
    return np.diag(np.sqrt((ell - m) * (ell + m + 1)), -1)


@cache
def _tensor(ell, k):
    """By q, with each component of norm 1: the powers of L₊, lowered step by step."""
    up = _raising(ell)
    top = np.linalg.matrix_power(up, k) * (-1) ** k
    parts = {k: top / np.linalg.norm(top)}
    for q in range(k, -k, -1):
        lowered = up.T @ parts[q] - parts[q] @ up.T
        parts[q - 1] = lowered / np.linalg.norm(lowered)
    return parts


def _dot(parts):
    return sum((-1) ** q * np.kron(parts[q], parts[-q]) for q in parts)


def _harmonic(ell, k):
    ms = range(-ell, ell + 1)
    whole = np.array([[gaunt(k, ell, m, ell, other) for other in ms] for m in ms])
    return {q: np.diag(np.diag(whole, -q), -q) for q in range(-k, k + 1)}


def _triple(ranks):
    """The scalar of three f electrons. Its 3j symbols are the one vector that J₊ annuls."""
    qs = [q for q in product(*(range(-k, k + 1) for k in ranks)) if not sum(q)]
    raised = defaultdict(lambda: np.zeros(len(qs)))
    for (column, q), (place, k) in product(enumerate(qs), enumerate(ranks)):
        target = tuple(x + (i == place) for i, x in enumerate(q))
        raised[target][column] = sqrt((k - q[place]) * (k + q[place] + 1))
    symbols = np.linalg.svd(np.array(list(raised.values())))[2][-1]
    symbols *= np.sign(symbols[qs.index((0, 0, 0))]) * (-1) ** (sum(ranks) // 2)
    a, b, c = (_tensor(3, k) for k in ranks)
    first = {
        p: sum(
            x * np.kron(b[q], c[r]) for x, (own, q, r) in zip(symbols, qs, strict=True) if own == p
        )
        for p in a
    }
    whole = sum(np.kron(a[p], first[p]) for p in a).reshape((7,) * 6)
    orders = (whole.transpose(*p, *(3 + i for i in p)) for p in permutations(range(3)))
    return len(set(permutations(ranks))) * sum(orders).reshape(343, 343)


class Hamiltonian:
    """`three_body` has the coefficient of each V(k₁k₂k₃); `field` acts on one electron's orbit."""

    def __init__(self, ell, parameters, three_body=None, field=0):
        self.ell, size, get = ell, 2 * ell + 1, lambda name: parameters.get(name, 0)
        up, z = _raising(ell), np.diag(np.arange(-ell, ell + 1))
        spin_up, spin_z = np.diag([1], -1), np.diag([-0.5, 0.5])
        coupling = np.kron(z, spin_z) + (np.kron(up, spin_up.T) + np.kron(up.T, spin_up)) / 2
        self._one = get("zeta") * coupling + np.kron(field * np.ones((size, size)), np.eye(2))
        pair = sum(get(f"F{k}") * _dot(_harmonic(ell, k)) for k in range(0, 2 * ell + 1, 2))
        # The one-electron parts of L² and of the Casimir operators are constants.
        pair += get("alpha") * (2 * np.kron(z, z) + np.kron(up, up.T) + np.kron(up.T, up))
        if ell == 3:
            odd = {k: 2 * _dot(_tensor(3, k)) for k in (1, 3, 5)}
            pair += get("beta") * (odd[1] + odd[5]) / 4 + get("gamma") * sum(odd.values()) / 5
        self._orbital = {2: pair}
        if three_body:
            self._orbital[3] = sum(x * _triple(ranks) for ranks, x in three_body.items())
        self._scattering = cache(self._scatter)

    def _scatter(self, taken):
        """Where one, two or three electrons go, with the amplitudes. A place is 2(m + l) + spin."""
        if len(taken) == 1:
            return [((to,), x) for to, x in enumerate(self._one[:, taken[0]]) if abs(x) > 1e-12]
        shape = (2 * self.ell + 1,) * len(taken)
        column = self._orbital[len(taken)][:, np.ravel_multi_index([p // 2 for p in taken], shape)]
        found = defaultdict(float)
        for row in np.flatnonzero(abs(column) > 1e-12):
            places = [
                2 * int(m) + p % 2 for m, p in zip(np.unravel_index(row, shape), taken, strict=True)
            ]
            if len(set(places)) == len(places):
                swaps = sum(a > b for a, b in combinations(places, 2))
                found[tuple(sorted(places))] += (-1) ** swaps * column[row]
        return list(found.items())

    def determinants(self, n, two_mj=None):
        every = combinations(range(4 * self.ell + 2), n)
        return [d for d in every if two_mj in (None, sum(self.moments(d, 1)))]

    def moments(self, determinant, spin_g):
        return [2 * (p // 2 - self.ell) + spin_g * (2 * (p % 2) - 1) for p in determinant]

    def matrix(self, determinants):
        rows = {determinant: row for row, determinant in enumerate(determinants)}
        matrix = np.zeros((len(rows), len(rows)), dtype=self._one.dtype)
        for (determinant, column), bodies in product(rows.items(), (1, *self._orbital)):
            for taken in combinations(determinant, bodies):
                rest = [p for p in determinant if p not in taken]
                below = [sum(other < p for other in rest) for p in range(4 * self.ell + 2)]
                for put, amplitude in self._scattering(taken):
                    if (row := rows.get(tuple(sorted([*rest, *put])))) is not None:
                        matrix[row, column] += (-1) ** sum(
                            below[p] for p in taken + put
                        ) * amplitude
        return matrix

    def energies(self, n, two_mj=None):
        return np.linalg.eigvalsh(self.matrix(self.determinants(n, two_mj)))


def point_charges(directions, delta):
    """What equal charges in these directions do to a d electron, scaled to split it by Δ."""
    turns = np.linspace(0, 2 * pi, 16, endpoint=False)
    sines = np.sqrt(1 - _COSINES**2)[:, None]
    points = np.stack(
        np.broadcast_arrays(sines * np.cos(turns), sines * np.sin(turns), _COSINES[:, None]), -1
    )
    potential = sum(Legendre.basis(4)(points @ d / np.linalg.norm(d)) for d in np.array(directions))
    orbitals = np.array([np.outer(_polar(2, m), np.exp(1j * m * turns)) for m in range(-2, 3)])
    matrix = np.einsum("atp,tp,btp,t->ab", orbitals.conj(), potential, orbitals, _WEIGHTS)
    return matrix * delta / np.ptp(np.linalg.eigvalsh(matrix))


def traces(*subshells):
    """For subshells (l, N): by (multiplicity, L), then by (F or G, k, first, second), the sum of
    the terms' energies.
    """
    choices = [
        combinations([(place, ell, m, spin) for m in range(-ell, ell + 1) for spin in (1, -1)], n)
        for place, (ell, n) in enumerate(subshells)
    ]
    sums = defaultdict(lambda: defaultdict(float))
    for state in product(*choices):
        electrons = [electron for subshell in state for electron in subshell]
        two_ms, ml = sum(e[3] for e in electrons), sum(e[2] for e in electrons)
        if two_ms < 0 or ml < 0:
            continue
        for (a, la, ma, sa), (b, lb, mb, sb) in combinations(electrons, 2):
            for k in range(la + lb + 1):
                own = sums[two_ms + 1, ml]
                own["F", k, a, b] += gaunt(k, la, ma, la, ma) * gaunt(k, lb, mb, lb, mb)
                own["FG"[a != b], k, a, b] -= (sa == sb) * gaunt(k, la, ma, lb, mb) ** 2
    return {
        (m, L): {
            key: own[key] - sums[m, L + 1][key] - sums[m + 2, L][key] + sums[m + 2, L + 1][key]
            for key in list(own)
        }
        for (m, L), own in list(sums.items())
    }
