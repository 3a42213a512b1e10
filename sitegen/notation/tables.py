"""Reading a table of data as a person, a spreadsheet or a database saved it."""

import csv
import re
import unicodedata
from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import chain
from pathlib import Path
from typing import NamedTuple

from ..atoms.elements import Species
from ..atoms.messages import Messages, quote
from ..atoms.reading.species import ATOMIC_NUMBERS
from .sources import BuildError, Report, error_at, read_text

# What is said of a table that cannot be read, after its line.
MESSAGES = Messages({
    "missing_column": "the header must have one column named {name}, and only one",
    "field_count": "expected {expected} fields, found {found}",
    "no_number": "'{piece}' is no number; write one as 12345.6",
    "two_readings": "the comma in '{piece}' has two readings, and no other number settles it; use "
    "a decimal point",
    "mark_taken": "the file has decimal {marks}s; the {own} in '{piece}', and in any like it, was "
    "taken to {reading}",
})  # fmt: skip
say = MESSAGES.say


# From the text of a table to its header and its rows of cells.

MOST_TITLE_LINES = 20
MOST_LINES_IN_A_ROW = 20
DELIMITERS = (",", ";", "\t")
EMPTY_LINE = r"""[,; \t"=]*$|\s*(?:#|"#|sep=|```)|[ |:=_-]+$|\s*\\(?:hline|\w+rule)\s*$"""


class Grid(NamedTuple):
    """`title` has the cells above the header. Each row is its first line, and its cells."""

    header_line: int
    title: list[str]
    header: list[str]
    delimiter: str
    rows: Iterator[tuple[int, list[str]]]


def read_grid(
    path: Path,
    text: str,
    faults: Callable[[list[str]], list[str]],
    delimiters: Sequence[str] = DELIMITERS,
) -> Grid:
    """The header is the first line in whose cells no `faults` are found.

    A delimiter of spaces stands for at least so many.
    """
    lines, title = text.split("\n"), list[str]()
    nearest = 1, faults([])
    places = (place for place, line in enumerate(lines) if not re.match(EMPTY_LINE, line))
    for _, place in zip(range(MOST_TITLE_LINES), places, strict=False):
        # The commonest first; but spaces stand within cells too, so they are the last resort.
        tried = sorted(delimiters, key=lambda x: 1 if " " in x else -lines[place].count(x))
        for delimiter in tried:
            cells = _fields(path, place + 1, lines[place], delimiter)
            if not (found := faults(cells)):
                rows = _rows(path, lines, place + 1, delimiter, len(cells))
                return Grid(place + 1, title, cells, delimiter, rows)
            if len(found) < len(nearest[1]):
                nearest = place + 1, found
        title += filter(None, _fields(path, place + 1, lines[place], tried[0]))
    raise error_at(path, nearest[0], nearest[1][0])


def folded(text: str) -> str:
    return " ".join(re.sub("[−–]", "-", unicodedata.normalize("NFKC", text)).lower().split())


def _rows(
    path: Path, lines: list[str], start: int, delimiter: str, width: int
) -> Iterator[tuple[int, list[str]]]:
    place = start
    while place < len(lines):
        text, first, place = lines[place], place, place + 1
        if re.match(EMPTY_LINE, text):
            continue
        if text.count('"') % 2:
            place = _end_of_row(lines, first, delimiter, width)
            text = " ".join(lines[first:place])
        yield first + 1, _fields(path, first + 1, text, delimiter)


def _end_of_row(lines: list[str], first: int, delimiter: str, width: int) -> int:
    """An open quote is a line break in a cell, unless closing it would swallow a row of its own."""
    for end in range(first + 2, min(first + MOST_LINES_IN_A_ROW, len(lines)) + 1):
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
    if " " in delimiter:
        return re.split(rf"\s{{{len(delimiter)},}}", text.strip())
    if '"' not in text:
        return [field.strip() for field in text.split(delimiter)]
    # NIST writes each cell as a formula, ="113.178", to keep a spreadsheet from changing it.
    text = re.sub(rf'(^|[{delimiter}])=(?="[^"]*"(?:[{delimiter}]|$))', r"\1", text)
    row = next(csv.reader([text], delimiter=delimiter, skipinitialspace=True))
    return [re.sub(r'^="(.*)"$', r"\1", field.strip()).strip() for field in row]


# The numbers of one table. 113,178 has two readings, so the file's other numbers decide.

