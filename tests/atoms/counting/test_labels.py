"""Seniority, Nielson and Koster's labels, and jj levels."""

from collections import Counter
from itertools import combinations
from math import comb

import pytest

from sitegen.atoms import level_counts, subshell_terms
from sitegen.atoms.configuration import Subshell
from sitegen.atoms.counting.jj import j_levels, j_seniorities, splits
from sitegen.atoms.counting.labels import term_labels
from sitegen.atoms.counting.racah import l_content
from sitegen.atoms.counting.seniority import seniorities
from tests import brute_force
from tests.published import LETTERS, plain

# Nielson and Koster (1963), as label:seniority.
D_SHELL = [
    "1S:0",
    "2D:1",
    "1S:0 1D:2 1G:2 3P:2 3F:2",
    "2P:3 2D1:1 2D2:3 2F:3 2G:3 2H:3 4P:3 4F:3",
    "1S1:0 1S2:4 1D1:2 1D2:4 1F:4 1G1:2 1G2:4 1I:4 3P1:2 3P2:4 3D:4 3F1:2 3F2:4 3G:4 3H:4 5D:4",
    "2S:5 2P:3 2D1:1 2D2:3 2D3:5 2F1:3 2F2:5 2G1:3 2G2:5 2H:3 2I:5 4P:3 4D:5 4F:3 4G:5 6S:5",
]
# The same, as label:seniority:W:U.
F3 = """
    2P:3:210:11 2D1:3:210:20 2D2:3:210:21 2F1:1:100:10 2F2:3:210:21 2G1:3:210:20 2G2:3:210:21
    2H1:3:210:11 2H2:3:210:21 2I:3:210:20 2K:3:210:21 2L:3:210:21
    4S:3:111:00 4D:3:111:20 4F:3:111:10 4G:3:111:20 4I:3:111:20
"""
# Racah, Phys. Rev. 76, 1352 (1949): the L values in each representation of G₂.
G2 = {
    "00": "S",
    "10": "F",
    "11": "PH",
    "20": "DGI",
    "21": "DFGHKL",
    "22": "SDGHILN",
    "30": "PFGHIKM",
    "31": "PDFFGHHIIKKLMNO",
    "40": "SDFGGHIIKLLMNQ",
}


def spelled(ell, n):
    return [
        ":".join(filter(None, (f"{m}{LETTERS[L]}{index or ''}", str(v), w, u, tau)))
        for m, L, v, index, w, u, tau in term_labels(Subshell(None, ell, n))
    ]


def test_d_shell_labels():
    for n, expected in enumerate(D_SHELL):
        assert spelled(2, n) == spelled(2, 10 - n) == expected.split()


def test_f3_labels():
    assert spelled(3, 3) == spelled(3, 11) == F3.split()


def test_l_content_of_g2():
    assert {u: "".join(LETTERS[L] * n for L, n in enumerate(l_content(u))) for u in G2} == G2


@pytest.mark.parametrize("n", range(15))
def test_f_labels_name_every_term_once_and_in_whole_representations(n):
    labels = term_labels(Subshell(None, 3, n))
    assert Counter(label[:2] for label in labels) == plain(subshell_terms(3, n))
    assert len({label._replace(number=None) for label in labels}) == len(labels)
    letters = {}
    for label in labels:
        key = label.multiplicity, label.W, label.U
        letters[key] = letters.get(key, "") + LETTERS[label.L]
    assert letters == {key: G2[key[2]] for key in letters}


@pytest.mark.parametrize("ell", range(7))
def test_each_seniority_fills_a_symplectic_representation(ell):
    size = 4 * ell + 2
    for n in range(size + 1):
        states = Counter()
        for m, L, v, count in seniorities(Subshell(None, ell, n)):
            states[v] += count * m * (2 * L + 1)
        assert states == {
            v: comb(size, v) - (comb(size, v - 2) if v > 1 else 0)
            for v in range(min(n, size - n), -1, -2)
        }


@pytest.mark.parametrize("two_j", range(1, 12, 2))
def test_j_shells_against_a_listing_of_states(two_j):
    for n in range(two_j + 2):
        listed = brute_force.j_values(map(sum, combinations(range(-two_j, two_j + 1, 2), n)))
        by_seniority = Counter()
        for row in j_seniorities(two_j, n):
            by_seniority[row.two_j] += row.levels
        assert j_levels(two_j, n) == by_seniority == listed


def test_seniorities_of_four_particles_with_j_seven_halves():
    expected = [(0, 0), (2, 2), (2, 4), (4, 2), (4, 4), (5, 4), (6, 2), (8, 4)]
    assert j_seniorities(7, 4) == [(2 * J, v, 1) for J, v in expected]


def test_split_of_p3():
    assert splits(Subshell(None, 1, 3)) == [
        (2, 1, {3: 1}),
        (1, 2, {1: 1, 3: 1, 5: 1}),
        (0, 3, {3: 1}),
    ]


@pytest.mark.parametrize("ell", range(6))
def test_splits_add_up_to_the_ls_levels(ell):
    for n in range(4 * ell + 3):
        total = sum((Counter(split.levels) for split in splits(Subshell(None, ell, n))), Counter())
        assert total == level_counts(f"{'spdfgh'[ell]}{n}")
