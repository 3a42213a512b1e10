"""Numerical energies, on numpy. The names in `__all__` are public; the rest may change."""

from .cubic_field.states import FieldState, ligand_field
from .free_ion.levels import IonLevel, levels

__all__ = ["FieldState", "IonLevel", "levels", "ligand_field"]
