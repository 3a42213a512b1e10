"""Hund's rules: a prediction of the lowest level, and of nothing above it."""

from typing import Literal

from ..configuration import Configuration, Subshell, highest_sum
from ..counting.levels import two_j_values
from ..term import Level

JRule = Literal["only", "lowest", "highest", "unfixed"]


def hund_level(configuration: Configuration) -> Level:
    """Highest S, then highest L, then J by how full the subshells are.

    >>> print(hund_level(Configuration((Subshell(3, 2, 6),))))
    ⁵D₄
    """
    subshells = configuration.open_subshells
    multiplicity = 1 + sum(subshell.particles for subshell in subshells)
    L = sum(map(_orbital_share, subshells))
    values = two_j_values(multiplicity, L)
    choice = {"only": values[0], "lowest": values[0], "highest": values[-1], "unfixed": None}
    return Level(multiplicity, L, configuration.parity, choice[j_rule(configuration)])


def j_rule(configuration: Configuration) -> JRule:
    """Which J the third rule picks. Only the subshells that give L have a say."""
    over_half = {
        2 * subshell.electrons > subshell.capacity
        for subshell in configuration.subshells
        if _orbital_share(subshell)
    }
    if not over_half:
        return "only"
    if len(over_half) == 2:
        return "unfixed"
    return "highest" if True in over_half else "lowest"


def _orbital_share(subshell: Subshell) -> int:
    return highest_sum(subshell.ell, subshell.particles)