TWO_READINGS = re.compile(r"[+-]?[1-9]\d{0,2}(?P<mark>[.,])\d{3}")
# By decimal mark: a number whose thousands are parted by the other, or not at all.
FORMS = {
    mark: re.compile(
        rf"[+-]?(?:\d{{1,9}}(?:[{mark}]\d*)?(?:[eE][+-]?0?\d)?"
        rf"|[1-9]\d{{0,2}}(?:[{other}]\d{{3}}){{1,2}}(?:[{mark}]\d*)?)"
    )
    for mark, other in (".,", ",.")
}
_NAMES = {".": "point", ",": "comma"}


class Numbers:
    def __init__(self, path: Path, cells: Sequence[str], note: Report) -> None:
        self._path, self._note, self._noted = path, note, set[str]()
        readings = [_marks(_plain(cell)) for cell in cells]
        shown = {marks[0] for marks in readings if len(marks) == 1}
        self._mark = shown.pop() if len(shown) == 1 else None
        # Without this, a 113.178 among decimal commas is as likely a row that someone added.
        self._points_part_thousands = any(
            FORMS[","].fullmatch(x) and "." in x and "," in x for x in map(_plain, cells)
        )

    def spelled(self, line: int, text: str) -> str:
        """The number with a decimal point and nothing between its thousands."""
        plain = _plain(text)
        if not (marks := _marks(plain)):
            raise error_at(self._path, line, say("no_number", piece=quote(text)))
        mark = marks[0]
        if unsure := TWO_READINGS.fullmatch(plain):
            mark = self._decide(line, text, unsure["mark"])
        return plain.replace(".,".replace(mark, ""), "").replace(mark, ".")

    def value(self, line: int, text: str) -> float:
        return float(self.spelled(line, text))

    def _decide(self, line: int, text: str, own: str) -> str:
        """The decimal mark for a number whose one mark could also part thousands."""
        if own == self._mark or (own == "." and not self._mark):
            return own
        if not self._mark:
            raise error_at(self._path, line, say("two_readings", piece=text))
        mark = self._mark if own == "," or self._points_part_thousands else "."
        if own not in self._noted:
            self._noted.add(own)
            reading = "be a decimal point" if mark == own else "part thousands"
            names = {"marks": _NAMES[self._mark], "own": _NAMES[own]}
            self._note(
                str(
                    error_at(
                        self._path, line, say("mark_taken", piece=text, reading=reading, **names)
                    )
                )
            )
        return mark


def _plain(text: str) -> str:
    return re.sub(r"(?<=\d)[\s'’](?=\d{3}\b)", "", text).replace("−", "-")


def _marks(plain: str) -> list[str]:
    """The decimal marks with which this is a number."""
    return [mark for mark, form in FORMS.items() if form.fullmatch(plain)]


# A table with named columns, such as those in content/.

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

    def faults(cells: list[str]) -> list[str]:
        present = _columns(cells, required, aliases)
        return [say("missing_column", name=name) for name in required if name not in present]

    header_line, title, header, _, records = read_grid(path, read_text(path, note), faults)
    found = _columns(header, [*required, *optional], aliases)
    units = {name: unit for name, (_, unit) in found.items() if unit}
    if first := next(records, None):
        if _is_row_of_units(first[1]):
            stated = [folded(cell).strip("()[] ") for cell in first[1]] + [""] * len(header)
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
                raise wrong_field_count(path, line, len(header), len(cells))
            yield Row(line, blanks | {name: cells[at] for name, at in places if at < len(cells)})

    return Table(path, header_line, title, list(found), units, rows())


def missing_column(path: Path, line: int, name: str) -> BuildError:
    return error_at(path, line, say("missing_column", name=name))


def wrong_field_count(path: Path, line: int, expected: int, found: int) -> BuildError:
    return error_at(path, line, say("field_count", expected=expected, found=found))


def species_at(path: Path, line: int, symbol: str, charge: str) -> Species:
    if not (Z := ATOMIC_NUMBERS.get(symbol.lower())):
        raise error_at(path, line, f"{quote(symbol)!r} is no element")
    charge = re.sub(r"[.,]0+$", "", charge)  # as pandas writes a whole number
    if not (charge.isdecimal() and len(charge) <= 3 and int(charge) < Z):
        raise error_at(path, line, f"the charge must be 0 to {Z - 1}, not {quote(charge)!r}")
    return Species(Z, int(charge))


def _columns(
    header: list[str], names: Sequence[str], aliases: Mapping[str, str]
) -> dict[str, tuple[int, str]]:
    """The place and unit of each name that stands once. Its bare heading comes before any other."""
    bare = [(folded(cell), "") for cell in header]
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


def _is_row_of_units(cells: list[str]) -> bool:
    bare = [folded(cell).strip("()[] ") for cell in cells]
    has_unit = any(re.fullmatch(rf"{_UNIT}|-+", cell) for cell in bare)
    return has_unit and not any(re.match(r"[+-]?[\d.,]+$", cell) for cell in bare)
