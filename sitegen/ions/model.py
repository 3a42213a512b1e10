"""An ion's levels as computed, beside those observed."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from functools import lru_cache
from math import sqrt
from statistics import fmean
from typing import NamedTuple

from ..atoms.configuration import Subshell
from ..reference.observed import Listed
from ..spectra.free_ion import fitting
from ..spectra.free_ion.hamiltonian import solve
from ..spectra.free_ion.levels import IonLevel, levels
from ..spectra.free_ion.matching import Matcher, Observation
from ..spectra.free_ion.terms import TermOrigins, term_origins
from .screening import screened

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
    levels: list[IonLevel]
    observed: Mapping[tuple[int, int], Listed] = {}
    unused: Sequence[tuple[Listed, str]] = ()
    flags: Sequence[str] = ()
    unknowns: int = 0
    doubts: Sequence[str] = ()
    loose: Sequence[str] = ()

    @property
    def paired(self) -> list[tuple[IonLevel, Listed | None]]:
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
        return [(row.energy or 0) - level.energy for level, row in self.paired if row]

    def with_parameters(self, changes: Mapping[str, float]) -> "Model":
        changed = given_model(self.subshell, {**self.parameters, **changes})
        return changed._replace(observed=self.observed, unused=self.unused, flags=self.flags)


def given_model(subshell: Subshell, parameters: Mapping[str, float]) -> Model:
    return Model(subshell, parameters, _levels(subshell, tuple(parameters.items())))


@lru_cache(maxsize=1024)
def _levels(subshell: Subshell, parameters: Parameters) -> list[IonLevel]:
    return levels(subshell.ell, subshell.electrons, **dict(parameters))


@lru_cache(maxsize=1024)
def compared_model(subshell: Subshell, parameters: Parameters, listed: tuple[Listed, ...]) -> Model:
    """The observed levels stand beside the computed ones, but move nothing."""
    _, ell, n = subshell
    model = given_model(subshell, dict(parameters))
    usable, unused, flags = screened(subshell, listed)
    ranks = (
        Matcher(ell, n, _observations(usable)).match_roughly(solve(ell, n, model.parameters))
        if usable
        else []
    )
    return model._replace(observed=_by_place(usable, ranks), unused=unused, flags=flags)


@lru_cache(maxsize=1024)
def fitted_model(
    subshell: Subshell, charge: int, predicted: Parameters, listed: tuple[Listed, ...]
) -> Model | None:
    """None with fewer than two observed levels."""
    _, ell, n = subshell
    usable, unused, flags = screened(subshell, listed)
    if len(usable) < 2:
        return None
    width = _WIDTH if charge >= 2 else _WIDTH_AT_LOW_CHARGE
    fit = fitting.fit(ell, n, _observations(usable), dict(predicted), width)
    # Rounded first, so that the parameters as shown give the levels as shown.
    model = given_model(subshell, {name: round(x, 2) + 0.0 for name, x in fit.parameters.items()})
    return model._replace(
        observed=_by_place(usable, fit.ranks),
        unused=unused,
        flags=flags,
        unknowns=len(fitting.unknowns(ell, n)) + 1,
        doubts=fit.doubts,
        loose=fit.loose,
    )


def _observations(rows: list[Listed]) -> list[Observation]:
    return [Observation(row.two_j or 0, row.energy or 0, row.term) for row in rows]


def _by_place(rows: list[Listed], ranks: list[int]) -> dict[tuple[int, int], Listed]:
    return {(row.two_j or 0, rank): row for row, rank in zip(rows, ranks, strict=True)}


def term_origins_of(model: Model) -> TermOrigins:
    return _term_origins(model.subshell, tuple(model.parameters.items()))


@lru_cache(maxsize=1024)
def _term_origins(subshell: Subshell, parameters: Parameters) -> TermOrigins:
    return term_origins(subshell.ell, subshell.electrons, dict(parameters))
