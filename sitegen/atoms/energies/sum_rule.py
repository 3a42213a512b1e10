"""Slater's sum rule: the four-corner difference, with each microstate weighted by its energy.

That gives the trace of the repulsion over the terms of each S and L. As in the counting, sums over
microstates are polynomials packed into integers; here the power holds both M_S and M_L.
"""

from collections.abc import Callable, Iterator, Sequence
from fractions import Fraction
from functools import cache, cached_property
from itertools import combinations, product
from math import lcm, prod
from typing import NamedTuple

from ..configuration import Configuration, Subshell
from ..counting.terms import term_table
from ..errors import ConfigurationError
from ..limits import MAX_ENERGY_ELL, MAX_ENERGY_STATE_DIGITS, MAX_ENERGY_SUBSHELLS
from .electrostatic import hole_shift
from .surd import Surd
from .wigner import gaunt

Orbital = tuple[int, int]  # m, and 1 for spin up or 0 for down


class Integral(NamedTuple):
    """F^k or G^k between two of the open subshells, given by their places."""

    kind: str
    k: int
    first: int
    second: int


@cache
def mean_energies(
    subshells: tuple[Subshell, ...],
) -> dict[tuple[int, int], dict[Integral, Fraction]]:
    """For each (multiplicity, L) of these open subshells, each integral's mean coefficient."""
    configuration = Configuration(subshells)
    _require_size(configuration)
    integrals = list(_integrals(subshells))
    scales = [
        _scale(each.k, subshells[each.first].ell, subshells[each.second].ell) for each in integrals
    ]
    largest = configuration.states * configuration.electrons**2 * max(scales, default=1)
    layout = _Layout(subshells, largest)
    sums = [_Sums(subshell, layout) for subshell in subshells]

    entries = term_table(configuration).entries()
    means: dict[tuple[int, int], dict[Integral, Fraction]] = {(m, L): {} for m, L, _ in entries}
    for integral, scale in zip(integrals, scales, strict=True):
        others = prod(s.count for place, s in enumerate(sums) if place not in integral[2:])
        at = layout.reader(_weighted(integral, sums, scale) * others)
        for m, L, count in entries:
            trace = at(m - 1, L) - at(m - 1, L + 1) - at(m + 1, L) + at(m + 1, L + 1)
            means[m, L][integral] = Fraction(trace, scale * count)
            if (
                integral.first == integral.second
                and (own := subshells[integral.first]).particles < own.electrons
            ):
                means[m, L][integral] += hole_shift(own.ell, integral.k, own.electrons)
    return means


def _require_size(configuration: Configuration) -> None:
    if (
        len(configuration.subshells) > MAX_ENERGY_SUBSHELLS
        or configuration.states > 10**MAX_ENERGY_STATE_DIGITS
        or any(subshell.ell > MAX_ENERGY_ELL for subshell in configuration.subshells)
    ):
        raise ConfigurationError(
            f"This configuration is too large for energies: the limit is {MAX_ENERGY_SUBSHELLS} "
            f"open subshells, l = {MAX_ENERGY_ELL} and 10^{MAX_ENERGY_STATE_DIGITS} states."
        )


def _integrals(subshells: Sequence[Subshell]) -> Iterator[Integral]:
    for first, a in enumerate(subshells):
        if a.electrons > 1:
            yield from (Integral("F", k, first, first) for k in range(0, 2 * a.ell + 1, 2))
    for (first, a), (second, b) in combinations(enumerate(subshells), 2):
        yield from (Integral("F", k, first, second) for k in range(0, 2 * min(a.ell, b.ell) + 1, 2))
        exchange = range(abs(a.ell - b.ell), a.ell + b.ell + 1, 2)
        yield from (Integral("G", k, first, second) for k in exchange)


@cache
def _direct(k: int, ell: int, m: int) -> Fraction:
    """c^k(lm, lm). The direct integral of two orbitals is the product of theirs."""
    return Surd.from_signed_square(gaunt(k, ell, m, ell, m)).coefficient


def _exchange(k: int, ell: int, m: int, other_ell: int, other_m: int) -> Fraction:
    return abs(gaunt(k, ell, m, other_ell, other_m))


@cache
def _direct_scale(k: int, ell: int) -> int:
    return lcm(*(_direct(k, ell, m).denominator for m in range(ell + 1)))


