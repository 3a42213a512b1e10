"""The list of one spectrum's levels as NIST's database exports it.

It names no ion and no source, has every configuration and the ionisation limits, and keeps an
energy's brackets in columns of their own.
"""

from contextlib import suppress

from ..atoms.elements import Species
from ..atoms.errors import ConfigurationError
from ..atoms.reading.configurations import parse
from ..atoms.reading.query import read_query
from .sources import Report, error_at
from .tables import Row, Table

NIST = "NIST"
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
