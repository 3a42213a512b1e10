"""The lines within an ion's ground configuration, with their rates and the levels' lifetimes."""

from contextlib import suppress
from functools import cached_property, lru_cache
from itertools import combinations
from math import inf
from typing import NamedTuple

import numpy as np

from ...atoms.configuration import Configuration
from ...atoms.counting.levels import triangle
from ...atoms.elements import Species
from ...atoms.errors import ConfigurationError
from ...ions.carnall import HIGHEST_IN_A_HOST
from ...ions.integrals import ground_integrals
from ...ions.known_levels import KnownIon, KnownLevel, KnownStanding
from ...ions.level_tables import LevelTables
from ...ions.model import strengths_of
from ...ions.real_ion import RealIon, real_ion
from ...spectra.angular import Floats
from ...spectra.radial.result import within
from ...spectra.radiation import e2_rate, induced_rate, m1_rate

# The wavenumber between two levels, and how well it is known.

# From the surest down. A line stands as the less sure of its levels.
STANDINGS: tuple[KnownStanding, ...] = (
    "observed",
    "shell",
    "doubted",
    "estimated",
    "offset",
    "computed",
)


class Gap(NamedTuple):
    """In cm⁻¹, and below zero if the level that was given as the upper one is the lower."""

    wavenumber: float
    step: float
    standing: KnownStanding


def gap_between(upper: KnownLevel, lower: KnownLevel) -> Gap:
    standing = max(upper.standing, lower.standing, key=STANDINGS.index)
    if standing == "offset" and upper.offset == lower.offset:
        standing = "estimated"  # the unknown offset drops out, but NIST counts neither as observed
    # A model's errors largely cancel between two of its own levels.
    if standing == "computed" and upper.computed is not None and lower.computed is not None:
        return Gap(upper.computed - lower.computed, 0, standing)
    return Gap(upper.energy - lower.energy, max(upper.step, lower.step), standing)


# The rates between all the levels of an ion's model, and which of its lines are bright.

# A glass with round values, only to put a lanthanide's lines in order: each Ω in cm², and n.
_USUAL_OMEGA, _USUAL_INDEX = 2e-20, 1.5
# In a host, a level with a gap below it of this many cm⁻¹ hardly decays by phonons.
_SAFE_GAP = 5000
_THERMAL = 6950  # cm⁻¹: kT at 10,000 K, as in a nebula
_ROUNDING_ERROR = 1e-20  # in a squared element that should be zero

Induced = tuple[float, float, float]  # the squares of U², U⁴ and U⁶


class Rates(NamedTuple):
    """In s⁻¹, of the free ion."""

    m1: float
    e2: float


class GroundLine(NamedTuple):
    """`share` is its part of all that the upper level emits within the configuration.

    `brightness` says which lines are seen: in a gas at 10,000 K, or for an f ion in a glass. It
    compares only lines of one ion, but in a glass it is at most 1.
    """

    upper: KnownLevel
    lower: KnownLevel
    gap: Gap
    rates: Rates | None = None
    induced: Induced | None = None
    share: float = 0
    brightness: float = 0


class RateArrays:
    """By upper and lower level, for so many of the `lowest`; zero where the upper is the lower."""

    def __init__(self, ion: KnownIon, modelled: RealIon, lowest: int) -> None:
        self._levels = levels = ion.in_ground[:lowest]
        strengths = strengths_of(modelled.model, lowest)
        r2 = within(ground_integrals(ion.species, ion.ground), modelled.model.subshell)["r2"]
        wavenumbers = _wavenumbers(levels)
        weights = np.array([[level.two_j + 1.0] for level in levels])
        self.m1 = m1_rate(wavenumbers, _cleaned(strengths.magnetic()), weights)
        self.e2 = e2_rate(wavenumbers, _cleaned(strengths.quadrupole(r2)), weights)
        self.induced: Floats | None = None
        rates = self.m1 + self.e2
        if ion.has_induced_lines:
            squares = _cleaned(strengths.judd_ofelt())
            self.induced = np.moveaxis(squares, 0, -1).round(5)
            usual = _USUAL_OMEGA * squares.sum(axis=0)
            rates = (
                induced_rate(wavenumbers, usual, weights, _USUAL_INDEX) + self.m1 * _USUAL_INDEX**3
            )
        self._shares = rates / np.maximum(rates.sum(axis=1, keepdims=True), 1e-300)
        energies = np.array([[level.computed] for level in levels], dtype=float)
        if ion.has_induced_lines:
            gaps_below = np.diff(energies, axis=0, prepend=0)
            self._brightness = self._order = (
                self._shares * np.clip(gaps_below / _SAFE_GAP, 1e-3, 1) ** 2
            )
        else:
            self._order = rates
            self._brightness = weights * rates * wavenumbers * np.exp(-energies / _THERMAL)

    def lines(self, numbers: list[int]) -> list[GroundLine]:
        pairs = np.array(numbers)[np.argwhere(self._order[np.ix_(numbers, numbers)])]
        # Rounded, so that lines of equal strength keep one order on every machine.
        pairs = pairs[np.argsort(-np.log(self._order[*pairs.T]).round(6), kind="stable")]
        values = np.dstack([self.m1, self.e2, self._shares, self._brightness])[*pairs.T]
        found = []
        for (i, j), (m1, e2, share, brightness) in zip(
            pairs.tolist(), values.tolist(), strict=True
        ):
            upper, lower = self._levels[i], self._levels[j]
            induced = None if self.induced is None else tuple(self.induced[i, j].tolist())
            gap, rates = gap_between(upper, lower), _rounded(m1, e2)
            found.append(GroundLine(upper, lower, gap, rates, induced, share, brightness))
        return found


