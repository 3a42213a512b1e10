"""The free ion's Hamiltonian in intermediate coupling, a block for each J.

H = Σ F^k f_k + ζ Σ l·s + α L(L+1), and for f also β G(G₂) + γ G(R₇) + Σ Tⁱ tᵢ.
"""

from collections.abc import Mapping
from functools import cache

import numpy as np

from ...atoms.configuration import Subshell
from ...atoms.counting.labels import term_labels
from ...atoms.counting.racah import g2_casimir, r7_casimir
from ..angular import Floats, Integers, sign, six_j
from .eigensystem import Eigensystem, diagonalise
from .operators import repulsion, spin_orbit_tensor, spins_and_orbits
from .parameters import THREE_BODY, slater_ranks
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
    """Between terms: what a parameter multiplies, or for ζ its reduced matrix."""
    labels = term_labels(Subshell(None, ell, n))
    match name:
        case "zeta":
            return spin_orbit_tensor(ell, n)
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
    whole, blocks = term_operator(ell, n, name), {}
    for two_j, places in terms_by_j(ell, n).items():
        blocks[two_j] = whole[np.ix_(places, places)]
        if name == "zeta":
            two_s, two_l = (values[places] for values in spins_and_orbits(ell, n))
            row_s, row_l = two_s[:, None], two_l[:, None]
            blocks[two_j] *= sign(two_s + row_l + two_j) * six_j(
                two_j, row_l, row_s, 2, two_s, two_l
            )
    return blocks


def solve(ell: int, n: int, parameters: Mapping[str, float]) -> dict[int, Eigensystem]:
    solved = {}
    for two_j, places in terms_by_j(ell, n).items():
        matrix = np.zeros((len(places), len(places)))
        for name, value in parameters.items():
            if value:
                matrix += value * operator(ell, n, name)[two_j]
        solved[two_j] = diagonalise(matrix)
    return solved
