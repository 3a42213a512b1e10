"""Cross-checks of the tables that are about to be published."""

from collections import Counter
from math import comb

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

    by_seniority: Counter[tuple[int, int]] = Counter()
    for multiplicity, L, _, count in seniorities(subshell):
        by_seniority[multiplicity, L] += count
    require(by_seniority == counts, configuration, "the seniorities miss the terms")

    if ell <= HIGHEST_LABELLED_ELL:
        labelled = Counter(label.term for label in term_labels(subshell))
        require(labelled == counts, configuration, "the labels miss the terms")


def verify_j_shell(two_j: int) -> None:
    for n in range(two_j + 2):
        states = sum(row.levels * (row.two_j + 1) for row in j_seniorities(two_j, n))
        name = f"j = {half(two_j)}, n = {n}"
        require(states == comb(two_j + 1, n), name, "the levels miss the number of states")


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
