"""Fitting spectra whose Δ, B and C are known, for they were made by other methods."""

import random
from functools import cache
from itertools import combinations
from pathlib import Path

import numpy as np
import pytest

from sitegen.atoms import ConfigurationError
from sitegen.atoms.reading.query import read_query
from sitegen.ions.ground_states import ground_configuration
from sitegen.ions.level_tables import load_level_tables
from sitegen.ions.real_ion import real_ion
from sitegen.subjects.ligand_field.complexes import cases_of, commonest_ion, free_ion_b
from sitegen.subjects.ligand_field.fit import fit_bands
from sitegen.subjects.ligand_field.measurement import Held, Measured, read_bands
from sitegen.subjects.ligand_field.report import is_close, why_first
from tests.determinants import LIGANDS, Hamiltonian, point_charges

CONTENT = Path(__file__).parents[3] / "content"
# By ion and geometry: the ranges of Δ and B from halides to amines, in Lever's tables.
REALISTIC = {
    "V3+ octahedral": (2, (13_000, 21_000), (520, 700)),
    "Cr3+ octahedral": (3, (13_000, 23_000), (520, 820)),
    "Co2+ octahedral": (7, (6500, 12_500), (750, 900)),
    "Ni2+ octahedral": (8, (6500, 12_500), (760, 980)),
    "Co2+ tetrahedral": (7, (2600, 4800), (640, 780)),
    "Ni2+ tetrahedral": (8, (3200, 5200), (700, 900)),
}


@cache
def free_b(species):
    tables = load_level_tables(CONTENT, species, print)
    return free_ion_b(real_ion(tables, species, ground_configuration(CONTENT, species, print)))


def solve(subject, bands, **held):
    typed = read_bands(bands)[0] if isinstance(bands, str) else list(map(Measured, bands))
    return fit_bands(cases_of(read_query(subject).metal, free_b), typed, Held(**held))


def delta_and_b(solution):
    return solution.values["delta"], solution.values["B"]


@cache
def _matrices(n, geometry, multiplicity):
    """Per unit of Δ, B and C, between the determinants whose M_S is this spin."""
    parts = [
        Hamiltonian(2, {}, field=point_charges(LIGANDS[geometry], 1)),
        Hamiltonian(2, {"F2": 49}),
        Hamiltonian(2, {"F2": 7, "F4": 12.6}),
    ]
    every = parts[0].determinants(n, None)
    chosen = [x for x in every if sum(2 * (place % 2) - 1 for place in x) == multiplicity - 1]
    return np.array([part.matrix(chosen) for part in parts])


def spectrum(n, geometry, multiplicity, *values):
    """The distinct energies of the states with this spin or more."""
    energies = np.linalg.eigvalsh(np.tensordot(values, _matrices(n, geometry, multiplicity), 1))
    return sorted(set((energies - energies[0]).round(3).tolist()))[1:]


def textbook_bands(n, geometry, delta, B):
    """Lever, Inorganic Electronic Spectroscopy (1984): the spin-allowed bands in closed form."""
    if (n in (3, 8)) == (geometry == "octahedral"):
        root = (225 * B**2 + delta**2 - 18 * B * delta) ** 0.5
        return sorted([delta, 7.5 * B + 1.5 * delta - root / 2, 7.5 * B + 1.5 * delta + root / 2])
    root = (225 * B**2 + delta**2 + 18 * B * delta) ** 0.5
    first = delta / 2 - 7.5 * B + root / 2
    return sorted([first, first + delta, root])


def test_with_a_band_hidden_the_right_solution_comes_first():
    seeded, places = random.Random(1954), []
    for subject, (n, deltas, bs) in REALISTIC.items():
        for _ in range(15):
            delta, B = seeded.uniform(*deltas), seeded.uniform(*bs)
            bands = spectrum(n, subject.split()[1], 1 + min(n, 10 - n), delta, B, 4.5 * B)
            for seen in (bands[1:], bands[:-1]):
                found = list(map(delta_and_b, solve(subject, seen)))
                assert pytest.approx((delta, B), rel=2e-3) in found, (subject, seen)
                places.append(found.index(pytest.approx((delta, B), rel=2e-3)))
    assert len(places) == 180
    assert places.count(0) >= 0.92 * len(places)


