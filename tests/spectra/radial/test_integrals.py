"""Hartree–Fock against exact results and published ones."""

from fractions import Fraction
from math import sqrt

import pytest

from sitegen.atoms import ConfigurationError
from sitegen.atoms.reading.configurations import parse
from sitegen.spectra import radial_integrals
from sitegen.spectra.radial import hartree_fock

HARTREE, ELECTRONVOLT, ALPHA = 219474.63, 8065.544, 1 / 137.036
# In eV, from R. D. Cowan's program RCN by way of M. Retegan's package crispy.
COWAN = {
    (8, "2p2"): {"F2(2p,2p)": 11.6697, "zeta(2p)": 0.02735},
    (26, "3d5"): {"F2(3d,3d)": 12.0428, "F4(3d,3d)": 7.5345, "zeta(3d)": 0.0588},
    (28, "2p5 3d9"): {
        "F2(3d,3d)": 13.0058,
        "F4(3d,3d)": 8.0839,
        "F2(2p,3d)": 7.7213,
        "G1(2p,3d)": 5.7865,
        "G3(2p,3d)": 3.2909,
        "zeta(3d)": 0.1022,
        "zeta(2p)": 11.507,
    },
    (54, "5p4"): {"F2(5p,5p)": 6.33962, "zeta(5p)": 0.92492},
    (64, "3d9 4f8"): {
        "F2(4f,4f)": 15.1969,
        "F4(4f,4f)": 9.5511,
        "F6(4f,4f)": 6.8759,
        "F2(3d,4f)": 9.7152,
        "F4(3d,4f)": 4.5332,
        "G1(3d,4f)": 6.951,
        "G3(3d,4f)": 4.0746,
        "G5(3d,4f)": 2.8147,
        "zeta(4f)": 0.2253,
        "zeta(3d)": 12.357,
    },
    (74, "2p5 5d4"): {
        "F2(5d,5d)": 7.7516,
        "F4(5d,5d)": 5.1429,
        "F2(2p,5d)": 0.7399,
        "G1(2p,5d)": 0.633,
        "G3(2p,5d)": 0.3758,
        "zeta(5d)": 0.4163,
        "zeta(2p)": 943.737,
    },
    (92, "5f3"): {
        "F2(5f,5f)": 8.8567,
        "F4(5f,5f)": 5.7481,
        "F6(5f,5f)": 4.2036,
        "zeta(5f)": 0.2352,
    },
}


@pytest.mark.parametrize("Z", [1, 26])
@pytest.mark.parametrize(("n", "ell"), [(1, 0), (2, 1), (3, 2), (4, 3), (7, 1), (10, 0), (10, 5)])
def test_one_electron(Z, n, ell):
    """Bethe and Salpeter, Quantum Mechanics of One- and Two-Electron Atoms (1957), section 3."""
    name = f"{n}{'spdfgh'[ell]}"
    found = hartree_fock.solve(Z, parse(name).subshells, relativistic=False)
    assert found.energy == pytest.approx(-(Z**2) / 2 / n**2, rel=1e-7)
    if Z == 1:
        found = radial_integrals(Z, name, relativistic=False)
        r2 = n**2 * (5 * n**2 + 1 - 3 * ell * (ell + 1)) / 2
        assert found.moments[f"r2({name})"] == pytest.approx(r2, rel=1e-6)
        if ell:
            zeta = HARTREE * ALPHA**2 / (2 * n**3 * ell * (ell + 0.5) * (ell + 1))
            assert found.integrals[f"zeta({name})"] == pytest.approx(zeta, rel=1e-5)


def test_slaters_integrals_of_hydrogen():
    """Condon and Shortley, The Theory of Atomic Spectra (1935), and Butler and others (1971)."""
    exact = {"F0(1s,1s)": "5/8", "F0(2p,2p)": "93/512", "F2(2p,2p)": "45/512"}
    exact |= {"F2(3d,3d)": "2093/46080", "F4(3d,3d)": "91/3072"}
    for name, value in exact.items():
        found = radial_integrals(1, name[3:5], relativistic=False).integrals[name]
        assert found == pytest.approx(HARTREE * Fraction(value), rel=1e-6), name


@pytest.mark.parametrize("Z", [1, 50, 92])
def test_diracs_energy_of_1s(Z):
    """An s electron has no spin–orbit coupling to leave out."""
    dirac = (sqrt(1 - (Z * ALPHA) ** 2) - 1) / ALPHA**2
    assert radial_integrals(Z, "1s").total_energy == pytest.approx(dirac, rel=1e-6 * Z)


