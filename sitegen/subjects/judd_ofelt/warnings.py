"""What looks wrong in a table of bands: a power of ten, or a level that was left out of a blend."""

from collections.abc import Iterator, Sequence
from math import floor, log10, sqrt
from statistics import fmean, median

from ...notation.sources import BuildError, error_at
from .assignment import NEAR, UNDER_A_BAND, nm_of
from .bands import BandTable
from .elements import Elements
from .messages import say
from .theory import USUAL_ERROR, Absorption, solution, strength

# Published Ω lie within a factor of about ten of this, in 10⁻²⁰ cm².
USUAL_OMEGA = 2.5
LEAST_SQUARES = 0.002  # a band with less of U², U⁴ and U⁶ borrows about so much from its neighbours
# In powers of ten: how far a whole table may lie from the usual before it is doubted and refused,
# and how far one band may lie from the others.
UNDOUBTED, TABLE_REFUSED, BAND_REFUSED = (-0.95, 0.7), 1.5, 2.4
USUAL_POWERS = (6, 8, 20)  # those that tables leave to their headings
STRAY_FACTOR = 6  # the worst band of a sound table, ³P₂ of Pr³⁺, misses by 4
MINOR_PART = 0.1  # of a band's strength


def check_sizes(table: BandTable, bands: Sequence[Absorption]) -> list[str]:
    """Raises a BuildError where the strengths cannot be right, and returns lesser doubts."""
    powers = [
        log10(
            band.f
            / (band.f_per_s * USUAL_OMEGA * max(sum(band.squares), LEAST_SQUARES) + band.magnetic)
        )
        for band in bands
    ]
    middle = median(powers)
    if abs(middle) > TABLE_REFUSED:
        power = next(
            (x for x in USUAL_POWERS if abs(abs(middle) - x) < 1), floor(abs(middle) + 0.5)
        )
        key = "too_large" if middle > 0 else "too_small"
        raise BuildError(say(key, power=power, kind=table.kind))
    for band, own in zip(bands, powers, strict=True):
        if abs(own - middle) > BAND_REFUSED:
            words = {
                "power": floor(abs(own - middle) + 0.5),
                "way": "large" if own > middle else "small",
            }
            raise error_at(table.path, band.assigned.band.line, say("one_power", **words))
    unusual = say("unusual", way="large" if middle > 0 else "small")
    return [unusual] * (not UNDOUBTED[0] <= middle <= UNDOUBTED[1]) + _stray(bands)


def _stray(bands: Sequence[Absorption]) -> list[str]:
    """The band without which the others agree best, if they then put it far from where it is."""
    if len(bands) < 5:
        return []
    trials = []
    for place, band in enumerate(bands):
        others = [*bands[:place], *bands[place + 1 :]]
        found = solution(others, "relative")
        misses = sqrt(fmean((1 - other.calculated(found.omega) / other.f) ** 2 for other in others))
        unsure = (
            band.f_per_s
            * strength(band.squares, list(map(sqrt, found.variances)))
            * max(misses, USUAL_ERROR)
        )
        trials.append((round(misses, 6), place, band.calculated(found.omega), unsure))
    _, place, expected, unsure = min(trials)
    band = bands[place]
    if expected <= unsure or 1 / STRAY_FACTOR < band.f / expected < STRAY_FACTOR:
        return []
    factor = floor(max(band.f / expected, expected / band.f) + 0.5)
    way = "larger" if band.f > expected else "smaller"
    return [say("stray", line=band.assigned.band.line, factor=factor, way=way)]


def check_blends(
    elements: Elements, bands: Sequence[Absorption], omega: Sequence[float]
) -> Iterator[str]:
    """A level that lies under a band but in no row, one in two rows, and one that lies far off."""
    levels, seen = elements.levels, dict[tuple[int, int], int]()
    listed = {(band.assigned.lower, upper) for band in bands for upper in band.assigned.uppers}
    for band in bands:
        row, lower, uppers, _ = band.assigned
        position, own = row.wavenumber + levels[lower].energy, strength(band.squares, omega)
        for upper in range(lower + 1, len(levels)):
            is_under = (
                abs(levels[upper].energy - position) <= UNDER_A_BAND
                or uppers[0] < upper < uppers[-1]
            )
            matters = strength(elements.between(upper, lower), omega) > MINOR_PART * abs(own)
            if is_under and matters and (lower, upper) not in listed:
                listed.add((lower, upper))
                yield say("left_out", line=row.line, name=levels[upper].name)
        for upper in uppers:
            if (earlier := seen.setdefault((lower, upper), row.line)) != row.line:
                yield say("twice", name=levels[upper].name, earlier=earlier, line=row.line)
        if not levels[uppers[0]].energy - NEAR <= position <= levels[uppers[-1]].energy + NEAR:
            where = nm_of(levels[uppers[0]].energy - levels[lower].energy)
            yield say("far", line=row.line, name=levels[uppers[0]].name, where=where)
