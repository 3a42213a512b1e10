"""Coefficients of fractional parentage (l^(N−1) α′S′L′, l |} l^N αSL), as signed squares."""

from fractions import Fraction
from functools import cache
from typing import NamedTuple

from ..configuration import Subshell
from ..counting.labels import HIGHEST_LABELLED_ELL, TermLabel, term_labels
from ..errors import ConfigurationError, require_subshell
from .determinants import bit, norm, orbital_norm, places
from .states import State, states
from .wigner import clebsch_gordan, phase


class Coefficient(NamedTuple):
    """`signed_square` is x·|x| for the coefficient x."""

    term: str
    parent: str
    signed_square: Fraction


def parentage(ell: int, n: int) -> list[Coefficient]:
    require_subshell(ell, n)
    if ell > HIGHEST_LABELLED_ELL:
        raise ConfigurationError(
            "Parentage needs a label for each term, and those stop at the f shell (l = 3)."
        )
    if not n:
        raise ConfigurationError("An empty subshell has no parents.")
    terms, parents = ([x.name for x in term_labels(Subshell(None, ell, i))] for i in (n, n - 1))
    return [
        Coefficient(terms[row], parents[column], square)
        for (row, column), square in coefficients(ell, n).items()
    ]


@cache
def coefficients(ell: int, n: int) -> dict[tuple[int, int], Fraction]:
    """Those that are not zero, by the places of the term and of the parent among their labels."""
    if n > 2 * ell + 1:
        return _by_racahs_relation(ell, n)
    found = {}
    for row, term in enumerate(states(ell, n)):
        remainders = _without_one_electron(ell, term)
        for column, parent in enumerate(states(ell, n - 1)):
            # The electron that takes the parent's top state to the term's.
            m, two_ms = (
                term.label.L - parent.label.L,
                term.label.multiplicity - parent.label.multiplicity,
            )
            if abs(two_ms) != 1 or not abs(m) <= ell <= term.label.L + parent.label.L:
                continue
            left = remainders[bit(ell, m, two_ms)]
            if dot := sum(x * left[mask] for mask, x in parent.vector.items() if mask in left):
                coupling = _coupling(ell, term.label.term, parent.label.term)
                found[row, column] = Fraction(
                    dot * abs(dot) * orbital_norm(ell, m) * coupling.denominator,
                    n * term.norm * parent.norm * coupling.numerator,
                )
    return found


def _without_one_electron(ell: int, term: State) -> list[dict[int, int]]:
    """For each place, what is left when its electron, moved to the end, is taken; with its norm."""
    remainders: list[dict[int, int]] = [{} for _ in range(4 * ell + 2)]
    for mask, value in term.vector.items():
        for passed, place in enumerate(reversed(places(mask))):
            rest = mask ^ 1 << place
            remainders[place][rest] = phase(passed) * value * norm(ell, rest)
    return remainders


@cache
def _coupling(ell: int, term: tuple[int, int], parent: tuple[int, int]) -> Fraction:
    """By the Wigner–Eckart theorem, this is all that the choice of top states adds."""
    two_s, parent_two_s, two_l, parent_two_l = (
        term[0] - 1,
        parent[0] - 1,
        2 * term[1],
        2 * parent[1],
    )
    spin = clebsch_gordan(parent_two_s, parent_two_s, 1, two_s - parent_two_s, two_s)
    return spin * clebsch_gordan(parent_two_l, parent_two_l, 2 * ell, two_l - parent_two_l, two_l)


def _by_racahs_relation(ell: int, n: int) -> dict[tuple[int, int], Fraction]:
    """Taking an electron from l^n adds a hole: Racah, Phys. Rev. 63, 367 (1943), equation (19)."""
    holes = 4 * ell + 2 - n
    terms, parents = (term_labels(Subshell(None, ell, count)) for count in (holes, holes + 1))

    def weight(label: TermLabel) -> int:
        return label.multiplicity * (2 * label.L + 1)

    found = {}
    for (column, row), square in coefficients(ell, holes + 1).items():
        term, parent = terms[row], parents[column]
        power = (term.multiplicity + parent.multiplicity - 3) // 2 + term.L + parent.L - ell
        if holes == 2 * ell:  # a half-filled shell is its own twin, but for this sign
            power += (parent.v - 1) // 2
        found[row, column] = square * Fraction(
            phase(power) * (holes + 1) * weight(parent), n * weight(term)
        )
    return dict(sorted(found.items()))
