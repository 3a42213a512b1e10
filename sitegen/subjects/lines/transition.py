"""A transition of a named ion: its levels looked up, then judged."""

from itertools import product
from typing import NamedTuple

from ...atoms.counting.levels import triangle
from ...atoms.errors import ConfigurationError
from ...atoms.label import BareLabel
from ...atoms.rules.selection import KINDS, Side
from ...atoms.rules.transitions import End, Transition, judged
from ...ions.known_levels import KnownIon
from ...notation.transitions import Emitter, Wanted
from .finding import Fit, Found, Spelling, fitting, lowest, spellings, term_of, unlisted_end
from .in_ground import Gap, GroundLines, Induced, Rates, gap_between
from .messages import say


class Line(NamedTuple):
    """`kinds` pass the rigorous rules. The `gap` is None if the levels are not resolved."""

    upper: Fit
    lower: Fit
    gap: Gap | None
    kinds: list[str]
    rates: Rates | None
    induced: Induced | None


class RealTransition(NamedTuple):
    """A side that is not listed has None in `found`. `rival` is another reading that fits."""

    emitter: Emitter
    ion: KnownIon
    spelling: Spelling
    found: list[Found | None]
    judged: Transition
    lines: list[Line]
    rival: list[Found | None]

    @property
    def is_f_to_f(self) -> bool:
        sides = self.judged.sides
        return self.ion.has_induced_lines and all(x.configuration == self.ion.ground for x in sides)


def real_transition(emitter: Emitter, ground: GroundLines, typed: list[Wanted]) -> RealTransition:
    ion = ground.ion
    readings = [(spelling, _find_both(ion, spelling.wanted)) for spelling in spellings(typed)]
    listed = [reading for reading in readings if all(reading[1])]
    rival: list[Found | None] = []
    if listed:
        (spelling, found), rival = _likeliest(ion, listed)
        ends = [End(_side(each)) for each in found if each]
    else:
        spelling, found, ends = _first_possible(ion, readings)
    lines = _lines(ground, found[0], found[1]) if found[0] and found[1] else []
    return RealTransition(emitter, ion, spelling, found, judged(ends[0], ends[1]), lines, rival)


Reading = tuple[Spelling, list[Found | None]]


def _find_both(ion: KnownIon, wanted: list[Wanted]) -> list[Found | None]:
    """A level cannot go to itself, so where both sides find the same one, one takes its next."""
    fits = [fitting(ion, each) for each in wanted]
    first, second = found = [lowest(*pair) for pair in zip(fits, wanted, strict=True)]
    if first and second and len({fit.level for fit in first.fits + second.fits}) == 1:
        if not (first.next or second.next):
            raise ConfigurationError(say("one_level", ion=ion.species))
        place = 1 if second.next else 0
        found[place] = lowest(fits[place][1:], wanted[place])
    return found


def _likeliest(ion: KnownIon, listed: list[Reading]) -> tuple[Reading, list[Found | None]]:
    """The first, unless the ion is like an alkali atom and n gives lower levels than a quartet."""
    first = listed[0]
    as_n = next((x for x in listed[1:] if x[0].key == "number_is_n"), None)
    is_like_alkali = [subshell[1:] for subshell in ion.ground.open_subshells] == [(0, 1)]
    if not as_n or not is_like_alkali or _height(as_n) == _height(first):
        return first, []
    return (as_n, first[1]) if _height(as_n) < _height(first) else (first, as_n[1])


def _height(reading: Reading) -> float:
    return sum(found.fits[0].level.energy for found in reading[1] if found)


def _first_possible(
    ion: KnownIon, readings: list[Reading]
) -> tuple[Spelling, list[Found | None], list[End]]:
    refusals = []
    for spelling, found in readings:
        try:
            ends = [
                End(_side(each)) if each else unlisted_end(ion.species, ion.ground, wanted)
                for each, wanted in zip(found, spelling.wanted, strict=True)
            ]
        except ConfigurationError as error:
            refusals.append(error)
            continue
        return spelling, found, ends
    raise refusals[0]


def _side(found: Found) -> Side:
    (first, label), two_js = found.fits[0], tuple(sorted({fit.level.two_j for fit in found.fits}))
    if label and len(set(map(term_of, found.fits))) == 1:
        return Side(label._replace(two_js=two_js), first.term.configuration)
    return Side(BareLabel(first.term.parity, two_js), first.term.configuration)


def _lines(ground: GroundLines, first: Found, second: Found) -> list[Line]:
    """By wavelength. Of a multiplet, only those that some kind of radiation can give."""
    in_ground = all(found.fits[0].level.number is not None for found in (first, second))
    rates = {(x.upper.number, x.lower.number): x.rates for x in ground.lines} if in_ground else {}
    pairs = {frozenset((a.level, b.level)): (a, b) for a, b in product(first.fits, second.fits)}
    lines = []
    for upper, lower in (pair for levels, pair in pairs.items() if len(levels) == 2):
        if (gap := gap_between(upper.level, lower.level)).wavenumber < 0:
            upper, lower, gap = lower, upper, gap._replace(wavenumber=-gap.wavenumber)
        numbers = upper.level.number, lower.level.number
        induced = _induced(ground.induced, *numbers) if in_ground else None
        resolved = gap if gap.wavenumber > gap.step else None
        lines.append(
            Line(upper, lower, resolved, _kinds(upper, lower), rates.get(numbers), induced)
        )
    is_induced = in_ground and ground.ion.has_induced_lines
    shown = lines if is_induced else [x for x in lines if x.kinds] or lines
    return sorted(shown, key=lambda line: -line.gap.wavenumber if line.gap else 0)


def _induced(rows: list[list[Induced]], one: int | None, other: int | None) -> Induced | None:
    low, high = sorted((one or 0, other or 0))
    return rows[high][low] if high < len(rows) else None


def _kinds(upper: Fit, lower: Fit) -> list[str]:
    flips = upper.level.term.parity != lower.level.term.parity
    ranks = triangle(upper.level.two_j, lower.level.two_j)
    return [kind for kind, (rank, own) in KINDS.items() if own == flips and 2 * rank in ranks]
