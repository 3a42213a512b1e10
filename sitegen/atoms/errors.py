"""The errors of the physics."""

from .limits import MAX_ELL


class ConfigurationError(ValueError):
    """The input is unreadable, impossible or too large; the message says which and why."""


class MismatchError(Exception):
    """Two ways of computing one table disagree: a fault in this package, not in the input."""


def require_integers(**values: object) -> None:
    for name, value in values.items():
        if not isinstance(value, int) or isinstance(value, bool):
            raise ConfigurationError(f"{name} must be an integer, not {type(value).__name__}.")


def require_subshell(ell: int, electrons: int) -> None:
    require_integers(l=ell, N=electrons)
    if not 0 <= ell <= MAX_ELL:
        raise ConfigurationError(f"l must lie between 0 and the limit of {MAX_ELL}.")
    if not 0 <= electrons <= 4 * ell + 2:
        raise ConfigurationError(f"A subshell with l = {ell} holds 0 to {4 * ell + 2} electrons.")
