from itertools import combinations

import numpy as np
import pytest

from sitegen.atoms import ConfigurationError
from sitegen.spectra import ligand_field
from sitegen.spectra.cubic_field.bands import fit_bands
from sitegen.spectra.cubic_field.states import crossover, curves
from sitegen.spectra.quantities import read_quantities
from tests.determinants import Hamiltonian, point_charges
from tests.spectra.quantities import READ, REFUSED

LIGANDS = {
    "octahedral": [*np.eye(3), *-np.eye(3)],
    "tetrahedral": [(1, 1, 1), (1, -1, -1), (-1, 1, -1), (-1, -1, 1)],
}
DIMENSIONS = {"A": 1, "E": 2, "T": 3}


def textbook_bands(n, geometry, delta, B):
    """Lever, Inorganic Electronic Spectroscopy (1984): the spin-allowed bands in closed form."""
    if (n in (3, 8)) == (geometry == "octahedral"):
        root = (225 * B**2 + delta**2 - 18 * B * delta) ** 0.5
        return sorted([delta, 7.5 * B + 1.5 * delta - root / 2, 7.5 * B + 1.5 * delta + root / 2])
    root = (225 * B**2 + delta**2 + 18 * B * delta) ** 0.5
    first = delta / 2 - 7.5 * B + root / 2
    return sorted([first, first + delta, root])


@pytest.mark.parametrize("geometry", LIGANDS)
@pytest.mark.parametrize("n", range(1, 10))
def test_states_agree_with_determinants_among_point_charges(n, geometry):
    delta, B, C = 19_300, 770, 3210
    field = point_charges(LIGANDS[geometry], delta)
    theirs = Hamiltonian(2, {"F2": 49 * B + 7 * C, "F4": 12.6 * C}, field=field).energies(n)
    ours = [
        state.energy
        for state in ligand_field(n, delta, B, C, geometry)
        for _ in range(state.multiplicity * DIMENSIONS[state.irrep[0]])
    ]
    assert ours == pytest.approx(theirs - theirs[0], abs=1e-5)


def test_labels_by_tanabe_and_suganos_matrices_of_d2():
    """J. Phys. Soc. Jpn. 9, 753 (1954). Each is two diagonal elements and the one between."""
    D, B, C = 15_000, 800, 3500
    blocks = {
        (1, "A1g"): (10 * B + 5 * C, 8 * B + 4 * C + 2 * D, 6**0.5 * (2 * B + C)),
        (1, "Eg"): (B + 2 * C, 2 * C + 2 * D, 12**0.5 * B),
        (1, "T2g"): (B + 2 * C, 2 * C + D, 12**0.5 * B),
        (3, "T1g"): (-5 * B, 4 * B + D, 6 * B),
    }
    roots = [(4 * B + 2 * C + D, 1, "T1g"), (D - 8 * B, 3, "T2g"), (2 * D - 8 * B, 3, "A2g")]
    for label, (a, b, c) in blocks.items():
        roots += [(energy, *label) for energy in np.linalg.eigvalsh([[a, c], [c, b]])]
    assert [(x.energy, x.multiplicity, x.irrep) for x in ligand_field(2, D, B, C)] == [
        (pytest.approx(energy - min(roots)[0]), *label) for energy, *label in sorted(roots)
    ]


def test_a_line_keeps_its_label_through_a_crossing():
    ratios = np.linspace(0, 40, 9)
    lines = {(x.multiplicity, x.irrep, x.rank): x.energies for x in curves(2, ratios, 1, 4.5)}
    assert lines[3, "A2g", 0] - lines[3, "T2g", 0] == pytest.approx(ratios)
    assert set(np.sign(lines[3, "A2g", 0] - lines[3, "T1g", 1])) == {-1, 1}


@pytest.mark.parametrize(("n", "high", "low"), [(4, 5, 3), (5, 6, 2), (6, 5, 1), (7, 4, 2)])
def test_the_crossover(n, high, low):
    turn = crossover(n, 4.5)
    assert [ligand_field(n, turn + x, 1)[0].multiplicity for x in (-1e-3, 1e-3)] == [high, low]
    assert crossover(3, 4.5) is None


@pytest.mark.parametrize("geometry", LIGANDS)
@pytest.mark.parametrize("n", [2, 3, 7, 8])
@pytest.mark.parametrize(("delta", "B"), [(3900, 720), (9200, 850), (15_000, 810)])
def test_bands_are_fitted_back(n, geometry, delta, B):
    bands, known = textbook_bands(n, geometry, delta, B), pytest.approx((delta, B), rel=1e-5)
    for chosen in (bands, bands[:2]):
        assert fit_bands(n, chosen, geometry)[0][0][:2] == known
    for chosen in combinations(bands, 2):
        assert known in [solution[:2] for solution in fit_bands(n, chosen, geometry)[0]]


def test_each_assignment_that_fits_is_given():
    solutions, notes = fit_bands(7, [8100, 19_400], "octahedral")
    assert [[x.irrep for x in each.bands if x.observed] for each in solutions] == [
        ["T2g", "T1g"],
        ["A2g", "T1g"],
    ]
    assert "more than one solution" in notes[-1]


@pytest.mark.parametrize(
    ("n", "bands", "words"),
    [
        (5, [18_870, 23_120], "no spin-allowed band"),
        (9, [12_600, 9400], "Δ alone"),
        (3, [17_400], "two or three"),
        (8, [9000, 9100, 9200], "no solution"),
    ],
)
def test_bands_that_cannot_be_fitted(n, bands, words):
    with pytest.raises(ConfigurationError, match=words):
        fit_bands(n, bands, "octahedral")


@pytest.mark.parametrize(
    "arguments",
    [
        (11, 1, 1),
        (3, -1, 1),
        (3, float("nan"), 1),
        (3, 1, "1"),
        (3, 1, 1, 1, "square"),
        (2.5, 1, 1),
    ],
)
def test_bad_arguments(arguments):
    with pytest.raises(ConfigurationError):
        ligand_field(*arguments)


@pytest.mark.parametrize(("text", "values"), READ.items())
def test_numbers_as_people_type_them(text, values):
    assert read_quantities("Band", text)[0] == pytest.approx(values, abs=0.5)


@pytest.mark.parametrize(("text", "words"), REFUSED.items())
def test_numbers_that_are_refused(text, words):
    with pytest.raises(ConfigurationError, match=words):
        read_quantities("Band", text)
