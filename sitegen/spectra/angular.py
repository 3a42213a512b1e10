"""Angular-momentum algebra on whole arrays. Every argument is doubled."""

from fractions import Fraction
from math import copysign, factorial, sqrt

import numpy as np
from numpy.typing import ArrayLike, NDArray

Floats = NDArray[np.float64]
Integers = NDArray[np.int64]

_FACTORIALS = np.array([float(factorial(n)) for n in range(80)])


def root(signed_square: Fraction) -> float:
    value = signed_square.numerator / signed_square.denominator
    return copysign(sqrt(abs(value)), value)


def sign(doubled_power: ArrayLike) -> Floats:
    return np.where(np.asarray(doubled_power) % 4, -1.0, 1.0)


def six_j(*arguments: ArrayLike) -> Floats:
    """{a b c; d e f} by Racah's sum, broadcast over its arguments.

    >>> six_j(2, 2, [2, 6], 2, 2, 2).round(4).tolist()
    [0.1667, 0.0]
    """
    grids = np.broadcast_arrays(*arguments)
    exists = np.ones(grids[0].shape, dtype=bool)
    for x, y, z in _triads(*grids):
        exists &= (abs(x - y) <= z) & (z <= x + y) & ((x + y + z) % 2 == 0)
    a, b, c, d, e, f = values = [grid[exists] for grid in grids]
    result = np.zeros(exists.shape)
    if not len(a):
        return result

    lows = np.array([sum(triad) // 2 for triad in _triads(*values)])
    highs = np.array([a + b + d + e, b + c + e + f, a + c + d + f]) // 2
    first, last = lows.max(axis=0), highs.min(axis=0)
    total = np.zeros(len(a))
    for step in range((last - first).max() + 1):
        k = np.minimum(first + step, last)
        below = _FACTORIALS[k - lows].prod(axis=0) * _FACTORIALS[highs - k].prod(axis=0)
        total += (first + step <= last) * sign(2 * k) * _FACTORIALS[k + 1] / below
    for triad, half_sum in zip(_triads(*values), lows, strict=True):
        total *= np.sqrt(_FACTORIALS[half_sum - triad].prod(axis=0) / _FACTORIALS[half_sum + 1])
    result[exists] = total
    return result


def nine_j(*rows: tuple[ArrayLike, ArrayLike, ArrayLike]) -> Floats:
    """As a sum over three 6j symbols.

    >>> round(float(nine_j((1, 1, 2), (1, 1, 2), (2, 2, 4))) * 9, 9)
    1.0
    """
    a, b, c, d, e, f, g, h, i = (x[..., None] for x in np.broadcast_arrays(*sum(rows, ())))
    x = np.arange((a + i).max() + 1)
    symbols = six_j(a, b, c, f, i, x) * six_j(d, e, f, b, x, h) * six_j(g, h, i, x, a, d)
    return np.asarray((sign(2 * x) * (x + 1) * symbols).sum(axis=-1))


def _triads(*grids: Integers) -> list[tuple[Integers, Integers, Integers]]:
    a, b, c, d, e, f = grids
    return [(a, b, c), (a, e, f), (d, b, f), (d, e, c)]
