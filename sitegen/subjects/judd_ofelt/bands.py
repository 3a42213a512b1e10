"""Reading a table of absorption bands, pasted from a spreadsheet or a paper, or saved as a file."""

import re
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from ...atoms.messages import quote
from ...notation.quantities import UNITS
from ...notation.sources import BuildError, Report, error_at
from ...notation.tables import DELIMITERS, Grid, Numbers, folded, read_grid, wrong_field_count
from .messages import say

# What the columns of a table of absorption bands are, by the headings that papers give them.

_MEASURED = r"(?:exp|expt|experimental|meas|measured|obs|observed|abs|absorption|m|e)\.?"
_KIND = r"(?:(?:energy|excited|upper|final|terminal|absorption|peak|mean|central|band) )?"


def _measured(names: str) -> str:
    return rf"(?:{_MEASURED} )?(?:{names})(?:[ ,]*{_MEASURED})?"


# For each column, the names that it may have: a likelier kind of name first.
NAMES = {
    "level": [
        rf"{_KIND}(?:level|state|transition|manifold|multiplet|assignment|term)s?(?: from.*)?"
        r"|.*(?:→|->).*|s'?,? ?l'?,? ?j'?|2s\+1 ?lj",
        r"bands?",
    ],
    "position": [
        _measured(rf"{_KIND}(?:λ|lambda|wavelength)(?: ?(?:λ|peak|max|p|c))?|nm"),
        _measured(
            rf"{_KIND}(?:wave ?number|energy|position|barycent(?:er|re))(?: [eνσ])?"
            r"|[eνv]|ν̃|peak|cm-1"
        ),
    ],
    "f": [_measured(r"[fp]|(?:oscillator|osc\.?) strengths?(?:,? [fp])?")],
    "S": [_measured(r"s|line ?strengths?(?:,? s)?")],
    "cross_section": [r"(?:integrated )?(?:absorption )?cross[ -]?sections?|∫ ?σ.*"],
    "error": [r"(?:[fs] ?)?(?:errors?|err\.?|uncertainty)(?: (?:of|in) [fs])?|±|σ ?[fs]|sd|std"],
    "n": [r"n|(?:refractive )?index(?:,? n)?"],
}
STRENGTHS = ("f", "S", "cross_section")
# The unit that a strength must have, if it states one, and how to name it.
STRENGTH_UNITS = {
    "f": ("", "no unit"),
    "S": ("cm ?2", "cm²"),
    "cross_section": (
        "cm ?2[ .·*×]*nm|nm[ .·*×]*cm ?2",
        "cm² nm, for the integral over wavelength",
    ),
}
HEADING_PATTERNS = {
    "arrow": r"→|->",
    "markup": r"\\(?:mathrm|text|rm|tilde|bar|hline)|[$\\{}_^]",
    # Whether a paper writes f ×10⁶ or f (10⁻⁶), the numbers below are millionths.
    "scale": r"(?:[×x*·/] ?|times ?)?(?:10 ?|1e)[+-]?0?(?P<power>\d{1,2})(?!\d) ?[×x*·]?",
    "name_and_unit": r"(?P<name>[^(\[]*?) ?(?:[(\[/]|, | in |$)(?P<unit>.*)",
    "trailing_unit": r"(?P<name>.+?) ?(?P<unit>nm|å|cm ?-1|[μu]m|cm ?2 ?nm|cm ?2|%)",
    "brackets": r"[()\[\]]|units? of|^in ",
    "no_unit": rf"(?:^|[ ,]+)(?:{_MEASURED}|[fps]|λ)(?=$|[ ,])",
    "calculated": r"cal|theo|fit|md",
    # With only spaces between the headings, these words belong to the one before.
    "continues": r"[(\[/×*→]|->|x ?10|x$|10|(?:strength|state|section|index|exp|meas|obs|cal)",
}


class Column(NamedTuple):
    """The numbers in it are in 10^−`power` of the `unit`."""

    place: int
    heading: str
    unit: str
    power: int


def columns_in(header: list[str]) -> dict[str, list[Column]]:
    """For each name, the columns that may be it. More than one is a fault."""
    parts = [_parts(heading) for heading in header]
    found = {}
    for name, spellings in NAMES.items():
        for spelling in spellings:
            own = [
                Column(place, header[place], _unit(name, spelling, unit), power)
                for place, (bare, unit, power) in enumerate(parts)
                if re.fullmatch(spelling, bare) and not _is_calculated(unit)
            ]
            if own:
                found[name] = own
                break
    return found


