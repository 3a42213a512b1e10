"""What is this line? From a measured position to the lines that lie there."""

import re
from collections.abc import Iterable, Iterator, Mapping
from itertools import combinations
from typing import Literal, NamedTuple

from ...atoms.elements import Species
from ...atoms.errors import ConfigurationError
from ...atoms.messages import quote
from ...atoms.reading.spelling import normalise
from ...ions.carnall import LEAST_GAP
from ...ions.ground_states import GroundState
from ...ions.level_tables import LevelTables
from ...ions.listed_levels import path_of
from ...notation.quantities import PATTERNS as QUANTITY
from ...notation.quantities import UNITS, folded, last_digit, unit_name, wavenumber_of
from ...notation.transitions import emitter_alone
from ...spectra.radiation import air_nm
from .in_ground import Gap, GroundLine, GroundLines, lines_of
from .messages import say

# A measured line as it is typed: 5007 Å, λ5007 air, 157.74 µm, or a number alone.

Medium = Literal["vacuum", "air"]

UNSTATED_UNITS = ("Å", "nm", "µm", "cm⁻¹", "eV")  # in which a number alone may be
PATTERNS = {
    "position": r"λ? ?(?P<quantity>.*?)(?:,? ?\(?(?:in )?(?P<medium>air|vac)(?:uum|\.)?\)?)?"
}


class Position(NamedTuple):
    """`tolerance` is one in the last digit typed. It and the `wavenumber` are in cm⁻¹.

    `media` are those in which a wavelength may have been measured; an energy has none.
    """

    number: str
    unit: str
    wavenumber: float
    tolerance: float
    media: tuple[Medium, ...]

    def miss(self, line: float, medium: Medium | None) -> float:
        """How far a line at this wavenumber lies from the position, in cm⁻¹."""
        if medium != "air":
            return abs(line - self.wavenumber)
        in_air = air_nm(line)
        return abs(1e7 / in_air - self.wavenumber) if in_air else float("inf")


def read_positions(text: str) -> list[Position] | None:
    """Each reading of the text; None if it is not one number.

    >>> [(x.unit, round(x.wavenumber), round(x.tolerance)) for x in read_positions("5007 A")]
    [('Å', 19972, 4)]
    """
    parts = re.fullmatch(PATTERNS["position"], folded(text))
    match = parts and re.fullmatch(QUANTITY["quantity"], parts["quantity"], re.ASCII)
    if not parts or not match or match["label"]:
        return None
    media: tuple[Medium, ...] = ("air", "vacuum")
    media = tuple(medium for medium in media if medium.startswith(parts["medium"] or ""))
    positions, refusals = [], []
    for unit in [unit_name(match["unit"])] if match["unit"] else UNSTATED_UNITS:
        try:
            positions.append(_position(match["number"], unit, media))
        except ConfigurationError as error:
            refusals.append(error)
    if not positions:
        raise refusals[0]
    return positions


def _position(number: str, unit: str, media: tuple[Medium, ...]) -> Position:
    wavenumber = wavenumber_of("Line", number, unit)
    plain = re.sub("[ ,']", "", number)
    tolerance = wavenumber * last_digit(plain) / float(plain)
    return Position(number, unit, wavenumber, tolerance, media * UNITS[unit].is_wavelength)


# The lines that a search looks through, and which of them come first.

# The commonest in the Sun, falling: M. Asplund, N. Grevesse, A. J. Sauval and P. Scott,
# Annu. Rev. Astron. Astrophys. 47, 481 (2009).
_COMMON = [
    "H",
    "He",
    "O",
    "C",
    "Ne",
    "N",
    "Mg",
    "Si",
    "Fe",
    "S",
    "Al",
    "Ar",
    "Ca",
    "Na",
    "Ni",
    "Cr",
    "Cl",
    "Mn",
    "P",
    "K",
    "Co",
    "Ti",
    "F",
    "Zn",
    "Cu",
    "V",
]
IN_A_HOST = 300  # cm⁻¹: about the width over which a host spreads the lines between two levels
# NIST's last digit is uncertain by several units: its [C II] line is 2.5 of them from today's.
_DIGITS_OF_DOUBT = 5
# Far in the infrared, those two are kept to these parts of the wavenumber.
_MOST_SPREAD, _MOST_DOUBT = 0.05, 0.01

