"""An ion's levels as computed, beside those observed."""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from functools import lru_cache
from math import sqrt
from statistics import fmean
from typing import NamedTuple

from ..atoms.configuration import Subshell, single
from ..atoms.counting.jj import levels_of
from ..atoms.counting.levels import two_j_values
from ..atoms.counting.terms import term_table
from ..atoms.symbols import half
from ..spectra import fitting
from ..spectra.free_ion import IonLevel, levels
from ..spectra.hamiltonian import solve
from ..spectra.matching import Matcher, Observation
from .lanthanides import Published
from .observed import Listed


class Model(NamedTuple):
    """`observed` is by (2J, place within that J). `unused` are the other rows, each with why.

    `unknowns` counts what was fitted, the offset too; it is 0 where the parameters were given.
    """

    subshell: Subshell
    parameters: Mapping[str, float]
    levels: list[IonLevel]
    observed: Mapping[tuple[int, int], Listed] = {}
    unused: Sequence[tuple[Listed, str]] = ()
    flags: Sequence[str] = ()
    unknowns: int = 0
    doubts: Sequence[str] = ()

    @property
    def paired(self) -> list[tuple[IonLevel, Listed | None]]:
        seen: dict[int, int] = defaultdict(int)
        pairs = []
        for level in self.levels:
            pairs.append((level, self.observed.get((level.two_j, seen[level.two_j]))))
            seen[level.two_j] += 1
        return pairs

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
def _levels(subshell: Subshell, parameters: tuple[tuple[str, float], ...]) -> list[IonLevel]:
    return levels(subshell.ell, subshell.electrons, **dict(parameters))


@lru_cache(maxsize=32)
def published_model(published: Published, listed: tuple[Listed, ...]) -> Model:
    _, ell, n = published.subshell
    model = given_model(published.subshell, dict(published.parameters))
    usable, unused, flags = screened(published.subshell, listed)
    ranks = (
        Matcher(ell, n, _observations(usable)).match_roughly(solve(ell, n, model.parameters))
        if usable
        else []
    )
    return model._replace(observed=_by_place(usable, ranks), unused=unused, flags=flags)


@lru_cache(maxsize=1024)
def fitted_model(subshell: Subshell, listed: tuple[Listed, ...]) -> Model | None:
    """None unless there are more observed levels than unknowns."""
    usable, unused, flags = screened(subshell, listed)
    if len(usable) <= (count := unknown_count(subshell)):
        return None
    fit = fitting.fit(subshell.ell, subshell.electrons, _observations(usable))
    # Rounded first, so that the parameters as shown give the levels as shown.
    model = given_model(subshell, {name: round(x, 2) + 0.0 for name, x in fit.parameters.items()})
    observed = _by_place(usable, fit.ranks)
    return model._replace(
        observed=observed, unused=unused, flags=flags, unknowns=count, doubts=fit.doubts
    )


def unknown_count(subshell: Subshell) -> int:
    return len(fitting.unknowns(subshell.ell, subshell.electrons)) + 1


def screened(
    subshell: Subshell, listed: Sequence[Listed]
) -> tuple[list[Listed], list[tuple[Listed, str]], list[str]]:
    """The observations by J and energy; the other rows, with why; and what cannot be right."""
    configuration = single(subshell.ell, subshell.electrons)
    room, table = levels_of(configuration), term_table(configuration)
    unused = [
        (row, "not an observation" if row.two_j is not None else "no single J")
        for row in listed
        if row.energy is None
    ]
    observations = [row for row in listed if row.energy is not None]
    counts, usable, flags = Counter(row.two_j for row in observations), [], []
    for row in sorted(observations, key=lambda row: (row.two_j, row.energy)):
        assert row.two_j is not None and row.energy is not None
        found, most = counts[row.two_j], room.get(row.two_j, 0)
        if row.energy < 0:
            flags.append(f"The level at {row.typed} lies below zero.")
        elif found > most:  # nothing says which one is the intruder, so none of them is used
            has = f"{most or 'no'} level{'s' * (most > 1)} with J = {half(row.two_j)}"
            flags.append(f"{subshell} has {has}, but the table has {found}.")
        else:
            usable.append(row)
            if row.term and not (table.count(*row.term) and row.two_j in two_j_values(*row.term)):
                level = f"{row.label} with J = {half(row.two_j)}"
                flags.append(f"{subshell} has no level {level}; only its J was used.")
            continue
        unused.append((row, "flagged"))
    return usable, unused, list(dict.fromkeys(flags))


def _observations(rows: list[Listed]) -> list[Observation]:
    return [Observation(row.two_j or 0, row.energy or 0, row.term) for row in rows]


def _by_place(rows: list[Listed], ranks: list[int]) -> dict[tuple[int, int], Listed]:
    return {(row.two_j or 0, rank): row for row, rank in zip(rows, ranks, strict=True)}
