from collections import Counter
from fractions import Fraction
from math import comb, prod

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from sitegen.atoms import level_counts, lowest_level, terms
from sitegen.atoms.counting.levels import lande_g, two_j_values
from sitegen.atoms.counting.parents import parentage
from sitegen.atoms.reading.configurations import parse
from tests import brute_force
from tests.published import plain

subshell = st.integers(0, 3).flatmap(lambda x: st.tuples(st.just(x), st.integers(0, 4 * x + 2)))


def totals(text):
    return sum(terms(text).values()), sum(level_counts(text).values())


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("d3", (8, 19)),
        ("d5", (16, 37)),
        ("g5", (226, 639)),
        ("f7", (119, 327)),
        ("h11", (10762, 35758)),
        ("2s2.2p5.3p.5p", (21, 48)),
    ],
)
def test_published_totals(text, expected):
    assert totals(text) == expected


def test_levels_of_5d8_6s_6p():
    assert totals("5d8 6s 6p")[1] == 90


def test_roths_odd_configurations_of_titanium():
    """C. Roth, J. Res. NBS 73A, 497 (1969)."""
    each = [totals(text) for text in ("3d3 4p", "3d2 4s 4p", "3d 4s2 4p")]
    assert [sum(column) for column in zip(*each, strict=True)] == [92, 212]


def test_where_others_slip():
    assert list(map(str, terms("s2d"))) == ["²D"]
    assert {term.parity for term in terms("1s 2p")} == {"odd"}
    assert level_counts("1s 2s") == {0: 1, 2: 1}


@given(st.lists(subshell, min_size=2, max_size=4))
def test_against_a_listing_of_microstates(subshells):
    assume(prod(comb(4 * ell + 2, n) for ell, n in subshells) < 6000)
    text = " ".join(f"{'spdf'[ell]}{n}" for ell, n in subshells)
    assert plain(terms(text)) == brute_force.terms(*subshells)
    states = brute_force.microstates(*subshells).elements()
    assert level_counts(text) == brute_force.j_values(two_ms + 2 * ml for two_ms, ml in states)
    assert lowest_level(text)[:2] == max(brute_force.terms(*subshells))


def test_a_huge_configuration_is_exact():
    table = plain(terms("4f7 5f7 5g9 6h11"))
    states = sum(count * m * (2 * L + 1) for (m, L), count in table.items())
    assert states == comb(14, 7) ** 2 * comb(18, 9) * comb(22, 11)


@pytest.mark.parametrize("text", ["3d5 4s", "4f7 5d", "4f3 5d4", "2p 3p"])
def test_parents_add_up_to_the_terms(text):
    parents = parentage(parse(text))
    assert {term: sum(p.ways for p in pairs) for term, pairs in parents.items()} == terms(text)


def test_parents_of_oxygens_2p3_3s():
    parents = parentage(parse("2s2 2p3 3s"))
    assert {str(term): [str(p.first) for p in pairs] for term, pairs in parents.items()} == {
        **{"¹P°": ["²P°"], "³P°": ["²P°"], "¹D°": ["²D°"], "³D°": ["²D°"]},
        **{"³S°": ["⁴S°"], "⁵S°": ["⁴S°"]},
    }


def test_hund_across_the_lanthanide_ions():
    assert " ".join(str(lowest_level(f"4f{n}")) for n in range(15)) == (
        "¹S₀ ²F°₅/₂ ³H₄ ⁴I°₉/₂ ⁵I₄ ⁶H°₅/₂ ⁷F₀ ⁸S°₇/₂ ⁷F₆ ⁶H°₁₅/₂ ⁵I₈ ⁴I°₁₅/₂ ³H₆ ²F°₇/₂ ¹S₀"
    )


@pytest.mark.parametrize(
    ("text", "level"),
    [
        ("3d5 4s", "⁷S₃"),
        ("5d9 6s", "³D₃"),
        ("4f7 5d", "⁹D°₂"),
        ("2p5 3d", "³F°"),
        ("2p5 3d9", "³F°₄"),
    ],
)
def test_hund_with_several_open_subshells(text, level):
    assert str(lowest_level(text)) == level


def test_lande_g_of_the_lanthanide_ground_levels():
    levels = [lowest_level(f"f{n}") for n in range(1, 14)]
    assert [str(lande_g(m, L, two_j)) for m, L, _, two_j in levels] == [
        *("6/7", "4/5", "8/11", "3/5", "2/7", "None", "2"),
        *("3/2", "4/3", "5/4", "6/5", "7/6", "8/7"),
    ]


@given(st.integers(1, 12), st.integers(0, 30))
def test_the_g_sum_rule(multiplicity, L):
    """At each M, the levels' g·M add up to the microstates' M_L + 2 M_S."""
    coupled, uncoupled = Counter(), Counter()
    for two_j in two_j_values(multiplicity, L):
        for two_m in range(-two_j, two_j + 1, 2):
            coupled[two_m] += (lande_g(multiplicity, L, two_j) or 0) * Fraction(two_m, 2)
    for ml in range(-L, L + 1):
        for two_ms in range(1 - multiplicity, multiplicity, 2):
            uncoupled[2 * ml + two_ms] += ml + two_ms
    assert coupled == uncoupled
