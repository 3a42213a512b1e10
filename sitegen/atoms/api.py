"""The public functions that take a configuration as text."""

from collections.abc import Mapping

from .configuration import Configuration
from .counting.levels import levels_by_j
from .counting.terms import term_table
from .reading.messages import refusal
from .reading.query import read_query
from .rules.hund import hund_level
from .term import Level, Term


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
    """
    return levels_by_j(term_table(_configuration(text)))


def lowest_level(text: str) -> Level:
    """The level that Hund's rules put lowest; its two_j is None where they do not fix J.

    >>> print(lowest_level("[Xe] 4f7 5d 6s2"))
    ⁹D°₂
    """
    return hund_level(_configuration(text))


def _configuration(text: str) -> Configuration:
    subject = read_query(text).subject
    if not isinstance(subject, Configuration):  # "O" must not pass for an electron with l = 11
        raise refusal("not_a_configuration", text)
    return subject
