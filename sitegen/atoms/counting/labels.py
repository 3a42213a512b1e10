"""Nielson and Koster's labels, which give every term of s, p, d and f shells a name of its own."""

from functools import cache
from itertools import groupby
from typing import NamedTuple

from ..configuration import Subshell
from ..symbols import letter
from .racah import l_content, u_labels, w_label
from .seniority import SeniorityCount, seniorities

HIGHEST_LABELLED_ELL = 3


class TermLabel(NamedTuple):
    """`number` is the index, None for an unrepeated term. W, U and tau (A or B) are for f."""

    multiplicity: int
    L: int
    v: int
    number: int | None = None
    W: str | None = None
    U: str | None = None
    tau: str | None = None

    @property
    def term(self) -> tuple[int, int]:
        """What the repeats of a term share: the multiplicity and L."""
        return self.multiplicity, self.L

    @property
    def name(self) -> str:
        """As in Nielson and Koster's tables: 2D1, or 4F where there is only one."""
        return f"{self.multiplicity}{letter(self.L)}{self.number or ''}"


@cache
def term_labels(subshell: Subshell) -> list[TermLabel]:
    """One label a term, the repeats of a term numbered in order of v and then U.

    >>> [(row.number, row.v) for row in term_labels(Subshell(None, 2, 3)) if row.term == (2, 2)]
    [(1, 1), (2, 3)]
    """
    labels = []
    for _, rows in groupby(seniorities(subshell), key=lambda row: (row.multiplicity, row.L)):
        repeats = [label for row in rows for label in _unnumbered(subshell.ell, row)]
        if len(repeats) > 1:
            repeats = [label._replace(number=number) for number, label in enumerate(repeats, 1)]
        labels += repeats
    return labels


def _unnumbered(ell: int, row: SeniorityCount) -> list[TermLabel]:
    multiplicity, L, v, count = row
    if ell < HIGHEST_LABELLED_ELL:
        return [TermLabel(multiplicity, L, v)] * count
    labels = []
    for u in u_labels(v, multiplicity):
        content = l_content(u)
        repeats = content[L] if len(content) > L else 0
        for tau in "AB"[:repeats]:
            w = w_label(v, multiplicity)
            labels.append(TermLabel(multiplicity, L, v, None, w, u, tau if repeats > 1 else None))
    return labels
