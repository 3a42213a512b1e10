"""The small magnetic interactions between two electrons, which M^k and P^k multiply.

Marvin's M^k are for spin–spin and spin–other-orbit, and the P^k for spin–orbit coupling that other
configurations lend. B. R. Judd, H. M. Crosswhite and H. Crosswhite, Phys. Rev. 169, 130 (1968).
Each is a tensor of one rank in both spin and orbit, and is given as its reduced matrix.
"""

from functools import cache
from itertools import groupby, product
from math import sqrt

import numpy as np

from ...atoms.energies.wigner import phase, three_j
from ..angular import Floats, nine_j, root, sign, six_j
from .operators import parentage_matrix, repulsion, spin_orbit_tensor, spins_and_orbits
from .parameters import magnetic_names

Ranks = tuple[int, int]  # of one electron's operator, in spin and in orbit


def magnetic_tensors(ell: int, n: int, name: str) -> dict[int, Floats]:
    """By rank. What merely imitates ζ is left out."""
    place = magnetic_names(ell).index(name)
    return {rank: _of_rank(ell, n, rank)[place] for rank in ((1, 2) if name[0] == "M" else (1,))}


def spin_spin(ell: int, k: int) -> Floats:
    """In l², as are the next two."""
    size = -2 * sqrt((k + 1) * (k + 2) * (2 * k + 3)) * _harmonic(ell, k) * _harmonic(ell, k + 2)
    return size * _pair_tensor(ell, (1, k), (1, k + 2), 2)


def spin_other_orbit(ell: int, k: int) -> Floats:
    squares = {
        k: (2 * ell + k + 2) * (2 * ell - k) * (k + 1),
        k + 2: (2 * ell + k + 3) * (2 * ell - k - 1) * (k + 2),
    }
    parts = (
        _harmonic(ell, t) ** 2
        * sqrt(square)
        * (_pair_tensor(ell, (1, k + 1), (0, t), 1) + 2 * _pair_tensor(ell, (0, k + 1), (1, t), 1))
        for t, square in squares.items()
    )
    return np.asarray(sum(parts))


def correlated_spin_orbit(ell: int, k: int) -> Floats:
    electrostatic, spin_orbit = repulsion(ell, 2, k), spin_orbit_tensor(ell, 2)
    return -(electrostatic @ spin_orbit + spin_orbit @ electrostatic) / 6


def share_of_zeta(ell: int, tensor: Floats) -> float:
    """How much of Σ l·s a tensor of l² holds: its projection on that."""
    spin_orbit = spin_orbit_tensor(ell, 2)
    return float((tensor * spin_orbit).sum() / (spin_orbit**2).sum())


@cache
def _of_rank(ell: int, n: int, rank: int) -> Floats:
    """A matrix for each of `magnetic_names`; in rank 2, for the M^k alone."""
    names = [(x[0], int(x[1])) for x in magnetic_names(ell) if rank == 1 or x[0] == "M"]
    if n > 2:
        return _with_one_more(ell, n, _of_rank(ell, n - 1, rank), rank)
    if n < 2:
        return np.zeros((len(names), 1, 1))
    if rank == 2:
        return np.array([spin_spin(ell, k) for _, k in names])
    whole = [(spin_other_orbit if x == "M" else correlated_spin_orbit)(ell, k) for x, k in names]
    return np.array([x - share_of_zeta(ell, x) * spin_orbit_tensor(ell, 2) for x in whole])


def _harmonic(ell: int, k: int) -> float:
    """⟨l‖C^k‖l⟩"""
    return phase(ell) * (2 * ell + 1) * root(three_j(2 * ell, 2 * k, 2 * ell, 0, 0, 0))


def _pair_tensor(ell: int, first: Ranks, second: Ranks, rank: int) -> Floats:
    """{w₁ w₂}^(KK)0 + (1↔2). The two halves are equal between antisymmetric states."""
    result = np.array(2 * phase(rank) / sqrt(2 * rank + 1))
    spaces = zip((1, 2 * ell), spins_and_orbits(ell, 2), first, second, strict=True)
    for own, totals, a, b in spaces:  # the spin and then the orbit, each doubled
        row, column = totals[:, None], totals
        sizes = (2 * a + 1) * (2 * b + 1) * (2 * rank + 1) * (row + 1) * (column + 1)
        symbol = nine_j((own, own, row), (own, own, column), (2 * a, 2 * b, 2 * rank))
        result = result * np.sqrt(sizes) * symbol
    return result


def _with_one_more(ell: int, n: int, tensors: Floats, rank: int) -> Floats:
    """Two-electron tensors, taken from l^(n−1) to l^n. They act on the parent alone."""
    (two_s, two_l), (parent_s, parent_l) = spins_and_orbits(ell, n), spins_and_orbits(ell, n - 1)
    parentage, spin, orbit = (
        parentage_matrix(ell, n),
        _on_parent(1, rank),
        _on_parent(2 * ell, rank),
    )
    families = []  # the terms with one S and L, and their parents
    for (s, L), group in groupby(range(len(two_s)), key=lambda x: (two_s[x], two_l[x] // 2)):
        terms = slice((places := list(group))[0], places[-1] + 1)
        parents = np.flatnonzero(parentage[terms].any(axis=0))
        families.append((s, L, terms, parents, parentage[terms, parents]))
    result = np.zeros((len(tensors), len(two_s), len(two_s)))
    for (s, L, rows, first, left), (s2, L2, columns, second, right) in product(families, repeat=2):
        if abs(s - s2) <= 2 * rank and abs(L - L2) <= rank:
            first = first[:, None]
            factor = spin[s, s2][parent_s[first], parent_s[second]]
            factor = factor * orbit[L, L2][parent_l[first] // 2, parent_l[second] // 2]
            result[:, rows, columns] = left @ (factor * tensors[:, first, second]) @ right.T
    return result * n / (n - 2)


@cache
def _on_parent(own: int, rank: int) -> Floats:
    """By the term's momentum on either side, and then the parent's: by 2S, or else by L."""
    values = np.arange(8) if own == 1 else np.arange(0, 25, 2)
    row, column, first, second = np.ix_(values, values, values, values)
    symbol = six_j(first, row, own, column, second, 2 * rank)
    sizes = np.sqrt((row + 1) * (column + 1))
    return np.asarray(sign(first + own + column + 2 * rank) * sizes * symbol)
