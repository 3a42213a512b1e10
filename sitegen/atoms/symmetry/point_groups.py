"""Point groups, by their characters. Labels are Mulliken's."""

import re
import unicodedata
from collections.abc import Sequence
from math import prod
from typing import NamedTuple

from ..errors import ConfigurationError

Characters = dict[str, tuple[int, ...]]


class PointGroup(NamedTuple):
    """Each class is its size and a rotation in degrees, followed by the inversion if improper.

    A group with a centre has the table of its rotations, and g or u on every label.
    """

    name: str
    classes: tuple[tuple[int, int], ...]
    characters: Characters
    improper: tuple[int, ...] = ()
    has_centre: bool = False
    axes: str = ""

    @property
    def is_cubic(self) -> bool:
        return "T1" in self.characters

    def reduce(self, character: Sequence[int]) -> dict[str, int]:
        """How often each irreducible representation occurs in one with this character."""
        sizes = [size for size, _ in self.classes]
        counts = {
            irrep: sum(map(prod, zip(sizes, own, character, strict=True))) // sum(sizes)
            for irrep, own in self.characters.items()
        }
        return {irrep: count for irrep, count in counts.items() if count}


def _table(text: str) -> Characters:
    rows = (row.split() for row in text.split(","))
    return {name: tuple(map(int, values)) for name, *values in rows}


_CUBE = (
    ((1, 0), (8, 120), (3, 180), (6, 90), (6, 180)),
    _table("A1 1 1 1 1 1, A2 1 1 1 -1 -1, E 2 -1 2 0 0, T1 3 0 -1 1 -1, T2 3 0 -1 -1 1"),
)
_SQUARE = (
    ((1, 0), (2, 90), (1, 180), (2, 180), (2, 180)),
    _table("A1 1 1 1 1 1, A2 1 1 1 -1 -1, B1 1 -1 1 1 -1, B2 1 -1 1 -1 1, E 2 0 -2 0 0"),
)
_TRIANGLE = (((1, 0), (2, 120), (3, 180)), _table("A1 1 1 1, A2 1 1 -1, E 2 -1 0"))
_PRISM = (
    ((1, 0), (2, 120), (3, 180), (1, 180), (2, 60), (3, 180)),
    _table(
        "A1' 1 1 1 1 1 1, A2' 1 1 -1 1 1 -1, E' 2 -1 0 2 -1 0,"
        "A1'' 1 1 1 -1 -1 -1, A2'' 1 1 -1 -1 -1 1, E'' 2 -1 0 -2 1 0"
    ),
)
_TWOFOLD = ((1, 0), (1, 180), (1, 180), (1, 180))

GROUPS = {
    group.name: group
    for group in (
        PointGroup("Oh", *_CUBE, has_centre=True),
        PointGroup("Td", *_CUBE, improper=(3, 4)),
        PointGroup("D4h", *_SQUARE, has_centre=True, axes="C₂′ along x and y, so x²−y² is B₁g"),
        PointGroup("D3d", *_TRIANGLE, has_centre=True),
        PointGroup("D3h", *_PRISM, improper=(3, 4, 5)),
        PointGroup("D2d", *_SQUARE, improper=(1, 4), axes="C₂′ along x and y, so x²−y² is B₁"),
        PointGroup(
            "D2h",
            _TWOFOLD,
            _table("A 1 1 1 1, B1 1 1 -1 -1, B2 1 -1 1 -1, B3 1 -1 -1 1"),
            has_centre=True,
            axes="xy is B₁g and xz is B₂g",
        ),
        PointGroup("C4v", *_SQUARE, improper=(3, 4), axes="σv through x and y, so x²−y² is B₁"),
        PointGroup("C3v", *_TRIANGLE, improper=(2,)),
        PointGroup(
            "C2v",
            _TWOFOLD,
            _table("A1 1 1 1 1, A2 1 1 -1 -1, B1 1 -1 1 -1, B2 1 -1 -1 1"),
            improper=(2, 3),
            axes="C₂ along z, and x and xz are B₁",
        ),
    )
}
_BY_WORD = {name.lower(): group for name, group in GROUPS.items()} | {
    "octahedral": GROUPS["Oh"],
    "tetrahedral": GROUPS["Td"],
    "squareplanar": GROUPS["D4h"],
    "tetragonal": GROUPS["D4h"],
    "squarepyramidal": GROUPS["C4v"],
    "trigonalbipyramidal": GROUPS["D3h"],
    "trigonalplanar": GROUPS["D3h"],
}


def point_group(text: str) -> PointGroup:
    """
    >>> point_group("$D_{4h}$").name, point_group("octahedral").name
    ('D4h', 'Oh')
    """
    word = re.sub(r"</?sub>|\\mathrm|[\s_{}$-]", "", unicodedata.normalize("NFKC", text).lower())
    if word not in _BY_WORD:
        raise ConfigurationError(f"{text[:40]!r} is no known group. They are {', '.join(GROUPS)}.")
    return _BY_WORD[word]
