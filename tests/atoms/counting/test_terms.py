import subprocess
import sys
from fractions import Fraction
from itertools import combinations
from math import comb

import pytest
from hypothesis import given
from hypothesis import strategies as st

from sitegen.atoms import ConfigurationError, Term, subshell_terms, xu_dai
from sitegen.atoms.configuration import single
from sitegen.atoms.counting.terms import microstate_counts
from tests import brute_force
from tests.published import G9, H11, TEXTBOOK, plain, read_compact

SMALL = [(ell, n) for ell in range(7) for n in range(4 * ell + 3) if comb(4 * ell + 2, n) < 9000]


def subshells(highest_ell):
    ells = st.integers(0, highest_ell)
    return ells.flatmap(lambda ell: st.tuples(st.just(ell), st.integers(0, 4 * ell + 2)))


def by_recursion(ell, n):
    cells = ((two_s, L) for two_s in range(n + 2) for L in range(min(n, ell + 1) * ell + 2))
    return {(two_s + 1, L): x for two_s, L in cells if (x := xu_dai.X(n, ell, two_s, L))}


def fast(ell, n):
    return plain(subshell_terms(ell, n))


@pytest.mark.parametrize("route", [fast, by_recursion])
class TestBothRoutes:
    def test_table_one_of_the_paper(self, route):
        assert route(4, 9) == read_compact(G9)
        assert route(5, 11) == read_compact(H11)

    def test_textbook_tables_and_their_hole_twins(self, route):
        for ell, shell in enumerate(TEXTBOOK):
            for n, expected in enumerate(shell):
                assert route(ell, n) == route(ell, 4 * ell + 2 - n) == read_compact(expected)

    def test_against_a_listing_of_microstates(self, route):
        for ell, n in SMALL:
            assert route(ell, n) == brute_force.terms((ell, n)), (ell, n)


@pytest.mark.parametrize(("ell", "n"), [(0, 2), (1, 0), (1, 1), (1, 4), (2, 5), (2, 7), (3, 4)])
def test_a_counts_microstates(ell, n):
    cells = [(two_ms, ml) for two_ms in range(-9, 10) for ml in range(-14, 15)]
    counted = {cell: a for cell in cells if (a := xu_dai.A(n, ell, ell, *cell))}
    listed = brute_force.microstates((ell, n))
    assert counted == listed
    quadrant = {
        (two_ms, ml): count
        for two_ms, row in microstate_counts(single(ell, n)).items()
        for ml, count in enumerate(row)
    }
    assert quadrant == {cell: count for cell, count in listed.items() if min(cell) >= 0}


@given(st.integers(0, 6), st.integers(-3, 3), st.integers(-6, 6), st.integers(-8, 8))
def test_a_allows_no_m_above_l_b(n, l_b, two_ms, ml):
    orbitals = [(spin, m) for spin in (1, -1) for m in range(-3, l_b + 1)]
    sums = [(sum(s for s, _ in c), sum(m for _, m in c)) for c in combinations(orbitals, n)]
    assert xu_dai.A(n, 3, l_b, two_ms, ml) == sums.count((two_ms, ml))


def test_f_is_the_papers_sum():
    assert [xu_dai.f(n, 3) for n in range(-2, 7)] == [0, 0, 3, 5, 6, 6, 5, 3, 0]


@pytest.mark.parametrize("ell", range(21))
def test_rules_for_two_and_three_electrons(ell):
    for n, rule in ((2, xu_dai.two_electron_rule), (3, xu_dai.three_electron_rule)):
        cells = ((two_s, L) for two_s in range(6) for L in range(3 * ell + 3))
        ruled = {(two_s + 1, L): x for two_s, L in cells if (x := rule(ell, two_s, L))}
        assert ruled == (fast(ell, n) if n <= 4 * ell + 2 else {})


@given(subshells(8))
def test_routes_agree(subshell):
    assert fast(*subshell) == by_recursion(*subshell)


@given(subshells(25))
def test_terms_account_for_every_state(subshell):
    ell, n = subshell
    states = sum(count * m * (2 * L + 1) for (m, L), count in fast(ell, n).items())
    assert states == comb(4 * ell + 2, n)


def test_exact_at_the_limit():
    table = fast(50, 101)
    assert sum(count * m * (2 * L + 1) for (m, L), count in table.items()) == comb(202, 101)


@pytest.mark.parametrize(
    "arguments", [(51, 1), (-1, 0), (1, 7), (1, -1), (1.0, 2), ("p", 2), (True, 1), (1, None)]
)
def test_bad_subshells_are_refused(arguments):
    subshell_terms(1, 2), subshell_terms(1, 1)  # a cached answer must not let 1.0 or True through
    with pytest.raises(ConfigurationError):
        subshell_terms(*arguments)
    with pytest.raises(ConfigurationError):
        xu_dai.X(*arguments[::-1], 0, 0)


def test_the_result_is_a_read_only_mapping_of_terms():
    table = subshell_terms(1, 3)
    assert table == {Term(2, 1, "odd"): 1, Term(2, 2, "odd"): 1, Term(4, 0, "odd"): 1}
    assert len(table) == 3
    assert [term.S for term in table] == [Fraction(1, 2), Fraction(1, 2), Fraction(3, 2)]
    for absent in (Term(2, 0, "odd"), Term(2, 1, "even"), Term(2, -1, "odd"), "2P"):
        assert absent not in table
    with pytest.raises(TypeError):
        table[Term(2, 0, "odd")] = 1


@pytest.mark.parametrize(
    ("code", "banned"),
    [
        ("import sitegen.atoms", "sitegen.notation"),
        (
            "from sitegen.cli import main; main(['terms', 'Fe3+'])",
            "sitegen.subjects.lines.messages",
        ),
    ],
)
def test_imports_point_one_way(code, banned):
    listing = f"import sys; old = set(sys.modules); {code}; print(*set(sys.modules) - old)"
    output = subprocess.check_output(
        [sys.executable, "-X", "utf8", "-c", listing], encoding="utf-8"
    )
    loaded = output.splitlines()[-1].split()
    assert {name.split(".")[0] for name in loaded} - sys.stdlib_module_names == {"sitegen"}
    assert not {banned, "sitegen.site.page", "sitegen.pipeline.build"} & set(loaded)
