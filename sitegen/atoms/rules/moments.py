"""Magnetic moments, squared so that they are exact. The unit is the Bohr magneton."""

from fractions import Fraction

from ..counting.levels import lande_g
from ..term import Level


def spin_only_squared(multiplicity: int) -> int:
    """4S(S + 1), or n(n + 2) for n unpaired electrons.

    >>> spin_only_squared(4)
    15
    """
    return multiplicity**2 - 1


def free_ion_squared(level: Level) -> Fraction | None:
    """g²J(J + 1); None where J is not fixed.

    >>> free_ion_squared(Level(4, 3, "even", 9))
    Fraction(44, 1)
    """
    if level.two_j is None:
        return None
    g = lande_g(level.multiplicity, level.L, level.two_j) or Fraction(0)
    return g * g * level.two_j * (level.two_j + 2) / 4
