"""Exact square roots of fractions."""

from dataclasses import dataclass
from fractions import Fraction
from math import isqrt, sqrt

# The roots that occur here hold small primes only; anything larger comes as a whole square.
_PRIMES = [n for n in range(2, 200) if all(n % d for d in range(2, isqrt(n) + 1))]


@dataclass(frozen=True, slots=True)
class Surd:
    """The number coefficient × √radicand.

    >>> value = Surd.from_signed_square(Fraction(-27, 343))
    >>> str(value), value.signed_square, round(float(value), 4)
    ('-3/49*sqrt(21)', Fraction(-27, 343), -0.2806)
    """

    coefficient: Fraction
    radicand: int = 1

    @staticmethod
    def from_signed_square(square: Fraction) -> "Surd":
        if not square:
            return Surd(Fraction(0))
        rest, outside, inside = abs(square.numerator) * square.denominator, 1, 1
        for prime in _PRIMES:
            if isqrt(rest) ** 2 == rest:
                break
            while rest % (prime * prime) == 0:
                rest, outside = rest // (prime * prime), outside * prime
            if rest % prime == 0:
                rest, inside = rest // prime, inside * prime
        if isqrt(rest) ** 2 == rest:
            rest, outside = 1, outside * isqrt(rest)
        return Surd(
            Fraction(outside if square > 0 else -outside, square.denominator), inside * rest
        )

    @property
    def signed_square(self) -> Fraction:
        return self.coefficient * abs(self.coefficient) * self.radicand

    def __add__(self, other: "Surd") -> "Surd":
        if not self or not other:
            return self or other
        if self.radicand != other.radicand:
            raise ValueError(f"{self} + {other} is not a single square root.")
        total = self.coefficient + other.coefficient
        return Surd(total, self.radicand if total else 1)

    def __mul__(self, factor: Fraction | int) -> "Surd":
        return Surd(self.coefficient * factor, self.radicand if factor else 1)

    def __bool__(self) -> bool:
        return bool(self.coefficient)

    def __float__(self) -> float:
        return float(self.coefficient) * sqrt(self.radicand)

    def __str__(self) -> str:
        return str(self.coefficient) + (f"*sqrt({self.radicand})" if self.radicand > 1 else "")


def signed_square(value: Fraction | int) -> Fraction:
    return Fraction(value * (value if value > 0 else -value))
