"""Judd–Ofelt theory: from absorption to Ω, and from Ω to emission."""

from collections.abc import Callable, Sequence
from math import sqrt
from typing import Literal, NamedTuple

import numpy as np

from ...ions.carnall import LEAST_GAP
from ...spectra.radiation import induced_rate, m1_rate
from .assignment import Assigned
from .elements import Elements

# The theory of B. R. Judd, Phys. Rev. 127, 750 (1962), and G. S. Ofelt, J. Chem. Phys. 37, 511.
#
# An induced line has the strength S = Σ Ω_λ |U^λ|². Here S and Ω are in 10⁻²⁰ cm², wavenumbers in
# cm⁻¹, and a `weight` is 2J + 1 of the level that a line starts from.

OMEGA_UNIT = 1e-20  # cm²
ELECTRIC_FACTOR = 1.084662e11  # 8π²mc/3h, in cm⁻¹
MAGNETIC_FACTOR = 4.04385e-11  # h/6mc, in cm
CROSS_SECTION_FACTOR = 1.129582e5  # mc²/πe² in cm⁻¹, times 10⁻⁷ cm to the nm
# Keeps the equations solvable where the bands say nothing of an Ω, and moves no other.
RIDGE = 1e-11


class Solution(NamedTuple):
    """`variances` are those of each Ω if every weighted miss has a variance of 1."""

    omega: list[float]
    variances: list[float]
    sum_of_squares: float


def f_per_strength(wavenumber: float, weight: float, index: float) -> float:
    """The oscillator strength of an induced line whose S is 1, with Lorentz's local field."""
    local_field = (index**2 + 2) ** 2 / (9 * index)
    return ELECTRIC_FACTOR * OMEGA_UNIT * local_field * wavenumber / weight


def magnetic_f(wavenumber: float, weight: float, index: float, squared_moment: float) -> float:
    return MAGNETIC_FACTOR * index * wavenumber * squared_moment / weight


def f_of_cross_section(integral: float, wavenumber: float) -> float:
    """From ∫σ dλ in cm² nm, for a band that is narrow beside its wavelength."""
    return CROSS_SECTION_FACTOR * integral * wavenumber**2


def least_squares(
    elements: Sequence[Sequence[float]], strengths: Sequence[float], weights: Sequence[float]
) -> Solution:
    """Each band has a row of `elements`, and its miss in S is multiplied by its weight.

    >>> [round(x, 6) for x in least_squares(np.eye(3) * 2, [2, 4, 6], [1, 1, 1]).omega]
    [1.0, 2.0, 3.0]
    """
    design = np.array(elements) * np.array(weights)[:, None]
    wanted = np.multiply(strengths, weights)
    # Each column is brought to one length, so that the ridge is equally small beside all.
    lengths = np.maximum(np.linalg.norm(design, axis=0), RIDGE)
    unit = design / lengths
    inverse = np.linalg.inv(unit.T @ unit + RIDGE * np.eye(3))
    omega = inverse @ (unit.T @ wanted) / lengths
    misses = wanted - design @ omega
    return Solution(
        omega.tolist(), (inverse.diagonal() / lengths**2).tolist(), float(misses @ misses)
    )


# Each band in the terms of the theory, and the fit of Ω to them.

Weighting = Literal["S", "f", "relative", "errors"]
WEIGHTINGS: tuple[Weighting, ...] = ("S", "f", "relative", "errors")
# An Ω is not fixed if bands that are each good to the first leave it unsure by over the second,
# which is about the size of any Ω, and by over the size of the others.
USUAL_ERROR, UNFIXED_BEYOND = 0.05, 5


class Absorption(NamedTuple):
    """`f` is as measured, and `magnetic` is the part of it that is subtracted before the fit.

    `f_per_s` turns S in 10⁻²⁰ cm² into f. `squares` are U², U⁴ and U⁶, summed over a blend.
    """

    assigned: Assigned
    f: float
    error: float | None
    magnetic: float
    f_per_s: float
    squares: list[float]

    def calculated(self, omega: Sequence[float]) -> float:
        return self.f_per_s * strength(self.squares, omega) + self.magnetic


class Fit(NamedTuple):
    """`omega` is None where the bands do not fix it; `fitted` has a value even there.

    `errors` are None where no band is to spare.
    """

    omega: list[float | None]
    errors: list[float | None]
    fitted: list[float]


def strength(squares: Sequence[float], omega: Sequence[float]) -> float:
    return sum(square * value for square, value in zip(squares, omega, strict=False))


