"""The levels of a core and one outer electron, in jj or jK notation."""

from collections.abc import Sequence
from typing import Literal, NamedTuple

from ..configuration import Configuration, Group, Subshell
from ..errors import ConfigurationError
from ..label import PairLabel
from ..limits import MAX_CORE_LEVELS
from ..term import Level
from .levels import triangle, two_j_values
from .terms import term_table


class CoreLevel(NamedTuple):
    """A level of the core, how often it occurs, and what the outer electron makes of it."""

    level: Level
    repeats: int
    labels: list[PairLabel]


def outer_place(groups: Sequence[Group]) -> int | None:
    """Of the subshells that hold one electron, the last one named."""
    places = [place for place, group in enumerate(groups) if group.subshell.electrons == 1]
    return places[-1] if places else None


def core_and_outer(groups: Sequence[Group]) -> tuple[Configuration, Subshell]:
    if (place := outer_place(groups)) is None:
        raise ConfigurationError(
            "jj and jK notation need a core and one outer electron in a subshell of its own, "
            "as in 2p5 3p."
        )
    others = (group.subshell for group in (*groups[:place], *groups[place + 1 :]))
    return Configuration(tuple(s for s in others if s.particles)), groups[place].subshell


def outer_levels(groups: Sequence[Group], coupling: Literal["jj", "jK"]) -> list[CoreLevel]:
    core, outer = core_and_outer(groups)
    parity = Configuration((*core.subshells, outer)).parity
    levels = [
        (Level(*term, two_j), count)
        for term, count in term_table(core).items()
        for two_j in two_j_values(term.multiplicity, term.L)
    ]
    if len(levels) > MAX_CORE_LEVELS:
        raise ConfigurationError(f"The core has more levels than the limit of {MAX_CORE_LEVELS}.")

    def labels(two_j: int) -> list[PairLabel]:
        if coupling == "jj":
            pairs = [(two_j, own) for own in triangle(2 * outer.ell, 1)]
        else:
            pairs = [(1, two_k) for two_k in triangle(two_j, 2 * outer.ell)]
        return [PairLabel(coupling, *pair, parity, tuple(triangle(*pair))) for pair in pairs]

    return [CoreLevel(level, count, labels(level.two_j or 0)) for level, count in levels]
