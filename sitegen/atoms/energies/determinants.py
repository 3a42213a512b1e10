"""Slater determinants of one shell, and operators on them, all in integers.

A determinant is a bit mask, with bit 2(m + l) for spin down and the next for spin up; its
electrons are created in rising order of bit. The orbitals are not normalised, which keeps every
square root out until the end: L₊e_m = (l − m)e_{m+1} and |e_m|² = (l + m)!(l − m)!.
"""

from collections import defaultdict
from collections.abc import Mapping
from fractions import Fraction
from functools import cache
from itertools import combinations
from math import comb, factorial, lcm, prod

from .vectors import Vector
from .wigner import phase, racah_sum


def bit(ell: int, m: int, two_ms: int) -> int:
    return 2 * (m + ell) + (two_ms > 0)


def sign_below(mask: int, place: int) -> int:
    """The sign from moving an electron past those in lower places."""
    return -1 if (mask & ((1 << place) - 1)).bit_count() & 1 else 1


def orbital_norm(ell: int, m: int) -> int:
    return factorial(ell + m) * factorial(ell - m)


@cache
def places(mask: int) -> tuple[int, ...]:
    return tuple(place for place in range(mask.bit_length()) if mask >> place & 1)


@cache
def norm(ell: int, mask: int) -> int:
    return prod(orbital_norm(ell, place // 2 - ell) for place in places(mask))


def overlap(ell: int, x: Vector, y: Vector) -> int:
    return sum(value * y[mask] * norm(ell, mask) for mask, value in x.items() if mask in y)


@cache
def by_projections(ell: int, n: int) -> dict[tuple[int, int], list[int]]:
    """The determinants of l^n at each (2·M_S, M_L)."""
    found = defaultdict(list)
    for chosen in combinations(range(4 * ell + 2), n):
        ups = sum(place & 1 for place in chosen)
        found[2 * ups - n, (sum(chosen) - ups) // 2 - n * ell].append(sum(1 << p for p in chosen))
    return {key: sorted(masks) for key, masks in found.items()}


def raise_l(ell: int, vector: Vector) -> Vector:
    result: Vector = defaultdict(int)
    for mask, value in vector.items():
        for place in places(mask):
            if place < 4 * ell and not mask >> place + 2 & 1:
                sign = -1 if mask >> place + 1 & 1 else 1
                result[mask ^ 0b101 << place] += sign * (2 * ell - place // 2) * value
    return result


def raise_s(vector: Vector) -> Vector:
    result: Vector = defaultdict(int)
    for mask, value in vector.items():
        for place in places(mask):
            if place % 2 == 0 and not mask >> place + 1 & 1:
                result[mask ^ 0b11 << place] += value
    return result


def move_pair(ell: int, vector: Vector, add: bool) -> Vector:
    """Add or take away two electrons coupled to ¹S."""
    result: Vector = defaultdict(int)
    for m in range(-ell, ell + 1):
        up, down = bit(ell, m, 1), bit(ell, -m, -1)
        pair = 1 << up | 1 << down
        weight = phase(ell + m) * (comb(2 * ell, ell + m) if add else orbital_norm(ell, m))
        for mask, value in vector.items():
            if mask & pair == (0 if add else pair):
                rest = mask & ~pair
                sign = sign_below(rest, down) * sign_below(rest | 1 << down, up)
                result[mask ^ pair] += sign * weight * value
    return result


class TwoBody:
    """A scalar operator on pairs of electrons, fixed by its value in each term of l².

    Calling it gives `scale` times the result, which is then whole.
    """

    def __init__(self, ell: int, values: Mapping[int, Fraction]) -> None:
        scattering = _orbital_scattering(ell, values)
        self.scale = lcm(*(x.denominator for row in scattering.values() for x in row.values()))
        # For each pair of places: each pair that it goes to, the places between, and the amplitude.
        self._pairs: dict[tuple[int, int], list[tuple[int, int, int]]] = {}
        for first, second in combinations(range(4 * ell + 2), 2):
            targets: dict[tuple[int, int], int] = defaultdict(int)
            for (a, b), amplitude in scattering[first // 2, second // 2].items():
                x, y = 2 * a + first % 2, 2 * b + second % 2
                if x != y:
                    targets[min(x, y), max(x, y)] += int(amplitude * self.scale) * (
                        1 if x < y else -1
                    )
            self._pairs[first, second] = [
                (1 << x | 1 << y, (1 << y) - (1 << x), value)
                for (x, y), value in targets.items()
                if value
            ]
        self._images: dict[int, Vector] = {}

    def __call__(self, vector: Vector) -> Vector:
        result: Vector = defaultdict(int)
        for mask, value in vector.items():
            if mask not in self._images:
                self._images[mask] = self._image(mask)
            for target, amplitude in self._images[mask].items():
                result[target] += amplitude * value
        return result

    def _image(self, mask: int) -> Vector:
        image: Vector = defaultdict(int)
        for first, second in combinations(places(mask), 2):
            rest = mask ^ (1 << first | 1 << second)
            passed = (1 << second) - (1 << first)
            for pair, between, amplitude in self._pairs[first, second]:
                if not rest & pair:
                    odd = (rest & (passed ^ between)).bit_count() & 1
                    image[rest | pair] += -amplitude if odd else amplitude
        return image


def _orbital_scattering(
    ell: int, values: Mapping[int, Fraction]
) -> dict[tuple[int, int], dict[tuple[int, int], Fraction]]:
    """The sum of value × projector over L, on pairs of orbitals numbered by m + l."""
    table: dict[tuple[int, int], dict[tuple[int, int], Fraction]] = defaultdict(
        lambda: defaultdict(Fraction)
    )
    for L, value in values.items():
        for M in range(-L, L + 1):
            ms = range(max(-ell, M - ell), min(ell, M + ell) + 1)
            state = {m: racah_sum(2 * ell, 2 * ell, 2 * L, 2 * m, 2 * (M - m)) for m in ms}
            dual = {
                m: x * orbital_norm(ell, m) * orbital_norm(ell, M - m) for m, x in state.items()
            }
            factor = value / sum(state[m] * dual[m] for m in ms)
            for m in ms:
                row, amplitude = table[m + ell, M - m + ell], factor * dual[m]
                for target, x in state.items():
                    row[target + ell, M - target + ell] += amplitude * x
    return table
