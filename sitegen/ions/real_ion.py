"""Which model an ion gets: published parameters, a fit to its observed levels, or a prediction."""

from collections.abc import Mapping
from typing import Literal, NamedTuple

from numpy.linalg import LinAlgError

from ..atoms.configuration import Configuration, Subshell
from ..atoms.elements import Species
from ..atoms.errors import ConfigurationError
from ..spectra.radial.filling import filled_for_ion
from ..spectra.radial.integrals import require_element
from . import lanthanides
from .carnall import Measured, is_carnalls_error, measured_for
from .ground_states import open_subshell
from .lanthanides import Published
from .level_tables import LevelTables
from .model import Model, compared_model, fitted_model
from .prediction import Prediction, predict

Basis = Literal["published", "fitted", "predicted"]
HIGHEST_PREDICTED_CHARGE = 4  # past it, an ion needs observed levels to get a page


class RealIon(NamedTuple):
    """With `published` parameters, `free_ion_fit` is a second model, if the levels allow one."""

    species: Species
    ground: Configuration
    basis: Basis
    model: Model
    prediction: Prediction
    published: Published | None = None
    free_ion_fit: Model | None = None
    carnalls: Measured | None = None  # None unless the published parameters are those of the paper
    changed: tuple[str, ...] = ()  # the parameters that the user has set

    def __hash__(self) -> int:
        """A model holds dictionaries, which have no hash; with this an ion can key a cache."""
        return hash((self.species, self.basis))

    @property
    def has_page(self) -> bool:
        return self.basis != "predicted" or self.species.charge <= HIGHEST_PREDICTED_CHARGE

    @property
    def is_well_fitted(self) -> bool:
        """Whether the fit has levels to spare, and nothing in it is doubted."""
        return self.basis == "fitted" and self.model.is_tested and not self.model.doubts

    def with_changes(self, changes: Mapping[str, float]) -> "RealIon":
        """At the parameters that the user has set, if any."""
        if not changes:
            return self
        return self._replace(model=self.model.with_parameters(changes), changed=tuple(changes))

    @property
    def is_carnalls(self) -> bool:
        """Whether the table's parameters, before any change by the user, are those of the paper."""
        return self.carnalls is not None

    @property
    def crystal_error(self) -> int | None:
        """The rms against the levels in LaF₃, if it was measured for this very model."""
        return self.carnalls.error if self.carnalls and not self.changed else None

    @property
    def stated_error(self) -> float | None:
        """The table's own figure, unless it is only a copy of one for Carnall's parameters."""
        error = self.published and self.published.error
        return error if error and not is_carnalls_error(self.species, error) else None

    @property
    def source(self) -> str:
        but = f", but for {', '.join(self.changed)}" if self.changed else ""
        if self.published and not self.is_carnalls:
            return (
                f"Parameters from {lanthanides.LANTHANIDES_FILE}{but}; they differ from Carnall’s."
            )
        if self.published:
            return f"Parameters for the ion in LaF₃{but}, from {lanthanides.CREDIT}."
        if self.basis == "predicted":
            return f"Parameters predicted from scaled Hartree–Fock integrals{but}."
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


def real_ion(
    tables: LevelTables, species: Species, ground: Configuration | None, predicted: bool = False
) -> RealIon:
    """Raises a ConfigurationError that says why, if the ion has no model."""
    listed, published = tables.listed.get(species, ()), tables.published.get(species)
    if published:
        ground = filled_for_ion(species, Configuration((published.subshell,)))
    if not ground:
        raise ConfigurationError(f"{species} has no ground configuration listed.")
    if not (subshell := open_subshell(ground)):
        shown = Configuration(ground.open_subshells) if ground.open_subshells else "none"
        raise ConfigurationError(
            f"{species} does not have just one open p, d or f subshell; it has {shown}."
        )
    prediction = predict(species, ground, subshell)
    try:
        fitted = fitted_model(subshell, species.charge, prediction.parameters, listed)
    except (LinAlgError, ConfigurationError):  # the second, if a parameter runs away
        raise ConfigurationError(f"The fit of {species} failed: check its levels.") from None
    if published and not predicted:
        model = compared_model(subshell, published.parameters, listed)
        own_fit = fitted if fitted and fitted.is_tested else None
        carnalls = measured_for(species, model)
        return RealIon(
            species, ground, "published", model, prediction, published, own_fit, carnalls
        )
    if fitted and not predicted:
        return RealIon(species, ground, "fitted", fitted, prediction)
    require_element(species.Z)
    model = compared_model(subshell, prediction.parameters, listed)
    if fitted:  # it knows better which level each observation is
        model = model._replace(observed=fitted.observed)
    return RealIon(species, ground, "predicted", model, prediction)
