"""Reading the table of ground states, content/ground_states.csv."""

import csv
from collections.abc import Iterator
from functools import lru_cache
from pathlib import Path

from ..atoms.configuration import Configuration, Group
from ..atoms.elements import Species
from ..atoms.errors import ConfigurationError
from ..atoms.reading.configurations import parse
from ..atoms.reading.messages import refusal, say
from ..atoms.reading.query import read_query
from ..atoms.reading.result import Reading
from ..atoms.reading.species import ATOMIC_NUMBERS
from ..atoms.rules.anions import anion_configuration
from .ground_state import GroundState, entry_notes, parse_nist_level
from .sources import bundled, error_at, read_text

FILE_NAME = "ground_states.csv"
_COLUMNS = ["symbol", "charge", "configuration", "level", "source"]


def resolve(text: str) -> Reading:
    """What typed text stands for, with an element's or ion's configuration looked up."""
    reading = read_query(text)
    if not isinstance(species := reading.subject, Species):
        return reading
    listed = species._replace(charge=max(species.charge, 0))
    rows = _rows(bundled("content") / FILE_NAME)
    state = next((_state(*fields) for entry, _, fields in rows if entry == listed), None)
    if species.charge < 0:
        configuration = state and anion_configuration(state.configuration, -species.charge)
        if not configuration:
            raise refusal("no_anion_rule", ion=species)
        notes: tuple[str, ...] = (say("anion_by_rule"),)
    elif state:
        configuration, notes = state.configuration, entry_notes(species, state)
    else:
        raise refusal("no_entry", ion=species)
    groups = tuple(map(Group, configuration.subshells))
    found = reading._replace(subject=configuration, groups=groups, has_core=True, species=species)
    return found.noting(*notes)


def load_ground_states(path: Path) -> dict[Species, GroundState]:
    """Every entry, by Z and charge."""
    states = {}
    for species, line, fields in _rows(path):
        if species in states:
            raise error_at(path, line, f"{species.spectrum} is listed twice")
        try:
            states[species] = _state(*fields)
        except ConfigurationError as error:
            raise error_at(path, line, str(error)) from None
    return dict(sorted(states.items()))


def _rows(path: Path) -> Iterator[tuple[Species, int, list[str]]]:
    rows = _numbered_rows(path)
    line, header = next(rows, (1, []))
    if header != _COLUMNS:
        raise error_at(path, line, f"the columns must be {','.join(_COLUMNS)}")
    for line, row in rows:
        if len(row) != len(_COLUMNS):
            raise error_at(path, line, f"expected {len(_COLUMNS)} fields, found {len(row)}")
        symbol, charge, *fields = row
        if not (Z := ATOMIC_NUMBERS.get(symbol.lower())):
            raise error_at(path, line, f"{symbol!r} is no element")
        if not (charge.isdecimal() and len(charge) <= 3 and int(charge) < Z):
            raise error_at(path, line, f"the charge must be 0 to {Z - 1}, not {charge!r}")
        if fields[-1] not in ("NIST", "predicted"):
            raise error_at(path, line, f"the source must be NIST or predicted, not {fields[-1]!r}")
        yield Species(Z, int(charge)), line, fields


def _numbered_rows(path: Path) -> Iterator[tuple[int, list[str]]]:
    for line, text in enumerate(read_text(path).split("\n"), 1):
        if text.strip(", \t") and not text.startswith(("#", '"#')):
            # Line by line, so that a stray quote cannot swallow the rows below it.
            row = next(csv.reader([text])) if '"' in text else text.split(",")
            yield line, [field.strip() for field in row]


@lru_cache(maxsize=2048)
def _state(configuration: str, level: str, source: str) -> GroundState:
    if source == "predicted" and level:
        raise ConfigurationError("a predicted entry has no NIST level; leave that field blank")
    return GroundState(_parse(configuration), parse_nist_level(level), source == "predicted")


@lru_cache(maxsize=2048)
def _parse(configuration: str) -> Configuration:
    return parse(configuration)
