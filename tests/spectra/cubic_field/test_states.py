import numpy as np
import pytest

from sitegen.atoms import ConfigurationError
from sitegen.spectra import ligand_field
from sitegen.spectra.cubic_field.states import crossover, curves
from tests.determinants import LIGANDS, Hamiltonian, point_charges

DIMENSIONS = {"A": 1, "E": 2, "T": 3}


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
def test_the_t1_states_carry_their_terms(n, geometry):
    states = ligand_field(n, 9000, 800, None, geometry)
    named = [(x.multiplicity, x.irrep[:2], x.origin) for x in states if x.origin]
    assert named == [(states[0].multiplicity, "T1", term) for term in "FP"]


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
