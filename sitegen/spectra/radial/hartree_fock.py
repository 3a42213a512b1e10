"""The Hartree–Fock equations, their first orbitals, and the iteration that solves them."""

from collections import deque
from collections.abc import Mapping, Sequence
from math import pi
from typing import NamedTuple

import numpy as np

from ...atoms.configuration import Subshell
from ...atoms.errors import ConfigurationError
from ..angular import Floats
from .grid import Grid, grid_for
from .nucleus import schrodinger, spin_free_dirac
from .repulsion import Orbitals, Repulsion, density

# The Hartree–Fock equations for the average energy of a configuration.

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


# First orbitals, from one local potential for all the electrons.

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


# Pulay's way to speed up an iteration (DIIS): Chem. Phys. Lett. 73, 393 (1980).

_KEPT = 8


class Extrapolation:
    def __init__(self) -> None:
        self._trials: deque[Floats] = deque(maxlen=_KEPT)
        self._errors: deque[Floats] = deque(maxlen=_KEPT)

    def improve(self, trial: Floats, error: Floats) -> Floats:
        """The mixture of the last few trials whose errors cancel best."""
        self._trials.append(trial)
        self._errors.append(error.ravel())
        errors = np.array(self._errors)
        overlaps = errors @ errors.T
        # The small addition keeps it solvable when two errors are all but parallel.
        overlaps += 1e-10 * np.diag(overlaps.diagonal())
        shares = np.linalg.solve(overlaps, np.ones(len(errors)))
        return np.tensordot(shares / shares.sum(), np.array(self._trials), 1)
