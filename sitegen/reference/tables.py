"""Reading a table of data as a person, a spreadsheet or a database saved it."""

import csv
import re
import unicodedata
from collections.abc import Iterator, Mapping, Sequence
from itertools import chain
from pathlib import Path
from typing import NamedTuple

from ..atoms.elements import Species
from ..atoms.reading.messages import quote
from ..atoms.reading.species import ATOMIC_NUMBERS
from .sources import BuildError, Report, error_at, read_text

_MOST_TITLE_LINES = 20
_MOST_LINES_IN_A_ROW = 20
_WAVENUMBER = r"cm ?\^?[({]?-1[)}]?|1 ?/ ?cm|/ ?cm|wavenumbers?"
_UNIT = rf"{_WAVENUMBER}|[mk]?ev|kk|nm|ry|rydbergs?|hartrees?|kj ?/ ?mol|[gt]hz"
_NAME_AND_UNIT = re.compile(
    rf"(?P<name>[^(\[]{{1,40}}?)(?: ?[(\[](?P<unit>.+)[)\]]|(?: ?[/,_] ?| in | )(?P<bare>{_UNIT}))"
)


class Row(NamedTuple):
    """`cells` is by the columns' names. One that the table lacks is blank."""

    line: int
    cells: Mapping[str, str]


class Table(NamedTuple):
    """`title` has the cells above the header. `units` has those of the columns that state one."""

    path: Path
    header_line: int
    title: list[str]
    columns: list[str]
    units: dict[str, str]
    rows: Iterator[Row]

    def require_wavenumbers(self, columns: Sequence[str]) -> None:
        for name in columns:
            if (unit := self.units.get(name)) and not re.fullmatch(_WAVENUMBER, unit):
                complaint = f"the column {name} is in {quote(unit)!r}; it must be in cm⁻¹"
                raise error_at(self.path, self.header_line, complaint)


def read_table(
    path: Path,
    required: Sequence[str],
    note: Report,
    optional: Sequence[str] = (),
    aliases: Mapping[str, str] = {},
) -> Table:
    """The header may have the columns in any order and case, among others, and with their units.

    Commas, semicolons or tabs part them. `aliases` gives other headings, in lower case, for some.
    """
    lines = read_text(path, note).split("\n")
    start, delimiter, title = _find_header(path, lines, required, aliases)
    header = _fields(path, start + 1, lines[start], delimiter)
    found = _columns(header, [*required, *optional], aliases)
    units = {name: unit for name, (_, unit) in found.items() if unit}
    records = _records(path, lines, start + 1, delimiter, len(header))
    if first := next(records, None):
        if _is_row_of_units(first[1]):
            stated = [_folded(cell).strip("()[] ") for cell in first[1]] + [""] * len(header)
            units |= {
                x: stated[at] for x, (at, _) in found.items() if re.fullmatch(_UNIT, stated[at])
            }
        else:
            records = chain([first], records)

    def rows() -> Iterator[Row]:
        blanks = dict.fromkeys(optional, "")
        places = [(name, place) for name, (place, _) in found.items()]
        needed = max(place for name, place in places if name in required)
        for line, cells in records:
            if len(cells) <= needed or any(cells[len(header) :]):
                raise error_at(path, line, f"expected {len(header)} fields, found {len(cells)}")
            yield Row(line, blanks | {name: cells[at] for name, at in places if at < len(cells)})

    return Table(path, start + 1, title, list(found), units, rows())


def missing_column(path: Path, line: int, name: str) -> BuildError:
    return error_at(path, line, f"the header must have one column named {name}, and only one")


def species_at(path: Path, line: int, symbol: str, charge: str) -> Species:
    if not (Z := ATOMIC_NUMBERS.get(symbol.lower())):
        raise error_at(path, line, f"{quote(symbol)!r} is no element")
    charge = re.sub(r"[.,]0+$", "", charge)  # as pandas writes a whole number
    if not (charge.isdecimal() and len(charge) <= 3 and int(charge) < Z):
        raise error_at(path, line, f"the charge must be 0 to {Z - 1}, not {quote(charge)!r}")
    return Species(Z, int(charge))


