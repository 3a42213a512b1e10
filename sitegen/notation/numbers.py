"""Rounding for display. Halves go up, as in the pages' scripts, and a zero has no sign."""

from functools import lru_cache
from math import floor, log10

from ..atoms.symbols import raised

_NUDGE = 1e-6  # of the last digit, so that rounding errors cannot decide a tie


def fixed(value: float, digits: int = 0) -> str:
    """
    >>> fixed(12.5), fixed(1.0625, 3), fixed(-0.01, 1), fixed(-2.26, 1)
    ('13', '1.063', '0.0', '−2.3')
    """
    return f"{rounded(value, digits):.{digits}f}".replace("-", "−")


def rounded(value: float, digits: int = 0) -> float:
    return floor(value * 10.0**digits + 0.5 + _NUDGE) / 10.0**digits


def difference(observed: float, computed: float, digits: int = 0) -> str:
    """Taken from the computed value as it is shown, so that the columns of a table subtract.

    >>> difference(20273.27, 20269.26, 1), difference(5, 5.04, 1)
    ('+4.0', '0.0')
    """
    value = rounded(observed - rounded(computed, digits), digits)
    return "+" * (value > 0) + fixed(value, digits)


def tenths(energy: float | None) -> float | None:
    """An energy for JSON or CSV."""
    return None if energy is None else round(energy, 1)


def significant(value: float, figures: int) -> str:
    """With no exponent. The value is above zero.

    >>> significant(1046.3, 3), significant(0.020549, 2), significant(9.996, 3)
    ('1050', '0.021', '10.0')
    """
    digits = figures - 1 - _power(rounded(value, figures - 1 - _power(value)))
    return f"{rounded(value, digits):.{max(digits, 0)}f}"


@lru_cache(maxsize=8192)  # rates have three figures, so the same ones recur
def scientific(value: float, figures: int = 2) -> str:
    """With a power of ten where there would be many zeros.

    >>> scientific(0.0205), scientific(4.44e-5), scientific(99_960), scientific(0)
    ('0.021', '4.4×10⁻⁵', '1.0×10⁵', '0')
    """
    if value <= 0:
        return f"−{scientific(-value, figures)}" if value else "0"
    power = _power(rounded(value, figures - 1 - _power(value)))
    if -3 <= power < 5:
        return significant(value, figures)
    return f"{fixed(value / 10.0**power, figures - 1)}×10{raised(fixed(power))}"


def figures_of(value: float, figures: int) -> float:
    """A number for JSON or CSV."""
    return float(f"{value:.{figures}g}")


def _power(value: float) -> int:
    return floor(log10(value) + 1e-12)