@pytest.mark.parametrize("geometry", LIGANDS)
@pytest.mark.parametrize("n", [2, 3, 7, 8])
@pytest.mark.parametrize(("delta", "B"), [(3900, 720), (9200, 850), (15_000, 810)])
def test_a_solution_is_listed_however_unusual(n, geometry, delta, B):
    bands, known = textbook_bands(n, geometry, delta, B), pytest.approx((delta, B), rel=1e-4)
    subject = f"{commonest_ion(n, 'high').spelling} high spin {geometry}"
    for chosen in (bands, *combinations(bands, 2)):
        assert known in map(delta_and_b, solve(subject, chosen))


@pytest.mark.parametrize(
    ("subject", "lowest_spin", "values", "places"),
    [
        ("V3+", 1, (18_500, 640, 2900), (0, 2, 4)),
        ("Cr3+", 2, (18_000, 660, 3200), (0, 2, 4)),
        ("Mn2+ high spin", 4, (7800, 790, 3300), (0, 1, 2, 3, 4, 5)),
        ("Fe3+ high spin", 4, (13_500, 720, 3400), (0, 1, 2, 3, 4)),
        ("Co3+ low spin", 1, (23_500, 620, 3700), (0, 2, 3, 4)),
        ("Ni2+", 1, (10_800, 880, 3600), (0, 1, 2, 5)),
    ],
)
def test_spin_forbidden_bands_give_c(subject, lowest_spin, values, places):
    n = read_query(f"{subject} octahedral").metal.electrons
    every = spectrum(n, "octahedral", lowest_spin, *values)
    first, *_ = solve(f"{subject} octahedral", [every[place] for place in places])
    assert [first.values[name] for name in ("delta", "B", "C")] == pytest.approx(values, rel=1e-3)


def test_a_spin_forbidden_reading_is_offered_beside_a_split_band():
    bands = spectrum(4, "octahedral", 3, 17_500, 800, 3700)[:3]
    split, forbidden = solve("Mn3+ high spin", bands)
    assert split.values["delta"] == pytest.approx(np.mean(bands[1:]))
    assert forbidden.values == pytest.approx({"delta": 17_500, "B": 800, "C": 3700}, rel=1e-3)


def test_what_is_given_is_held():
    bands = "4T2g=17400 4T1g=24390 2Eg=14157"
    (solution,) = solve("Cr3+ Oh", bands, B=650.0)
    assert (solution.values["B"], list(solution.errors)) == (650, ["delta", "C"])
    (solution,) = solve("Cr3+ Oh", bands, C=3300.0)
    assert (solution.values["C"], list(solution.errors)) == (3300, ["delta", "B"])
    (solution,) = solve("Cr3+ Oh", bands, c_over_b=4.0)
    assert solution.values["C"] == pytest.approx(4 * solution.values["B"])
    assert {x.case.spin for x in solve("Co3+ high spin", "21000")} == {"high"}


def test_the_errors_are_those_of_the_closed_formula():
    """For d³, Δ = ν₁, and B = (2ν₁² + ν₂² − 3ν₁ν₂)/(15ν₂ − 27ν₁)."""

    def b(first, second):
        return (2 * first**2 + second**2 - 3 * first * second) / (15 * second - 27 * first)

    slopes = [b(17_400 * x, 24_600 * y) - b(17_400, 24_600) for x, y in 1 + 1e-6 * np.eye(2)]
    expected = {"delta": 174, "B": 1e4 * np.hypot(*slopes)}
    assert solve("Cr3+ Oh", "17400 24600")[0].errors == pytest.approx(expected, rel=1e-3)


def test_the_reason_and_when_two_are_close():
    clear, close = solve("Ni2+ Td", "8500 16500"), solve("Ni2+ Oh", "720 656 395 nm")
    assert (is_close(clear), is_close(close)) == (False, True)
    assert "preferred to solution 2 because its Δ is nearer" in why_first(clear)
    assert "are close" in why_first(close)


@pytest.mark.parametrize(
    ("subject", "bands", "words"),
    [
        ("Ni2+", "9000 9100 9200", "no solution"),
        ("Ni2+", "v1=25000 v2=9000", "no solution"),
        ("Ni2+", "v4=25000", "no ν4"),
        ("Mn2+ high spin", "v1=18870", "no ν1"),
        ("Cr3+", "3T2g=17400", "no excited state 3T2"),
        ("Cr3+", "4A2g=17400", "no excited state 4A2"),
        ("Cr3+", "strong=17400", "Cannot read the label"),
        ("Cr3+", "17400 " * 13, "limit of 12"),
    ],
)
def test_bands_that_cannot_be_fitted(subject, bands, words):
    with pytest.raises(ConfigurationError, match=words):
        solve(f"{subject} octahedral", bands)
