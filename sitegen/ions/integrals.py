"""The Hartree–Fock integrals of the ground configurations. They are slow to compute, and stored."""

from functools import cache, lru_cache
from math import isclose
from pathlib import Path

from ..atoms.configuration import Configuration, beyond_core
from ..atoms.counting.verification import require
from ..atoms.elements import Species
from ..atoms.reading.configurations import parse
from ..spectra.radial.filling import filled_for_ion
from ..spectra.radial.integrals import integrals_of
from ..spectra.radial.result import RadialIntegrals

INTEGRALS_PATH = Path(__file__).with_name("computed") / "ground_integrals.csv"
INTEGRALS_COLUMNS = ("symbol", "configuration", "total_energy", "integrals", "moments")


def key_of(Z: int, whole: Configuration) -> tuple[str, str]:
    """The first two columns."""
    return Species(Z, 0).symbol, _spelled(whole)


@lru_cache(maxsize=2048)  # thousands of ions share a few hundred configurations
def _spelled(whole: Configuration) -> str:
    core, rest = beyond_core(whole)
    return core + rest.spelling


def is_stored(species: Species, ground: Configuration) -> bool:
    """Whether the table has this very configuration, so that nothing need be computed."""
    return ground.electrons == species.Z - species.charge and key_of(species.Z, ground) in _rows()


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
    lines = INTEGRALS_PATH.read_text(encoding="utf-8").splitlines()
    cells = (line.split(",", 2) for line in lines if not line.startswith("#"))
    return {(symbol, configuration): rest for symbol, configuration, rest in cells}


def _values(cell: str) -> dict[str, float]:
    """The table has a semicolon for the comma in a name, so that it needs no quotes."""
    pairs = (item.split("=") for item in cell.replace(";", ",").split())
    return {name: float(value) for name, value in pairs}


@lru_cache(maxsize=8192)
def ground_integrals(species: Species, ground: Configuration) -> RadialIntegrals:
    """From the table if it has this very configuration, and otherwise computed."""
    if ground.electrons != species.Z - species.charge:
        ground = filled_for_ion(species, ground)
    return stored_integrals(species.Z, ground) or integrals_of(species.Z, ground)


# The check that the stored Hartree–Fock integrals are still those that the solver gives.

# Z and a ground configuration: light and heavy, neutral and stripped, and each kind of subshell.
SAMPLE = (
    (8, "1s2 2s2 2p2"),
    (26, "[Ar] 3d6 4s1"),
    (58, "[Xe] 4f1 5d1 6s2"),
    (74, "[Ar] 3d6"),
    (92, "[Rn] 5f2"),
)
_TOLERANCE = 1e-4  # the solver converges to about five figures


def verify_stored(case: tuple[int, str]) -> None:
    Z, whole = case[0], parse(case[1])
    fresh, stored = integrals_of(Z, whole), stored_integrals(Z, whole)
    ours, theirs = (
        {"energy": x.total_energy, **x.integrals, **x.moments} if x else {} for x in (fresh, stored)
    )
    agree = ours.keys() == theirs.keys() and all(
        isclose(value, theirs[name], rel_tol=_TOLERANCE) for name, value in ours.items()
    )
    complaint = "the stored integrals are not the solver’s; run tools/make_ground_integrals.py"
    require(agree, fresh.ion, complaint)
