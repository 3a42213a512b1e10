from itertools import pairwise
from math import comb

import numpy as np
import pytest

from sitegen.spectra.free_ion.hamiltonian import solve, terms_by_j
from sitegen.spectra.free_ion.levels import in_order
from sitegen.spectra.free_ion.operators import spins_and_orbits
from sitegen.spectra.free_ion.strengths import ELECTRON_G, Strengths
from sitegen.spectra.radiation import air_nm
from tests.determinants import Hamiltonian, gaunt

# Far from LS coupling, so that every sign counts.
PARAMETERS = {
    1: {"F2": 20_000, "zeta": 3000},
    2: {"F2": 41_000, "F4": 27_000, "zeta": 2100},
    3: {"F2": 43_000, "F4": 37_000, "F6": 23_000, "zeta": 1900},
}
CASES = [(1, 1), (1, 2), (1, 3), (1, 4), (2, 2), (2, 3), (2, 5), (2, 8), (3, 2), (3, 3), (3, 12)]


def by_determinants(ell, n, one_electron, rank):
    """The line strengths of an operator, from its component along z.

    That component gives each determinant the sum of `one_electron(m, m_s)`, and carries one part
    in 2k + 1 of the strength.
    """
    hamiltonian = Hamiltonian(ell, PARAMETERS[ell])
    determinants = hamiltonian.determinants(n)
    energies, states = np.linalg.eigh(hamiltonian.matrix(determinants))
    diagonal = [sum(one_electron(p // 2 - ell, p % 2 - 0.5) for p in d) for d in determinants]
    squares = (states.T @ np.diag(diagonal) @ states) ** 2
    ends = [0, *(np.flatnonzero(np.diff(energies) > 1e-5) + 1), len(energies)]
    own = [slice(*pair) for pair in pairwise(ends)]
    return (2 * rank + 1) * np.array([[squares[a, b].sum() for b in own] for a in own])


@pytest.mark.parametrize(("ell", "n"), CASES)
def test_against_determinants(ell, n):
    ours, r2 = Strengths(ell, n, PARAMETERS[ell]), 1.7
    magnetic = by_determinants(ell, n, lambda m, spin: m + ELECTRON_G * spin, 1)
    quadrupole = by_determinants(ell, n, lambda m, _: r2 * gaunt(2, ell, m, ell, m), 2)
    assert ours.magnetic() == pytest.approx(magnetic, abs=1e-7)
    assert ours.quadrupole(r2) == pytest.approx(quadrupole, abs=1e-7)


@pytest.mark.parametrize(("ell", "n"), [*CASES, (3, 6)])
def test_the_sum_rules(ell, n):
    """From each level, (L + gS)² is its own mean; over all, U^k has the trace of one electron's."""
    ours = Strengths(ell, n, PARAMETERS[ell])
    solved, (two_s, two_l), g = solve(ell, n, PARAMETERS[ell]), spins_and_orbits(ell, n), ELECTRON_G
    for (two_j, rank), row in zip(in_order(solved), ours.magnetic(), strict=True):
        # (L + gS)² = gJ² + (1 − g)L² + g(g − 1)S²
        squares = (
            g * two_j * (two_j + 2)
            + (1 - g) * two_l * (two_l + 2)
            + g * (g - 1) * two_s * (two_s + 2)
        ) / 4
        mean = solved[two_j].vectors[:, rank] ** 2 @ squares[terms_by_j(ell, n)[two_j]]
        assert row.sum() == pytest.approx((two_j + 1) * mean)
    for k in range(2, 2 * ell + 1, 2):
        assert ours.unit(k).sum() == pytest.approx(2 * comb(4 * ell, n - 1))


@pytest.mark.parametrize(
    ("wavenumber", "in_air"),
    [(16973.36619, 588.99509), (39412.237, 253.65210), (9230.7921, 1083.0340)],
)
def test_wavelengths_in_air_are_nist_s(wavenumber, in_air):
    """Na D₂, and lines of Hg and He."""
    assert air_nm(wavenumber) == pytest.approx(in_air, rel=2e-7)


def test_there_is_no_air_outside_nist_s_range():
    assert [air_nm(x) is None for x in (4999, 5000, 50_000, 50_001)] == [True, False, False, True]
