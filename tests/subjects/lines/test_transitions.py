import pytest

from sitegen.atoms.elements import Species
from sitegen.atoms.reading.spelling import normalise
from sitegen.notation.transitions import split_sides, take_emitter
from sitegen.spectra.radiation import vacuum_nm
from tests.cases import LINES
from tests.subjects.lines.answers import answered, is_near, words_of


def with_arrow(typed):
    """The command parts a hyphen between two subshells too; a query would be one configuration."""
    return typed.replace("3s-3p", "3s -> 3p")


@pytest.mark.parametrize(("typed", "passes", "nm", "words"), LINES)
def test_known_lines_in_either_order(typed, passes, nm, words):
    first, second = split_sides(with_arrow(typed))
    assert words in words_of(answered(with_arrow(typed))[0])
    assert "not allowed" not in words_of(answered(with_arrow(typed))[0])
    for text in (f"{first} -> {second}", f"{second} -> {first}"):
        answer, transition, real = answered(text)
        if passes == "induced":
            assert real.is_f_to_f and "f–f line" in answer.verdict
        else:
            assert transition.selection.rigorous == passes.split()
        if nm:
            (line,) = real.lines
            assert is_near(vacuum_nm(line.gap.wavenumber), nm, passes == "induced")


@pytest.mark.parametrize(
    ("typed", "Z", "charge", "rest"),
    [
        ("Fe24+ 1S0", 26, 24, "1S0"),
        ("Fe+3 6S", 26, 3, "6S"),
        ("Ca+4S1/2", 20, 1, "4S1/2"),
        ("⁴⁰Ca⁺ 2S1/2", 20, 1, "2S1/2"),
        ("Rb87 5S", 37, 0, "5S"),
        ("Yb-171+ 2S1/2", 70, 1, "2S1/2"),
        ("[OIII]1D2", 8, 2, "1D2"),
        ("Eu³⁺:⁵D₀", 63, 3, "^{5}D_{0}"),
        ("Er3+ in YAG 4I13/2", 68, 3, "4I13/2"),
        ("Er-doped silica 4I13/2", 68, 3, "4I13/2"),
        ("sodium 3p", 11, 0, "3p"),
        ("Eu(III) 5D0", 63, 3, "5D0"),
        ("Fe I z 5D", 26, 0, "z 5D"),
    ],
)
def test_the_ion_is_told_from_its_level(typed, Z, charge, rest):
    emitter, level = take_emitter(normalise(typed))
    assert (emitter.species, level) == (Species(Z, charge), rest)


@pytest.mark.parametrize("typed", ["3P", "2S 2P", "3H", "4F", "1S", "f 5D", "s p", "2p2 3P", "5I"])
def test_a_term_or_a_subshell_is_no_ion(typed):
    assert take_emitter(typed) == (None, typed)


def test_the_lines_of_a_multiplet():
    """The oxygen triplet, in air: 777.194, 777.417 and 777.539 nm."""
    answer, _, _ = answered("O I 5S -> 5P")
    assert [(row[0], row[2]) for row in answer.rows[1:]] == [
        ("⁵P₃ → ⁵S°₂", "777.194 nm"),
        ("⁵P₂ → ⁵S°₂", "777.417 nm"),
        ("⁵P₁ → ⁵S°₂", "777.539 nm"),
    ]


def test_a_quartet_yields_to_n_only_where_that_lies_lower():
    answer, _, _ = answered("Cu 4P3/2 -> 4D5/2")
    assert "Another reading" in words_of(answer)
    assert "3d⁹" in answered("Cu ^4P3/2 -> ^4D5/2")[0].subject
    assert "3d⁹" in answered("Cu 4P3/2 -> 2S1/2")[0].subject


def test_an_estimate_is_not_called_observed():
    """NIST has the quintets of Si IX only up to an offset: 150770+x."""
    answer, _, real = answered("Si IX 5S2 -> 3P0")
    assert real.lines[0].gap.standing == "offset"
    assert answer.lead.startswith("About 66.326 nm")
