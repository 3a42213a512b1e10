"""Wigner's 3j and 6j symbols by Racah's sums, in Condon and Shortley's phases.

Every argument is doubled. A result is a signed square, x·|x|, so that products stay rational.
"""

from fractions import Fraction
from functools import cache
from math import factorial, prod

from .surd import signed_square


def phase(power: int) -> int:
    return -1 if power % 2 else 1


@cache
def three_j(j1: int, j2: int, j3: int, m1: int, m2: int, m3: int) -> Fraction:
    """
    >>> three_j(2, 2, 4, 0, 0, 0)
    Fraction(2, 15)
    """
    pairs = ((j1, m1), (j2, m2), (j3, m3))
    if m1 + m2 + m3 or any(abs(m) > j for j, m in pairs) or not _triangle(j1, j2, j3):
        return Fraction(0)
    weights = prod(factorial((j + m) // 2) * factorial((j - m) // 2) for j, m in pairs)
    square = signed_square(racah_sum(j1, j2, j3, m1, m2)) * weights * _triangle(j1, j2, j3)
    return phase((j1 - j2 - m3) // 2) * square


def racah_sum(j1: int, j2: int, j3: int, m1: int, m2: int) -> Fraction:
    """The rational part of a 3j symbol."""
    rising = (0, (j3 - j2 + m1) // 2, (j3 - j1 - m2) // 2)
    falling = ((j1 + j2 - j3) // 2, (j1 - m1) // 2, (j2 + m2) // 2)
    terms = (
        Fraction(
            phase(k),
            prod(factorial(a + k) * factorial(b - k) for a, b in zip(rising, falling, strict=True)),
        )
        for k in range(-min(rising), min(falling) + 1)
    )
    return sum(terms, Fraction(0))


def clebsch_gordan(j1: int, m1: int, j2: int, m2: int, j: int) -> Fraction:
    """⟨j1 m1, j2 m2 | j, m1 + m2⟩"""
    return phase((j1 - j2 + m1 + m2) // 2) * (j + 1) * three_j(j1, j2, j, m1, m2, -m1 - m2)


@cache
def six_j(a: int, b: int, c: int, d: int, e: int, f: int) -> Fraction:
    """{a b c; d e f}

    >>> six_j(2, 2, 2, 2, 2, 2)
    Fraction(1, 36)
    """
    triads = ((a, b, c), (a, e, f), (d, b, f), (d, e, c))
    triangles = [_triangle(*triad) for triad in triads]
    if not all(triangles):
        return Fraction(0)
    lows = [sum(triad) // 2 for triad in triads]
    highs = [(a + b + d + e) // 2, (b + c + e + f) // 2, (a + c + d + f) // 2]
    total = sum(  # each quotient is a whole number
        phase(k)
        * factorial(k + 1)
        // prod(map(factorial, [k - x for x in lows] + [x - k for x in highs]))
        for k in range(max(lows), min(highs) + 1)
    )
    return Fraction(total * abs(total), prod(triangle.denominator for triangle in triangles))


def gaunt(k: int, ell: int, m: int, other_ell: int, other_m: int) -> Fraction:
    """Condon and Shortley's c^k(lm, l′m′) as a signed square. These arguments are not doubled."""
    ranks = (2 * ell, 2 * k, 2 * other_ell)
    angular = three_j(*ranks, 0, 0, 0) * three_j(*ranks, -2 * m, 2 * (m - other_m), 2 * other_m)
    return phase(m) * (2 * ell + 1) * (2 * other_ell + 1) * angular


@cache
def _triangle(a: int, b: int, c: int) -> Fraction:
    """The square of the triangle coefficient, which is one over a whole number; or 0."""
    sides = (a + b - c, b + c - a, c + a - b)
    if min(sides) < 0 or sides[0] % 2:
        return Fraction(0)
    return Fraction(prod(factorial(side // 2) for side in sides), factorial((a + b + c) // 2 + 1))
