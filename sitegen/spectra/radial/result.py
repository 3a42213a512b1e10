"""What a Hartree–Fock calculation gives."""

from collections.abc import Mapping
from dataclasses import dataclass

from ...atoms.configuration import Subshell

HIGHEST_Z = 103


@dataclass(frozen=True)
class RadialIntegrals:
    """`integrals` are in cm⁻¹ and unscaled, `total_energy` in hartree, and `moments` in bohr.

    They are by names such as F2(3d,3d), G1(2p,3d), zeta(3d), M0(3d) and r2(3d).
    """

    ion: str
    configuration: str
    relativistic: bool
    total_energy: float
    integrals: Mapping[str, float]
    moments: Mapping[str, float]
    warnings: tuple[str, ...] = ()


def within(found: RadialIntegrals, subshell: Subshell) -> dict[str, float]:
    """One subshell's own integrals and moments, by their bare names: F2, zeta, r2."""
    own = (f"{subshell.name})", f"{subshell.name},{subshell.name})")
    parts = ((name.split("("), x) for name, x in {**found.integrals, **found.moments}.items())
    return {bare: value for (bare, place), value in parts if place in own}
