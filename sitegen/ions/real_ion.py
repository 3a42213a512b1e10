"""Which model an ion gets: published parameters for the trivalent lanthanides, or else a fit."""

from pathlib import Path
from typing import NamedTuple

from numpy.linalg import LinAlgError

from ..atoms.configuration import Configuration, Subshell
from ..atoms.elements import Species
from ..atoms.errors import ConfigurationError
from ..reference import ground_states, lanthanides
from ..reference.lanthanides import Published
from ..reference.level_tables import LevelTables
from ..reference.sources import Report, own_or_bundled
from .carnall import MEASURED, gives_carnalls_levels
from .ground_state import open_subshell
from .model import Model, fitted_model, given_model, published_model, unknown_count
from .screening import screened


class RealIon(NamedTuple):
    """With `published` parameters, `free_ion_fit` is a second model, if the levels allow one."""

    species: Species
    model: Model
    published: Published | None = None
    free_ion_fit: Model | None = None
    changed: tuple[str, ...] = ()  # the parameters that the user has set

    @property
    def is_carnalls(self) -> bool:
        """Whether the table's parameters, before any change by the user, are those of the paper."""
        if not self.published:
            return False
        listed = given_model(self.published.subshell, dict(self.published.parameters))
        return gives_carnalls_levels(self.species, listed)

    @property
    def crystal_error(self) -> int | None:
        """The rms against the levels in LaF₃, if it was measured for this very model."""
        holds = self.is_carnalls and not self.changed
        return MEASURED[self.species.symbol].error if holds else None

    @property
    def stated_error(self) -> float | None:
        """The table's own figure, unless it is only a copy of the one for Carnall's parameters."""
        error = self.published and self.published.error
        return error if error and error != MEASURED[self.species.symbol].error else None

    @property
    def source(self) -> str:
        but = f", but for {', '.join(self.changed)}" if self.changed else ""
        if self.published and not self.is_carnalls:
            return f"Parameters from {lanthanides.FILE_NAME}{but}; they differ from Carnall’s."
        if self.published:
            return f"Parameters for the ion in LaF₃{but}, from {lanthanides.CREDIT}."
        return f"Parameters fitted to the observed levels by least squares{but}."

    @property
    def observers(self) -> list[str]:
        return sorted({row.source for row in self.model.observed.values()})


def subshell_of(
    tables: LevelTables, species: Species, ground: Configuration | None
) -> Subshell | None:
    if published := tables.published.get(species):
        return published.subshell
    return ground and open_subshell(ground)


def real_ion(tables: LevelTables, species: Species, ground: Configuration | None) -> RealIon:
    """Raises a ConfigurationError that says why, if the ion has no model."""
    listed = tables.listed.get(species, ())
    if published := tables.published.get(species):
        model = published_model(published, listed)
        return RealIon(species, model, published, fitted_model(published.subshell, listed))
    if not ground:
        raise ConfigurationError(f"{species} has no ground configuration listed.")
    if not (subshell := open_subshell(ground)):
        shown = Configuration(ground.open_subshells) if ground.open_subshells else "none"
        raise ConfigurationError(
            f"{species} does not have just one open p, d or f subshell; it has {shown}."
        )
    try:
        fitted = fitted_model(subshell, listed)
    except (LinAlgError, ConfigurationError):  # the second, if a parameter runs away
        raise ConfigurationError(f"The fit of {species} failed: check its levels.") from None
    if fitted:
        return RealIon(species, fitted)
    usable, _, flags = screened(subshell, listed)
    shortage = (
        f"A fit of {species} needs more than {unknown_count(subshell)} observed levels of "
        f"{subshell}, and the table has {len(usable)}."
    )
    raise ConfigurationError(" ".join([shortage, *flags]))


def ground_configuration(folder: Path, species: Species, note: Report) -> Configuration | None:
    """From a content folder's table, or else the built-in one."""
    path = own_or_bundled(folder, ground_states.FILE_NAME)
    state = ground_states.find_ground_state(path, species, note)
    return state and state.configuration
