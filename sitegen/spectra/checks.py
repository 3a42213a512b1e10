"""Checks on the numbers that callers pass."""

from math import isfinite
from numbers import Real

from ..atoms.errors import ConfigurationError

LARGEST = 1e9  # in cm⁻¹, a thousand times any real integral


def require_number(name: str, value: object, signed: bool = False) -> float:
    if isinstance(value, bool) or not isinstance(value, Real):
        raise ConfigurationError(f"{name} must be a number, not {type(value).__name__}.")
    if not abs(value) <= LARGEST or not isfinite(value):  # type: ignore[operator]
        raise ConfigurationError(f"{name} must be finite and at most {LARGEST:.0e} in size.")
    if float(value) < 0 and not signed:
        raise ConfigurationError(f"{name} cannot be negative.")
    return float(value)