def _parts(heading: str) -> tuple[str, str, int]:
    """
    >>> _parts("f_exp (×10⁻⁶)"), _parts("λ/nm"), _parts("10²⁰ S [cm²]")
    (('f exp', '', 6), ('λ', 'nm', 0), ('s', 'cm2', 20))
    """
    text = " ".join(re.sub(HEADING_PATTERNS["markup"], _markup_gap, folded(heading)).split())
    if re.search(HEADING_PATTERNS["arrow"], text):
        return text, "", 0
    power = 0
    if scale := re.search(HEADING_PATTERNS["scale"], text):
        text, power = text[: scale.start()] + " " + text[scale.end() :], int(scale["power"])
    parted = re.fullmatch(HEADING_PATTERNS["name_and_unit"], text.strip())
    assert parted  # it matches any text
    if not parted["unit"] and not re.fullmatch("nm|cm-1", parted["name"]):
        parted = re.fullmatch(HEADING_PATTERNS["trailing_unit"], text.strip()) or parted
    unit = " ".join(re.sub(HEADING_PATTERNS["brackets"], " ", parted["unit"]).split())
    return parted["name"].strip() or unit, unit, power


def _markup_gap(match: re.Match[str]) -> str:
    return " " * (match[0] == "_")


def _is_calculated(unit: str) -> bool:
    return bool(re.search(HEADING_PATTERNS["calculated"], unit))


def _unit(name: str, spelling: str, stated: str) -> str:
    """A position's is one of the UNITS, if it can be."""
    unit = re.sub(HEADING_PATTERNS["no_unit"], "", stated).strip(" ,")
    if name != "position":
        return unit
    if not unit:
        return "nm" if spelling == NAMES["position"][0] else "cm⁻¹"
    return next((x for x, own in UNITS.items() if re.fullmatch(own.spellings, unit)), unit)


def joined_words(words: list[str]) -> list[str]:
    """The headings, where only single spaces part them.

    >>> joined_words("Excited state λ (nm) f exp ×10⁶ fcal".split())
    ['Excited state', 'λ (nm)', 'f exp ×10⁶', 'fcal']
    """
    headings: list[str] = []
    for word in words:
        is_open = headings and len(re.findall(r"[(\[]", headings[-1])) > len(
            re.findall(r"[)\]]", headings[-1])
        )
        if headings and (is_open or re.match(HEADING_PATTERNS["continues"], folded(word))):
            headings[-1] += f" {word}"
        else:
            headings.append(word)
    return headings


# One row of a table of bands: its numbers as papers print them, with powers of ten and errors.

INDEX_RANGE = (1, 4)
POSITION_RANGE = (1000, 100_000)  # cm⁻¹
VALUE_RANGE = (1e-99, 1e99)
CELL_PATTERNS = {
    "markup": r"\\\\.*|[${}]",
    "number": r"(?P<digits>.*?)"
    r"(?: ?(?:[ed]|(?:[×x*·⋅∙]|\\times) ?10 ?\^?) ?\(?(?P<power>[+-]?\d{1,3})\)?)?",
    "digits": r"[+-]?\d[\d.,'’ ]*",
    "with_error": r"\(?(?P<value>[^()]+?) ?(?:±|\+/?-|\\pm) ?(?P<error>[^()]+?)(?:\)(?P<rest>.*))?",
    "blank": r"|-+|—|\.{3}|n\.?[ad]\.?|n/a|nan|null",
}


class Band(NamedTuple):
    """`level` is as typed. The `strength` and its `error` are of the table's kind, in its unit."""

    line: int
    level: str
    wavenumber: float
    strength: float
    error: float | None = None
    n: float | None = None


def is_blank(cell: str) -> bool:
    return bool(re.fullmatch(CELL_PATTERNS["blank"], plain(cell)))


def plain(cell: str) -> str:
    return re.sub(CELL_PATTERNS["markup"], "", folded(cell)).strip()