def absorption(
    elements: Elements, assigned: Assigned, kind: str, index: float, keeps_magnetic: bool
) -> Absorption:
    band, weight = assigned.band, elements.levels[assigned.lower].two_j + 1
    rows = [elements.between(upper, assigned.lower) for upper in assigned.uppers]
    *squares, moment = (sum(column) for column in zip(*rows, strict=True))
    f_per_s = f_per_strength(band.wavenumber, weight, index)
    to_f = {
        "f": 1,
        "S": f_per_s / OMEGA_UNIT,
        "cross_section": f_of_cross_section(1, band.wavenumber),
    }[kind]
    magnetic = 0 if keeps_magnetic else magnetic_f(band.wavenumber, weight, index, moment)
    return Absorption(
        assigned, band.strength * to_f, band.error and band.error * to_f, magnetic, f_per_s, squares
    )


def fit(bands: Sequence[Absorption], weighting: Weighting) -> Fit:
    found, relative = solution(bands, weighting), solution(bands, "relative")
    doubts = [USUAL_ERROR * sqrt(variance) for variance in relative.variances]
    sure = (
        abs(x) for x, doubt in zip(relative.omega, doubts, strict=True) if doubt <= UNFIXED_BEYOND
    )
    size = max([UNFIXED_BEYOND, *sure])
    is_fixed = [doubt <= size for doubt in doubts]
    spare = len(bands) - 3
    # The scatter gives the size of the errors, unless those that were stated are larger.
    variance = found.sum_of_squares / spare if spare > 0 else None
    if weighting == "errors":
        variance = max(variance or 0, 1)
    errors = [
        sqrt(own * variance) if fixed and variance is not None else None
        for own, fixed in zip(found.variances, is_fixed, strict=True)
    ]
    omega = [value if fixed else None for value, fixed in zip(found.omega, is_fixed, strict=True)]
    return Fit(omega, errors, found.omega)


def solution(bands: Sequence[Absorption], weighting: Weighting) -> Solution:
    def weight(band: Absorption) -> float:
        """What a miss in S is multiplied by. One in f is counted in millionths."""
        divisors = {"S": band.f_per_s, "f": 1e-6, "relative": band.f, "errors": band.error or 1}
        return band.f_per_s / divisors[weighting]

    strengths = [(band.f - band.magnetic) / band.f_per_s for band in bands]
    return least_squares([band.squares for band in bands], strengths, list(map(weight, bands)))


# From Ω to the rates, branching ratios and radiative lifetimes of each level.

WIDE_GAP = 2500  # cm⁻¹: with more below it, a level emits well in a fluoride
HIGHEST_EMITTER = 36_000  # above this, most hosts absorb
NOTICEABLE = 0.05  # of a level's rate


class Emitted(NamedTuple):
    """The rates are in s⁻¹."""

    lower: int
    wavenumber: float
    electric: float
    magnetic: float


class Emitter(NamedTuple):
    """`is_a_limit` if an Ω that is not fixed, and so was taken as zero, could shorten its life.

    `is_clipped` if a negative Ω gave one of its lines a strength below zero.
    """

    number: int
    lines: list[Emitted]
    gap: float
    is_a_limit: bool
    is_clipped: bool

    @property
    def rate(self) -> float:
        return sum(line.electric + line.magnetic for line in self.lines)


def emitters(
    elements: Elements, omega: Sequence[float | None], index_at: Callable[[float], float]
) -> list[Emitter]:
    """Every level that can decay, rising."""
    known = [value or 0 for value in omega]
    unknown = [UNFIXED_BEYOND * (value is None) for value in omega]
    found = []
    for number, level in enumerate(elements.levels[1:], 1):
        lines, unsure, is_clipped, weight = [], 0.0, False, level.two_j + 1.0
        for lower, (*squares, moment) in enumerate(elements.squares[number]):
            wavenumber = level.energy - elements.levels[lower].energy
            index, own = index_at(wavenumber), strength(squares, known)
            per_strength = induced_rate(wavenumber, OMEGA_UNIT, weight, index)
            magnetic = index**3 * m1_rate(wavenumber, moment, weight)
            line = Emitted(lower, wavenumber, per_strength * max(own, 0), magnetic)
            lines += [line] * (line.electric + line.magnetic > 0)
            unsure += per_strength * strength(squares, unknown)
            is_clipped |= own < 0
        emitter = Emitter(
            number, lines, level.energy - elements.levels[number - 1].energy, False, is_clipped
        )
        if lines:
            found.append(emitter._replace(is_a_limit=unsure > NOTICEABLE * emitter.rate))
    return found


def may_emit(elements: Elements, emitter: Emitter) -> bool:
    """Whether it is one of the levels whose light is seen in some host."""
    return emitter.gap >= LEAST_GAP and elements.levels[emitter.number].energy < HIGHEST_EMITTER
