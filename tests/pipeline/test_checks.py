"""A wrong number must stop the build. Each fault is put into what would be published."""

from dataclasses import replace
from fractions import Fraction

import numpy as np
import pytest

from sitegen.atoms import xu_dai
from sitegen.atoms.counting import verification as counting
from sitegen.atoms.energies import blocks
from sitegen.atoms.energies import verification as energies
from sitegen.spectra.cubic_field import states
from sitegen.spectra.free_ion import hamiltonian

# The subject that must notice a fault in each, even where it is built alone.
SUBJECTS = {
    xu_dai: "terms",
    counting: "terms",
    energies: "energies",
    blocks: "energies",
    states: "ligand-field",
    hamiltonian: "levels",
}


def off_diagonal_times(factor):
    def changed(matrix):
        return [
            [x if i == j else x * factor for j, x in enumerate(row)] for i, row in enumerate(matrix)
        ]

    return lambda found: {
        term: {k: changed(matrix) for k, matrix in block.items()} for term, block in found.items()
    }


def all_of_highest_seniority(rows):
    """The sums over v stay right."""
    return [row._replace(v=max(row.v for row in rows)) for row in rows]


def diagonal(matrix):
    return np.diag(np.diag(matrix))


def blocks_with_diagonal(name):
    return lambda found: [x._replace(**{name: diagonal(getattr(x, name))}) for x in found]


@pytest.mark.parametrize(
    ("module", "name", "fault", "words"),
    [
        (xu_dai, "X", lambda count: count + 1, "recursion differ"),
        (xu_dai, "A", lambda count: count + 1, "microstate counts"),
        (xu_dai, "three_electron_rule", lambda count: count // 2, "closed rule"),
        (counting, "splits", lambda rows: rows[1:], "jj and LS"),
        (counting, "seniorities", lambda rows: rows[1:], "seniorities"),
        (counting, "seniorities", all_of_highest_seniority, "Weyl"),
        (counting, "term_labels", lambda rows: rows[1:], "labels"),
        (counting, "j_seniorities", lambda rows: rows[1:], "listing"),
        (counting, "j_seniorities", all_of_highest_seniority, "Weyl"),
        (energies, "coefficients", lambda x: {**x, next(iter(x)): Fraction(1, 3)}, "orthonormal"),
        (energies, "coefficients", lambda x: {key: abs(x[key]) for key in x}, "orthonormal"),
        (energies, "energy_blocks", lambda found: [replace(x, count=2) for x in found], "sum rule"),
        (blocks, "matrices", off_diagonal_times(0), "its parentage gives"),
        (blocks, "matrices", off_diagonal_times(-1), "its parentage gives"),
        (states, "blocks_of", blocks_with_diagonal("racah_b"), "at Δ = 0"),
        (states, "blocks_of", blocks_with_diagonal("field"), "Δ alone"),
        (hamiltonian, "diagonalise", lambda x: x._replace(energies=1.001 * x.energies), "ζ"),
        (
            hamiltonian,
            "operator",
            lambda found: {j: diagonal(x) for j, x in found.items()},
            "ζ alone",
        ),
    ],
)
def test_a_mismatch_stops_the_build(build, project, monkeypatch, module, name, fault, words):
    # With no ion and no cache in play, the fault cannot outlive the test.
    (project / "content/observed_levels.csv").write_text("symbol,charge,term,J,energy,source\n")
    monkeypatch.setattr(hamiltonian, "_solved", hamiltonian._solved.__wrapped__)
    subject = SUBJECTS[module]
    real = getattr(module, name)
    monkeypatch.setattr(module, name, lambda *arguments: fault(real(*arguments)))
    status, message = build("--max-l", "2", subjects=subject)
    assert (status, words in message) == (2, True), message
    assert not (project / "out").exists()


@pytest.mark.parametrize("subject", ["ligand-field", "levels"])
def test_the_exact_matrices_are_checked_without_their_own_pages(build, monkeypatch, subject):
    real = energies.energy_blocks
    monkeypatch.setattr(energies, "energy_blocks", lambda x: [replace(y, count=2) for y in real(x)])
    status, message = build("--max-l", "2", subjects=subject)
    assert (status, "sum rule" in message) == (2, True), message
