"""The fine-structure levels of terms. J is held doubled, as two_j."""

from fractions import Fraction
from functools import lru_cache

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
