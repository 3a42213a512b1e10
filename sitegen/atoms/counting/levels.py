"""The fine-structure levels of terms. J is held doubled, as two_j."""

from collections.abc import Mapping
from fractions import Fraction
from functools import lru_cache
from itertools import product

from ..term import TermTable


def triangle(first: int, second: int) -> range:
    """The doubled angular momenta that two doubled ones add up to.

    >>> list(triangle(2, 1))
    [1, 3]
    """
    return range(abs(first - second), first + second + 1, 2)


def two_j_values(multiplicity: int, L: int) -> range:
    """Twice J = |L − S| … L + S."""
    return triangle(2 * L, multiplicity - 1)


def levels_by_j(table: TermTable) -> dict[int, int]:
    """How many levels have each two_j, rising."""
    counts: dict[int, int] = {}
    for multiplicity, L, count in table.entries():
        for two_j in two_j_values(multiplicity, L):
            counts[two_j] = counts.get(two_j, 0) + count
    return dict(sorted(counts.items()))


def level_count(table: TermTable) -> int:
    return sum(count * min(multiplicity, 2 * L + 1) for multiplicity, L, count in table.entries())


@lru_cache(maxsize=4096)
def lande_factors(multiplicity: int, L: int) -> tuple[tuple[int, Fraction | None], ...]:
    """(two_j, g) of each of a term's levels."""
    values = two_j_values(multiplicity, L)
    return tuple((two_j, lande_g(multiplicity, L, two_j)) for two_j in values)


def lande_g(multiplicity: int, L: int, two_j: int) -> Fraction | None:
    """g = 3/2 + [S(S+1) − L(L+1)] / [2J(J+1)], with the electron's g set to 2; None at J = 0.

    >>> lande_g(2, 1, 3), lande_g(3, 1, 0)
    (Fraction(4, 3), None)
    """
    if two_j == 0:
        return None
    four_jj = two_j * (two_j + 2)
    return Fraction(3 * four_jj + multiplicity**2 - 1 - 4 * L * (L + 1), 2 * four_jj)


def coupled_levels(first: Mapping[int, int], second: Mapping[int, int]) -> dict[int, int]:
    """The levels at each two_j of two independent groups, given those of each.

    >>> coupled_levels({1: 1}, {1: 1, 3: 1})
    {0: 1, 2: 2, 4: 1}
    """
    steps = [0] * (max(first) + max(second) + 3)  # where each triangle starts and ends
    for (left, left_count), (right, right_count) in product(first.items(), second.items()):
        steps[abs(left - right)] += left_count * right_count
        steps[left + right + 2] -= left_count * right_count
    for two_j in range(2, len(steps)):
        steps[two_j] += steps[two_j - 2]
    return {two_j: count for two_j, count in enumerate(steps) if count}


def roots_by_spin(table: TermTable) -> dict[int, int]:
    """For each multiplicity, the sum of 2L + 1 over its terms: the roots of a CI calculation."""
    return {
        multiplicity: sum((2 * L + 1) * count for L, count in enumerate(row))
        for multiplicity, row in table.rows.items()
    }
