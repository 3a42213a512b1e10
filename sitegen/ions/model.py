"""An ion's levels as computed, beside those observed."""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from functools import lru_cache
from math import sqrt
from statistics import fmean
from typing import NamedTuple

import numpy as np

from ..atoms.configuration import Subshell, single
from ..atoms.counting.jj import levels_of
from ..atoms.counting.levels import two_j_values
from ..atoms.counting.terms import term_table
from ..atoms.symbols import half
from ..spectra.free_ion import fitting
from ..spectra.free_ion.hamiltonian import solve
from ..spectra.free_ion.levels import IonLevel, levels
from ..spectra.free_ion.matching import Matcher, Observation
from ..spectra.free_ion.strengths import Strengths
from .listed_levels import ListedLevel

Parameters = tuple[tuple[str, float], ...]
# By how much a predicted F^k or ζ may well be wrong. Below a charge of 2, other configurations lie
# close, and the error is about three times as large.
_WIDTH, _WIDTH_AT_LOW_CHARGE = 0.05, 0.15


class Model(NamedTuple):
    """`observed` is by (2J, place within that J). `unused` are the other rows, each with why.

    `unknowns` counts what was fitted, the offset too; it is 0 where the parameters were given or
    predicted. Of the unknowns, the levels hardly fix the `loose` ones.
    """

    subshell: Subshell
    parameters: Mapping[str, float]
    observed: Mapping[tuple[int, int], ListedLevel] = {}
    unused: Sequence[tuple[ListedLevel, str]] = ()
    flags: Sequence[str] = ()
    unknowns: int = 0
    doubts: Sequence[str] = ()
    loose: Sequence[str] = ()

    @property
    def levels(self) -> list[IonLevel]:
        """Computed when asked for, so that a model is small enough to pass between processes."""
        return _levels(self.subshell, tuple(self.parameters.items()))

    @property
    def paired(self) -> list[tuple[IonLevel, ListedLevel | None]]:
        seen: dict[int, int] = defaultdict(int)
        pairs = []
        for level in self.levels:
            pairs.append((level, self.observed.get((level.two_j, seen[level.two_j]))))
            seen[level.two_j] += 1
        return pairs

    @property
    def is_tested(self) -> bool:
        """With no more levels than unknowns, a small rms says nothing."""
        return len(self.observed) > self.unknowns

    @property
    def offset(self) -> float:
        return fmean(self._misses) if self.observed else 0.0

    @property
    def rms(self) -> float | None:
        misses, offset = self._misses, self.offset
        return sqrt(fmean((miss - offset) ** 2 for miss in misses)) if len(misses) > 1 else None

    @property
    def _misses(self) -> list[float]:
        return [row.energy - level.energy for level, row in self.paired if row]

    def with_parameters(self, changes: Mapping[str, float]) -> "Model":
        parameters = {**self.parameters, **changes}
        return Model(self.subshell, parameters, self.observed, self.unused, self.flags)


@lru_cache(maxsize=32)  # an f ion's take a megabyte
def _levels(subshell: Subshell, parameters: Parameters) -> list[IonLevel]:
    return levels(subshell.ell, subshell.electrons, **dict(parameters))


@lru_cache(maxsize=1024)
def compared_model(
    subshell: Subshell, parameters: Parameters, listed: tuple[ListedLevel, ...]
) -> Model:
    """The observed levels stand beside the computed ones, but move nothing."""
    _, ell, n = subshell
    model = Model(subshell, dict(parameters))
    usable, unused, flags = screened(subshell, listed)
    ranks = (
        Matcher(ell, n, _observations(usable)).match_roughly(solve(ell, n, model.parameters))
        if usable
        else []
    )
    return model._replace(observed=_by_place(usable, ranks), unused=unused, flags=flags)


@lru_cache(maxsize=1024)
def fitted_model(
    subshell: Subshell, charge: int, predicted: Parameters, listed: tuple[ListedLevel, ...]
) -> Model | None:
    """None with fewer than two observed levels."""
    _, ell, n = subshell
    usable, unused, flags = screened(subshell, listed)
    if len(usable) < 2:
        return None
    width = _WIDTH if charge >= 2 else _WIDTH_AT_LOW_CHARGE
    fit = fitting.fit(ell, n, _observations(usable), dict(predicted), width)
    # Rounded first, so that the parameters as shown give the levels as shown.
    model = Model(subshell, {name: round(x, 2) + 0.0 for name, x in fit.parameters.items()})
    return model._replace(
        observed=_by_place(usable, fit.ranks),
        unused=unused,
        flags=flags,
        unknowns=len(fitting.unknowns(ell, n)) + 1,
        doubts=fit.doubts,
        loose=fit.loose,
    )


def _observations(rows: list[ListedLevel]) -> list[Observation]:
    return [Observation(row.two_j or 0, row.energy, row.ls_term) for row in rows]


def _by_place(rows: list[ListedLevel], ranks: list[int]) -> dict[tuple[int, int], ListedLevel]:
    return {(row.two_j or 0, rank): row for row, rank in zip(rows, ranks, strict=True)}


# Which of an ion's listed levels can be set beside computed ones.


def screened(
    subshell: Subshell, listed: Sequence[ListedLevel]
) -> tuple[list[ListedLevel], list[tuple[ListedLevel, str]], list[str]]:
    """The observations by J and energy; the other rows, with why; and what cannot be right."""
    configuration = single(subshell.ell, subshell.electrons)
    room, table = levels_of(configuration), term_table(configuration)
    unused = [
        (row, "not an observation" if row.two_j is not None else "no single J")
        for row in listed
        if not row.is_observation
    ]
    observations = [row for row in listed if row.is_observation]
    counts, usable, flags = Counter(row.two_j for row in observations), [], []
    for row in sorted(observations, key=lambda row: (row.two_j, row.energy)):
        assert row.two_j is not None
        found, most = counts[row.two_j], room.get(row.two_j, 0)
        if row.energy < 0:
            flags.append(f"The level at {row.typed} lies below zero.")
        elif found > most:  # nothing says which one is the intruder, so none of them is used
            has = f"{most or 'no'} level{'s' * (most > 1)} with J = {half(row.two_j)}"
            flags.append(f"{subshell} has {has}, but the table has {found}.")
        else:
            usable.append(row)
            term = row.ls_term
            if term and not (table.count(*term) and row.two_j in two_j_values(*term)):
                level = f"{row.name} with J = {half(row.two_j)}"
                flags.append(f"{subshell} has no level {level}; only its J was used.")
            continue
        unused.append((row, "flagged"))
    return usable, unused, list(dict.fromkeys(flags))


# The matrix elements between an ion's levels.

# The places of the lower and the upper level, and the squares of U², U⁴ and U⁶ between them.
SquaredElements = tuple[int, int, float, float, float]


def strengths_of(model: Model, lowest: int | None = None) -> Strengths:
    return Strengths(model.subshell.ell, model.subshell.electrons, model.parameters, lowest)


def between_levels(model: Model) -> list[SquaredElements]:
    """To five decimals, for each pair of levels that has an element above zero."""
    squares = strengths_of(model).judd_ofelt().round(5)
    lower, upper = np.nonzero(np.triu(squares.any(axis=0)))
    return list(
        zip(lower.tolist(), upper.tolist(), *squares[:, lower, upper].tolist(), strict=True)
    )
