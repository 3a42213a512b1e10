from fractions import Fraction
from functools import cache

import numpy as np
import pytest

from sitegen.atoms import ConfigurationError
from sitegen.spectra import levels
from sitegen.spectra.free_ion import fitting, three_body
from sitegen.spectra.free_ion.hamiltonian import _solved, solve
from sitegen.spectra.free_ion.matching import Matcher, Observation
from sitegen.spectra.free_ion.parameters import THREE_BODY, parameter_names
from sitegen.subjects.energies.coupling import ls_to_jj
from tests.determinants import Hamiltonian

EVERY_OPERATOR = {"F2": 80_000, "zeta": 1400, "alpha": 21, "F4": 57_000, "F6": 41_000}
EVERY_OPERATOR |= {"beta": -570, "gamma": 1500}
EVERY_OPERATOR |= {"T2": 300, "T3": 45, "T4": 70, "T6": -310, "T7": 370, "T8": 330}


def parameters_of(ell):
    return dict(list(EVERY_OPERATOR.items())[: {1: 3, 2: 4}.get(ell)])


@cache
def hamiltonian(ell):
    def coefficient(row):
        squares = zip(THREE_BODY, map(Fraction, row.split()), strict=True)
        return sum(EVERY_OPERATOR[name] * np.sign(x) * abs(x) ** 0.5 for name, x in squares)

    judd = {ranks: coefficient(row) for ranks, row in three_body.COEFFICIENTS.items()}
    return Hamiltonian(ell, parameters_of(ell), judd if ell == 3 else None)


@pytest.mark.parametrize(
    ("ell", "n"), [(ell, n) for ell in (1, 2, 3) for n in range(1, 4 * ell + 2)]
)
def test_energies_j_and_g_agree_with_determinants(ell, n):
    ours, theirs = levels(ell, n, **parameters_of(ell)), hamiltonian(ell)
    every = theirs.energies(n, n % 2)
    assert [level.energy for level in ours] == pytest.approx(every - every[0], abs=1e-5)
    two_mj = n % 2 + 2
    determinants = theirs.determinants(n, two_mj)
    energies, vectors = np.linalg.eigh(theirs.matrix(determinants))
    factors = np.array([sum(theirs.moments(d, 2)) for d in determinants]) @ vectors**2 / two_mj
    reaching = [level for level in ours if level.two_j >= two_mj]
    assert [level.energy for level in reaching] == pytest.approx(energies - every[0], abs=1e-5)
    assert [level.g for level in reaching] == pytest.approx(factors, abs=1e-6)


def test_carnalls_judd_ofelt_table_of_praseodymium():
    """Carnall, Fields and Rajnak, J. Chem. Phys. 49, 4424 (1968), in the order of J and energy."""
    published = [
        *((0, 0, 0.1728, 0), (0, 0, 0.0070, 0), (1, 0, 0.1707, 0)),
        *((2, 0.5089, 0.4032, 0.1177), (2, 0.0026, 0.0170, 0.0520), (2, 0, 0.0362, 0.1355)),
        *((3, 0.0654, 0.3469, 0.6983), (4, 0.0187, 0.0500, 0.4849), (4, 0.0012, 0.0072, 0.0266)),
        *((5, 0.1095, 0.2017, 0.6109), (6, 0.0001, 0.0330, 0.1395), (6, 0.0093, 0.0517, 0.0239)),
    ]
    integrals = {"F2": 68674.40, "F4": 50395.38, "F6": 32647.52}
    _, *excited = levels(3, 2, **integrals, zeta=740.75, alpha=21.255, beta=-799.94, gamma=1342.9)
    ours = [(x.two_j / 2, x.U2, x.U4, x.U6) for x in sorted(excited, key=lambda x: x.two_j)]
    assert np.allclose(ours, published, rtol=0.01, atol=0.0002)


def test_weights_in_the_jj_limit():
    """(p½)² is ⅔ ³P and ⅓ ¹S: Condon and Shortley (1935), chapter 12."""
    assert dict(levels(1, 2, zeta=100)[0].terms) == pytest.approx({"3P": 2 / 3, "1S": 1 / 3})


