"""A whole analysis: Ω from bands, from areas or as typed; and the emission that follows."""

import re
from bisect import bisect
from collections.abc import Callable, Mapping, Sequence
from typing import Literal, NamedTuple

from ...atoms.errors import ConfigurationError
from ...atoms.messages import quote
from ...notation.quantities import folded
from .assignment import assigned
from .bands import INDEX_RANGE, BandTable
from .elements import Elements
from .messages import say
from .theory import (
    OMEGA_UNIT,
    WEIGHTINGS,
    Absorption,
    Emitter,
    Fit,
    Weighting,
    absorption,
    emitters,
    fit,
)
from .warnings import check_blends, check_sizes

EUROPIUM_5D0 = 7  # its number, above the seven levels of ⁷F


class Question(NamedTuple):
    """`n` is the refractive index. A typed `omega` skips the fit, and so do `areas`."""

    n: float | None
    table: BandTable | None = None
    weighting: Weighting | None = None
    keeps_magnetic: bool = False
    omega: list[float | None] | None = None
    areas: Mapping[int, float] | None = None


class Analysis(NamedTuple):
    """`others` has the fit under each weighting that the table allows, if Ω came from a fit."""

    elements: Elements
    question: Question
    origin: Literal["bands", "typed", "areas"]
    result: Fit
    bands: list[Absorption]
    weighting: Weighting | None
    others: dict[Weighting, Fit]
    emitters: list[Emitter]
    warnings: list[str]
    notes: list[str]


def analyse(elements: Elements, question: Question) -> Analysis:
    warnings, notes, table = list[str](), list[str](), question.table
    index_at, bands = _indices(question), list[Absorption]()
    if table:
        bands = [
            absorption(
                elements,
                x,
                table.kind,
                x.band.n or index_at(x.band.wavenumber),
                question.keeps_magnetic,
            )
            for x in assigned(elements, table, notes.append)
        ]
        warnings += check_sizes(table, bands)
        warnings += (say("no_strength", line=line) for line in table.left_out)
    weighting, others = None, dict[Weighting, Fit]()
    origin: Literal["bands", "typed", "areas"]
    if question.omega:
        origin, result = "typed", _without_errors(question.omega)
    elif question.areas:
        origin, result = "areas", _from_areas(elements, question.areas, index_at, notes)
    else:
        weighting = _weighting(question.weighting, bands, notes)
        others = {x: fit(bands, x) for x in WEIGHTINGS if x != "errors" or _has_errors(bands)}
        origin, result = "bands", others[weighting]
    warnings += check_blends(elements, bands, result.fitted)
    warnings += [say("guessed")] * any(band.assigned.is_guessed for band in bands)
    notes += [say("europium")] * bool(bands and elements.species.symbol == "Eu")
    notes += [say("s_is_whole")] * bool(
        table and table.kind == "S" and any(x.magnetic for x in bands)
    )
    emitting = emitters(elements, result.omega, index_at)
    return Analysis(
        elements, question, origin, result, bands, weighting, others, emitting, warnings, notes
    )


def _indices(question: Question) -> Callable[[float], float]:
    """At any wavenumber: the one index, or else those of the bands, joined by straight lines."""
    if index := question.n:
        return lambda _: index
    bands = question.table.bands if question.table else []
    if not (known := sorted({x.wavenumber: x.n for x in bands if x.n}.items())):
        raise ConfigurationError(say("no_index"))

    def between(wavenumber: float) -> float:
        place = bisect(known, wavenumber, key=lambda pair: pair[0])
        (low, at_low), (high, at_high) = known[max(place - 1, 0)], known[min(place, len(known) - 1)]
        return (
            at_low + (at_high - at_low) * (wavenumber - low) / (high - low)
            if high > low
            else at_low
        )

    return between


def _has_errors(bands: Sequence[Absorption]) -> bool:
    return all(band.error for band in bands)


def _weighting(asked: Weighting | None, bands: Sequence[Absorption], notes: list[str]) -> Weighting:
    if _has_errors(bands):
        return asked or "errors"
    line = next(band.assigned.band.line for band in bands if not band.error)
    if asked == "errors":
        raise ConfigurationError(say("no_errors", line=line))
    notes += [say("some_errors", line=line)] * any(band.error for band in bands)
    return asked or "S"


def _without_errors(omega: list[float | None]) -> Fit:
    return Fit(omega, [None] * 3, [value or 0 for value in omega])


