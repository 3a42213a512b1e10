"""Seniority v: the fewest electrons with which a term first appears in its shell."""

from functools import lru_cache
from typing import NamedTuple

from ..configuration import Subshell
from .terms import subshell_terms


class SeniorityCount(NamedTuple):
    multiplicity: int
    L: int
    v: int
    terms: int


def seniorities(subshell: Subshell) -> list[SeniorityCount]:
    """How many terms have each multiplicity, L and v, in that order.

    >>> [row.v for row in seniorities(Subshell(None, 2, 5)) if row[:2] == (2, 2)]
    [1, 3, 5]
    """
    return sorted(
        row for v in range(subshell.particles, -1, -2) for row in _new_terms(subshell.ell, v)
    )


@lru_cache(maxsize=256)
def _new_terms(ell: int, v: int) -> tuple[SeniorityCount, ...]:
    """The terms of l^v less those of l^(v−2)."""
    older = subshell_terms(ell, v - 2) if v >= 2 else None
    rows = (
        SeniorityCount(
            multiplicity, L, v, count - (older.count(multiplicity, L) if older is not None else 0)
        )
        for multiplicity, L, count in subshell_terms(ell, v).entries()
    )
    return tuple(row for row in rows if row.terms)