# The rest only put the matches in order, and were chosen so that the best-known lines lead.
_FAINT_SHARE = 0.01  # of all that its upper level emits
_MOST_SEEN_ELEMENTS, _MOST_SEEN_LEVELS = 15, 16
_BRIGHT, _HIGHEST_SEEN = 0.15, 33_000  # ⁶P of Gd³⁺ is the highest level that commonly emits


class Entry(NamedTuple):
    """`tolerance` is in cm⁻¹. `order` rises from the lines that are most often seen."""

    species: Species
    line: GroundLine
    tolerance: float
    is_in_host: bool
    is_often_seen: bool
    order: tuple[float, ...]


def entries_of(ground: GroundLines) -> Iterator[Entry]:
    """Lines between observed levels; and for a trivalent lanthanide, those computed for LaF₃."""
    yield from _of_free_ion(ground)
    if ground.ion.modelled and ground.ion.modelled.published:
        yield from _in_a_host(ground)


def _of_free_ion(ground: GroundLines) -> Iterator[Entry]:
    species, levels = ground.ion.species, ground.ion.in_ground
    rarity = _COMMON.index(species.symbol) if species.symbol in _COMMON else len(_COMMON)
    is_p = [subshell.ell for subshell in ground.ion.ground.open_subshells] == [1]
    for line in ground.lines:
        if line.gap.standing == "observed" and line.gap.wavenumber > line.gap.step:
            # With no rate to go by, only a line to the lowest term is taken to be bright.
            is_to_lowest = line.lower.term == levels[0].term
            is_faint = line.share < _FAINT_SHARE if line.rates else not is_to_lowest
            is_low = is_p or (is_to_lowest and (line.upper.number or 0) < _MOST_SEEN_LEVELS)
            is_seen = is_low and not is_faint and rarity < _MOST_SEEN_ELEMENTS
            order = (not is_seen, 0, is_faint, rarity, line.upper.energy, line.lower.energy)
            tolerance = min(_DIGITS_OF_DOUBT * line.gap.step, _MOST_DOUBT * line.gap.wavenumber)
            yield Entry(species, line, tolerance, False, is_seen, order)


def _in_a_host(ground: GroundLines) -> Iterator[Entry]:
    """The lines of the levels that emit, and those that absorb from the lowest."""
    species = ground.ion.species
    energies = [level.computed or 0 for level in ground.ion.in_ground]
    for line in ground.lines:
        upper, lower = line.upper.number or 0, line.lower.number or 0
        wavenumber, gap_below = (
            energies[upper] - energies[lower],
            energies[upper] - energies[upper - 1],
        )
        if wavenumber <= 0 or (lower and gap_below < LEAST_GAP):
            continue
        absorbed = 0 if lower else min(sum(line.induced or ()), 1) / 2
        brightness = round(max(line.brightness, absorbed), 6)
        is_seen = (
            brightness >= _BRIGHT and energies[upper] < _HIGHEST_SEEN and species.symbol != "Pm"
        )
        computed = line._replace(gap=Gap(wavenumber, 0, "computed"))
        tolerance = min(IN_A_HOST, _MOST_SPREAD * wavenumber)
        yield Entry(species, computed, tolerance, True, is_seen, (not is_seen, 1, -brightness))


# The search itself.

