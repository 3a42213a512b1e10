"""Reading the Hartree–Fock integrals of the ground configurations, which are slow to compute."""

from functools import cache
from pathlib import Path

from ..atoms.configuration import Configuration, beyond_core
from ..atoms.elements import Species
from ..spectra.radial.result import RadialIntegrals

PATH = Path(__file__).with_name("computed") / "ground_integrals.csv"
COLUMNS = ("symbol", "configuration", "total_energy", "integrals", "moments")


def key_of(Z: int, whole: Configuration) -> tuple[str, str]:
    """The first two columns."""
    core, rest = beyond_core(whole)
    return Species(Z, 0).symbol, core + rest.spelling


def stored_integrals(Z: int, whole: Configuration) -> RadialIntegrals | None:
    if not (row := _rows().get(key_of(Z, whole))):
        return None
    energy, integrals, moments = row.split(",")
    ion = Species(Z, Z - whole.electrons).spectrum
    return RadialIntegrals(
        ion, whole.spelling, True, float(energy), _values(integrals), _values(moments)
    )


@cache
def _rows() -> dict[tuple[str, str], str]:
    lines = PATH.read_text(encoding="utf-8").splitlines()
    cells = (line.split(",", 2) for line in lines if not line.startswith("#"))
    return {(symbol, configuration): rest for symbol, configuration, rest in cells}


def _values(cell: str) -> dict[str, float]:
    """The table has a semicolon for the comma in a name, so that it needs no quotes."""
    pairs = (item.split("=") for item in cell.replace(";", ",").split())
    return {name: float(value) for name, value in pairs}
