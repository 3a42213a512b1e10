"""Reading a table of data as a person or a spreadsheet saved it."""

import csv
import re
from collections.abc import Iterator, Sequence
from pathlib import Path

from ..atoms.elements import Species
from ..atoms.reading.species import ATOMIC_NUMBERS
from .sources import error_at, read_text


def read_rows(path: Path, columns: Sequence[str]) -> Iterator[tuple[int, list[str]]]:
    """Each row's line, and its fields in the order of `columns`.

    The header may have them in any order and case, among others, and parted by , or ; or tabs.
    """
    lines = (
        (line, text)
        for line, text in enumerate(read_text(path).split("\n"), 1)
        if text.strip(',; \t"') and not text.lstrip().startswith(("#", '"#', "sep="))
    )
    line, text = next(lines, (1, ""))
    delimiter = max(",;\t", key=text.count)
    header = [name.lower() for name in _fields(text, delimiter)]
    if any(header.count(name.lower()) != 1 for name in columns):
        raise error_at(path, line, f"the columns must be {','.join(columns)}")
    places = [header.index(name.lower()) for name in columns]
    for line, text in lines:
        row = _fields(text, delimiter)
        if len(row) <= max(places) or any(row[len(header) :]):
            raise error_at(path, line, f"expected {len(header)} fields, found {len(row)}")
        yield line, [row[place] for place in places]


def species_at(path: Path, line: int, symbol: str, charge: str) -> Species:
    if not (Z := ATOMIC_NUMBERS.get(symbol.lower())):
        raise error_at(path, line, f"{symbol!r} is no element")
    charge = charge.removesuffix(".0")  # as pandas writes a whole number
    if not (charge.isdecimal() and len(charge) <= 3 and int(charge) < Z):
        raise error_at(path, line, f"the charge must be 0 to {Z - 1}, not {charge!r}")
    return Species(Z, int(charge))


def number_at(path: Path, line: int, text: str) -> float:
    """A decimal comma is taken as one only where it cannot part thousands."""
    plain = re.sub(r"(?<=\d)\s(?=\d{3}\b)", "", text).replace("−", "-")
    if re.fullmatch(r"-?[1-9]\d{0,2},\d{3}", plain):
        raise error_at(path, line, f"the comma in {text!r} has two readings; use a decimal point")
    if re.fullmatch(r"-?\d{1,3}(,\d{3})+\.\d+|-?\d{1,3}(,\d{3}){2,}", plain):
        plain = plain.replace(",", "")
    if not re.fullmatch(r"[+-]?\d{1,9}([.,]\d*)?([eE][+-]?0?\d)?", plain):
        raise error_at(path, line, f"{text!r} is no number; write one as 12345.6")
    return float(plain.replace(",", "."))


def _fields(text: str, delimiter: str) -> list[str]:
    # Line by line, so that a stray quote cannot swallow the rows below it.
    if '"' not in text:
        return [field.strip() for field in text.split(delimiter)]
    row = next(csv.reader([text], delimiter=delimiter, skipinitialspace=True))
    return [field.strip() for field in row]
