"""The squared reduced matrix elements of U², U⁴ and U⁶ between the levels of f^N."""

from collections.abc import Mapping, Sequence
from functools import cache

import numpy as np

from ..angular import Floats, sign, six_j
from .eigensystem import Eigensystem
from .hamiltonian import terms_by_j
from .operators import spins_and_orbits, unit_tensor

RANKS = (2, 4, 6)


def squared_elements(n: int, solved: Mapping[int, Eigensystem], first: int) -> dict[int, Floats]:
    """For each 2J, an array by rank, by level of 2J = `first`, and by level of that 2J."""
    left = solved[first].vectors.T
    return {
        two_j: (left @ elements @ solved[two_j].vectors) ** 2
        for two_j, elements in _between_terms(n, first).items()
    }


def all_squared_elements(
    n: int, solved: Mapping[int, Eigensystem], order: Sequence[tuple[int, int]]
) -> Floats:
    """By rank and by two levels, which come in this order of (2J, place within that J)."""
    whole = np.block([list(squared_elements(n, solved, two_j).values()) for two_j in solved])
    places = np.argsort(sorted(range(len(order)), key=order.__getitem__))
    return np.asarray(whole[:, places][:, :, places], dtype=float)


@cache
def _between_terms(n: int, first: int) -> dict[int, Floats]:
    two_s, two_l = spins_and_orbits(3, n)
    by_j = terms_by_j(3, n)
    rows, columns = by_j[first][:, None], np.concatenate(list(by_j.values()))
    second = np.repeat(list(by_j), [len(places) for places in by_j.values()])
    elements = []
    for k in RANKS:
        # Another spin has no element, and an L out of range spares its 6j symbol.
        column_l = np.where(two_s[rows] == two_s[columns], two_l[columns], -1)
        factor = six_j(two_l[rows], first, two_s[rows], second, column_l, 2 * k)
        factor *= sign(two_s[rows] + two_l[columns] + first + 2 * k)
        factor *= np.sqrt((first + 1) * (second + 1))
        elements.append(factor * unit_tensor(3, n, k)[rows, columns])
    whole = np.array(elements)
    return {two_j: whole[:, :, second == two_j] for two_j in by_j}
