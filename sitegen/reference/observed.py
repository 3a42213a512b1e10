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
from ..atoms.reading.messages import quote
from .nist_export import EXPORT_COLUMNS, is_export, levels_of_export
from .numbers import Numbers
from .sources import Report, error_at, unheard
from .tables import Row, Table, missing_column, read_table, species_at

FILE_NAME = "observed_levels.csv"
COLUMNS = ("symbol", "charge", "term", "J", "energy", "source")
_MEASURED, _ABOUT = ("term", "J", "energy"), ("symbol", "charge", "source")

_J = r"\d{1,2}(/2|[.,][05]0*)?"
_MARKED = re.compile(r"[\[(]?(?P<number>[^\[\]()?]*?[\d.,])[\])]?(?:\+[a-z]\d?)?[\])]?[?a-d†&]*")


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


def load_observed(
    path: Path, only: Species | None = None, note: Report = unheard
) -> dict[Species, tuple[Listed, ...]]:
    table = read_table(path, _MEASURED, note, (*_ABOUT, *EXPORT_COLUMNS), {"level": "energy"})
    table.require_wavenumbers(["energy"])
    rows = levels_of_export(table, note) if is_export(table) else _plain_rows(table)
    numbers = Numbers(path, [_marks_apart(cells["energy"])[1] for _, cells in rows], note)
    found = defaultdict(list)
    for row in rows:
        species = species_at(path, row.line, row.cells["symbol"], row.cells["charge"])
        if only in (None, species):
            found[species].append(_listed(path, row, numbers))
    return {species: tuple(rows) for species, rows in sorted(found.items())}


def _plain_rows(table: Table) -> list[Row]:
    if missing := [name for name in _ABOUT if name not in table.columns]:
        raise missing_column(table.path, table.header_line, missing[0])
    return list(table.rows)


def _listed(path: Path, row: Row, numbers: Numbers) -> Listed:
    line, cells = row
    if not cells["source"]:
        raise error_at(path, line, "the source is blank; say who measured this level")
    before, number, after = _marks_apart(cells["energy"])
    before, after = cells["prefix"] + before, after + cells["suffix"]
    number, two_j = numbers.spelled(line, number), _two_j(path, line, cells["J"])
    energy = None if two_j is None or before or after else float(number)
    label = cells["term"]
    return Listed(label, _term(label), two_j, energy, before + number + after, cells["source"])


def _marks_apart(typed: str) -> tuple[str, str, str]:
    """
    >>> _marks_apart("[113.178]+x")
    ('[', '113.178', ']+x')
    """
    if not (marked := _MARKED.fullmatch(typed)):
        return "", typed, ""
    return typed[: marked.start("number")], marked["number"], typed[marked.end("number") :]


def _two_j(path: Path, line: int, text: str) -> int | None:
    """None where J is blank or one of several."""
    if re.fullmatch(_J, text):
        return parse_two_j(text.replace(",", "."), text)
    if not text or re.fullmatch(rf"{_J}((, ?| or ){_J})+", text):
        return None
    complaint = "write it as 2, 3/2 or 1.5, the last in a spreadsheet, which makes a date of 3/2"
    raise error_at(path, line, f"{quote(text)!r} is no J; {complaint}")


@cache
def _term(text: str) -> tuple[int, int] | None:
    try:
        label = parse_label(text)
    except ConfigurationError:
        return None
    return (label.multiplicity, label.L) if isinstance(label, LSLabel) else None
