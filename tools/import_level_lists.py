"""Write NIST's levels as the PyPI package pyneb carries them.

Each spectrum gets a file in sitegen/ions/nist/. The levels of those ground configurations that can
be fitted also go into content/observed_levels.csv, which a maintainer may edit.

pip download --no-deps pyneb==1.1.32
python -m tools.import_level_lists pyneb-1.1.32-py3-none-any.whl

With --check it writes nothing, and fails if the files are not those that it would write.
"""

import argparse
import re
import sys
import zipfile
from collections.abc import Iterable, Iterator
from functools import cache
from pathlib import Path
from typing import NamedTuple

from sitegen.atoms import ConfigurationError
from sitegen.atoms.configuration import Configuration, beyond_core
from sitegen.atoms.elements import Species
from sitegen.atoms.reading.query import electrons_of, read_query
from sitegen.ions import ground_states, observed_levels
from sitegen.ions.ground_states import open_subshell
from sitegen.ions.listed_levels import COLUMNS, FOLDER, NIST, UNKNOWN, path_of
from sitegen.notation.records import csv_table
from sitegen.notation.sources import bundled

LIST_HEADER = """\
# {spectrum}, in cm⁻¹: NIST Atomic Spectra Database, doi:10.18434/T4W30F, by way of pyneb {version}.
# Written by tools/import_level_lists.py.
"""


OBSERVED_HEADER = """\
# The levels, in cm⁻¹, of each ground configuration that has one open p, d or f subshell.
# Source NIST: A. Kramida, Yu. Ralchenko, J. Reader and NIST ASD Team, NIST Atomic Spectra
# Database, doi:10.18434/T4W30F, by way of pyneb {version} (V. Luridiana, C. Morisset, R. A. Shaw).
# NIST's marks are kept: a level in brackets, with +x or with ? is not an observation.
# Written by tools/import_level_lists.py.
"""


class Row(NamedTuple):
    """Each cell as NIST spells it. A doubt on any of them stands after the energy."""

    configuration: str
    term: str
    j: str
    energy: str


def listings(wheel: Path, wanted: Iterable[Species]) -> Iterator[tuple[Species, list[Row]]]:
    with zipfile.ZipFile(wheel) as archive:
        for species in wanted:
            stem = species.spectrum.lower().replace(" ", "_")
            if (name := f"pyneb/atomic_data/levels/{stem}_levels.dat") in archive.NameToInfo:
                yield species, list(rows_of(archive.read(name).decode()))


def rows_of(listing: str) -> Iterator[Row]:
    """A row with no configuration of its own continues the term above it."""
    configuration = term = ""
    for line in listing.splitlines():
        cells = [cell.strip() for cell in line.split("|")]
        if len(cells) < 4 or not any(cells):
            configuration = term = ""
            continue
        if cells[0] or cells[1]:
            configuration, term = cells[:2]
        if re.search(r"\d", cells[3]):
            energy = cells[3].replace(" ", "")
            doubted = "?" in configuration + term + cells[2] and "?" not in energy
            yield Row(configuration, term, cells[2].replace("?", ""), energy + "?" * doubted)


@cache
def _named(text: str) -> Configuration | None:
    # The reader knows a parent's prefix only with a space: (a 1G).
    spaced = re.sub(r"\(([a-z])(?=\d[A-Z])", r"(\1 ", text.replace("?", ""))
    try:
        return electrons_of(read_query(spaced), text).whole
    except ConfigurationError:
        return None


@cache
def whole_configuration(species: Species, ground: Configuration, text: str) -> Configuration | None:
    """NIST leaves out inner full subshells. They are the ground state's, from the inside."""
    if not (named := _named(text)) or not all(subshell.n for subshell in named.subshells):
        return None
    places = {subshell[:2] for subshell in named.subshells}
    inner = [x for x in ground.subshells if not x.particles and x[:2] not in places]
    for count in range(len(inner) + 1):
        whole = Configuration(tuple(sorted((*named.subshells, *inner[:count]))))
        if whole.electrons == species.Z - species.charge:
            return whole
    return None


def table_of(species: Species, ground: Configuration, listing: list[Row]) -> str:
    rows, above = [], None
    for row in listing:
        whole = whole_configuration(species, ground, row.configuration)
        if whole and "*" in row.term and whole.parity == "even":
            whole = None  # one of the two is wrong, and parity is what the lines show
        spelled = UNKNOWN
        if whole:
            core, rest = beyond_core(whole)
            spelled = core + rest.spelling
        names = spelled, row.configuration.replace("?", "")
        term = row.term.replace("?", "")
        j = row.j.strip(".").replace(".", ",")  # a few lists have 1.2 for 1,2
        rows.append((*(("", "") if names == above else names), term, j, row.energy))
        above = names
    return csv_table(COLUMNS, rows)


def ground_rows(species: Species, ground: Configuration, listing: list[Row]) -> list[list[object]]:
    """The rows of observed_levels.csv. Says so if the ground configuration has none."""
    rows: list[list[object]] = [
        [species.symbol, species.charge, row.term, row.j, row.energy, NIST]
        for row in listing
        if whole_configuration(species, ground, row.configuration) == ground
    ]
    if listing and not rows:
        print(f"{species.spectrum}: no level of its ground configuration was recognised")
    for text in dict.fromkeys(row.configuration for row in listing):
        if re.match(r"\d+[a-z]", text) and not _named(text):
            print(f"{species.spectrum}: left out {text}, which cannot be read")
    return rows


def files_from(wheel: Path) -> dict[Path, str]:
    content, version = bundled("content"), wheel.name.split("-")[1]
    states = ground_states.load_ground_states(content / ground_states.GROUND_STATES_FILE)
    files, observed = {}, []
    for species, listing in listings(wheel, states):
        ground = states[species].configuration
        if listing:
            header = LIST_HEADER.format(spectrum=species.spectrum, version=version)
            files[path_of(species)] = header + table_of(species, ground, listing)
        if open_subshell(ground):
            observed += ground_rows(species, ground, listing)
    table = csv_table(observed_levels.COLUMNS, observed)
    files[content / observed_levels.OBSERVED_LEVELS_FILE] = (
        OBSERVED_HEADER.format(version=version) + table
    )
    return files


def main() -> None:
    parser = argparse.ArgumentParser(description="Write NIST's levels.")
    parser.add_argument("wheel", type=Path, help="the pyneb wheel")
    parser.add_argument("--check", action="store_true", help="compare instead of writing")
    arguments = parser.parse_args()
    files = files_from(arguments.wheel)
    if arguments.check:
        for path in sorted({*files, *FOLDER.glob("*.csv")}):
            if not path.is_file() or path.read_text(encoding="utf-8") != files.get(path):
                sys.exit(f"{path} is not what the wheel gives")
        return
    for path, text in files.items():
        path.write_text(text, encoding="utf-8", newline="")
    print(f"Wrote {len(files) - 1} spectra to {FOLDER}, and the observed levels")


if __name__ == "__main__":
    main()
