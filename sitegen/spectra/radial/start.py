"""First orbitals, from one local potential for all the electrons."""

from collections.abc import Mapping, Sequence
from math import pi

import numpy as np

from ...atoms.configuration import Subshell
from ..angular import Floats
from .grid import Grid
from .repulsion import Orbitals, density

# A 4f or 5f orbital swings between its two wells unless the steps are short, and Hartree–Fock stays
# in whichever it is given. With these, every ground configuration starts in the inner one.
_STEP, _MOST_STEPS, _SETTLED = 0.35, 40, 0.05  # the last is in electrons


def occupied(operators: Mapping[int, Floats], subshells: Sequence[Subshell]) -> Orbitals:
    """From an operator for each l: nl is the eigenvector with n − l − 1 nodes."""
    vectors = {ell: np.linalg.eigh(operator)[1] for ell, operator in operators.items()}
    return {x: vectors[x.ell][:, (x.n or 0) - x.ell - 1] for x in subshells}


def first_orbitals(
    grid: Grid, Z: int, bare: Mapping[int, Floats], subshells: Sequence[Subshell]
) -> Orbitals:
    """`bare` has the nucleus's operator for each l."""
    others = sum(subshell.electrons for subshell in subshells) - 1
    # Tietz's form of the Thomas–Fermi atom: J. Chem. Phys. 22, 2094 (1954).
    screening = others * (1 - (1 + 0.6057 * Z ** (1 / 3) * grid.r) ** -2) / grid.r
    for _ in range(_MOST_STEPS):
        orbitals = occupied({ell: h + np.diag(screening) for ell, h in bare.items()}, subshells)
        change = _local_repulsion(grid, density(orbitals), others) - screening
        if abs(change * grid.r).max() < _SETTLED:
            break
        screening += _STEP * change
    return orbitals


def _local_repulsion(grid: Grid, electrons: Floats, others: int) -> Floats:
    """With the exchange of a uniform gas. Far out, an electron sees only the others (Latter)."""
    per_volume = electrons / (4 * pi * grid.r**2 * grid.weights)
    exchange = np.cbrt(3 / pi * per_volume)
    return np.minimum(grid.coulomb(0) @ electrons - exchange, others / grid.r)
