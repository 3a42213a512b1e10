"""How many states have one seniority, by Weyl's formula for the size of a representation.

It counts no microstates, so it is a second route to the seniorities.
"""

from fractions import Fraction
from itertools import combinations
from math import prod


def orthogonal_dimension(ell: int, v: int, two_s: int) -> int:
    """The orbital states of seniority v and spin S in an l shell, under SO(2l + 1).

    >>> orthogonal_dimension(3, 3, 1)  # Racah's (210)
    105
    """
    twos, ones = (v - two_s) // 2, min(two_s, 2 * ell + 1 - v)
    weight = [2] * twos + [1] * ones
    return _dimension(weight, [Fraction(2 * place - 1, 2) for place in range(ell, 0, -1)])


def symplectic_dimension(two_j: int, v: int) -> int:
    """The states of seniority v in a j shell, under Sp(2j + 1).

    >>> symplectic_dimension(5, 2)  # J = 2 and 4
    14
    """
    return _dimension([1] * v, [Fraction(place) for place in range((two_j + 1) // 2, 0, -1)])


def _dimension(weight: list[int], rho: list[Fraction]) -> int:
    """`rho` is half the sum of the positive roots. The weight's trailing zeros are left off."""

    def over_roots(point: list[Fraction]) -> Fraction | int:
        return prod(point) * prod(x * x - y * y for x, y in combinations(point, 2))

    padded = weight + [0] * (len(rho) - len(weight))
    shifted = [x + y for x, y in zip(padded, rho, strict=True)]
    return over_roots(shifted) // over_roots(rho)