@pytest.mark.parametrize(("Z", "text"), [(10, "[Ne]"), (26, "[Ar] 3d5"), (63, "[Xe] 4f6")])
def test_the_virial_theorem(Z, text):
    atom = hartree_fock.solve(Z, parse(text).subshells, relativistic=False)
    kinetic = sum(x.electrons * P @ atom.grid.kinetic(x.ell) @ P for x, P in atom.orbitals.items())
    assert kinetic == pytest.approx(-atom.energy, rel=1e-6)


@pytest.mark.parametrize(
    ("Z", "text", "energy"),
    [
        (2, "1s2", -2.861679995612),
        (3, "2s", -7.432726930728),
        (9, "2p5", -99.409349386693),
        (21, "3d1 4s2", -759.735717426),
        (28, "3d9", -1506.591098366),
        (69, "[Xe] 4f13 6s2", -12940.174228351),
        (86, "6p6", -21866.772070663),
    ],
)
def test_published_energies(Z, text, energy):
    """By C. Froese Fischer's programs, and T. Koga et al., Theor. Chem. Acc. 104, 411 (2000)."""
    assert radial_integrals(Z, text, False).total_energy == pytest.approx(energy, rel=1e-6)


@pytest.mark.parametrize(("Z", "text"), COWAN)
def test_cowans_integrals(Z, text):
    found = radial_integrals(Z, text).integrals
    for name, value in COWAN[Z, text].items():
        tolerance = 0.025 if "zeta" in name else 0.003 if name[3:5] == name[6:8] else 0.045
        assert found[name] / ELECTRONVOLT == pytest.approx(value, rel=tolerance), name


@pytest.mark.parametrize(
    ("Z", "name", "moments"),
    [(60, "4f3", (1.114, 2.910, 15.03)), (92, "5f2", (2.042, 7.632, 47.774))],
)
def test_the_moments_of_freeman_and_desclaux(Z, name, moments):
    """J. Magn. Magn. Mater. 12, 11 (1979), by Dirac–Fock."""
    assert list(radial_integrals(Z, name).moments.values()) == pytest.approx(moments, rel=0.03)


def test_the_far_ripple_stays_out_of_the_moments():
    """For a valence s orbital, ⟨r⁶⟩/⟨r²⟩³ lies below hydrogen's 315/27."""
    r2, _, r6 = radial_integrals(79, "6s").moments.values()
    assert 1 < r6 / r2**3 < 315 / 27


def test_marvins_integral_of_hydrogen():
    """For 2p, ∫ P² r⁻³ Q dr = (1 − Σ (j + 1)/2^(j+2))/24 with j up to 4, which is 7/1536."""
    found = radial_integrals(1, "2p", relativistic=False).integrals["M0(2p)"]
    assert found == pytest.approx(HARTREE * ALPHA**2 / 4 * 7 / 1536, rel=1e-5)


@pytest.mark.parametrize(
    ("Z", "text", "ion", "ending"),
    [
        (63, "4f6", "Eu IV", "4d10 4f6 5s2 5p6"),
        (74, "[Kr] 4d10 4f3", "W XXVI", "4p6 4d10 4f3"),
        (26, "1s1 3d6", "Fe IV", "3s2 3p6 3d6"),
        (11, "4s", "Na I", "2p6 4s1"),
        (6, "1s2 2p", "C IV", "1s2 2p1"),
        (6, "1s 2s0 2p", "C V", "1s1 2p1"),
    ],
)
def test_inner_subshells_are_filled(Z, text, ion, ending):
    found = radial_integrals(Z, text)
    assert (found.ion, found.configuration.endswith(ending)) == (ion, True)


def test_a_subshell_that_a_core_electron_fills_keeps_its_integrals():
    assert "G1(2p,3d)" in radial_integrals(29, "2p5 3d10").integrals
    assert "zeta(3d)" not in radial_integrals(31, "4p1").integrals


def test_a_collapsing_orbital_is_called_fragile():
    assert "fragile" in radial_integrals(89, "[Rn] 5f 7s2").warnings[0]
    assert not radial_integrals(92, "5f2").warnings


@pytest.mark.parametrize(
    ("Z", "text", "words"),
    [
        (104, "6d2", "from 1 to 103"),
        ("26", "3d5", "integer"),
        (9, "[Ne]", "Negative ions"),
        (26, "d5", "need the n"),
        (1, "11s", "up to 10"),
        (1, "7i", "l up to 5"),
        (1, "1s0", "bare nucleus"),
        (26, "1s 2s 2p 3s 3p 3d 4s 4p 4d", "8 open"),
    ],
)
def test_refusals(Z, text, words):
    with pytest.raises(ConfigurationError, match=words):
        radial_integrals(Z, text)


def test_what_does_not_converge_is_not_answered(monkeypatch):
    monkeypatch.setattr(hartree_fock, "MOST_STEPS", 2)
    with pytest.raises(ConfigurationError, match="did not converge"):
        radial_integrals(26, "3d5")
