"""Reading the parameters of the trivalent lanthanides, content/lanthanides.csv."""

from pathlib import Path
from typing import NamedTuple

from ..atoms.configuration import Subshell
from ..atoms.elements import Species
from ..spectra.free_ion.parameters import parameter_names, slater_ranks
from .sources import error_at
from .tables import number_at, read_rows, species_at

FILE_NAME = "lanthanides.csv"
CREDIT = "W. T. Carnall, G. L. Goodman, K. Rajnak and R. S. Rana, J. Chem. Phys. 90, 3443 (1989)"
_LANTHANUM = 57


class Published(NamedTuple):
    """`error` is the rms by which the parameters miss the levels measured in the crystal."""

    subshell: Subshell
    parameters: tuple[tuple[str, float], ...]
    error: float | None


def load_lanthanides(path: Path) -> dict[Species, Published]:
    names, found = parameter_names(3), {}
    for line, (symbol, *values, error) in read_rows(path, ("symbol", *names, "error")):
        species = species_at(path, line, symbol, "3")
        if not 1 <= species.Z - _LANTHANUM <= 13 or species in found:
            raise error_at(path, line, "each of Ce to Yb may be listed once, and no other element")
        given = zip(names, values, strict=True)
        parameters = tuple((name, number_at(path, line, text)) for name, text in given if text)
        if any(value < 0 for name, value in parameters if name in slater_ranks(3)):
            raise error_at(path, line, "an F^k cannot be negative")
        subshell = Subshell(4, 3, species.Z - _LANTHANUM)
        found[species] = Published(
            subshell, parameters, number_at(path, line, error) if error else None
        )
    return dict(sorted(found.items()))
