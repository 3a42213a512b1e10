"""The Hartree–Fock equations for the average energy of a configuration."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from ...atoms.configuration import Subshell
from ...atoms.errors import ConfigurationError
from ..angular import Floats
from .extrapolation import Extrapolation
from .grid import Grid, grid_for
from .nucleus import schrodinger, spin_free_dirac
from .repulsion import Orbitals, Repulsion
from .start import first_orbitals, occupied

MOST_STEPS = 60
_CONVERGED = 1e-6  # in hartree, times the ion's charge + 1; integrals then have five figures


class Atom(NamedTuple):
    Z: int
    relativistic: bool
    grid: Grid
    orbitals: Orbitals
    energy: float


def solve(Z: int, subshells: Sequence[Subshell], relativistic: bool) -> Atom:
    """The subshells have their n, rise in it, and are not empty."""
    charge = Z - sum(subshell.electrons for subshell in subshells)
    grid = grid_for(Z, charge, max(subshell.n or 0 for subshell in subshells))
    ells = sorted({subshell.ell for subshell in subshells})
    bare = {ell: (spin_free_dirac if relativistic else schrodinger)(grid, Z, ell) for ell in ells}
    orbitals = first_orbitals(grid, Z, bare, subshells)
    repulsion, extrapolation = Repulsion(grid), Extrapolation()
    # Next to the nucleus the kinetic energy is so large that its rounding would swamp the errors.
    counted = np.tanh(Z * grid.r)[:, None] ** 2
    for _ in range(MOST_STEPS):
        fock = _fock_operators(bare, repulsion, orbitals)
        joined, misses = zip(*(_one_operator(ell, fock, orbitals) for ell in ells), strict=True)
        errors = counted * np.array(misses)
        if np.linalg.norm(errors) < _CONVERGED * (charge + 1):
            return Atom(Z, relativistic, grid, orbitals, _energy(bare, fock, orbitals))
        improved = extrapolation.improve(np.array(joined), errors)
        orbitals = occupied(dict(zip(ells, improved, strict=True)), subshells)
    raise ConfigurationError(
        f"Hartree–Fock did not converge in {MOST_STEPS} steps, so there is no answer. An orbital "
        "that swings between an inner and an outer well can do that, and so can many open "
        "subshells of one l."
    )


def _fock_operators(
    bare: Mapping[int, Floats], repulsion: Repulsion, orbitals: Orbitals
) -> dict[Subshell, Floats]:
    """The full subshells of one l share theirs, and each open one has its own."""
    shared = {ell: bare[ell] + x for ell, x in repulsion.of_all(orbitals, set(bare)).items()}
    return {
        x: shared[x.ell] + repulsion.of_itself(x, P) if x.particles else shared[x.ell]
        for x, P in orbitals.items()
    }


def _one_operator(
    ell: int, fock: Mapping[Subshell, Floats], orbitals: Orbitals
) -> tuple[Floats, Floats]:
    """An operator whose eigenvectors are all the orbitals of this l, and how far they are from it.

    It acts on each orbital as its own Fock operator does, and on the empty ones as the outermost's.
    Between two occupied orbitals the inner one decides, as in Cowan's program: it ignores those
    further out, and they keep orthogonal to it. In a ground state that costs under 1e-6 of the
    energy.
    """
    own = [subshell for subshell in orbitals if subshell.ell == ell]
    columns = np.transpose([orbitals[x] for x in own])
    acted = np.transpose([fock[x] @ orbitals[x] for x in own])
    empty = np.eye(len(columns)) - columns @ columns.T
    by_inner = np.tril(columns.T @ acted)
    between = np.tril(by_inner, -1)
    to_empty = empty @ acted @ columns.T
    joined = columns @ (by_inner + between.T) @ columns.T + to_empty + to_empty.T
    joined += empty @ fock[own[-1]] @ empty
    return joined, to_empty + columns @ between @ columns.T


def _energy(
    bare: Mapping[int, Floats], fock: Mapping[Subshell, Floats], orbitals: Orbitals
) -> float:
    """The orbital energies count each repulsion twice."""
    return sum(
        x.electrons * float(P @ (bare[x.ell] + fock[x]) @ P) / 2 for x, P in orbitals.items()
    )
