"""Racah's group labels for the f shell: W of SO(7) and U of its subgroup G₂.

U is found the way L is: count the microstates by weight, then take differences. A weight of G₂
has two components (x, y), and M_L = 2x + y.
"""

from collections import Counter
from fractions import Fraction
from functools import cache
from itertools import combinations

from .polynomials import times_ratio, unpack

Weight = tuple[int, int]

_ORBITAL_WEIGHTS = ((1, 1), (1, 0), (0, 1), (0, 0), (0, -1), (-1, 0), (-1, -1))  # m = 3 … −3
_POSITIVE_ROOTS = ((0, 1), (1, -1), (1, 0), (1, 1), (1, 2), (2, 1))
_BITS = 16


def w_label(v: int, multiplicity: int) -> str:
    """W has v/2 − S twos, then min(2S, 7 − v) ones.

    >>> w_label(3, 2)
    '210'
    """
    two_s = multiplicity - 1
    return ("2" * ((v - two_s) // 2) + "1" * min(two_s, 7 - v)).ljust(3, "0")


def g2_casimir(u: str) -> Fraction:
    """G(G₂), as Racah scales it.

    >>> g2_casimir("10")
    Fraction(1, 2)
    """
    u1, u2 = map(int, u)
    return Fraction(u1 * u1 + u1 * u2 + u2 * u2 + 5 * u1 + 4 * u2, 12)


def r7_casimir(w: str) -> Fraction:
    """G(R₇), the same for W.

    >>> r7_casimir("100")
    Fraction(3, 5)
    """
    return Fraction(sum(x * (x + step) for x, step in zip(map(int, w), (5, 3, 1), strict=True)), 10)


@cache
def u_labels(v: int, multiplicity: int) -> tuple[str, ...]:
    """The representations U in the W of this seniority and spin, rising.

    >>> u_labels(3, 2)
    ('11', '20', '21')
    """
    weights = _spin_weights(v, multiplicity - 1)
    weights.subtract(_spin_weights(v - 2, multiplicity - 1))
    # By Weyl's formula, a difference along each positive root leaves the highest weights.
    for dx, dy in _POSITIVE_ROOTS:
        weights.subtract({(x - dx, y - dy): count for (x, y), count in weights.items()})
    return tuple(
        sorted(
            f"{y}{x - y}"
            for (x, y), count in weights.items()
            if y >= x - y >= 0
            for _ in range(count)
        )
    )


@cache
def l_content(u: str) -> tuple[int, ...]:
    """How often U holds L = 0, 1, …, from Weyl's dimension formula with each factor a q-number.

    >>> l_content("11")  # P and H
    (0, 1, 0, 0, 0, 1)
    """
    u1, u2 = map(int, u)
    a, b = u1 - u2 + 1, u2 + 1
    length = 3 * u1 + 2 * u2 + 1
    factors = (a, b, a + b, a + 2 * b, a + 3 * b, 2 * a + 3 * b)
    by_m = 1
    for up, down in zip(factors, (1, 1, 2, 3, 4, 5), strict=True):
        by_m = times_ratio(by_m, up, down, length, _BITS)
    return unpack(by_m - (by_m << _BITS), length, _BITS)


def _spin_weights(n: int, two_s: int) -> Counter[Weight]:
    """The weights of the terms of f^n with spin S: the states at M_S = S less those at S + 1."""
    down = (n - two_s) // 2
    weights: Counter[Weight] = Counter()
    for sign, down_count in ((1, down), (-1, down - 1)):
        if down_count < 0:
            continue
        for (x, y), first in _one_spin_weights(down_count).items():
            for (dx, dy), second in _one_spin_weights(n - down_count).items():
                weights[x + dx, y + dy] += sign * first * second
    return weights


@cache
def _one_spin_weights(count: int) -> Counter[Weight]:
    return Counter(
        (sum(x for x, _ in chosen), sum(y for _, y in chosen))
        for chosen in combinations(_ORBITAL_WEIGHTS, count)
    )
