"""jj coupling: the levels of j^n, and l^N split into its two j subshells. j and J are doubled."""

from collections.abc import Iterable
from functools import reduce
from math import comb, prod
from typing import NamedTuple

from ..configuration import Configuration, Group, JJConfiguration, Subshell
from .levels import coupled_levels, levels_by_j
from .polynomials import bits_for, gaussian_binomial, unpack
from .terms import subshell_terms, term_table


class JLevels(NamedTuple):
    two_j: int
    v: int
    levels: int


class Split(NamedTuple):
    """(l − ½)^lower (l + ½)^upper, and how many levels it has at each two_j."""

    lower: int
    upper: int
    levels: dict[int, int]


def j_levels(two_j: int, n: int) -> dict[int, int]:
    """How many levels of j^n have each doubled J.

    >>> j_levels(5, 2)
    {0: 1, 4: 1, 8: 1}
    """
    return _levels([(two_j + 1, n)])


def j_seniorities(two_j: int, n: int) -> list[JLevels]:
    """The levels of j^n by J and seniority: those of seniority v are j^v less j^(v−2)."""
    rows = []
    for v in range(min(n, two_j + 1 - n), -1, -2):
        older = j_levels(two_j, v - 2) if v >= 2 else {}
        for total, count in j_levels(two_j, v).items():
            rows.append(JLevels(total, v, count - older.get(total, 0)))
    return sorted(row for row in rows if row.levels)


def splits(subshell: Subshell) -> list[Split]:
    """Every way to share the electrons between j = l − ½ and j = l + ½, the lower j filled first.

    >>> splits(Subshell(None, 1, 2))[1]
    Split(lower=1, upper=1, levels={2: 1, 4: 1})
    """
    n, lower_slots, upper_slots = subshell.electrons, 2 * subshell.ell, 2 * subshell.ell + 2
    return [
        Split(lower, n - lower, _levels([(lower_slots, lower), (upper_slots, n - lower)]))
        for lower in range(min(n, lower_slots), max(0, n - upper_slots) - 1, -1)
    ]


def levels_of(subject: Configuration | JJConfiguration) -> dict[int, int]:
    if isinstance(subject, JJConfiguration):
        return group_levels(subject.groups)
    return levels_by_j(term_table(subject))


def group_levels(groups: Iterable[Group]) -> dict[int, int]:
    """The levels at each doubled J of groups that share no orbital."""
    return reduce(coupled_levels, map(_levels_of_group, groups), {0: 1})


def _levels_of_group(group: Group) -> dict[int, int]:
    _, ell, electrons = group.subshell
    if group.two_J is not None:
        return {group.two_J: 1}
    return (
        j_levels(group.two_j, electrons)
        if group.two_j
        else levels_by_j(subshell_terms(ell, electrons))
    )


def _levels(groups: list[tuple[int, int]]) -> dict[int, int]:
    """The levels of groups of (slots, particles): the states at M = J less those at M = J + 1."""
    bits = bits_for(prod(comb(slots, n) for slots, n in groups))
    by_m = prod(gaussian_binomial(slots, n, bits) for slots, n in groups)
    highest = sum(n * (slots - n) for slots, n in groups)
    counts = unpack(by_m - (by_m << bits), highest // 2 + 1, bits)
    return {highest % 2 + 2 * step: count for step, count in enumerate(counts) if count}
