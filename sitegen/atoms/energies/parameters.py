"""The parameters in which books give one shell's energies, and their hydrogenic values."""

from collections.abc import Mapping
from fractions import Fraction
from functools import cache
from itertools import combinations_with_replacement
from math import factorial
from typing import NamedTuple

from .blocks import Block
from .surd import Surd

Formula = dict[str, Surd]  # the coefficient of each parameter
_ZERO = Surd(Fraction(0))

# Condon and Shortley's F_k is F^k over these.
DENOMINATORS = {
    1: {2: Fraction(25)},
    2: {2: Fraction(49), 4: Fraction(441)},
    3: {2: Fraction(225), 4: Fraction(1089), 6: Fraction(184041, 25)},
}
# Each F_k in Racah's parameters: Phys. Rev. 62, 438 (1942) for d, and 76, 1352 (1949) for f.
_RACAH: dict[int, dict[int, tuple[int, dict[str, int]]]] = {
    2: {0: (5, {"A": 5, "C": 7}), 2: (7, {"B": 7, "C": 1}), 4: (35, {"C": 1})},
    3: {
        0: (7, {"E0": 7, "E1": 9}),
        2: (42, {"E1": 1, "E2": 143, "E3": 11}),
        4: (77, {"E1": 1, "E2": -130, "E3": 4}),
        6: (462, {"E1": 1, "E2": 35, "E3": -7}),
    },
}


class System(NamedTuple):
    """A set of parameters, with what each F^k is in them."""

    name: str
    slater: Mapping[str, Mapping[str, Fraction]]

    def rewrite(self, formula: Formula) -> Formula:
        """The coefficients of one element share their root, so only fractions are added."""
        values = {name: value for name, value in formula.items() if value}
        radicands = {value.radicand for value in values.values()}
        assert len(radicands) <= 1
        sums: dict[str, tuple[int, int]] = {}
        for integral, value in values.items():
            top, bottom = value.coefficient.as_integer_ratio()
            for name, factor in self.slater[integral].items():
                (a, b), (c, d) = sums.get(name, (0, 1)), factor.as_integer_ratio()
                sums[name] = a * bottom * d + b * top * c, b * bottom * d
        return {
            name: Surd(Fraction(*sums[name]), *radicands) for name in sorted(sums) if sums[name][0]
        }


@cache
def other_systems(ell: int) -> tuple[System, ...]:
    """Those in use for this shell beside Slater's; the last is the one that books prefer."""
    if ell not in DENOMINATORS:
        return ()
    over = {0: Fraction(1)} | DENOMINATORS[ell]
    systems = [System("Condon and Shortley", {f"F{k}": {f"F_{k}": x} for k, x in over.items()})]
    if ell in _RACAH:
        slater = {
            f"F{k}": {name: over[k] * x / divisor for name, x in parts.items()}
            for k, (divisor, parts) in _RACAH[ell].items()
        }
        systems.append(System("Racah", slater))
    return tuple(systems)


def mean_formula(block: Block) -> Formula:
    return {name: Surd(value) for name, value in block.mean.items()}


def element(block: Block, row: int, column: int) -> Formula:
    assert block.matrix is not None
    constant = {"F0": Surd(block.mean["F0"])} if row == column and block.mean else {}
    return constant | {name: matrix[row][column] for name, matrix in block.matrix.items()}


def discriminant(
    first: Formula, second: Formula, between: Formula
) -> dict[tuple[str, str], Fraction]:
    """The roots of a 2×2 block are its mean ± the root of this quadratic form."""
    names = sorted({*first, *second, *between})
    half_gap = {x: (first.get(x, _ZERO) + second.get(x, _ZERO) * -1).coefficient / 2 for x in names}

    def coefficient(x: str, y: str) -> Fraction:
        a, b = between.get(x, _ZERO), between.get(y, _ZERO)
        # The coefficients of one element share their root, so that their products are rational.
        return (half_gap[x] * half_gap[y] + a.coefficient * b.coefficient * a.radicand) * (
            1 + (x != y)
        )

    pairs = combinations_with_replacement(names, 2)
    return {pair: value for pair in pairs if (value := coefficient(*pair))}


@cache
def hydrogenic_ratios(ell: int) -> dict[str, Fraction]:
    """F^k / F² for the hydrogenic orbital with no node, n = l + 1.

    >>> hydrogenic_ratios(2)["F4"]
    Fraction(15, 23)
    """
    power = 2 * ell + 2  # the radial density is r^power e^(−r)

    def integral(k: int) -> Fraction:
        outer = power - k - 1
        terms = (
            Fraction(factorial(power + k + j), factorial(j) * 2 ** (power + k + j))
            for j in range(outer + 1)
        )
        return factorial(outer) * sum(terms, Fraction(0))

    return {f"F{k}": integral(k) / integral(2) for k in range(2, 2 * ell + 1, 2)}
