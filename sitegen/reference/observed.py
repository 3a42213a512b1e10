"""Reading the table of observed levels, content/observed_levels.csv."""

import re
from collections import defaultdict
from functools import cache
from pathlib import Path
from typing import NamedTuple

from ..atoms.elements import Species
from ..atoms.errors import ConfigurationError
from ..atoms.label import LSLabel
from ..atoms.reading.labels import parse_label, parse_two_j
from .sources import error_at
from .tables import number_at, read_rows, species_at

FILE_NAME = "observed_levels.csv"
NIST = "NIST"
COLUMNS = ("symbol", "charge", "term", "J", "energy", "source")

_J = r"\d{1,2}(/2|[.,][05]0*)?"
_MARKED = re.compile(r"[\[(]?(?P<number>[^\[\]()?]*?[\d.])[\])]?(?:\+[a-z]\d?)?[\])]?[?a-d†&]*")


class Listed(NamedTuple):
    """A row of the table. `energy` is None where the row is no observation, and `typed` says why.

    `term` is its multiplicity and L, where it has an LS label.
    """

    label: str
    term: tuple[int, int] | None
    two_j: int | None
    energy: float | None
    typed: str
    source: str


def load_observed(path: Path, only: Species | None = None) -> dict[Species, tuple[Listed, ...]]:
    found = defaultdict(list)
    for line, (symbol, charge, label, j, typed, source) in read_rows(path, COLUMNS):
        species = species_at(path, line, symbol, charge)
        if only not in (None, species):
            continue
        if not source:
            raise error_at(path, line, "the source is blank; say who measured this level")
        marked = _MARKED.fullmatch(typed)
        value = number_at(path, line, marked["number"] if marked else typed)
        two_j = _two_j(path, line, j)
        is_observed = two_j is not None and marked and marked["number"] == typed
        energy = value if is_observed else None
        found[species].append(Listed(label, _term(label), two_j, energy, typed, source))
    return {species: tuple(rows) for species, rows in sorted(found.items())}


def _two_j(path: Path, line: int, text: str) -> int | None:
    """None where J is blank or one of several."""
    if re.fullmatch(_J, text):
        return parse_two_j(text.replace(",", "."), text)
    if not text or re.fullmatch(rf"{_J}((, ?| or ){_J})+", text):
        return None
    complaint = "write it as 2, 3/2 or 1.5, the last in a spreadsheet, which makes a date of 3/2"
    raise error_at(path, line, f"{text!r} is no J; {complaint}")


@cache
def _term(text: str) -> tuple[int, int] | None:
    try:
        label = parse_label(text)
    except ConfigurationError:
        return None
    return (label.multiplicity, label.L) if isinstance(label, LSLabel) else None
