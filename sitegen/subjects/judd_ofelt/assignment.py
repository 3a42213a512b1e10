"""Which levels each band goes to."""

import re
from typing import NamedTuple

from ...atoms.errors import ConfigurationError
from ...atoms.messages import quote
from ...atoms.reading.labels import parse_two_j
from ...atoms.reading.spelling import normalise
from ...atoms.symbols import TERM_LETTERS, half, letter
from ...notation.sources import BuildError, Report, error_at
from ...spectra.radiation import vacuum_nm
from .bands import Band, BandTable, is_blank
from .elements import Elements
from .messages import say

# The levels that a cell names: ⁴I₁₅/₂ → ²H(2)₁₁/₂ + ⁴S₃/₂, or ³F₃,₄, or (⁴G,²G)₇/₂.

_LETTER = "[SPDFGHIKLMNOQspdfghiklmnoq]"
_J = rf"\d{{1,2}}(?: ?/ ?2|\.5)?(?! ?{_LETTER}(?![a-z])|\d*/)"
_INDEX = r"(?: ?\(\d{1,2}\))?"
LEVEL_PATTERNS = {
    "markup": r"[\^_{}*°']|\\\\.*",
    "arrow": r" ?(?:<?-+>|<-+|[→←⟶⇒↔]|-| to |\\(?:to|rightarrow)) ?",
    "level": rf"\(?(?P<multiplicity>\d) ?(?P<letter>{_LETTER}){_INDEX}"
    r"(?:\d?(?: ?, ?\d[A-Z]\d?)*\)(?= ?\d)|\d(?= \d{1,2}/2))?"
    rf" ?(?P<js>{_J}(?: ?, ?{_J})*|J)?{_INDEX}",
    "joint": r"[ +,;&()]*(?:and)?[ +,;&()]*",
}


class Name(NamedTuple):
    """With no `two_j`, it stands for every level of its term."""

    term: tuple[int, int]
    two_j: int | None

    def __str__(self) -> str:
        return (
            f"{self.term[0]}{letter(self.term[1])}{'' if self.two_j is None else half(self.two_j)}"
        )


def sides_of(cell: str) -> list[list[Name]]:
    """The names on each side of the arrow, if there is one. An empty side is dropped.

    >>> [[str(name) for name in side] for side in sides_of("³H₄ → ³F₃,₄ + (4G,2G)7/2")]
    [['3H4'], ['3F3', '3F4', '4G7/2']]
    """
    # A raised digit starts a name, even right after a lowered one.
    plain = re.sub(LEVEL_PATTERNS["markup"], "", normalise(cell).replace("}^", "} ^"))
    sides = [
        _names(side.strip(), cell)
        for side in re.split(LEVEL_PATTERNS["arrow"], plain)
        if side.strip()
    ]
    if len(sides) > 2:
        raise ConfigurationError(say("bad_level", piece=quote(cell)))
    return sides


def _names(side: str, cell: str) -> list[Name]:
    found, end = [], 0
    for match in re.finditer(LEVEL_PATTERNS["level"], side):
        if not re.fullmatch(LEVEL_PATTERNS["joint"], side[end : match.start()]):
            break
        term = int(match["multiplicity"]), TERM_LETTERS.index(match["letter"].upper())
        js = re.findall(r"[\d/.]+", (match["js"] or "").replace(" ", ""))
        found += [Name(term, parse_two_j(j, cell)) for j in js] or [Name(term, None)]
        end = match.end()
    if not found or not re.fullmatch(LEVEL_PATTERNS["joint"], side[end:]):
        raise ConfigurationError(say("bad_level", piece=quote(cell)))
    return found


# From those names to the ion's levels. Names are not unique, so J and the position decide.

# In cm⁻¹. A host moves a level by up to about the first; a blend can be as wide as the second.
NEAR, WIDEST_BLEND = 500, 1500
UNDER_A_BAND = 400
LEAST_SHARE = 0.15  # of a term in a level that goes by its name
PULL_OF_A_NAME = 1000  # a level that is wholly the named term counts as so much nearer
HIGHEST_START = 3000  # no higher level is populated enough to absorb


class Assigned(NamedTuple):
    """The levels are by their numbers. `is_guessed` where the row named none."""

    band: Band
    lower: int
    uppers: list[int]
    is_guessed: bool = False


