"""The tables from which an ion gets its levels, and which folder has them."""

from collections.abc import Mapping
from pathlib import Path
from typing import NamedTuple

from ..atoms.elements import Species
from ..notation.sources import Report, bundled, own_or_bundled, unheard, working_site
from . import lanthanides
from .listed_levels import ListedLevel
from .observed_levels import OBSERVED_LEVELS_FILE, load_observed


class LevelTables(NamedTuple):
    listed: Mapping[Species, tuple[ListedLevel, ...]]
    published: Mapping[Species, lanthanides.Published]

    def of(self, species: Species) -> "LevelTables":
        """The rows of one ion alone."""
        listed = {species: self.listed[species]} if species in self.listed else {}
        published = {species: self.published[species]} if species in self.published else {}
        return LevelTables(listed, published)


def load_level_tables(
    folder: Path, only: Species | None = None, note: Report = unheard
) -> LevelTables:
    return LevelTables(
        load_observed(own_or_bundled(folder, OBSERVED_LEVELS_FILE), only, note),
        lanthanides.load_lanthanides(own_or_bundled(folder, lanthanides.LANTHANIDES_FILE), note),
    )


def tables_folder(note: Report) -> Path:
    """The content of the site in the working directory, which is named; or the built-in one."""
    site = working_site()
    folder = site / "content" if site else bundled("content")
    if folder.resolve() != bundled("content").resolve():
        note(f"Tables in {folder}/ were used, where it has them.")
    return folder
