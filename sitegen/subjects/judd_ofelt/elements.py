"""The levels and matrix elements on which an analysis rests."""

from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ...atoms.configuration import Subshell
from ...atoms.elements import Species
from ...atoms.symbols import symbol
from ...ions.carnall import HIGHEST_IN_A_HOST
from ...ions.model import Model, Parameters, strengths_of
from ...ions.real_ion import RealIon
from .messages import say

IONS = [Species(Z, 3) for Z in range(59, 70)]  # Pr to Tm; Ce and Yb have a single band
_LEAST_WEIGHT = 0.05  # of a term in a level, for it to be kept
_DECIMALS = 8  # so that the page's script, which is given these numbers, has the very same


class HostLevel(NamedTuple):
    """`weights` are by multiplicity and L."""

    name: str
    two_j: int
    energy: float
    weights: Mapping[tuple[int, int], float]


class Elements(NamedTuple):
    """`squares` has, from each level to each below it, U², U⁴, U⁶ and L + gS, squared."""

    species: Species
    source: str
    levels: list[HostLevel]
    squares: list[list[list[float]]]

    def between(self, one: int, other: int) -> list[float]:
        return self.squares[max(one, other)][min(one, other)]


def elements_of(ion: RealIon) -> Elements:
    source = say("carnall" if ion.is_carnalls else "own_parameters")
    if ion.changed:
        source = say("changed", source=source, names=", ".join(ion.changed))
    return Elements(
        ion.species, source, *_computed(ion.model.subshell, tuple(ion.model.parameters.items()))
    )


@lru_cache(maxsize=32)
def _computed(
    subshell: Subshell, parameters: Parameters
) -> tuple[list[HostLevel], list[list[list[float]]]]:
    model = Model(subshell, dict(parameters))
    levels = [
        HostLevel(
            symbol(*level.leading_term, None, level.two_j),
            level.two_j,
            round(level.energy, 2),
            {term: round(x, 3) for term, x in level.term_weights.items() if x >= _LEAST_WEIGHT},
        )
        for level in model.levels
        if level.energy < HIGHEST_IN_A_HOST
    ]
    strengths = strengths_of(model, len(levels))
    squares = np.dstack([*strengths.judd_ofelt(), strengths.magnetic()]).round(_DECIMALS)
    return levels, [row[:number].tolist() for number, row in enumerate(squares)]
