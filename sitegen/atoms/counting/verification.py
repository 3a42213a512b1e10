"""Cross-checks of the tables that are about to be published."""

from collections import Counter
from fractions import Fraction
from itertools import combinations
from math import prod

from .. import xu_dai
from ..configuration import Configuration, Subshell, single
from ..errors import MismatchError
from ..symbols import half
from ..term import Term
from .jj import j_seniorities, splits
from .labels import HIGHEST_LABELLED_ELL, term_labels
from .levels import levels_by_j
from .parents import couple
from .seniority import seniorities
from .terms import microstate_counts, term_table


def verify_terms(configuration: Configuration) -> None:
    """The fast route must equal the paper's recursion, and account for every state."""
    table = term_table(configuration)
    first, *others = configuration.open_subshells or configuration.subshells[:1]
    expected = _by_recursion(first)
    for subshell in others:
        coupled: Counter[Term] = Counter()
        for right, right_count in _by_recursion(subshell).items():
            for left, left_count in expected.items():
                coupled.update(dict.fromkeys(couple(left, right), left_count * right_count))
        expected = coupled
    found = {Term(m, L, table.parity): count for m, L, count in table.entries()}
    require(found == expected, configuration, "the fast route and the paper's recursion differ")
    states = sum(count * m * (2 * L + 1) for m, L, count in table.entries())
    require(states == configuration.states, configuration, "the terms miss the number of states")


def verify_subshell(subshell: Subshell) -> None:
    """Everything on the page of l^N must agree with its terms."""
    _, ell, n = subshell
    configuration = single(ell, n)
    verify_terms(configuration)
    table = term_table(configuration)
    counts = Counter({(m, L): count for m, L, count in table.entries()})

    for two_ms, row in microstate_counts(configuration).items():
        expected = tuple(xu_dai.A(n, ell, ell, two_ms, ml) for ml in range(len(row) + 1))
        require((*row, 0) == expected, configuration, "the microstate counts differ")

    jj_levels: Counter[int] = Counter()
    for split in splits(subshell):
        jj_levels.update(split.levels)
    require(jj_levels == levels_by_j(table), configuration, "the jj and LS levels differ")

    _verify_seniorities(subshell)

    if ell <= HIGHEST_LABELLED_ELL:
        labelled = Counter(label.term for label in term_labels(subshell))
        require(labelled == counts, configuration, "the labels miss the terms")


def _verify_seniorities(subshell: Subshell) -> None:
    """The terms of one v and S make up one representation of SO(2l + 1), whose size is known."""
    ell, particles = subshell.ell, subshell.particles
    found: Counter[tuple[int, int]] = Counter()
    for multiplicity, L, v, count in seniorities(subshell):
        found[v, multiplicity - 1] += count * (2 * L + 1)
    expected = {
        (v, two_s): orthogonal_dimension(ell, v, two_s)
        for v in range(particles, -1, -2)
        for two_s in range(v, -1, -2)
    }
    require(found == expected, subshell, "the seniorities and Weyl's formula differ")


def verify_j_shell(two_j: int) -> None:
    """The levels must be those of a listing, and each seniority a representation of Sp(2j + 1)."""
    projections = range(-two_j, two_j + 1, 2)
    for n in range(two_j + 2):
        listed = Counter(map(sum, combinations(projections, n)))
        by_m: Counter[int] = Counter()
        by_seniority: Counter[int] = Counter()
        for total, v, count in j_seniorities(two_j, n):
            by_m.update(dict.fromkeys(range(-total, total + 1, 2), count))
            by_seniority[v] += count * (total + 1)
        name = f"j = {half(two_j)}, n = {n}"
        require(by_m == listed, name, "the levels and a listing of the states differ")
        sizes_agree = all(
            size == symplectic_dimension(two_j, v) for v, size in by_seniority.items()
        )
        require(sizes_agree, name, "the seniorities and Weyl's formula differ")


def verify_rules(ell: int) -> None:
    """The closed rules for two and three electrons must give the counted terms."""
    for n, rule in ((2, xu_dai.two_electron_rule), (3, xu_dai.three_electron_rule)):
        if n <= 4 * ell + 2:
            table = term_table(single(ell, n))
            cells = [(two_s, L) for two_s in range(n + 1) for L in range(n * ell + 1)]
            agree = all(rule(ell, two_s, L) == table.count(two_s + 1, L) for two_s, L in cells)
            require(agree, single(ell, n), "the closed rule and the count differ")


def _by_recursion(subshell: Subshell) -> dict[Term, int]:
    _, ell, n = subshell
    parity = single(ell, n).parity
    return {
        Term(two_s + 1, L, parity): count
        for two_s in range(n % 2, subshell.particles + 1, 2)
        for L in range(subshell.highest_L + 1)
        if (count := xu_dai.X(n, ell, two_s, L))
    }


def require(holds: bool, subject: object, complaint: str) -> None:
    if not holds:
        raise MismatchError(f"{subject}: {complaint}, so nothing is published")


# How many states have one seniority, by Weyl's formula for the size of a representation.
#
# It counts no microstates, so it is a second route to the seniorities.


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