def test_p2_from_ls_to_jj():
    paths, middle = ls_to_jj(1, 2)
    assert middle == pytest.approx(0.6 / 3)  # the terms span 0.6 F², and the jj levels 3ζ
    assert [(x.term, x.two_j // 2, x.upper) for x in paths] == [
        ((3, 1), 0, 0),
        ((3, 1), 1, 1),
        ((3, 1), 2, 1),
        ((1, 2), 2, 2),
        ((1, 0), 0, 2),
    ]
    starts, ends = np.array([x.energies[[0, -1]] for x in paths]).T
    assert (starts - starts[0]) / np.ptp(starts) == pytest.approx([0, 0, 0, 0.4, 1])
    assert (ends - ends[0]) / np.ptp(ends) == pytest.approx([0, 0.5, 0.5, 1, 1])


@pytest.mark.parametrize(
    ("arguments", "parameters", "words"),
    [
        ((2, 2), {"T2": 1}, "They are F2, F4, zeta, alpha"),
        ((2, 2), {"F2": -1}, "negative"),
        ((2, 2), {"zeta": float("inf")}, "finite"),
        ((4, 2), {}, "p, d and f"),
    ],
)
def test_refusals(arguments, parameters, words):
    with pytest.raises(ConfigurationError, match=words):
        levels(*arguments, **parameters)


@pytest.mark.parametrize("labelled", [True, False])
@pytest.mark.parametrize("missing", range(1, 19, 2))
def test_a_fit_finds_known_parameters_with_a_level_missing(missing, labelled):
    known = {"F2": 72_000, "F4": 44_000, "zeta": 210, "alpha": 70}
    observed = [
        Observation(
            x.two_j, x.energy, (int(name[0]), "SPDFGH".index(name[1])) if labelled else None
        )
        for place, x in enumerate(levels(2, 3, **known))
        for name, _ in x.terms[:1]
        if place != missing
    ]
    guess = {"F2": 68_000, "F4": 46_000, "zeta": 225, "alpha": 40}
    fit = fitting.fit(2, 3, sorted(observed, key=lambda level: level[:2]), guess, 0.05)
    assert (fit.parameters, fit.doubts) == (pytest.approx(known, rel=1e-3), [])


@pytest.mark.parametrize(
    ("ell", "n", "parameters"),
    [(2, 5, {"zeta": 400}), (3, 4, {"zeta": 1}), (2, 3, {"F2": 70_000, "F4": 44_000}), (2, 4, {})],
)
def test_degenerate_levels_do_not_depend_on_the_solver(monkeypatch, ell, n, parameters):
    """Another solver is played by this one, in a basis that is turned at random."""
    expected, eigh, seeded = levels(ell, n, **parameters), np.linalg.eigh, np.random.default_rng(1)

    def other_solver(matrix):
        turn = np.linalg.qr(seeded.normal(size=matrix.shape))[0]
        energies, vectors = eigh(turn.T @ matrix @ turn)
        return energies, turn @ vectors

    monkeypatch.setattr(np.linalg, "eigh", other_solver)
    # Without the cache, which would give the first answer again.
    monkeypatch.setattr("sitegen.spectra.free_ion.hamiltonian._solved", _solved.__wrapped__)
    for found, level in zip(levels(ell, n, **parameters), expected, strict=True):
        assert (found.name, dict(found.terms)) == (level.name, pytest.approx(dict(level.terms)))
        assert (found.g, found.U2) == pytest.approx((level.g, level.U2), abs=1e-8)


def test_a_level_is_named_after_its_s_and_l_of_most_weight():
    """Er³⁺ in LaF₃, by Carnall's names. One has more of ²G, with its repeats, than of ⁴F."""
    values = [97483, 67904, 54010, 2376, 17.79, -582.1, 1800, 400, 43, 73, -271, 308, 299]
    found = levels(3, 11, **dict(zip(parameter_names(3), values, strict=False)))
    names = "4I15/2 4I13/2 4I11/2 4I9/2 4F9/2 4S3/2 2H11/2 4F7/2 4F5/2 4F3/2 2G9/2 4G11/2"
    assert [level.name for level in found[:12]] == names.split()


@pytest.mark.parametrize(("term", "rank"), [((3, 1), 0), ((1, 2), 1)])
def test_a_label_decides_between_two_levels_within_the_tolerance(term, rank):
    """J = 2 of p² has ³P, and ¹D at 0.24 F² above it. The observation is nearer to the other."""
    solved = solve(1, 2, {"F2": 1000, "zeta": 1})
    energy = solved[4].energies[0] + (130 if rank == 0 else 110)
    assert Matcher(1, 2, [Observation(4, energy, term)]).match(solved, 0, 200) == [rank]
    assert Matcher(1, 2, [Observation(4, energy, None)]).match(solved, 0, 200) == [1 - rank]


def test_a_fit_with_an_unheard_of_ratio_is_doubted():
    made_up = levels(2, 2, F2=50_000, F4=55_000, zeta=200)
    observed = sorted(Observation(x.two_j, x.energy, x.leading_term) for x in made_up)
    guess = {"F2": 55_000, "F4": 40_000, "zeta": 200}
    assert fitting.fit(2, 2, observed, guess, 0.15).doubts == ["F⁴/F² is 1.10, outside 0.45 to 0.9"]


def test_what_the_levels_do_not_fix_stays_as_predicted():
    guess = {"F2": 55_000, "F4": 36_000, "zeta": 200, "alpha": 50}
    known = guess | {"zeta": 220}
    lowest = [Observation(x.two_j, x.energy, (3, 3)) for x in levels(2, 2, **known)[:2]]
    fit = fitting.fit(2, 2, lowest, guess, 0.05)
    assert fit.parameters == pytest.approx(known, rel=0.005, abs=5)
    assert (fit.loose, fit.doubts) == (["F2", "F4", "alpha"], [])
