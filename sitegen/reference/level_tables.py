"""The two tables from which an ion gets its levels."""

from collections.abc import Mapping
from pathlib import Path
from typing import NamedTuple

from ..atoms.elements import Species
from . import lanthanides, observed
from .sources import Report, own_or_bundled, unheard


class LevelTables(NamedTuple):
    listed: Mapping[Species, tuple[observed.Listed, ...]]
    published: Mapping[Species, lanthanides.Published]


def load_level_tables(
    folder: Path, only: Species | None = None, note: Report = unheard
) -> LevelTables:
    return LevelTables(
        observed.load_observed(own_or_bundled(folder, observed.FILE_NAME), only, note),
        lanthanides.load_lanthanides(own_or_bundled(folder, lanthanides.FILE_NAME), note),
    )