@cache
def _scale(k: int, ell: int, other_ell: int) -> int:
    """A number that makes every weight of this rank whole."""
    pairs = product(range(ell + 1), range(-other_ell, other_ell + 1))
    exchange = (_exchange(k, ell, m, other_ell, other).denominator for m, other in pairs)
    return lcm(_direct_scale(k, ell) * _direct_scale(k, other_ell), *exchange)


class _Layout:
    """Where the sum for each number of up spins and each Σ(m + l) stands in the integer."""

    def __init__(self, subshells: Sequence[Subshell], largest: int) -> None:
        self._particles = sum(subshell.particles for subshell in subshells)
        self._middle = sum(subshell.ell * subshell.particles for subshell in subshells)
        self._row = 2 * self._middle + 2
        self._width = largest.bit_length() // 8 + 1

    def shift(self, ell: int, orbital: Orbital) -> int:
        return 8 * self._width * (orbital[0] + ell + orbital[1] * self._row)

    def reader(self, packed: int) -> Callable[[int, int], int]:
        """A function of 2·M_S and M_L. A bias on every sum lets negative ones be read too."""
        width, cells = self._width, self._row * (self._particles + 2)
        bias = 1 << 8 * width - 1
        biased = packed + int.from_bytes(bias.to_bytes(width, "little") * cells, "little")
        data = biased.to_bytes(width * cells, "little")

        def at(two_ms: int, ml: int) -> int:
            start = width * ((self._particles + two_ms) // 2 * self._row + self._middle + ml)
            return int.from_bytes(data[start : start + width], "little") - bias

        return at


class _Sums:
    """Sums over the microstates of one subshell. Past half filling its holes are placed instead."""

    def __init__(self, subshell: Subshell, layout: _Layout) -> None:
        self.ell, self._n = subshell.ell, subshell.particles
        orbitals = product(range(-self.ell, self.ell + 1), (0, 1))
        self._shifts = {orbital: layout.shift(self.ell, orbital) for orbital in orbitals}
        counts = [1] + [0] * self._n
        for shift in self._shifts.values():
            for n in range(self._n, 0, -1):
                counts[n] += counts[n - 1] << shift
        self.count = counts[-1]
        self._holding = {orbital: self._with(orbital, counts) for orbital in self._shifts}
        self.occupied = {
            (m, spin): self._holding[m, spin][-1]
            if self._n == subshell.electrons
            else self.count - self._holding[-m, 1 - spin][-1]
            for m, spin in self._shifts
        }

    def _with(self, orbital: Orbital, counts: list[int]) -> list[int]:
        """Of the microstates of 0, 1, … particles, those in which this orbital is taken."""
        holding = [0]
        for count in counts[:-1]:
            holding.append(count - holding[-1] << self._shifts[orbital])
        return holding

    @cached_property
    def pairs(self) -> dict[tuple[Orbital, Orbital], int]:
        """The microstates in which both orbitals hold a particle."""
        return {
            (a, b): self._with(b, self._holding[a])[-1] for a, b in combinations(self._shifts, 2)
        }

    def direct(self, k: int) -> int:
        scale = _direct_scale(k, self.ell)
        return sum(int(_direct(k, self.ell, m) * scale) * x for (m, _), x in self.occupied.items())


def _weighted(integral: Integral, sums: Sequence[_Sums], scale: int) -> int:
    """The microstates of the one or two subshells, each times scale × its coefficient."""
    kind, k, first, second = integral
    a, b = sums[first], sums[second]
    if a is b:
        weights = _pair_weights(k, a.ell, scale)
        return sum(weights[x[0], y[0], x[1] == y[1]] * count for (x, y), count in a.pairs.items())
    if kind == "F":
        return (
            a.direct(k)
            * b.direct(k)
            * (scale // (_direct_scale(k, a.ell) * _direct_scale(k, b.ell)))
        )
    return -sum(
        count
        * sum(
            int(_exchange(k, a.ell, m, b.ell, other) * scale) * b.occupied[other, spin]
            for other in range(-b.ell, b.ell + 1)
        )
        for (m, spin), count in a.occupied.items()
    )


@cache
def _pair_weights(k: int, ell: int, scale: int) -> dict[tuple[int, int, bool], int]:
    """By the two m and whether the spins are alike: direct less exchange."""
    weights = {}
    for m, other in product(range(-ell, ell + 1), repeat=2):
        direct = int(scale * _direct(k, ell, m) * _direct(k, ell, other))
        weights[m, other, False] = direct
        weights[m, other, True] = direct - int(scale * _exchange(k, ell, m, ell, other))
    return weights