def _rounded(*rates: float) -> Rates:
    """Once and for all, so that every page and file shows the same digits."""
    return Rates(*(float(f"{rate:.3g}") for rate in rates))


def _wavenumbers(levels: list[KnownLevel]) -> Floats:
    """As `gap_between` has them."""
    best = np.array([level.energy for level in levels])
    computed = np.array([level.computed for level in levels], dtype=float)
    is_computed = np.array([level.standing == "computed" for level in levels])
    either = is_computed[:, None] | is_computed
    differences: Floats = np.where(either, computed[:, None] - computed, best[:, None] - best)
    return np.where(differences > 0, differences, 0)


def _cleaned(squares: Floats) -> Floats:
    return np.where(squares < _ROUNDING_ERROR, 0, squares)


# The lines and lifetimes of one ion.

MOST_UNOBSERVED = 30  # levels


class Lifetime(NamedTuple):
    """It `is_a_limit` if the level can also decay into another configuration."""

    level: KnownLevel
    seconds: float
    is_a_limit: bool


class GroundLines:
    """Without a model there are wavelengths but no rates."""

    def __init__(self, ion: KnownIon) -> None:
        self.ion = ion
        self.kept = [
            level
            for place, level in enumerate(ion.in_ground)
            if place < MOST_UNOBSERVED or (ion.modelled and level.standing == "observed")
        ]
        self._arrays = RateArrays(ion, ion.modelled, self._reach()) if ion.modelled else None

    def _reach(self) -> int:
        """How many of the lowest levels are needed."""
        count = (self.kept[-1].number or 0) + 1
        if self.ion.modelled and self.ion.modelled.published:
            energies = (level.computed or 0 for level in self.ion.in_ground)
            return max(count, sum(energy < HIGHEST_IN_A_HOST for energy in energies))
        return count

    @cached_property
    def lines(self) -> list[GroundLine]:
        """The fastest first, or for an f ion the brightest; without rates, the lowest."""
        if self._arrays:
            return self._arrays.lines([level.number or 0 for level in self.kept])
        pairs = sorted(combinations(self.kept, 2), key=lambda pair: pair[1].energy)
        return [
            GroundLine(upper, lower, gap_between(upper, lower))
            for lower, upper in pairs
            if upper.energy > lower.energy and {2, 4} & {*triangle(upper.two_j, lower.two_j)}
        ]

    @cached_property
    def lifetimes(self) -> list[Lifetime]:
        """Of the free ion, for each kept level that can decay within the configuration."""
        if not self._arrays:
            return []
        totals = (self._arrays.m1 + self._arrays.e2).sum(axis=1).tolist()
        others = self.ion.excited[0].energy if self.ion.excited else inf
        decaying = ((level, totals[level.number or 0]) for level in self.kept)
        return [
            Lifetime(level, 1 / rate, level.energy > others) for level, rate in decaying if rate
        ]

    @cached_property
    def induced(self) -> list[list[Induced]]:
        """For a lanthanide: row i has the squared elements between level i and those below it."""
        if not self._arrays or self._arrays.induced is None:
            return []
        rows = self._arrays.induced.tolist()
        return [list(map(tuple, row[:number])) for number, row in enumerate(rows)]


# From an ion to its known levels and lines. Commands and pages all ask here.


def lines_of(species: Species, ground: Configuration, tables: LevelTables | None) -> GroundLines:
    """With `tables`, it has the ion's model, if that is one that gets a page."""
    if tables and species.charge >= 0:
        with suppress(ConfigurationError):
            if (ion := real_ion(tables, species, ground)).has_page:
                return ground_lines(species, ground, ion)
    return ground_lines(species, ground, None)


@lru_cache(maxsize=16)  # an ion's page, its files and its part of the index all ask
def ground_lines(species: Species, ground: Configuration, modelled: RealIon | None) -> GroundLines:
    return GroundLines(KnownIon(species, ground, modelled))
