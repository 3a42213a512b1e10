"""Numerical energies, on numpy. The names in `__all__` are public; the rest may change."""

from .cubic_field import FieldState, ligand_field
from .free_ion import IonLevel, levels

__all__ = ["FieldState", "IonLevel", "levels", "ligand_field"]
