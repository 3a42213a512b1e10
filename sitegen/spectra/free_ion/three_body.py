"""Judd's three-body operators t₂ to t₈ for the f shell."""

from fractions import Fraction
from functools import cache
from itertools import permutations, product
from math import sqrt

import numpy as np

from ...atoms.energies.determinants import norm, places
from ...atoms.energies.states import State, states
from ...atoms.energies.wigner import phase, three_j
from ..angular import Floats, root
from .operators import spins_and_orbits, with_one_more
from .parameters import THREE_BODY

# B. R. Judd, Phys. Rev. 141, 4 (1966): the coefficients of each V(k₁k₂k₃), as signed squares.
COEFFICIENTS = {
    (2, 2, 2): "605/5292 32761/889056 3575/889056 -1573/8232 264407/823200 21879/274400",
    (2, 2, 4): "-6760/43659 33/1372 -325/37044 -15028/305613 28717/2778300 -37349/926100",
    (2, 4, 4): "-1805/391314 -4/33957 -54925/373527 4693/12326391 -1273597/28014525 849524/9338175",
    (2, 4, 6): "-4160/754677 -13/264 625/26136 1568/107811 841/1960200 -17/653400",
    (4, 4, 4): "55016/717409 49972/622545 92480/1369599 "
    "-297680/5021863 -719104/2282665 -73644/2282665",
    (4, 4, 6): "-195/204974 52/1089 529/11979 -49/395307 -1369/35937 68/11979",
    (2, 6, 6): "1625/143748 325/199584 6889/2195424 -1/223608 625/81312 1377/27104",
    (4, 6, 6): "88400/1185921 -442/12705 -10880/251559 "
    "-174080/8301447 -8704/3773385 -103058/1257795",
    (6, 6, 6): "29393/790614 205751/784080 -79135/1724976 79135/175692 15827/319440 -8379/106480",
}
_ELL = 3


@cache
def three_body(n: int) -> Floats:
    """The matrices of the six operators between the terms of f^n."""
    if n > 3:
        return with_one_more(_ELL, n, three_body(n - 1), bodies=3)
    two_s, two_l = spins_and_orbits(_ELL, n)
    if n < 3:
        return np.zeros((len(THREE_BODY), len(two_s), len(two_s)))
    waves = np.array([_wave_function(state) for state in states(_ELL, 3)])
    # The six orders of the electrons give the same. So do those of the ranks, in these states.
    by_ranks = [
        6
        * len(set(permutations(ranks)))
        * np.tensordot(waves, _product(ranks) @ waves, ([1, 2], [1, 2]))
        for ranks in COEFFICIENTS
    ]
    weights = [[root(Fraction(x)) for x in row.split()] for row in COEFFICIENTS.values()]
    alike = (two_s[:, None] == two_s) & (two_l[:, None] == two_l)
    result: Floats = alike * np.tensordot(np.transpose(weights), by_ranks, 1)
    return result


def _wave_function(state: State) -> Floats:
    """By the orbitals of the three electrons, and then by their spins."""
    wave = np.zeros((7, 7, 7, 2, 2, 2))
    for mask, value in state.vector.items():
        amplitude = value * sqrt(norm(_ELL, mask) / state.norm / 6)
        for a, b, c in permutations(places(mask)):
            swaps = (a > b) + (a > c) + (b > c)
            wave[a // 2, b // 2, c // 2, a % 2, b % 2, c % 2] = phase(swaps) * amplitude
    return wave.reshape(7**3, 8)


def _product(ranks: tuple[int, int, int]) -> Floats:
    """The scalar product of v^k₁, v^k₂ and v^k₃, each acting on one electron."""
    k1, k2, k3 = ranks
    coupling = np.zeros((13, 13, 13))
    for q1, q2 in product(range(-k1, k1 + 1), range(-k2, k2 + 1)):
        if abs(q3 := -q1 - q2) <= k3:
            coupling[q1, q2, q3] = root(three_j(2 * k1, 2 * k2, 2 * k3, 2 * q1, 2 * q2, 2 * q3))
    q = np.subtract.outer(np.arange(7), np.arange(7))
    whole = coupling[
        q[:, None, None, :, None, None], q[:, None, None, :, None], q[:, None, None, :]
    ]
    result: Floats = whole.reshape(7**3, 7**3) * np.kron(
        np.kron(_tensor(k1), _tensor(k2)), _tensor(k3)
    )
    return result


@cache
def _tensor(k: int) -> Floats:
    """⟨m|v^k_q|m′⟩, where q = m − m′."""
    ms = range(-_ELL, _ELL + 1)
    symbols = [
        [
            phase(_ELL - m) * root(three_j(6, 2 * k, 6, -2 * m, 2 * (m - other), 2 * other))
            for other in ms
        ]
        for m in ms
    ]
    return sqrt(2 * k + 1) * np.array(symbols)
