"""Reading the table of observed levels, content/observed_levels.csv."""

import re
from collections import defaultdict
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path

from ..atoms.elements import Species
from ..atoms.errors import ConfigurationError
from ..atoms.messages import quote
from ..atoms.reading.configurations import parse
from ..atoms.reading.query import read_query
from ..notation.sources import Report, error_at, read_once, unheard
from ..notation.tables import Numbers, Row, Table, missing_column, read_table, species_at
from .listed_levels import NIST, ListedLevel, listed_level, marks_apart

OBSERVED_LEVELS_FILE = "observed_levels.csv"
COLUMNS = ("symbol", "charge", "term", "J", "energy", "source")
_MEASURED, _ABOUT = ("term", "J", "energy"), ("symbol", "charge", "source")

_J = r"\d{1,2}(/2|[.,][05]0*)?"


def load_observed(
    path: Path, only: Species | None = None, note: Report = unheard
) -> Mapping[Species, tuple[ListedLevel, ...]]:
    """The rows of each ion, or of `only` one."""
    return read_once(_levels_by_ion, path, note, only)


def _levels_by_ion(
    path: Path, note: Report, only: Species | None
) -> dict[Species, tuple[ListedLevel, ...]]:
    table = read_table(path, _MEASURED, note, (*_ABOUT, *EXPORT_COLUMNS), {"level": "energy"})
    table.require_wavenumbers(["energy"])
    rows = levels_of_export(table, note) if is_export(table) else _plain_rows(table)
    numbers = Numbers(path, [marks_apart(cells["energy"])[1] for _, cells in rows], note)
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


def _listed(path: Path, row: Row, numbers: Numbers) -> ListedLevel:
    line, cells = row
    if not cells["source"]:
        raise error_at(path, line, "the source is blank; say who measured this level")
    before, number, after = marks_apart(cells["energy"])
    before, after = cells["prefix"] + before, after + cells["suffix"]
    energy = before, numbers.spelled(line, number), after
    return listed_level(cells["term"], _checked_j(path, line, cells["J"]), energy, cells["source"])


def _checked_j(path: Path, line: int, text: str) -> str:
    """The cell with a decimal point, if it holds one J, several or none."""
    if re.fullmatch(_J, text):
        return text.replace(",", ".")
    if not text or re.fullmatch(rf"{_J}((, ?| or ){_J})+", text):
        return text
    complaint = "write it as 2, 3/2 or 1.5, the last in a spreadsheet, which makes a date of 3/2"
    raise error_at(path, line, f"{quote(text)!r} is no J; {complaint}")


# The list of one spectrum's levels as NIST's database exports it.
#
# It names no ion and no source, has every configuration and the ionisation limits, and keeps an
# energy's brackets in columns of their own.

EXPORT_COLUMNS = ("configuration", "prefix", "suffix")


def is_export(table: Table) -> bool:
    return {"prefix", "suffix"} <= set(table.columns) or (
        "configuration" in table.columns and "source" not in table.columns
    )


def levels_of_export(table: Table, note: Report) -> list[Row]:
    """The rows of each ion's first configuration, which is its lowest, with every column filled."""
    defaults = {"source": NIST, **_ion_in_title(table)}
    filled = {name: value for name, value in defaults.items() if name not in table.columns}
    lowest: dict[tuple[str, str], object] = {}
    kept, left_out = [], []
    for line, own in table.rows:
        cells = {**own, **filled}
        is_level = cells["energy"] and cells["term"].lower() != "limit"
        shape = _open_subshells(cells["configuration"])
        # A row that someone added, with a source of its own, need not name its configuration.
        is_added = not cells["configuration"] and "source" not in filled
        if is_level and (
            is_added or lowest.setdefault((cells["symbol"], cells["charge"]), shape) == shape
        ):
            kept.append(Row(line, _with_doubt_in_suffix(cells)))
        else:
            left_out.append(line)
    if left_out:
        what = "limits, or levels of other configurations than the lowest"
        note(f"{table.path}:{left_out[0]}: rows left out as {what}: {len(left_out)}")
    return kept


def _ion_in_title(table: Table) -> dict[str, str]:
    if {"symbol", "charge"} <= set(table.columns):
        return {}
    for text in table.title:
        with suppress(ConfigurationError):
            if isinstance(ion := read_query(text).subject, Species):
                return {"symbol": ion.symbol, "charge": str(ion.charge)}
    complaint = (
        "NIST’s export does not say which ion it is for; put its name alone on a line above the "
        "header, as in O III, or add the columns symbol and charge"
    )
    raise error_at(table.path, table.header_line, complaint)


def _open_subshells(text: str) -> object:
    """What tells configurations apart, however they are spelled."""
    with suppress(ConfigurationError):
        return parse(text.replace("?", "")).open_subshells
    return text


def _with_doubt_in_suffix(cells: dict[str, str]) -> dict[str, str]:
    """A question mark on the label puts the level in doubt too."""
    if "?" not in cells["configuration"] + cells["term"] + cells["J"]:
        return cells
    return cells | {"J": cells["J"].replace("?", ""), "suffix": cells["suffix"].rstrip("?") + "?"}
