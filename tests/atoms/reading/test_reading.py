from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from sitegen.atoms import ConfigurationError, terms
from sitegen.atoms.reading.labels import parse_label
from sitegen.atoms.reading.query import read_query
from sitegen.atoms.rules.occurrence import check
from sitegen.reference.ions import resolve
from tests.cases import LABELS, READ, REFUSED
from tests.fragments import FRAGMENTS

messy_text = st.one_of(st.text(), st.lists(st.sampled_from(FRAGMENTS), max_size=8).map("".join))


@pytest.mark.parametrize(("typed", "means", "note"), READ)
def test_read(typed, means, note):
    configuration, notes = resolve(typed)
    assert configuration.spelling == means
    assert note in " ".join(notes)


@pytest.mark.parametrize(("typed", "words"), REFUSED)
def test_refused(typed, words):
    with pytest.raises(ConfigurationError) as refusal:
        resolve(typed)
    assert words in str(refusal.value)
    assert str(refusal.value).isprintable()


@pytest.mark.parametrize(("typed", "label", "occurrences", "words"), LABELS)
def test_labels(typed, label, occurrences, words):
    try:
        verdict = check(resolve(typed).configuration, parse_label(label))
        found, answer = verdict.occurrences, " ".join([verdict.summary, *verdict.reasons])
    except ConfigurationError as error:
        found, answer = None, str(error)
    assert found == occurrences
    assert words in answer


@pytest.mark.parametrize(
    ("typed", "words"),
    [("s" * 1001, "1000 characters"), ("s " * 61, "limit of 60"), (5, "text"), ("O", "element")],
)
def test_what_the_library_refuses(typed, words):
    with pytest.raises(ConfigurationError, match=words):
        terms(typed)


@settings(max_examples=1500)
@given(messy_text)
def test_only_configuration_errors_come_out_and_the_spelling_parses_back(text):
    with suppress(ConfigurationError):
        parse_label(text)
    try:
        configuration = resolve(text).configuration
    except ConfigurationError:
        return
    assert read_query(configuration.spelling).subject == configuration
    assert read_query(str(configuration)).subject == configuration


@settings(max_examples=300)
@given(
    st.dictionaries(
        st.sampled_from([(n, ell) for n in range(1, 10) for ell in range(min(n, 5))]),
        st.integers(1, 18),
        min_size=1,
        max_size=5,
    ),
    st.sampled_from(["{}{}{}", "{}{}^{}", "{}{}^{{{}}}", "{}{}<sup>{}</sup>", "{}{}({:2})"]),
    st.sampled_from(["", " ", ".", ", ", "\u00a0"]),
    st.sampled_from(["spdfg", "SPDFG"]),
)
def test_every_style_of_spelling_means_the_same(occupancies, style, separator, letters):
    subshells = [(n, ell, min(count, 4 * ell + 2)) for (n, ell), count in occupancies.items()]
    typed = separator.join(style.format(n, letters[ell], count) for n, ell, count in subshells)
    assert list(read_query(typed).subject.subshells) == sorted(subshells)
