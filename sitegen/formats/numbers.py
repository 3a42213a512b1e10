"""Rounding for display. Halves go up, as in the pages' scripts, and a zero has no sign."""

from math import floor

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
