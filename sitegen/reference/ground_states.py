"""Reading the table of ground states, content/ground_states.csv."""

from collections.abc import Iterator
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from ..atoms.configuration import Configuration
from ..atoms.elements import Species
from ..atoms.errors import ConfigurationError
from ..atoms.reading.configurations import parse
from ..atoms.reading.messages import quote
from .nist_level import NistLevel, parse_nist_level
from .sources import Report, error_at, own_or_bundled, unheard
from .tables import read_table, species_at

FILE_NAME = "ground_states.csv"
_COLUMNS = ["symbol", "charge", "configuration", "level", "source"]


class GroundState(NamedTuple):
    """`predicted` marks a configuration that is not NIST's; its level is then blank."""

    configuration: Configuration
    nist: NistLevel
    predicted: bool


def find_ground_state(path: Path, species: Species, note: Report = unheard) -> GroundState | None:
    """One entry, without the cost of reading the others."""
    rows = (row for row in _rows(path, note) if row[0] == species)
    return next((_state_at(path, line, fields) for _, line, fields in rows), None)


def ground_configuration(folder: Path, species: Species, note: Report) -> Configuration | None:
    """From a content folder's table, or else the built-in one."""
    state = find_ground_state(own_or_bundled(folder, FILE_NAME), species, note)
    return state and state.configuration


def load_ground_states(path: Path, note: Report = unheard) -> dict[Species, GroundState]:
    """Every entry, by Z and charge."""
    states = {}
    for species, line, fields in _rows(path, note):
        if species in states:
            raise error_at(path, line, f"{species.spectrum} is listed twice")
        states[species] = _state_at(path, line, fields)
    return dict(sorted(states.items()))


def _state_at(path: Path, line: int, fields: list[str]) -> GroundState:
    try:
        return _state(*fields)
    except ConfigurationError as error:
        raise error_at(path, line, str(error)) from None


def _rows(path: Path, note: Report) -> Iterator[tuple[Species, int, list[str]]]:
    for line, cells in read_table(path, _COLUMNS, note).rows:
        symbol, charge, *fields = (cells[name] for name in _COLUMNS)
        species = species_at(path, line, symbol, charge)
        if fields[-1] not in ("NIST", "predicted"):
            raise error_at(
                path, line, f"the source must be NIST or predicted, not {quote(fields[-1])!r}"
            )
        yield species, line, fields


@lru_cache(maxsize=2048)
def _state(configuration: str, level: str, source: str) -> GroundState:
    if source == "predicted" and level:
        raise ConfigurationError("a predicted entry has no NIST level; leave that field blank")
    return GroundState(_parse(configuration), parse_nist_level(level), source == "predicted")


@lru_cache(maxsize=2048)
def _parse(configuration: str) -> Configuration:
    return parse(configuration)