def _from_areas(
    elements: Elements,
    areas: Mapping[int, float],
    index_at: Callable[[float], float],
    notes: list[str],
) -> Fit:
    """⁵D₀ → ⁷F₁ is a magnetic dipole, whose rate is known; ⁷F₂, ⁷F₄ and ⁷F₆ have one Ω each."""
    if elements.species.symbol != "Eu":
        raise ConfigurationError(say("areas_for_europium"))
    at_unit_omega = next(
        x for x in emitters(elements, [1, 1, 1], index_at) if x.number == EUROPIUM_5D0
    )
    lines = {line.lower: line for line in at_unit_omega.lines}
    rate_per_area = lines[1].magnetic / areas[1]
    notes.append(say("in_photons"))
    if beyond := sum(areas.get(j, 0) for j in (0, 3, 5)):
        notes.append(say("beyond_theory", percent=int(100 * beyond / sum(areas.values()) + 0.5)))
    return _without_errors(
        [areas[j] * rate_per_area / lines[j].electric if j in areas else None for j in (2, 4, 6)]
    )


# The few numbers that are typed beside a table: the index, Ω, and Eu³⁺'s emission areas.

LARGEST_OMEGA = 200  # a few chelates reach 50
_NUMBER = (
    r"(?P<digits>[+-]?(?:\d+(?:[.,]\d+)?|\.\d+))(?: ?(?:e|[×x*] ?10\^?)(?P<power>[+-]?\d{1,2}))?"
)
TYPED_PATTERNS = {
    "index": rf"(?:n ?= ?)?{_NUMBER}",
    "omega": rf"(?:(?:ω|omega|o)_?(?P<rank>[246]) ?[=:] ?)?{_NUMBER}(?:[,;] |[; ]|$)",
    "area": rf"(?:5d0 ?(?:->|→|-) ?)?7?f(?P<j>[0-6]) ?[=:] ?{_NUMBER}(?:[,;] ?| |$)",
}


def read_index(text: str) -> float:
    match = re.fullmatch(TYPED_PATTERNS["index"], folded(text))
    low, high = INDEX_RANGE
    if not match or not low <= _value(match) <= high:
        raise ConfigurationError(say("bad_index", piece=quote(text), low=low, high=high))
    return _value(match)


def read_omega(text: str) -> list[float | None]:
    """In 10⁻²⁰ cm², which they are in too unless all are as small as cm² would make them.

    >>> read_omega("2,92 1,46 1,18"), read_omega("Ω6=1e-20, Ω2=3e-20, Ω4=2e-20")
    ([2.92, 1.46, 1.18], [3.0, 2.0, 1.0])
    """
    # With decimal points, a comma can only part the list.
    items = _items("omega", folded(text.replace(",", " ") if "." in text else text))
    ranks = [item["rank"] for item in items]
    if len(items) != 3 or (any(ranks) and sorted(map(str, ranks)) != ["2", "4", "6"]):
        raise ConfigurationError(say("bad_omega", piece=quote(text)))
    values = [_value(item) for item in sorted(items, key=lambda item: item["rank"] or "")]
    if max(map(abs, values)) < 1e-10:
        values = [float(f"{value / OMEGA_UNIT:.10g}") for value in values]
    if not 1 / LARGEST_OMEGA <= max(map(abs, values)) <= LARGEST_OMEGA:
        raise ConfigurationError(say("omega_size", piece=quote(text)))
    return list(values)


def read_areas(text: str) -> dict[int, float]:
    """By the J of ⁷F.

    >>> read_areas("7F1=1 ⁵D₀→⁷F₂ = 4.1")
    {1: 1.0, 2: 4.1}
    """
    items = _items("area", folded(text))
    areas = {int(item["j"]): _value(item) for item in items}
    if not items or len(areas) < len(items) or min(areas.values()) < 0:
        raise ConfigurationError(say("bad_areas", piece=quote(text)))
    if not areas.get(1) or areas.keys().isdisjoint((2, 4, 6)):
        raise ConfigurationError(say("areas_needed"))
    return areas


def _items(name: str, text: str) -> list[re.Match[str]]:
    """Empty unless the whole text is a list of them."""
    items = list(re.finditer(TYPED_PATTERNS[name], text))
    return items if "".join(item[0] for item in items) == text else []


def _value(match: re.Match[str]) -> float:
    return float(f"{match['digits'].replace(',', '.')}e{match['power'] or 0}")