class RowReader:
    def __init__(
        self, path: Path, columns: dict[str, Column], kind: str, rows: list[list[str]], note: Report
    ) -> None:
        self._path, self._columns, self._kind = path, columns, kind
        texts = (
            text
            for cells in rows
            for name in columns
            if name != "level"
            for text in _value_and_error(self._cell(cells, name))
        )
        self._numbers = Numbers(path, list(map(_mantissa, texts)), note)

    def band(self, line: int, cells: list[str]) -> Band:
        wavenumber, column = self._wavenumber(line, cells), self._columns[self._kind]
        typed, own_error = _value_and_error(self._cell(cells, self._kind))
        strength = self._positive(line, "strength", typed) / 10**column.power
        place = self._columns["level"].place if "level" in self._columns else len(cells)
        level = cells[place] if place < len(cells) else ""
        error = self._error(line, cells, strength, own_error)
        return Band(line, level, wavenumber, strength, error, self._index(line, cells))

    def _wavenumber(self, line: int, cells: list[str]) -> float:
        text, column = self._cell(cells, "position"), self._columns["position"]
        position, unit = (
            self._positive(line, "position", text) * 10.0**column.power,
            UNITS[column.unit],
        )
        wavenumber = unit.factor / position if unit.is_wavelength else position * unit.factor
        if not POSITION_RANGE[0] <= wavenumber <= POSITION_RANGE[1]:
            raise error_at(
                self._path, line, say("bad_position", piece=quote(text), unit=column.unit)
            )
        return wavenumber

    def _cell(self, cells: list[str], name: str) -> str:
        column = self._columns.get(name)
        return plain(cells[column.place]) if column and column.place < len(cells) else ""

    def _error(self, line: int, cells: list[str], strength: float, own: str) -> float | None:
        """With no power of ten of its own, it has that of the strengths' heading."""
        text, column = (
            self._cell(cells, "error").removeprefix("±").strip(),
            self._columns.get("error"),
        )
        power = self._columns[self._kind].power
        if is_blank(text) or not column:
            return self._positive(line, "error", own) / 10**power if own else None
        value = self._positive(line, "error", text.removesuffix("%").strip())
        if "%" in text + column.unit:
            return strength * value / 100
        has_own_power = column.power or _number_parts(text)["power"]
        return float(value / 10 ** (column.power if has_own_power else power))

    def _index(self, line: int, cells: list[str]) -> float | None:
        if is_blank(text := self._cell(cells, "n")):
            return None
        (low, high), index = INDEX_RANGE, self._positive(line, "index", text)
        if not low <= index <= high:
            raise error_at(
                self._path, line, say("bad_index_in_row", low=low, high=high, piece=quote(text))
            )
        return index

    def _positive(self, line: int, name: str, text: str) -> float:
        parts = _number_parts(text)
        if not re.fullmatch(CELL_PATTERNS["digits"], parts["digits"]):
            raise error_at(
                self._path,
                line,
                say("no_value" if text else "missing", name=name, piece=quote(text)),
            )
        digits = self._numbers.spelled(line, _mantissa(text)).removesuffix("e0")
        value = float(f"{digits}e{parts['power'] or 0}")
        if not VALUE_RANGE[0] < value < VALUE_RANGE[1]:
            raise error_at(self._path, line, say("not_positive", name=name, piece=quote(text)))
        return value


def _value_and_error(text: str) -> tuple[str, str]:
    """
    >>> _value_and_error("(1.86 ± 0.03)×10-6"), _value_and_error("1.86±0.03e-6")
    (('1.86×10-6', '0.03×10-6'), ('1.86e-6', '0.03e-6'))
    """
    if not (both := re.fullmatch(CELL_PATTERNS["with_error"], text)):
        return text, ""
    value, error = (both[part] + (both["rest"] or "") for part in ("value", "error"))
    shared = not _number_parts(value)["power"] and _number_parts(error)["power"]
    return value + (f"e{shared}" if shared else ""), error


def _mantissa(text: str) -> str:
    """Before a power of ten, the comma of 1,863 cannot part thousands; an e0 keeps that known."""
    parts = _number_parts(text)
    return parts["digits"] + "e0" * bool(parts["power"])


def _number_parts(text: str) -> re.Match[str]:
    match = re.fullmatch(CELL_PATTERNS["number"], text)
    assert match  # it matches any text
    return match


# The whole table: its header, and its rows but for any footer.

MOST_BANDS = 100
BAND_DELIMITERS = (*DELIMITERS, "|", "&", "  ", " ")
ROW_PATTERNS = {
    "datum": r"(?!10 ?\^?-|1e-)\d",
    "footer": r"(?:δ ?)?r\.?m\.?s|δ|σ|ω|omega|total|sum|note|\*",
    # Between single spaces, what belongs to one number.
    "gap_in_number": r" *([×±·]|x(?= ?10)) *",
}

Row = tuple[int, list[str]]  # its line, and its cells


class BandTable(NamedTuple):
    """`kind` is f, S in cm², or cross_section in cm² nm."""

    path: Path
    kind: str
    bands: list[Band]
    left_out: list[int]  # the lines of the rows that have no strength


