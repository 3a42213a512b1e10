from fractions import Fraction

import numpy as np
import pytest

from sitegen.atoms import ConfigurationError, parentage, term_energies
from sitegen.atoms.configuration import single
from sitegen.spectra.free_ion.operators import repulsion, with_one_more
from sitegen.subjects.energies.formulas import as_text
from sitegen.subjects.energies.report import row_name, tables
from tests.determinants import Hamiltonian, traces

EVERY_SUBSHELL = [(ell, n) for ell in (1, 2, 3) for n in range(4 * ell + 3)]
INTEGRALS = {"F0": 1234.5, "F2": 71000.0, "F4": 52345.0, "F6": 31789.0}
HAMILTONIANS = {ell: Hamiltonian(ell, INTEGRALS) for ell in (1, 2, 3)}


def formulas(ell, n, system):
    return {
        row_name(row): " ± √".join(map(as_text, filter(None, (row.formula, row.under_root))))
        .replace("\u00a0", "")
        .replace(" ", "")
        for rows in tables(single(ell, n))[system]
        for row in rows
    }


@pytest.mark.parametrize(("ell", "n"), EVERY_SUBSHELL)
def test_eigenvalues_agree_with_determinants(ell, n):
    ours = []
    for block in term_energies(f"{'spdf'[ell]}{n}"):
        matrix = INTEGRALS["F0"] * float(block.mean.get("F0", 0)) * np.eye(block.count)
        for name, rows in (block.matrix or {}).items():
            matrix += INTEGRALS[name] * np.array(rows, dtype=float)
        ours += list(np.linalg.eigvalsh(matrix)) * min(block.multiplicity, 2 * block.L + 1)
    if n == 4 * ell + 2:  # a full subshell is left out
        assert ours == [0]
    else:
        assert sorted(ours) == pytest.approx(HAMILTONIANS[ell].energies(n, n % 2), abs=1e-6)


def test_racahs_table_of_d3():
    """G. Racah, Phys. Rev. 62, 438 (1942)."""
    assert formulas(2, 3, "Racah") == {
        "⁴F": "3A−15B",
        "⁴P": "3A",
        "²H": "3A−6B+3C",
        "²G": "3A−11B+3C",
        "²F": "3A+9B+3C",
        "²D1": "3A+7B+7C",
        "²D2": "3A+3B+3C",
        "²D1, ²D2": "3√21B",
        "²D, roots": "3A+5B+5C±√193B²+8BC+4C²",
        "²P": "3A−6B+3C",
    }


def test_the_two_tables_of_f2():
    """Condon and Shortley, The Theory of Atomic Spectra (1935); Racah, Phys. Rev. 76, 1352."""
    assert formulas(3, 2, "Condon and Shortley") == {
        "³H": "F₀−25F₂−51F₄−13F₆",
        "³F": "F₀−10F₂−33F₄−286F₆",
        "³P": "F₀+45F₂+33F₄−1287F₆",
        "¹I": "F₀+25F₂+9F₄+F₆",
        "¹G": "F₀−30F₂+97F₄+78F₆",
        "¹D": "F₀+19F₂−99F₄+715F₆",
        "¹S": "F₀+60F₂+198F₄+1716F₆",
    }
    assert formulas(3, 2, "Racah") == {
        "³H": "E⁰−9E³",
        "³F": "E⁰",
        "³P": "E⁰+33E³",
        "¹I": "E⁰+2E¹+70E²+7E³",
        "¹G": "E⁰+2E¹−260E²−4E³",
        "¹D": "E⁰+2E¹+286E²−11E³",
        "¹S": "E⁰+9E¹",
    }


@pytest.mark.parametrize(("ell", "n"), [(2, 4), (2, 7), (3, 3), (3, 5), (3, 8)])
def test_the_closed_roots_are_the_eigenvalues(ell, n):
    values = {"A": 900, "B": 730, "C": 3100, "E0": 700, "E1": 5000, "E2": 23, "E3": 480}

    def value(summands):
        return sum(float(x) * np.prod([values[name] for name in names]) for x, names in summands)

    pairs = [rows for rows in tables(single(ell, n))["Racah"] if rows[-1].kind == "roots"]
    assert pairs
    for first, second, between, roots in pairs:
        a, b, c, mean = (value(row.formula) for row in (first, second, between, roots))
        half = value(roots.under_root) ** 0.5
        assert [mean - half, mean + half] == pytest.approx(np.linalg.eigvalsh([[a, c], [c, b]]))


@pytest.mark.parametrize(
    "subshells",
    [
        {"g": (4, 3)},
        {"g": (4, 15)},
        {"h": (5, 3)},
        {"2p": (1, 1), "3p": (1, 1)},
        {"2p": (1, 5), "3d": (2, 2)},
        {"3d": (2, 8), "4p": (1, 4)},
        {"4f": (3, 2), "5d": (2, 1), "6s": (0, 1)},
    ],
)
def test_the_sum_rule_agrees_with_listing_microstates(subshells):
    names, expected = list(subshells), traces(*subshells.values())
    for block in term_energies(" ".join(f"{name}{n}" for name, (_, n) in subshells.items())):
        theirs = {
            f"{kind}{k}" + f"({names[a]},{names[b]})" * (len(names) > 1): trace / block.count
            for (kind, k, a, b), trace in expected[block.multiplicity, block.L].items()
            if abs(trace) > 1e-9
        }
        assert {name: float(x) for name, x in block.mean.items() if x} == pytest.approx(theirs)


def test_a_size_limit_above_what_people_bring():
    assert sum(block.count for block in term_energies("4f7 5d 6s 6p")) > 5000
    with pytest.raises(ConfigurationError, match="too large for energies"):
        term_energies("4f7 5f7 5g9 6h11")


def test_racahs_parentage_of_d3():
    """G. Racah, Phys. Rev. 63, 367 (1943), table II, with the phases of Nielson and Koster."""
    published = {
        "2P": "3P 7/30, 1D 1/2, 3F -4/15",
        "4P": "3P -8/15, 3F -7/15",
        "2D1": "1S 4/15, 3P -3/20, 1D -1/12, 3F -7/20, 1G -3/20",
        "2D2": "3P -7/20, 1D 9/28, 3F 3/20, 1G -5/28",
        "2F": "3P 2/5, 1D -1/7, 3F 1/10, 1G -5/14",
        "4F": "3P -1/5, 3F 4/5",
        "2G": "1D -5/21, 3F 1/2, 1G 11/42",
        "2H": "3F -1/2, 1G 1/2",
    }
    assert set(parentage(2, 3)) == {
        (term, part.split()[0], Fraction(part.split()[1]))
        for term, parts in published.items()
        for part in parts.split(", ")
    }


@pytest.mark.parametrize(("ell", "n"), [(ell, n) for ell, n in EVERY_SUBSHELL if n > 2])
def test_the_parentage_carries_each_matrix_to_the_next(ell, n):
    """The matrices come from the states themselves, so this ties every sign to them."""
    for k in range(2, 2 * ell + 1, 2):
        carried = with_one_more(ell, n, repulsion(ell, n - 1, k), bodies=2)
        assert abs(carried - repulsion(ell, n, k)).max() < 1e-12


@pytest.mark.parametrize(
    ("ell", "n", "words"), [(4, 2, "f shell"), (2, 0, "no parents"), (2, 11, "10")]
)
def test_parentage_refusals(ell, n, words):
    with pytest.raises(ConfigurationError, match=words):
        parentage(ell, n)
