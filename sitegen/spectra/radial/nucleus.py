"""One electron in the field of a point nucleus, by Schrödinger's equation or by Dirac's."""

import numpy as np

from ..angular import Floats
from .grid import Grid

LIGHT = 137.035999177  # its speed, which is 1/α: CODATA 2022


def schrodinger(grid: Grid, Z: int, ell: int) -> Floats:
    return grid.kinetic(ell) - np.diag(Z / grid.r)


def spin_free_dirac(grid: Grid, Z: int, ell: int) -> Floats:
    """The method X2C: Dirac's equation without its spin–orbit term, folded into one component.

    K. G. Dyall, J. Chem. Phys. 106, 9618 (1997).
    """
    size, potential = len(grid.r), -Z / grid.r
    # The gradient has a radial part, with one more row at the far end, and an angular part.
    gradient = np.vstack(
        [
            grid.slope(np.eye(size)),
            grid.derivative[-1:],
            np.diag(np.sqrt(ell * (ell + 1)) / grid.r),
        ]
    )
    potential_there = np.concatenate([potential, [-Z / grid.reach], potential])
    # In states of definite momentum, the small component is the gradient over the momentum.
    small, momenta, large = np.linalg.svd(gradient, full_matrices=False)
    coupling = LIGHT * momenta[:, None] * large
    of_small = (small.T * potential_there) @ small - 2 * LIGHT**2 * np.eye(size)
    energies, states = np.linalg.eigh(
        np.block([[np.diag(potential), coupling.T], [coupling, of_small]])
    )
    # The upper half are the electron's. Their large components are made orthonormal with the least
    # change, and keep their energies.
    left, _, right = np.linalg.svd(states[:size, size:])
    folded = left @ right
    return np.asarray((folded * energies[size:]) @ folded.T)
