"""Which ions a site covers: those that get a page of levels, and those that are only predicted."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import NamedTuple

from ..atoms.configuration import Configuration
from ..atoms.elements import Species
from ..atoms.errors import ConfigurationError
from ..notation.sources import Report
from ..spectra.radial.result import HIGHEST_Z
from .ground_states import GROUND_STATES_FILE, GroundState
from .integrals import ground_integrals, is_stored
from .lanthanides import LANTHANIDES_FILE
from .level_tables import LevelTables
from .listed_levels import NIST
from .observed_levels import OBSERVED_LEVELS_FILE
from .real_ion import HIGHEST_PREDICTED_CHARGE, RealIon, real_ion, subshell_of

# Each ion with its model, or the reason why it has none.
Modelled = Mapping[Species, RealIon | str]


class Coverage(NamedTuple):
    """What is known of each ion. All are in the order of Z and charge."""

    covered: dict[Species, RealIon]  # those with a page
    left_out: dict[Species, str]  # those with listed levels but no page, and why
    only_predicted: dict[Species, Configuration]  # shown on the page for any parameters
    with_integrals: dict[Species, Configuration]  # those that Hartree–Fock can compute


def ion_or_reason(
    tables: LevelTables, species: Species, ground: Configuration | None
) -> RealIon | str:
    """The ion with its model, or the reason why it has none."""
    try:
        return real_ion(tables, species, ground)
    except ConfigurationError as error:
        return str(error)


def cover_ions(
    states: Mapping[Species, GroundState],
    tables: LevelTables,
    max_l: int,
    model: Callable[[Iterable[Species]], Modelled],
    warn: Report,
) -> Coverage:
    """Sorts the ions into those that get a page, those left out, and those only predicted.

    `model` makes the fits, which take most of the time. `warn` is told of faulty rows.
    """
    with_integrals = {
        species: state.configuration
        for species, state in states.items()
        if _has_integrals(species, state.configuration, warn)
    }
    predictable, candidates = [], []
    for species in sorted({*states, *tables.listed, *tables.published}):
        state = states.get(species)
        subshell = subshell_of(tables, species, state and state.configuration)
        if subshell and subshell.ell > max_l:
            continue
        is_common = False
        if subshell and species in with_integrals:
            predictable.append(species)
            is_common = species.charge <= HIGHEST_PREDICTED_CHARGE
        if is_common or species in tables.listed or species in tables.published:
            candidates.append(species)

    coverage = Coverage({}, {}, {}, with_integrals)
    for species, ion in model(candidates).items():
        faults = _enter(coverage, species, ion)
        if isinstance(ion, RealIon) and ion.published and not ion.is_carnalls:
            complaint = "these are not Carnall’s parameters, so their error is not shown"
            warn(f"{LANTHANIDES_FILE}, {species.symbol}: {complaint}")
        # The site itself lists what is wrong with NIST's rows; whoever adds others is told at once.
        if any(row.source != NIST for row in tables.listed.get(species, ())):
            for fault in faults:
                warn(f"{OBSERVED_LEVELS_FILE}, {species.spectrum}: {fault}")
    for species in predictable:
        if species not in coverage.covered:
            coverage.only_predicted[species] = with_integrals[species]
    return coverage


def _has_integrals(species: Species, ground: Configuration, warn: Report) -> bool:
    if species.Z > HIGHEST_Z:
        return False
    try:
        return is_stored(species, ground) or bool(ground_integrals(species, ground))
    except ConfigurationError as error:
        warn(f"{GROUND_STATES_FILE}, {species.spectrum}: no radial integrals. {error}")
        return False


def _enter(coverage: Coverage, species: Species, ion: RealIon | str) -> Sequence[str]:
    """Enters the ion as covered or as left out, and returns what is wrong with its rows."""
    if isinstance(ion, str):
        coverage.left_out[species] = ion
    elif ion.has_page:
        coverage.covered[species] = ion
        return ion.model.flags
    else:
        shortage = f"{species} has fewer than two levels that count as observed."
        coverage.left_out[species] = " ".join([shortage, *ion.model.flags])
    return [f"It gets no page. {coverage.left_out[species]}"]
