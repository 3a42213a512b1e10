"""The free ion's Hamiltonian in intermediate coupling, a block for each J.

H = Σ F^k f_k + ζ Σ l·s + α L(L+1), and for f also β G(G₂) + γ G(R₇) + Σ Tⁱ tᵢ. The small
magnetic terms add Σ M^k m_k + Σ P^k p_k.
"""

from collections.abc import Mapping
from functools import cache, lru_cache

import numpy as np

from ...atoms.configuration import Subshell
from ...atoms.counting.labels import term_labels
from ...atoms.counting.racah import g2_casimir, r7_casimir
from ..angular import Floats, Integers, sign, six_j
from .eigensystem import Eigensystem, diagonalise
from .magnetic import magnetic_tensors
from .operators import repulsion, spin_orbit_tensor, spins_and_orbits
from .parameters import THREE_BODY, scalar_names, slater_ranks
from .three_body import three_body


@cache
def terms_by_j(ell: int, n: int) -> dict[int, Integers]:
    """For each 2J, the places of the terms that have it."""
    two_s, two_l = spins_and_orbits(ell, n)
    return {
        two_j: places
        for two_j in range(n % 2, (two_s + two_l).max() + 1, 2)
        if len(places := np.flatnonzero((abs(two_s - two_l) <= two_j) & (two_j <= two_s + two_l)))
    }


@cache
def term_operator(ell: int, n: int, name: str) -> Floats:
    """Between terms: what one of the `scalar_names` multiplies."""
    labels = term_labels(Subshell(None, ell, n))
    match name:
        case "alpha":
            return np.diag([float(label.L * (label.L + 1)) for label in labels])
        case "beta":
            return np.diag([float(g2_casimir(label.U or "")) for label in labels])
        case "gamma":
            return np.diag([float(r7_casimir(label.W or "")) for label in labels])
    if name in THREE_BODY:
        return np.array(three_body(n)[THREE_BODY.index(name)])
    return repulsion(ell, n, slater_ranks(ell)[name])


@cache
def operator(ell: int, n: int, name: str) -> dict[int, Floats]:
    """For each 2J, what a parameter multiplies."""
    by_j = terms_by_j(ell, n).items()
    if name in scalar_names(ell):
        whole = term_operator(ell, n, name)
        return {two_j: whole[np.ix_(places, places)] for two_j, places in by_j}
    tensors = {1: spin_orbit_tensor(ell, n)} if name == "zeta" else magnetic_tensors(ell, n, name)
    return {
        two_j: np.sum(
            [_to_j(ell, n, rank, two_j) * x[np.ix_(places, places)] for rank, x in tensors.items()],
            axis=0,
        )
        for two_j, places in by_j
    }


@cache
def _to_j(ell: int, n: int, rank: int, two_j: int) -> Floats:
    """What turns the reduced matrix of a product of spin and orbit into its elements at one J."""
    two_s, two_l = (values[terms_by_j(ell, n)[two_j]] for values in spins_and_orbits(ell, n))
    row_s, row_l = two_s[:, None], two_l[:, None]
    return sign(two_s + row_l + two_j) * six_j(two_j, row_l, row_s, 2 * rank, two_s, two_l)


def hamiltonian(ell: int, n: int, parameters: Mapping[str, float]) -> dict[int, Floats]:
    blocks = {two_j: np.zeros((len(x), len(x))) for two_j, x in terms_by_j(ell, n).items()}
    for name, value in parameters.items():
        for two_j, matrix in operator(ell, n, name).items() if value else ():
            blocks[two_j] += value * matrix
    return blocks


def solve(ell: int, n: int, parameters: Mapping[str, float]) -> Mapping[int, Eigensystem]:
    """For each 2J, the energies and the eigenvectors."""
    return _solved(ell, n, tuple(parameters.items()))


@lru_cache(maxsize=2)  # an ion's levels, terms and line strengths ask one after another
def _solved(
    ell: int, n: int, parameters: tuple[tuple[str, float], ...]
) -> Mapping[int, Eigensystem]:
    blocks = hamiltonian(ell, n, dict(parameters))
    return {two_j: diagonalise(block) for two_j, block in blocks.items()}