def _find_header(
    path: Path, lines: list[str], required: Sequence[str], aliases: Mapping[str, str]
) -> tuple[int, str, list[str]]:
    """Its place among the lines, its delimiter, and the cells above it."""
    title: list[str] = []
    nearest = 1, list(required)
    places = (place for place, text in enumerate(lines) if not _is_empty(text))
    for _, place in zip(range(_MOST_TITLE_LINES), places, strict=False):
        delimiter = max(",;\t", key=lines[place].count)
        cells = _fields(path, place + 1, lines[place], delimiter)
        missing = [name for name in required if name not in _columns(cells, required, aliases)]
        if not missing:
            return place, delimiter, title
        if len(missing) < len(nearest[1]):
            nearest = place + 1, missing
        title += filter(None, cells)
    line, missing = nearest
    raise missing_column(path, line, missing[0])


def _columns(
    header: list[str], names: Sequence[str], aliases: Mapping[str, str]
) -> dict[str, tuple[int, str]]:
    """The place and unit of each name that stands once. Its bare heading comes before any other."""
    bare = [(_folded(cell), "") for cell in header]
    matches = (_NAME_AND_UNIT.fullmatch(heading) for heading, _ in bare)
    parted = [
        (m["name"], m["unit"] or m["bare"]) if m else x for m, x in zip(matches, bare, strict=True)
    ]
    renamed = [(aliases.get(name, name).lower(), unit) for name, unit in parted]
    found: dict[str, tuple[int, str]] = {}
    for name in names:
        for headings in (bare, parted, renamed):
            if own := [(at, unit) for at, (x, unit) in enumerate(headings) if x == name.lower()]:
                found |= {name: own[0]} if len(own) == 1 else {}
                break
    return found


def _records(
    path: Path, lines: list[str], start: int, delimiter: str, width: int
) -> Iterator[tuple[int, list[str]]]:
    """Each row's first line, and its cells."""
    place = start
    while place < len(lines):
        text, first, place = lines[place], place, place + 1
        if _is_empty(text):
            continue
        if text.count('"') % 2:
            place = _end_of_row(lines, first, delimiter, width)
            text = " ".join(lines[first:place])
        yield first + 1, _fields(path, first + 1, text, delimiter)


def _end_of_row(lines: list[str], first: int, delimiter: str, width: int) -> int:
    """An open quote is a line break in a cell, unless closing it would swallow a row of its own."""
    for end in range(first + 2, min(first + _MOST_LINES_IN_A_ROW, len(lines)) + 1):
        whole_rows = sum(text.count(delimiter) >= width - 1 for text in lines[first:end])
        if whole_rows > 1:
            break
        if not "".join(lines[first:end]).count('"') % 2:
            return end
    return first + 1


def _fields(path: Path, line: int, text: str, delimiter: str) -> list[str]:
    if len(text) > csv.field_size_limit():
        complaint = (
            f"this row has {len(text):,} characters, and the limit is {csv.field_size_limit():,}"
        )
        raise error_at(path, line, complaint)
    if '"' not in text:
        return [field.strip() for field in text.split(delimiter)]
    # NIST writes each cell as a formula, ="113.178", to keep a spreadsheet from changing it.
    text = re.sub(rf'(^|{delimiter})=(?="[^"]*"(?:{delimiter}|$))', r"\1", text)
    row = next(csv.reader([text], delimiter=delimiter, skipinitialspace=True))
    return [re.sub(r'^="(.*)"$', r"\1", field.strip()).strip() for field in row]


def _is_empty(text: str) -> bool:
    return not text.strip(',; \t"=') or text.lstrip().startswith(("#", '"#', "sep="))


def _is_row_of_units(cells: list[str]) -> bool:
    folded = [_folded(cell).strip("()[] ") for cell in cells]
    has_unit = any(re.fullmatch(rf"{_UNIT}|-+", cell) for cell in folded)
    return has_unit and not any(re.match(r"[+-]?[\d.,]+$", cell) for cell in folded)


def _folded(text: str) -> str:
    return " ".join(re.sub("[−–]", "-", unicodedata.normalize("NFKC", text)).lower().split())
