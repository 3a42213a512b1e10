"""What a subject is told of the site that is being built."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property, partial
from pathlib import Path
from typing import Any

from ..atoms.configuration import Subshell
from ..atoms.elements import Species
from ..ions.coverage import Coverage, Modelled, cover_ions, ion_or_reason
from ..ions.ground_states import GROUND_STATES_FILE, GroundState, load_ground_states
from ..ions.lanthanides import LANTHANIDES_FILE
from ..ions.level_tables import LevelTables, load_level_tables
from ..ions.observed_levels import OBSERVED_LEVELS_FILE
from ..ions.real_ion import RealIon
from ..notation.sources import Report, own_or_bundled
from .page import Task

TABLES = (GROUND_STATES_FILE, OBSERVED_LEVELS_FILE, LANTHANIDES_FILE)  # read, and not published


@dataclass
class Site:
    """The site's settings and its tables of data. A table is read when a subject first asks."""

    title: str
    description: str
    max_l: int  # of the last shell that has pages
    subjects: Sequence[str]  # the names of those that are built
    folder: Path  # of the content
    warn: Report
    run: Callable[[str, Sequence[Task]], list[Any]]  # from a word for the progress line, and tasks
    _modelled: dict[Species, RealIon | str] = field(default_factory=dict)

    @property
    def subshells(self) -> list[Subshell]:
        """Every l^N that has a page."""
        ells = range(self.max_l + 1)
        return [Subshell(None, ell, n) for ell in ells for n in range(4 * ell + 3)]

    @cached_property
    def ground_states(self) -> Mapping[Species, GroundState]:
        return load_ground_states(own_or_bundled(self.folder, GROUND_STATES_FILE), self.warn)

    @cached_property
    def level_tables(self) -> LevelTables:
        return load_level_tables(self.folder, note=self.warn)

    @cached_property
    def ions(self) -> Coverage:
        return cover_ions(self.ground_states, self.level_tables, self.max_l, self.model, self.warn)

    def model(self, ions: Iterable[Species]) -> Modelled:
        """Each of these ions with its model. An ion is fitted once, whichever subjects ask."""
        wanted = list(ions)
        new = [species for species in wanted if species not in self._modelled]
        results = self.run("Fitting ions", [self._fit(species) for species in new])
        self._modelled.update(zip(new, results, strict=True))
        return {species: self._modelled[species] for species in wanted}

    def _fit(self, species: Species) -> Task:
        state, rows = self.ground_states.get(species), self.level_tables.of(species)
        return Task(partial(ion_or_reason, rows, species, state and state.configuration), species)
