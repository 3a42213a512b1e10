"""Subshells and the configurations made of them."""

from math import comb, prod
from typing import NamedTuple

from .symbols import SUBSHELL_LETTERS, Parity, half, lowered, parity_of, raised


class Subshell(NamedTuple):
    """Equivalent electrons: n (None where it is left open), l, and how many there are."""

    n: int | None
    ell: int
    electrons: int

    @property
    def name(self) -> str:
        return f"{self.n or ''}{SUBSHELL_LETTERS[self.ell]}"

    @property
    def capacity(self) -> int:
        return 4 * self.ell + 2

    @property
    def particles(self) -> int:
        """Electrons or holes, whichever are fewer; both give the same terms."""
        return min(self.electrons, self.capacity - self.electrons)

    @property
    def highest_L(self) -> int:
        up, down = (self.particles + 1) // 2, self.particles // 2
        return highest_sum(self.ell, up) + highest_sum(self.ell, down)

    @property
    def spelling(self) -> str:
        return f"{self.name}{self.electrons}"

    def __str__(self) -> str:
        return f"{self.name}{raised(self.electrons)}"


class Configuration(NamedTuple):
    """Subshells in canonical order: by n and l, and those without an n last."""

    subshells: tuple[Subshell, ...]

    @property
    def whole(self) -> "Configuration":
        """Itself, so that it can stand wherever a JJConfiguration can."""
        return self

    @property
    def open_subshells(self) -> tuple[Subshell, ...]:
        return tuple(subshell for subshell in self.subshells if subshell.particles)

    @property
    def sole_subshell(self) -> Subshell | None:
        """The one subshell that decides the terms, if there is such a one."""
        deciding = self.open_subshells or self.subshells
        return deciding[0] if len(deciding) == 1 else None

    @property
    def electrons(self) -> int:
        return sum(subshell.electrons for subshell in self.subshells)

    @property
    def parity(self) -> Parity:
        return parity_of(sum(subshell.ell * subshell.electrons for subshell in self.subshells))

    @property
    def states(self) -> int:
        return prod(comb(subshell.capacity, subshell.electrons) for subshell in self.subshells)

    @property
    def highest_L(self) -> int:
        return sum(subshell.highest_L for subshell in self.subshells)

    @property
    def spelling(self) -> str:
        """The canonical spelling, which parses back to this configuration."""
        return " ".join(subshell.spelling for subshell in self.subshells)

    def __str__(self) -> str:
        return " ".join(map(str, self.subshells))


class Group(NamedTuple):
    """Electrons as they were named: a whole subshell, or with `two_j` one of its two halves.

    `two_J` is their total J where a parent term states it.
    """

    subshell: Subshell
    two_j: int | None = None
    two_J: int | None = None

    @property
    def spelling(self) -> str:
        return self.subshell.spelling + (f"<{half(self.two_j)}>" if self.two_j else "")

    def __str__(self) -> str:
        name, electrons = self.subshell.name, raised(self.subshell.electrons)
        return f"({name}{lowered(half(self.two_j))}){electrons}" if self.two_j else name + electrons


class JJConfiguration(NamedTuple):
    """A configuration in which some electrons have a stated j; it is a part of `whole`."""

    groups: tuple[Group, ...]
    whole: Configuration

    @property
    def spelling(self) -> str:
        return " ".join(group.spelling for group in self.groups)

    def __str__(self) -> str:
        return " ".join(map(str, self.groups))


def highest_sum(ell: int, count: int) -> int:
    """The highest M_L of `count` electrons of one spin: l + (l − 1) + …"""
    return count * ell - count * (count - 1) // 2


def single(ell: int, electrons: int) -> Configuration:
    """The configuration l^N."""
    return Configuration((Subshell(None, ell, electrons),))


def _closed(*last_n_of_each_ell: int) -> tuple[Subshell, ...]:
    return tuple(
        sorted(
            Subshell(n, ell, 4 * ell + 2)
            for ell, last in enumerate(last_n_of_each_ell)
            for n in range(ell + 1, last + 1)
        )
    )


NOBLE_CORES = {
    "He": _closed(1),
    "Ne": _closed(2, 2),
    "Ar": _closed(3, 3),
    "Kr": _closed(4, 4, 3),
    "Xe": _closed(5, 5, 4),
    "Rn": _closed(6, 6, 5, 4),
    "Og": _closed(7, 7, 6, 5),
}
CORES = NOBLE_CORES | {"Cd": _closed(5, 4, 4), "Hg": _closed(6, 5, 5, 4)}  # NIST uses these two


def beyond_core(configuration: Configuration) -> tuple[str, Configuration]:
    """The largest noble-gas core that leaves something over, as "[Ar] " or blank; and the rest."""
    subshells = set(configuration.subshells)
    for name, core in reversed(NOBLE_CORES.items()):
        if subshells > set(core):
            rest = tuple(subshell for subshell in configuration.subshells if subshell not in core)
            return f"[{name}] ", Configuration(rest)
    return "", configuration
