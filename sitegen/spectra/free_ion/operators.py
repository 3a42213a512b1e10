"""Operators between the terms of one l^N, from its exact matrices and parentage.

Rows and columns are in the order of `term_labels`. Reduced matrix elements follow Racah.
"""

from functools import cache
from math import sqrt

import numpy as np

from ...atoms.configuration import Subshell
from ...atoms.counting.labels import term_labels
from ...atoms.energies.electrostatic import matrices
from ...atoms.energies.parentage import coefficients
from ..angular import Floats, Integers, root, sign, six_j


@cache
def spins_and_orbits(ell: int, n: int) -> tuple[Integers, Integers]:
    """2S and 2L of each term."""
    labels = term_labels(Subshell(None, ell, n))
    return np.array([x.multiplicity - 1 for x in labels]), np.array([2 * x.L for x in labels])


@cache
def parentage_matrix(ell: int, n: int) -> Floats:
    matrix = np.zeros([len(term_labels(Subshell(None, ell, count))) for count in (n, n - 1)])
    for place, square in coefficients(ell, n).items():
        matrix[place] = root(square)
    return matrix


@cache
def repulsion(ell: int, n: int, k: int) -> Floats:
    """The coefficient of F^k."""
    size = len(term_labels(Subshell(None, ell, n)))
    whole, start = np.zeros((size, size)), 0
    for block in matrices(ell, n).values():
        end = start + len(block[k])
        whole[start:end, start:end] = [list(map(float, row)) for row in block[k]]
        start = end
    return whole


def with_one_more(ell: int, n: int, operator: Floats, bodies: int) -> Floats:
    """A scalar operator on so many electrons, taken from l^(n−1) to l^n."""
    (two_s, two_l), parentage = spins_and_orbits(ell, n), parentage_matrix(ell, n)
    alike = (two_s[:, None] == two_s) & (two_l[:, None] == two_l)
    result: Floats = alike * (parentage @ operator @ parentage.T) * n / (n - bodies)
    return result


@cache
def unit_tensor(ell: int, n: int, k: int) -> Floats:
    """⟨αSL‖U^k‖α′SL′⟩"""
    two_s, _ = spins_and_orbits(ell, n)
    result: Floats = (two_s[:, None] == two_s) * _one_electron_sum(ell, n, 0, k)
    return result


@cache
def spin_orbit_tensor(ell: int, n: int) -> Floats:
    """⟨αSL‖Σ s l‖α′S′L′⟩, reduced in both spin and orbit."""
    return sqrt(1.5 * ell * (ell + 1) * (2 * ell + 1)) * _one_electron_sum(ell, n, 1, 1)


def _one_electron_sum(ell: int, n: int, spin_rank: int, orbit_rank: int) -> Floats:
    """n times the unit tensor of the last electron. A rank of 0 leaves the spin out."""
    two_s, two_l = spins_and_orbits(ell, n)
    total = np.zeros((len(two_s), len(two_s)))
    if not n:
        return total
    parent_s, parent_l = spins_and_orbits(ell, n - 1)
    spin = _recoupling(1, spin_rank, two_s, parent_s)
    orbit = _recoupling(2 * ell, orbit_rank, two_l, parent_l)
    for s, L in dict.fromkeys(zip(parent_s, parent_l, strict=True)):
        parents = parentage_matrix(ell, n)[:, (parent_s == s) & (parent_l == L)]
        total += (parents @ parents.T) * orbit[L] * (spin[s] if spin_rank else 1)
    return n * total


def _recoupling(own: int, rank: int, terms: Integers, parents: Integers) -> dict[int, Floats]:
    """For each value of the parent's momentum, the factor between each pair of terms."""
    values = np.arange(terms.max() + 1)
    parent, row, column = np.ix_(np.arange(parents.max() + 1), values, values)
    table = six_j(row, 2 * rank, column, own, parent, own) * np.sqrt((row + 1) * (column + 1))
    table *= sign(parent + own + row + 2 * rank)
    return {value: table[value][np.ix_(terms, terms)] for value in set(parents)}
