"""How the order of the terms at hydrogenic ratios compares with Hund's rules."""

from typing import NamedTuple

from ...atoms.configuration import Subshell, single
from ...atoms.symbols import symbol
from ...spectra.free_ion.terms import TermEnergy, hydrogenic_terms


class Order(NamedTuple):
    """`below` are the terms, or means, that lie below Hund's.

    `reversed_pair` is the first (lower, higher) of the rest that S and L would order wrongly.
    """

    hund: str
    below: list[str]
    reversed_pair: tuple[str, str] | None
    has_means: bool


def term_name(subshell: Subshell, term: TermEnergy) -> str:
    return symbol(term.multiplicity, term.L, single(subshell.ell, subshell.electrons).parity)


def term_order(subshell: Subshell) -> Order:
    terms = hydrogenic_terms(subshell.ell, subshell.electrons)
    hund = max(terms, key=_rank)
    # A mean says nothing of where its lowest term lies, so only one that is too low counts.
    pairs = (
        (term_name(subshell, lower), term_name(subshell, higher))
        for lower in terms
        for higher in terms
        if hund.energy < lower.energy < higher.energy
        and _rank(lower) < _rank(higher)
        and higher.averaged == 1
    )
    return Order(
        term_name(subshell, hund),
        [term_name(subshell, term) for term in terms if term.energy < hund.energy],
        next(pairs, None),
        any(term.averaged > 1 for term in terms),
    )


def _rank(term: TermEnergy) -> tuple[int, int]:
    return term.multiplicity, term.L
