"""Terms, levels, and the table of how often each term occurs."""

from collections.abc import ItemsView, Iterator, Mapping, ValuesView
from fractions import Fraction
from itertools import chain, compress, repeat
from types import MappingProxyType
from typing import NamedTuple

from .symbols import Parity, symbol

# For each multiplicity, rising, the counts at L = 0, 1, … up to the last that occurs.
Rows = Mapping[int, tuple[int, ...]]


class Term(NamedTuple):
    """An LS term: multiplicity 2S + 1, orbital angular momentum L, and "even" or "odd".

    >>> term = Term(4, 0, "odd")
    >>> str(term), term.S
    ('⁴S°', Fraction(3, 2))
    """

    multiplicity: int
    L: int
    parity: Parity

    @property
    def S(self) -> Fraction:
        return Fraction(self.multiplicity - 1, 2)

    def __str__(self) -> str:
        return symbol(*self)


class Level(NamedTuple):
    """A term with twice its J. Parity and J are None where they are not stated or not fixed."""

    multiplicity: int
    L: int
    parity: Parity | None
    two_j: int | None

    def __str__(self) -> str:
        return symbol(*self)


class TermTable(Mapping[Term, int]):
    """A read-only mapping from term to count, in order of multiplicity and then L."""

    def __init__(self, rows: Rows, parity: Parity) -> None:
        self._rows = dict(rows)
        self._parity = parity

    @property
    def rows(self) -> Rows:
        return MappingProxyType(self._rows)

    @property
    def parity(self) -> Parity:
        return self._parity

    @property
    def highest_L(self) -> int:
        return max(map(len, self._rows.values())) - 1

    @property
    def term_count(self) -> int:
        return sum(map(sum, self._rows.values()))

    def count(self, multiplicity: int, L: int) -> int:
        row = self._rows.get(multiplicity, ())
        return row[L] if 0 <= L < len(row) else 0

    def entries(self) -> list[tuple[int, int, int]]:
        """(multiplicity, L, count) of every term that occurs."""
        return [
            (multiplicity, L, count)
            for multiplicity, row in self._rows.items()
            for L, count in enumerate(row)
            if count
        ]

    def __getitem__(self, term: Term) -> int:
        match term:
            case (int(multiplicity), int(L), self._parity) if self.count(multiplicity, L):
                return self.count(multiplicity, L)
        raise KeyError(term)

    def __iter__(self) -> Iterator[Term]:
        # Making the terms is most of a caller's time, so no Python code runs for each of them.
        fields = (
            zip(repeat(multiplicity), compress(range(len(row)), row), repeat(self._parity))
            for multiplicity, row in self._rows.items()
        )
        return map(tuple.__new__, repeat(Term), chain.from_iterable(fields))

    def items(self) -> ItemsView[Term, int]:
        return _Items(self)

    def values(self) -> ValuesView[int]:
        return _Counts(self)

    def __len__(self) -> int:
        return sum(len(row) - row.count(0) for row in self._rows.values())

    def __repr__(self) -> str:
        return "{" + ", ".join(f"{term}: {count}" for term, count in self.items()) + "}"


class _Counts(ValuesView[int]):
    _mapping: TermTable

    def __iter__(self) -> Iterator[int]:
        return filter(None, chain.from_iterable(self._mapping.rows.values()))


class _Items(ItemsView[Term, int]):
    _mapping: TermTable

    def __iter__(self) -> Iterator[tuple[Term, int]]:
        return zip(self._mapping, self._mapping.values(), strict=True)
