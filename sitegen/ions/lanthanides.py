"""Reading the parameters of the trivalent lanthanides, content/lanthanides.csv."""

from pathlib import Path
from typing import NamedTuple

from ..atoms.configuration import Subshell
from ..atoms.elements import Species
from ..notation.sources import Report, error_at, unheard
from ..notation.tables import Numbers, read_table, species_at
from ..spectra.free_ion.parameters import TIED, magnetic_names, parameter_names, slater_ranks

LANTHANIDES_FILE = "lanthanides.csv"
CREDIT = "W. T. Carnall, G. L. Goodman, K. Rajnak and R. S. Rana, J. Chem. Phys. 90, 3443 (1989)"
_LANTHANUM = 57


class Published(NamedTuple):
    """`error` is the table's own figure for their rms error, if it states one."""

    subshell: Subshell
    parameters: tuple[tuple[str, float], ...]
    error: float | None


def load_lanthanides(path: Path, note: Report = unheard) -> dict[Species, Published]:
    names, found = parameter_names(3), {}
    optional = [*magnetic_names(3), "error"]
    table = read_table(path, ["symbol", *(x for x in names if x not in optional)], note, optional)
    tied = {name: tie for name, tie in TIED.items() if name not in table.columns}
    table.require_wavenumbers([*names, "error"])
    rows = list(table.rows)
    numbers = Numbers(path, [cells[name] for _, cells in rows for name in (*names, "error")], note)
    for line, cells in rows:
        species = species_at(path, line, cells["symbol"], "3")
        if not 1 <= species.Z - _LANTHANUM <= 13 or species in found:
            raise error_at(path, line, "each of Ce to Yb may be listed once, and no other element")
        values = {name: numbers.value(line, cells[name]) for name in names if cells[name]}
        values |= {
            x: round(ratio * values[to], 6) for x, (to, ratio) in tied.items() if to in values
        }
        parameters = tuple((name, values[name]) for name in names if name in values)
        if any(value < 0 for name, value in parameters if name in slater_ranks(3)):
            raise error_at(path, line, "an F^k cannot be negative")
        error = numbers.value(line, cells["error"]) if cells["error"] else None
        found[species] = Published(Subshell(4, 3, species.Z - _LANTHANUM), parameters, error)
    return dict(sorted(found.items()))
