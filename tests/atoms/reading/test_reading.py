from collections import Counter
from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from sitegen.atoms import ConfigurationError, level_counts, terms
from sitegen.atoms.reading.labels import parse_label
from sitegen.atoms.reading.query import read_query
from sitegen.atoms.strong_field import StrongField
from sitegen.ions.lookup import resolve
from tests.cases import CUBIC, JJ, READ, REFUSED, TERMS
from tests.fragments import FRAGMENTS
from tests.published import LETTERS

messy_text = st.one_of(st.text(), st.lists(st.sampled_from(FRAGMENTS), max_size=8).map("".join))


@pytest.mark.parametrize(("typed", "means", "note"), READ)
def test_read(typed, means, note):
    reading = resolve(typed)
    assert reading.subject.spelling == means
    assert note in " ".join(reading.notes) if note else not reading.notes


@pytest.mark.parametrize(("typed", "means", "two_js"), JJ)
def test_jj_subshells(typed, means, two_js):
    assert read_query(typed).subject.spelling == means
    assert level_counts(typed) == Counter(two_js)
    with pytest.raises(ConfigurationError, match="no LS terms"):
        terms(typed)


@pytest.mark.parametrize(("typed", "term"), TERMS)
def test_a_term_alone(typed, term):
    assert str(read_query(typed).subject) == term


@pytest.mark.parametrize(("typed", "means"), CUBIC)
def test_strong_field_configurations(typed, means):
    subject = read_query(typed).subject
    assert (type(subject), subject.spelling) == (StrongField, means)


@pytest.mark.parametrize(("typed", "words"), REFUSED)
def test_refused(typed, words):
    with pytest.raises(ConfigurationError) as refusal:
        resolve(typed)
    assert words in str(refusal.value)
    assert str(refusal.value).isprintable()


@pytest.mark.parametrize(
    ("typed", "words"),
    [("s" * 1001, "1000 characters"), ("s " * 61, "limit of 60"), (5, "text"), ("O", "element")],
)
def test_what_the_library_refuses(typed, words):
    with pytest.raises(ConfigurationError, match=words):
        terms(typed)


@settings(max_examples=600)
@given(messy_text)
def test_only_configuration_errors_come_out_and_the_spelling_parses_back(text):
    with suppress(ConfigurationError):
        parse_label(text)
    try:
        subject = resolve(text).subject
    except ConfigurationError:
        return
    assert read_query(str(subject)).subject[:2] == subject[:2]
    if hasattr(subject, "spelling"):
        assert read_query(subject.spelling).subject == subject


@st.composite
def with_own_terms(draw):
    """A configuration with one of its labels after it, or a parent before its last electron."""
    names = draw(st.permutations(["2s", "2p", "3s", "3p", "3d", "4d", "4f", "5g"]))
    counts = [draw(st.integers(1, 4 * "spdfg".index(name[1]) + 1)) for name in names[:2]]
    subshells = list(zip(names, counts[: draw(st.integers(1, 2))], strict=False))
    table = terms(" ".join(f"{name}{count}" for name, count in subshells))
    term = draw(st.sampled_from([term for term in table if len(LETTERS) > term.L]))
    m, letter = term.multiplicity, LETTERS[term.L]
    two_j = draw(st.sampled_from(range(abs(2 * term.L - m + 1), 2 * term.L + m, 2)))
    j = f"{two_j}/2" if two_j % 2 else two_j // 2
    index = draw(st.integers(1, min(table[term], 10))) if table[term] > 1 else ""
    labels = [f"{m}{letter}{end}" for end in ("", j, index, f"_{j}", f"<{j}>", f"({j})", f" {j}")]
    labels += [f"{prefix} {m}{letter}{j}" for prefix in "adfhsz"]
    labels += [f"^{m}{letter}", f"^{{{m}}}{letter}_{{{j}}}", f"({m}{letter})", f"z{m}{letter}"]
    style = draw(st.sampled_from(["{}{}", "{}^{}", "{}^{{{}}}", "{}({})"]))
    case = draw(st.sampled_from([str, str, str.upper]))
    label = draw(st.sampled_from(labels))
    joint, outer = (
        draw(st.sampled_from([" ", ".", ", ", " " * label[0].isalpha()])),
        draw(st.sampled_from(["", "", "9p"])),
    )
    words = [
        *(case(style.format(*s)) for s in subshells),
        label,
        case(outer),
    ]
    return joint.join(filter(None, words)), sum(count for _, count in subshells) + bool(outer)


@settings(max_examples=1000)
@given(with_own_terms())
def test_a_pasted_term_never_changes_the_electron_count_in_silence(case):
    typed, electrons = case
    with suppress(ConfigurationError):
        reading = read_query(typed)
        assert reading.subject.whole.electrons == electrons or reading.notes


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