def assigned(elements: Elements, table: BandTable, note: Report) -> list[Assigned]:
    """The refusal has a line for each band that fits no level."""
    named, faults = {}, []
    for band in (band for band in table.bands if not is_blank(band.level)):
        try:
            named[band] = _by_name(elements, band, note)
        except ConfigurationError as error:
            faults.append((band.line, str(error)))
    taken = {upper for each in named.values() for upper in each.uppers}
    unnamed = [band for band in table.bands if is_blank(band.level)]
    for band in unnamed:
        if uppers := _under(elements, band, unnamed, taken):
            named[band] = Assigned(band, 0, uppers, True)
        else:
            faults.append(
                (band.line, say("nothing_under", ion=elements.species, nm=nm_of(band.wavenumber)))
            )
    if faults:
        raise BuildError("\n".join(str(error_at(table.path, *fault)) for fault in sorted(faults)))
    return [named[band] for band in table.bands]


def nm_of(wavenumber: float) -> int:
    return int(vacuum_nm(wavenumber) + 0.5)


def _by_name(elements: Elements, band: Band, note: Report) -> Assigned:
    lower, names = _lower_and_uppers(elements, sides_of(band.level))
    position, uppers = band.wavenumber + elements.levels[lower].energy, list[int]()
    for name in names:
        free = [n for n in range(lower + 1, len(elements.levels)) if n not in uppers]
        if not (own := _levels_named(elements, name, position, free)):
            raise _not_there(elements, name, band, lower)
        level = elements.levels[own[0]]
        if name.two_j is not None and level.weights.get(name.term, 0) < max(level.weights.values()):
            note(
                say(
                    "renamed",
                    line=band.line,
                    typed=name,
                    name=level.name,
                    energy=int(level.energy + 0.5),
                )
            )
        uppers += own
    return Assigned(band, lower, sorted(uppers))


def _lower_and_uppers(elements: Elements, sides: list[list[Name]]) -> tuple[int, list[Name]]:
    """Either side of an arrow may be the level that absorbs."""
    if not sides:
        raise ConfigurationError(say("no_start", lowest=elements.levels[0].name))
    if len(sides) == 1:
        return 0, sides[0]
    for number, level in enumerate(elements.levels):
        for start, others in (sides, sides[::-1]):
            is_named = [x.two_j for x in start] == [level.two_j] and level.weights.get(
                start[0].term, 0
            ) > 0.5
            if is_named and level.energy < HIGHEST_START:
                return number, others
    raise ConfigurationError(say("no_start", lowest=elements.levels[0].name))


def _levels_named(elements: Elements, name: Name, position: float, free: list[int]) -> list[int]:
    def distance(number: int) -> float:
        return abs(elements.levels[number].energy - position)

    def share(number: int) -> float:
        return elements.levels[number].weights.get(name.term, 0)

    if name.two_j is None:
        return [
            number for number in free if share(number) > 0.5 and distance(number) <= WIDEST_BLEND
        ]
    near = [
        number
        for number in free
        if elements.levels[number].two_j == name.two_j
        and distance(number) <= (WIDEST_BLEND if share(number) >= LEAST_SHARE else NEAR)
    ]
    return sorted(near, key=lambda number: distance(number) - PULL_OF_A_NAME * share(number))[:1]


def _not_there(elements: Elements, name: Name, band: Band, lower: int) -> ConfigurationError:
    start = elements.levels[lower].energy
    alike = [
        level
        for level in elements.levels[lower + 1 :]
        if name.two_j in (None, level.two_j) and level.weights.get(name.term, 0) >= 2 * LEAST_SHARE
    ]
    if not alike:
        return ConfigurationError(say("no_such_level", ion=elements.species, typed=name))
    where = nm_of(alike[0].energy - start)
    return ConfigurationError(
        say("elsewhere", typed=name, ion=elements.species, where=where, nm=nm_of(band.wavenumber))
    )


def _under(elements: Elements, band: Band, rivals: list[Band], taken: set[int]) -> list[int]:
    """The levels that lie under this band, and nearer to it than to any other."""
    distances = {
        number: abs(level.energy - band.wavenumber)
        for number, level in enumerate(elements.levels)
        if number
        and number not in taken
        and min(rivals, key=lambda rival: abs(level.energy - rival.wavenumber)) is band
    }
    reach = max(UNDER_A_BAND, min([*distances.values(), 2 * UNDER_A_BAND]))
    return [number for number, distance in distances.items() if distance <= reach]
