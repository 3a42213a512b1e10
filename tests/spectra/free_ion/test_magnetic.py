import numpy as np
import pytest

from sitegen.atoms.configuration import Subshell
from sitegen.atoms.counting.labels import term_labels
from sitegen.spectra import levels
from sitegen.spectra.free_ion import magnetic
from tests.magnetic_pairs import MagneticHamiltonian

# Judd, Crosswhite and Crosswhite, Phys. Rev. 169, 130 (1968), as R. Caspary's AMELI has them.
PAIRS = {2: "3P3P 3P3F 3F3F 3F3H 3H3H", 1: "1S3P 3P3P 3P1D 1D3F 3F3F 3F1G 1G3H 3H3H 3H1I"}
PUBLISHED = {
    "SS0": "-12 13.8564 -4.98888 12.5078 15.9443",
    "SS2": "-24 4.6188 39.911 -13.0763 -49.2825",
    "SS4": "-27.2727 -41.9891 -90.7068 -16.7976 -13.4306",
    "SOO0": "6 -36 -9.85901 14.5465 -112.25 -19.8997 24.6658 -142.391 -25.4951",
    "SOO2": "2 -72 -5.11208 3.79473 -7.48331 6.43224 -13.9524 24.8106 -13.9064",
    "SOO4": "0.909091 -81.8182 -3.81746 -11.2117 6.80301 -11.3295 -5.53181 12.7485 -1.2156",
    "P2": "-0.466667 -0.2 0.389492 -0.0632456 0.166296 -0.294811 0.386501 0.824022 0",
    "P4": "-0.212121 -0.030303 -0.0829883 0.191653 0.113384 "
    "0.0974582 -0.0667882 0.347315 -0.0491641",
    "P6": "-0.0582751 0.174825 -0.106395 -0.092141 0.145364 "
    "-0.0468549 -0.0139608 0.0130963 -0.00207794",
}
OPERATORS = {
    "SS": (magnetic.spin_spin, 2),
    "SOO": (magnetic.spin_other_orbit, 1),
    "P": (magnetic.correlated_spin_orbit, 1),
}
PARAMETERS = {
    1: {"F2": 70_000, "zeta": 200, "M0": 9},
    3: {"F2": 80_000, "F4": 57_000, "F6": 41_000, "zeta": 1400}
    | {"M0": 3, "M2": 2.1, "M4": 1.3, "P2": 600, "P4": 410, "P6": 270},
}


@pytest.mark.parametrize("name", PUBLISHED)
def test_the_published_elements_of_f2(name):
    operator, rank = OPERATORS[name[:-1]]
    places = {label.name: i for i, label in enumerate(term_labels(Subshell(None, 3, 2)))}
    ours = [operator(3, int(name[-1]))[places[x[:2]], places[x[2:]]] for x in PAIRS[rank].split()]
    assert ours == pytest.approx(list(map(float, PUBLISHED[name].split())), rel=1e-5, abs=1e-9)


@pytest.fixture(scope="module")
def hamiltonians():
    return {ell: MagneticHamiltonian(ell, values) for ell, values in PARAMETERS.items()}


@pytest.mark.parametrize(("ell", "n"), [(ell, n) for ell in (1, 3) for n in range(1, 4 * ell + 2)])
def test_levels_agree_with_determinants(hamiltonians, ell, n):
    every = hamiltonians[ell].energies(n, n % 2)
    ours = [level.energy for level in levels(ell, n, **PARAMETERS[ell])]
    assert ours == pytest.approx(every - every[0], abs=1e-5)


def test_a_d_shell_has_no_part_that_imitates_zeta():
    """One hole feels only that part, so its splitting must stay (l + ½)ζ."""
    found = levels(2, 9, zeta=800, M0=5, M2=3, P2=400, P4=200)
    assert np.ptp([level.energy for level in found]) == pytest.approx(2000)
