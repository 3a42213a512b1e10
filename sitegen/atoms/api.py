"""The public functions that take a configuration as text, or that load the energies on demand."""

from collections.abc import Mapping
from typing import TYPE_CHECKING

from .configuration import Configuration
from .counting.jj import levels_of
from .counting.terms import term_table
from .reading.labels import parse_label
from .reading.query import electrons_of, ls_configuration, read_query
from .rules.hund import hund_level
from .rules.occurrence import check
from .rules.verdict import Verdict
from .term import Level, Term

if TYPE_CHECKING:
    from .energies.blocks import Block
    from .energies.parentage import Coefficient


def terms(text: str) -> Mapping[Term, int]:
    """Every LS term of a configuration, with how often it occurs.

    >>> terms("1s 2p")
    {¹P°: 1, ³P°: 1}
    """
    return term_table(_configuration(text))


def level_counts(text: str) -> Mapping[int, int]:
    """How many levels a configuration has at each value of 2J.

    >>> level_counts("2p2")
    {0: 2, 2: 1, 4: 2}
    >>> level_counts("2p-2 2p+2")
    {0: 1, 4: 1}
    """
    return levels_of(electrons_of(read_query(text), text))


def lowest_level(text: str) -> Level:
    """The level that Hund's rules put lowest; its two_j is None where they do not fix J.

    >>> print(lowest_level("[Xe] 4f7 5d 6s2"))
    ⁹D°₂
    """
    return hund_level(_configuration(text))


def check_label(text: str, label: str) -> Verdict:
    """Whether an LS, jK, jj or cubic label can occur in a configuration: `.allowed`, `.reason`.

    >>> check_label("2p5 3p", "2[5/2]3").allowed
    True
    >>> check_label("4f3", "2H3").reason
    '²H3 is not allowed. There is no index 3: ²H occurs twice.'
    """
    from .rules.cubic_states import check_state

    reading = read_query(text)
    if (verdict := check_state(reading, label)) is not None:
        return verdict
    return check(electrons_of(reading, text), parse_label(label), reading.groups)


def term_energies(text: str) -> "list[Block]":
    """The exact electrostatic energies of a configuration, a block for each S and L.

    >>> doublet_d = term_energies("3d3")[1]
    >>> doublet_d.labels, doublet_d.mean["F2"], str(doublet_d.matrix["F2"][0][1])
    (('2D1', '2D2'), Fraction(5, 49), '3/49*sqrt(21)')
    """
    from .energies.blocks import energy_blocks

    return energy_blocks(_configuration(text))


def parentage(ell: int, n: int) -> "list[Coefficient]":
    """The coefficients of fractional parentage of l^n that are not zero, for ell ≤ 3.

    >>> parentage(1, 3)[-1]
    Coefficient(term='4S', parent='3P', signed_square=Fraction(1, 1))
    """
    from .energies.parentage import parentage

    return parentage(ell, n)


def _configuration(text: str) -> Configuration:
    return ls_configuration(read_query(text), text)
