"""The spin–orbit parameter ζ, in the mean field of the other electrons.

M. Blume and R. E. Watson, Proc. R. Soc. A 270, 127 (1962). Without their exchange terms, ζ of a 3d
electron is a seventh too high.
"""

from ...atoms.configuration import Subshell
from ..angular import Floats
from .hartree_fock import Atom
from .nucleus import LIGHT
from .repulsion import exchange_ranks

# Dividing the nuclear term by the relativistic mass is an empirical cure: without it, ζ of a heavy
# atom's p electron is a quarter too high, and drifts with the grid. With this power of the mass,
# both 2p of platinum and 5p of xenon are within 2.5% of Cowan's program.
_POWER_FOR_P = 1.25


def zeta(atom: Atom, subshell: Subshell) -> float:
    r, P = atom.grid.r, atom.orbitals[subshell]
    mass = 1 + atom.Z / (2 * LIGHT**2 * r) * atom.relativistic
    mass **= _POWER_FOR_P if subshell.ell == 1 else 1
    total = float(P**2 @ (atom.Z / r**3 / mass))
    for other, Q in atom.orbitals.items():
        filling = other.electrons / other.capacity
        if other == subshell:
            filling = (subshell.electrons - 1) / (subshell.capacity - 2)
        direct = other.capacity * _gradient(atom, atom.grid.coulomb(0) @ Q**2, P, P)
        # Each of the two exchanges counts three times: once for the own orbit, twice for the other.
        total += filling * (direct - 6 * _exchange(atom, subshell, other))
    return total / (2 * LIGHT**2)


def marvin(atom: Atom, subshell: Subshell) -> float:
    """M⁰ = (α²/4) ∫ P² r⁻³ Q(r) dr, where Q is the part of one electron that lies within r."""
    P = atom.orbitals[subshell]
    return -_gradient(atom, atom.grid.coulomb(0) @ P**2, P, P) / (4 * LIGHT**2)


def _exchange(atom: Atom, subshell: Subshell, other: Subshell) -> float:
    """Summed over the orbitals of the other subshell."""
    grid, P, Q = atom.grid, atom.orbitals[subshell], atom.orbitals[other]
    own_square, other_square = (x.ell * (x.ell + 1) for x in (subshell, other))
    total = 0.0
    for k, square in exchange_ranks(subshell.ell, other.ell).items():
        potential = grid.coulomb(k) @ (P * Q)
        # As in Landé's formula: the part of l that comes from l′, where l = l′ + k.
        share = (own_square + other_square - k * (k + 1)) / (2 * own_square)
        of_potential = _gradient(atom, potential, P, Q)
        of_orbital = float(potential @ (P * grid.slope(Q) / grid.r))
        total += square * (share * of_potential - (1 - share) * of_orbital)
    return (2 * other.ell + 1) * total


def _gradient(atom: Atom, potential: Floats, P: Floats, Q: Floats) -> float:
    """∫ P Q (1/r) dV/dr, by parts."""
    r, slope = atom.grid.r, atom.grid.slope
    return -float(potential @ ((slope(P) * Q + P * slope(Q)) / r + P * Q / r**2))
