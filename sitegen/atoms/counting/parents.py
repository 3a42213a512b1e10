"""Which terms of two subshells couple to give each term of the pair."""

from collections import defaultdict
from itertools import product
from typing import NamedTuple

from ..configuration import Configuration
from ..limits import MAX_PARENT_PAIRS
from ..symbols import parity_of
from ..term import Term
from .levels import triangle
from .terms import subshell_terms


class Parents(NamedTuple):
    """A term of each subshell, and the product of how often the two occur."""

    first: Term
    second: Term
    ways: int


def couple(first: Term, second: Term) -> list[Term]:
    """The terms of two inequivalent groups: S and L each follow the triangle rule.

    >>> print(*couple(Term(2, 0, "even"), Term(2, 1, "odd")))
    ¹P° ³P°
    """
    parity = parity_of(first.parity != second.parity)
    return [
        Term(two_s + 1, two_l // 2, parity)
        for two_s in triangle(first.multiplicity - 1, second.multiplicity - 1)
        for two_l in triangle(2 * first.L, 2 * second.L)
    ]


def parent_pairs(configuration: Configuration) -> int:
    """How many pairs of distinct parent terms there are; 0 unless two subshells are open."""
    if len(configuration.open_subshells) != 2:
        return 0
    first, second = (subshell_terms(s.ell, s.electrons) for s in configuration.open_subshells)
    return len(first) * len(second)


def parentage(configuration: Configuration) -> dict[Term, list[Parents]]:
    """Each term's parents. Empty unless two subshells are open and their pairs are few enough."""
    if not 0 < parent_pairs(configuration) <= MAX_PARENT_PAIRS:
        return {}
    tables = (subshell_terms(s.ell, s.electrons).items() for s in configuration.open_subshells)
    found = defaultdict(list)
    for (first, first_count), (second, second_count) in product(*tables):
        parents = Parents(first, second, first_count * second_count)
        for term in couple(first, second):
            found[term].append(parents)
    return dict(sorted(found.items()))