NEAREST_WITHIN = 0.01  # of the wavenumber: how far to look for a line, if none matches
ROUGHLY_TYPED = 1 / 2500  # of the position: a whole nm, up to the end of the near infrared
QUESTION = r"^.* at |\?$"  # as in: what is the line at 5007 Å?
NAMED_FIRST = r"(?P<name>\[?[A-Za-z][^λ]*?)[ ,:]*(?P<position>(?:λ ?|[ \]])[\d.].*)"


class Question(NamedTuple):
    """`only` is an ion to keep to if `is_ion`, and otherwise an element."""

    positions: list[Position]
    only: Species | None = None
    is_ion: bool = False

    def allows(self, species: Species) -> bool:
        return not self.only or (species == self.only if self.is_ion else species.Z == self.only.Z)


class Match(NamedTuple):
    """`media` are those in which it lies at the position, the nearer first."""

    entry: Entry
    position: Position
    media: tuple[Medium, ...]


class Result(NamedTuple):
    """Where nothing matches a position with a unit, `nearest` may have a line close by."""

    matches: list[Match]
    nearest: Match | None


def read_question(text: str, name: str = "") -> Question:
    """The element or ion may also stand before the position, as in [O III] 5007."""
    text = re.sub(QUESTION, "", text.strip())
    if named := re.fullmatch(NAMED_FIRST, text):
        bracket = "]" * named["position"].startswith("]")
        name, text = named["name"] + bracket, named["position"].removeprefix("]")
    if not (positions := read_positions(text)):
        raise ConfigurationError(say("no_position", piece=quote(text.strip())))
    if not (plain := normalise(name)):
        return Question(positions)
    if not (emitter := emitter_alone(plain)):
        raise ConfigurationError(say("no_element", piece=quote(plain)))
    return Question(
        positions,
        emitter.species,
        bool(emitter.species.charge) or bool(re.search(r".I\]?$", plain)),
    )


def search(question: Question, entries: Iterable[Entry]) -> Result:
    matches, misses = [], []
    allowed = (entry for entry in entries if question.allows(entry.species))
    for entry in sorted(allowed, key=lambda entry: entry.order):
        for position in question.positions:
            at, reach = entry.line.gap.wavenumber, position.tolerance + entry.tolerance
            media = sorted(position.media, key=lambda medium: position.miss(at, medium))
            miss = position.miss(at, media[0] if media else None)
            if miss <= reach:
                within = tuple(x for x in media if position.miss(at, x) <= reach)
                matches.append(Match(entry, position, within))
            elif miss <= NEAREST_WITHIN * position.wavenumber and not entry.is_in_host:
                misses.append((miss, Match(entry, position, tuple(media[:1]))))
    if matches or not misses or len(question.positions) > 1:
        return Result(sorted(matches, key=_precedence), None)
    return Result([], min(misses, key=lambda pair: pair[0])[1])


def _precedence(match: Match) -> int:
    """Lines that are often seen lead: a solid's if typed to a whole nm, else a free ion's."""
    is_rough = match.position.tolerance > ROUGHLY_TYPED * match.position.wavenumber
    return int(match.entry.is_in_host != is_rough) if match.entry.is_often_seen else 2


def entries_near(
    question: Question, states: Mapping[Species, GroundState], tables: LevelTables
) -> Iterator[Entry]:
    """All that can matter. Fits take time, so only ions with levels so far apart get one."""
    for species, state in states.items():
        if question.allows(species) and _may_have_a_line(question, species, tables):
            yield from entries_of(lines_of(species, state.configuration, tables))


def _may_have_a_line(question: Question, species: Species, tables: LevelTables) -> bool:
    if species in tables.published:
        return True
    if species not in tables.listed:
        return path_of(species).is_file()
    energies = [row.energy for row in tables.listed[species] if row.is_observation]
    return any(
        abs(abs(a - b) - position.wavenumber)
        <= position.tolerance + 2 * NEAREST_WITHIN * position.wavenumber
        for a, b in combinations(energies, 2)
        for position in question.positions
    )