def read_bands(path: Path, text: str, note: Report) -> BandTable:
    """The refusal has a line for each row that cannot be read."""
    grid = read_grid(path, text, _header_faults, BAND_DELIMITERS)
    header, rows = _header_and_rows(grid)
    columns = _chosen(path, grid.header_line, header)
    kind = next(name for name in STRENGTHS if name in columns)
    note(_columns_note(header, columns))
    rows, place = list(_without_footers(path, rows, note)), columns[kind].place
    # Papers list the other levels of a blend in rows of their own.
    left_out = [line for line, cells in rows if place < len(cells) and is_blank(cells[place])]
    rows = [row for row in rows if row[0] not in left_out]
    if not rows or len(rows) > MOST_BANDS:
        raise error_at(
            path, grid.header_line, say("too_many_bands" if rows else "no_bands", limit=MOST_BANDS)
        )
    reader = RowReader(path, columns, kind, [cells for _, cells in rows], note)
    bands, faults = [], []
    for line, cells in rows:
        try:
            _require_width(path, line, cells, len(header), " " in grid.delimiter)
            bands.append(reader.band(line, cells))
        except BuildError as error:
            faults.append(str(error))
    if faults:
        raise BuildError("\n".join(faults))
    return BandTable(path, kind, bands, left_out)


def _header_faults(cells: list[str]) -> list[str]:
    found = columns_in(cells).keys() | columns_in(joined_words(cells)).keys()
    return _faults_in(found)


def _faults_in(found: Iterable[str]) -> list[str]:
    found = set(found)
    faults = [say("no_position")] * ("position" not in found)
    faults += [say("no_strength_column")] * found.isdisjoint(STRENGTHS)
    return [say("no_header"), *faults] if len(faults) == 2 else faults


def _header_and_rows(grid: Grid) -> tuple[list[str], list[Row]]:
    """A row of units or of subheadings joins the header."""
    header, rows = grid.header, list(grid.rows)
    if " " in grid.delimiter:
        header = joined_words(header) if grid.delimiter == " " else header
        has_levels_first = any(x.place == 0 for x in columns_in(header).get("level", ()))
        return header, [
            (line, _spaced(cells, len(header), has_levels_first)) for line, cells in rows
        ]
    if rows and not any(re.match(ROW_PATTERNS["datum"], plain(cell)) for cell in rows[0][1]):
        below = ["" if is_blank(cell) else cell for cell in rows.pop(0)[1]] + [""] * len(header)
        header = [f"{above} {cell}".strip() for above, cell in zip(header, below, strict=False)]
    return header, rows


def _spaced(cells: list[str], width: int, has_levels_first: bool) -> list[str]:
    """A level may have spaces in it, or be missing, so the row is counted from its end."""
    words = re.sub(ROW_PATTERNS["gap_in_number"], r"\1", " ".join(cells)).split()
    cut = len(words) - width + 1
    return [" ".join(words[:cut]), *words[cut:]] if has_levels_first and cut >= 0 else words


def _chosen(path: Path, line: int, header: list[str]) -> dict[str, Column]:
    found = columns_in(header)
    if faults := _faults_in(found):
        raise error_at(path, line, faults[0])
    kind = next(name for name in STRENGTHS if name in found)
    found = {name: own for name, own in found.items() if name == kind or name not in STRENGTHS}
    for name, (first, *others) in found.items():
        if others:
            headings = {"first": quote(first.heading), "second": quote(others[0].heading)}
            raise error_at(path, line, say("two_columns", name=name, **headings))
    position, strength = found["position"][0], found[kind][0]
    if position.unit not in UNITS:
        raise error_at(
            path, line, say("bad_unit", piece=quote(position.heading), unit="nm or cm⁻¹")
        )
    spelling, unit = STRENGTH_UNITS[kind]
    if strength.unit and not re.fullmatch(spelling, strength.unit):
        raise error_at(path, line, say("bad_unit", piece=quote(strength.heading), unit=unit))
    return {name: own[0] for name, own in found.items()}


def _columns_note(header: list[str], columns: dict[str, Column]) -> str:
    def meaning(name: str, column: Column) -> str:
        if name == "position":
            return f"the position in {column.unit}"
        return name + f" in units of 1e-{column.power}" * bool(column.power)

    used = [
        say("column", piece=quote(x.heading), name=meaning(name, x)) for name, x in columns.items()
    ]
    places = {column.place for column in columns.values()}
    others = [f"“{quote(x)}”" for place, x in enumerate(header) if x and place not in places]
    unused = [say("columns_unused", columns=", ".join(others))] * bool(others)
    return " ".join([say("columns_read", columns=", ".join(used)), *unused])


def _without_footers(path: Path, rows: list[Row], note: Report) -> Iterator[Row]:
    for line, cells in rows:
        first = next(filter(None, cells), "")
        if re.match(ROW_PATTERNS["footer"], folded(first)):
            note(str(error_at(path, line, say("not_a_band", piece=quote(first)))))
        else:
            yield line, cells


def _require_width(path: Path, line: int, cells: list[str], width: int, is_spaced: bool) -> None:
    if is_spaced and len(cells) != width:
        raise error_at(path, line, say("spaced_count", expected=width))
    if any(map(plain, cells[width:])):
        raise wrong_field_count(path, line, width, len(cells))
