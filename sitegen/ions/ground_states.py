"""The ground state of each atom and ion, from content/ground_states.csv."""

import re
from collections.abc import Iterator, Mapping
from functools import lru_cache
from pathlib import Path
from typing import Literal, NamedTuple

from ..atoms.configuration import Configuration, Subshell
from ..atoms.counting.levels import levels_by_j
from ..atoms.counting.terms import term_table
from ..atoms.elements import Species
from ..atoms.errors import ConfigurationError
from ..atoms.label import BareLabel, Label, LSLabel, PairLabel
from ..atoms.messages import quote
from ..atoms.reading.configurations import parse
from ..atoms.reading.labels import parse_label, parse_two_j
from ..atoms.reading.messages import say
from ..atoms.rules.messages import say as verdict
from ..atoms.rules.occurrence import check
from ..atoms.symbols import Parity, half
from ..atoms.term import Level
from ..notation.sources import Report, error_at, own_or_bundled, read_once, unheard
from ..notation.tables import read_table, species_at

_NOT_LS = (
    r"(?:\((?P<first>[\d/]+),(?P<second>[\d/]+)\))?(?P<odd>\*)?"
    r"(?:<(?P<j>\d+(?:[/.]\d+)?)>|(?P<bare>\d+(?:/2)?))?"
)


def parse_nist_level(text: str) -> Label | BareLabel:
    """A ground level as NIST spells it: an LS or jj label, a J or a parity alone, or a blank.

    >>> [str(parse_nist_level(text)) for text in ("3F<2.000>", "(9/2,1/2)*<4>", "*<3/2>", "*")]
    ['³F₂', '(9/2,1/2)°₄', 'J = 3/2, odd', 'odd']
    """
    parity: Parity | None
    if match := re.fullmatch(_NOT_LS, text, re.ASCII):
        j = match["j"] or match["bare"]
        parity, two_js = "odd" if match["odd"] else None, (parse_two_j(j, text),) if j else ()
        if not match["first"]:
            return BareLabel(parity, two_js)
        first, second = (parse_two_j(match[part], text) for part in ("first", "second"))
        return PairLabel("jj", first, second, parity, two_js)
    label = parse_label(text)
    parity = "odd" if label.parity == "odd" else None
    two_js = label.two_js if len(label.two_js) == 1 else ()
    if isinstance(label, LSLabel):
        return LSLabel(label.multiplicity, label.L, parity, two_js)
    return label._replace(parity=parity, two_js=two_js)


# Reading the table.

GROUND_STATES_FILE = "ground_states.csv"
_COLUMNS = ["symbol", "charge", "configuration", "level", "source"]


class GroundState(NamedTuple):
    """`predicted` marks a configuration that is not NIST's; its level is then blank."""

    configuration: Configuration
    nist: Label | BareLabel  # as much of the level as NIST states
    predicted: bool

    @property
    def two_j(self) -> int | None:
        return self.nist.two_js[0] if self.nist.two_js else None

    @property
    def ls_level(self) -> Level | None:
        """NIST's level, if it has an LS label."""
        if not isinstance(self.nist, LSLabel):
            return None
        return Level(self.nist.multiplicity, self.nist.L, self.nist.parity, self.two_j)


def find_ground_state(path: Path, species: Species, note: Report = unheard) -> GroundState | None:
    """One entry, without the cost of reading the others."""
    return read_once(_one_state, path, note, species)


def _one_state(path: Path, note: Report, species: Species) -> GroundState | None:
    rows = (row for row in _rows(path, note) if row[0] == species)
    return next((_state_at(path, line, fields) for _, line, fields in rows), None)


def ground_configuration(folder: Path, species: Species, note: Report) -> Configuration | None:
    """From a content folder's table, or else the built-in one."""
    state = find_ground_state(own_or_bundled(folder, GROUND_STATES_FILE), species, note)
    return state and state.configuration


def load_ground_states(path: Path, note: Report = unheard) -> Mapping[Species, GroundState]:
    """Every entry, by Z and charge."""
    return read_once(_every_state, path, note)


def _every_state(path: Path, note: Report) -> dict[Species, GroundState]:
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


# An atom's or ion's ground state as NIST lists it, set against Hund's rules.

Agreement = Literal["agrees", "term differs", "J differs", "unknown"]


def agreement(state: GroundState, hund: Level) -> Agreement:
    """Compare whatever both sides state. Without an LS label, an equal J settles nothing."""
    level = state.ls_level
    if level and (level.multiplicity, level.L) != (hund.multiplicity, hund.L):
        return "term differs"
    if None not in (state.two_j, hund.two_j) and state.two_j != hund.two_j:
        return "J differs"
    return "agrees" if level else "unknown"


def faults(species: Species, state: GroundState) -> tuple[str, ...]:
    """What cannot be right about an entry; empty if it is sound."""
    return _faults(species.Z - species.charge, state)


@lru_cache(maxsize=2048)  # the ions of an isoelectronic sequence mostly share their state
def _faults(expected: int, state: GroundState) -> tuple[str, ...]:
    found = state.configuration.electrons
    miscount = () if found == expected else (verdict("miscount", found=found, expected=expected),)
    return miscount + _level_faults(state)


def _level_faults(state: GroundState) -> tuple[str, ...]:
    configuration, nist, _ = state
    if isinstance(nist, LSLabel):
        return check(configuration, nist).faults
    reasons = []
    if nist.parity == "odd" and configuration.parity == "even":
        reasons.append(verdict("wrong_parity", parity="even"))
    if state.two_j is not None and state.two_j not in levels_by_j(term_table(configuration)):
        reasons.append(verdict("no_such_j", J=half(state.two_j)))
    return tuple(reasons)


def entry_notes(species: Species, state: GroundState) -> tuple[str, ...]:
    """What a reader who asked for this ion should know beside its terms."""
    return _notes(state, faults(species, state))


@lru_cache(maxsize=2048)
def _notes(state: GroundState, found_faults: tuple[str, ...]) -> tuple[str, ...]:
    notes = [say("predicted")] if state.predicted else []
    if level := str(state.nist):
        notes.append(say("nist_level", level=level))
    return (*notes, *(say("flagged", fault=fault) for fault in found_faults))


def open_subshell(configuration: Configuration) -> Subshell | None:
    """The one open subshell, if there is just one and it is p, d or f."""
    subshells = configuration.open_subshells
    return subshells[0] if len(subshells) == 1 and 1 <= subshells[0].ell <= 3 else None
