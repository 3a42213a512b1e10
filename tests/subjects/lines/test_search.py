import pytest

from sitegen.atoms import ConfigurationError
from sitegen.subjects.lines.search import read_question
from sitegen.subjects.lines.search_report import sentences
from tests.cases import POSITIONS
from tests.subjects.lines.answers import searched


@pytest.mark.parametrize(("typed", "first", "words"), POSITIONS)
def test_known_positions(typed, first, words):
    question, result = searched(typed)
    assert [match.entry.species.spectrum for match in result.matches[:1]] == [first] * bool(first)
    assert words in " ".join(sentences(question, result))


@pytest.mark.parametrize(
    ("typed", "media"),
    [
        ("O III 500.7 nm", [("air",)]),
        ("O III 500.8 nm", [("vacuum",)]),
        ("O III 501 nm", [("vacuum", "air")]),
        ("O III 500.70 nm", []),
        ("O III 500.68 nm vacuum", []),
        ("O II 500.7 nm", []),
    ],
)
def test_the_digits_set_the_tolerance(typed, media):
    """The line is at 500.684 nm in air, and 500.824 nm in vacuum."""
    assert [match.media for match in searched(typed)[1].matches] == media


def test_a_rare_line_is_listed_but_is_not_the_answer():
    """Whoever types this has seen Hα."""
    question, result = searched("6562.8 Å")
    free = [match for match in result.matches if not match.entry.is_in_host]
    assert free and not any(
        x.entry.species.spectrum in sentences(question, result)[0] for x in free
    )
    assert {match.entry.line.gap.standing for match in free} == {"observed"}


def test_a_number_alone_has_each_reading_that_is_in_range():
    assert [x.unit for x in read_question("5007").positions] == ["Å", "nm", "µm", "cm⁻¹", "eV"]
    assert [x.unit for x in read_question("19967").positions] == ["Å", "nm", "cm⁻¹"]


@pytest.mark.parametrize(
    ("typed", "words"),
    [
        ("green", "Cannot read “green”"),
        ("500 600 nm", "Cannot read"),
        ("500,7 nm", "comma"),
        ("-5 nm", "negative"),
        ("0 nm", "outside the range"),
        ("Xx 5007", "“Xx” is no element"),
    ],
)
def test_what_is_no_position(typed, words):
    with pytest.raises(ConfigurationError, match=words):
        read_question(typed)
