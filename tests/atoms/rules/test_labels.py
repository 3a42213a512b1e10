from collections import Counter
from itertools import combinations, product

import pytest

from sitegen.atoms import ConfigurationError, check_label, level_counts
from sitegen.atoms.counting.outer_electron import outer_levels
from sitegen.atoms.reading.labels import parse_label
from sitegen.atoms.reading.query import read_query
from sitegen.atoms.rules.occurrence import check
from sitegen.ions.lookup import resolve
from tests import brute_force
from tests.cases import CUBIC_STATES, LABELS


@pytest.mark.parametrize(("typed", "label", "allowed", "words"), LABELS)
def test_labels(typed, label, allowed, words):
    reading = resolve(typed)
    try:
        verdict = check(reading.subject, parse_label(label), reading.groups)
        found, answer = verdict.allowed, verdict.reason
    except ConfigurationError as error:
        found, answer = None, str(error)
    assert found == allowed
    assert words in answer


@pytest.mark.parametrize(("typed", "label", "allowed", "words"), CUBIC_STATES)
def test_cubic_states(typed, label, allowed, words):
    verdict = check_label(typed, label)
    assert (verdict.allowed, words in verdict.reason) == (allowed, True)


def test_the_public_function():
    assert check_label("2p2", "3P").allowed
    assert not check_label("2p2", "3D")
    for text, label in (("2p9", "3P"), ("2p2", "three"), ("C", "3P"), ("2p2", None)):
        with pytest.raises(ConfigurationError):
            check_label(text, label)


def test_the_ten_levels_of_neons_2p5_3p():
    """As NIST lists them, and no others."""
    listed = {(3, 1, 2), (3, 5, 6), (3, 5, 4), (3, 3, 2), (3, 3, 4), (3, 1, 0)}
    listed |= {(1, 3, 2), (1, 3, 4), (1, 1, 2), (1, 1, 0)}
    levels = outer_levels(read_query("2p5 3p").groups, "jK")
    assert listed == {
        (core.level.two_j, label.second, two_j)
        for core in levels
        for label in core.labels
        for two_j in label.two_js
    }
    assert listed == {
        (core, k, 2 * J)
        for core, k, J in product((1, 3), range(1, 12, 2), range(7))
        if check_label(f"2p5.(2P*<{core}/2>).3p", f"2[{k}/2]{J}")
    }


@pytest.mark.parametrize("coupling", ["jj", "jK"])
@pytest.mark.parametrize("text", ["3d4 4f", "4f7 5d 6s2", "2s 2p3 3d", "3p"])
def test_every_coupling_has_the_levels_of_ls(text, coupling):
    found = Counter()
    for core in outer_levels(read_query(text).groups, coupling):
        for label in core.labels:
            found.update(dict.fromkeys(label.two_js, core.repeats))
            assert check_label(text, str(label))
    assert found == level_counts(text)


@pytest.mark.parametrize(("lower", "upper"), list(product(range(1, 7, 2), range(1, 9, 3))))
def test_jj_subshells_against_a_listing_of_states(lower, upper):
    states = product(combinations(range(-5, 6, 2), lower), combinations(range(-7, 8, 2), upper))
    expected = brute_force.j_values(sum(first + second) for first, second in states)
    assert level_counts(f"4f-{lower} 4f+{upper}") == expected
