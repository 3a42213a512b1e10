"""Numerical energies, on numpy. The names in `__all__` are public; the rest may change."""

from .cubic_field.states import FieldState, ligand_field
from .free_ion.levels import IonLevel, levels
from .radial.integrals import radial_integrals
from .radial.result import RadialIntegrals

__all__ = [
    "FieldState",
    "IonLevel",
    "RadialIntegrals",
    "levels",
    "ligand_field",
    "radial_integrals",
]
