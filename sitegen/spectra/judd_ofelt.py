"""The squared reduced matrix elements of U², U⁴ and U⁶ between the levels of f^N."""

from collections.abc import Mapping

import numpy as np

from .angular import Floats, sign, six_j
from .hamiltonian import Eigensystem, terms_by_j
from .operators import spins_and_orbits, unit_tensor

RANKS = (2, 4, 6)


def squared_elements(n: int, solved: Mapping[int, Eigensystem], first: int) -> dict[int, Floats]:
    """For each 2J, an array by rank, by level of 2J = `first`, and by level of that 2J."""
    two_s, two_l = spins_and_orbits(3, n)
    by_j = terms_by_j(3, n)
    rows, columns = by_j[first][:, None], np.concatenate(list(by_j.values()))
    second = np.repeat(list(by_j), [len(places) for places in by_j.values()])
    elements = []
    for k in RANKS:
        # Another spin has no element, and an L out of range spares its 6j symbol.
        column_l = np.where(two_s[rows] == two_s[columns], two_l[columns], -1)
        factor = six_j(two_l[rows], first, two_s[rows], second, column_l, 2 * k)
        factor *= sign(two_s[rows] + two_l[columns] + first + 2 * k) * np.sqrt(
            (first + 1) * (second + 1)
        )
        elements.append(solved[first].vectors.T @ (factor * unit_tensor(3, n, k)[rows, columns]))
    whole = np.array(elements)
    return {two_j: (whole[:, :, second == two_j] @ solved[two_j].vectors) ** 2 for two_j in by_j}
