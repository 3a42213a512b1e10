"""Single microstates: which orbitals hold a spin-up and which a spin-down electron."""

from itertools import combinations
from typing import NamedTuple

from ..configuration import Subshell


class Microstate(NamedTuple):
    up: tuple[int, ...]
    down: tuple[int, ...]

    @property
    def M_L(self) -> int:
        return sum(self.up) + sum(self.down)

    @property
    def two_M_S(self) -> int:
        return len(self.up) - len(self.down)


def orbitals(ell: int) -> range:
    """m = +l … −l."""
    return range(ell, -ell - 1, -1)


def hund_microstate(subshell: Subshell) -> Microstate:
    """The microstate of highest M_S and, with that, highest M_L.

    >>> hund_microstate(Subshell(None, 1, 4))
    Microstate(up=(1, 0, -1), down=(1,))
    """
    m = tuple(orbitals(subshell.ell))
    return Microstate(m[: subshell.electrons], m[: max(0, subshell.electrons - len(m))])


def all_microstates(subshell: Subshell) -> list[Microstate]:
    """Every microstate, by falling M_L and then M_S. For small subshells only."""
    m = orbitals(subshell.ell)
    n = subshell.electrons
    states = [
        Microstate(up, down)
        for up_count in range(max(0, n - len(m)), min(n, len(m)) + 1)
        for up in combinations(m, up_count)
        for down in combinations(m, n - up_count)
    ]
    return sorted(states, key=lambda state: (-state.M_L, -state.two_M_S))
