import re
from itertools import product

import pytest

from sitegen.atoms import ConfigurationError, lowest_level
from sitegen.atoms.label import LSLabel
from sitegen.atoms.rules.selection import Side, select
from sitegen.notation.text import moments
from sitegen.notation.transitions import split_sides
from tests.cases import NO_LINES, TRANSITIONS
from tests.subjects.lines.answers import answered


@pytest.mark.parametrize(("typed", "rigorous", "ls", "words"), TRANSITIONS)
def test_known_lines(typed, rigorous, ls, words):
    for sides in (split_sides(typed), split_sides(typed)[::-1]):
        selection = answered(" -> ".join(sides))[1].selection
        assert (selection.rigorous, selection.ls) == (rigorous.split(), ls.split())
        assert words in selection.summary


def test_the_table_of_rules_as_nist_words_it():
    levels = [
        LSLabel(m, L, parity, (two_j,))
        for m, L, parity in product(range(1, 5), range(4), ("even", "odd"))
        for two_j in range(abs(2 * L - m + 1), 2 * L + m, 2)
    ]
    for a, b in product(levels, repeat=2):
        if (a.multiplicity + b.multiplicity) % 2:
            continue
        js, ls = sorted((a.two_js[0] / 2, b.two_js[0] / 2)), sorted((a.L, b.L))
        dj, dl, same = js[1] - js[0], ls[1] - ls[0], a.parity == b.parity
        rules = {
            "E1": (not same and dj <= 1 and js != [0, 0], dl <= 1 and ls != [0, 0]),
            "M1": (same and dj <= 1 and js != [0, 0], dl == 0 and dj == 1),
            "E2": (
                same and dj <= 2 and js not in ([0, 0], [0.5, 0.5], [0, 1]),
                dl <= 2 and ls not in ([0, 0], [0, 1]),
            ),
        }
        found = select(Side(a, None), Side(b, None))
        assert found.rigorous == [kind for kind, (passes, _) in rules.items() if passes]
        spin = a.multiplicity == b.multiplicity
        assert found.ls == [kind for kind, both in rules.items() if all(both) and spin]


@pytest.mark.parametrize(("typed", "words"), NO_LINES)
def test_what_is_no_transition(typed, words):
    with pytest.raises(ConfigurationError, match=re.escape(words)):
        answered(typed)


@pytest.mark.parametrize("typed", ["3d5-4s", "2p-2 2p+1", "Fe 3D6-4S2", "O2- 1S0", "Na 3s-3p 3P1"])
def test_a_hyphen_within_a_configuration_parts_nothing(typed):
    assert split_sides(typed) == [typed]


def test_a_guessed_parity_gives_the_other_case_too():
    _, guessed, _ = answered("2S1/2 -> 2P3/2")
    assert (guessed.selection.rigorous, guessed.other_parity.ls) == (["M1", "E2"], ["E1"])
    for settled in ("2S1/2 -> 2P*3/2", "3s 2S1/2 -> 3p 2P3/2", "Na 2S1/2 -> 2P3/2"):
        _, transition, _ = answered(settled)
        assert (transition.selection.ls, transition.other_parity) == (["E1"], None)


def test_moments_of_the_textbook_tables():
    spin_only = [1.73, 2.83, 3.87, 4.90, 5.92, 4.90, 3.87, 2.83, 1.73]
    assert [moments(lowest_level(f"d{n}"))[0] for n in range(1, 10)] == spin_only
    free_ion = [2.54, 3.58, 3.62, 2.68, 0.85, 0, 7.94, 9.72, 10.65, 10.61, 9.58, 7.56, 4.54]
    assert [moments(lowest_level(f"f{n}"))[1] for n in range(1, 14)] == free_ion
    assert moments(lowest_level("2p5 3d"))[1] is None
