"""Reading the label of a term or level, in LS, jK or jj coupling."""

from fractions import Fraction

from ..counting.levels import two_j_values
from ..errors import ConfigurationError
from ..label import Label, LSLabel, PairLabel
from ..symbols import MULTIPLICITY_WORDS, TERM_LETTERS, Parity, half, letter
from .messages import refusal, say
from .result import Reading
from .spelling import normalise
from .syntax import pattern

HIGHEST_INDEX = 10  # of any term through the f shell


def parse_label(text: str) -> Label:
    """
    >>> print(*map(parse_label, ["2P*<1/2>", "a 5D", "2H(2)9/2", "2[5/2]*3", "triplet P"]))
    ²P°₁/₂ ⁵D ²H(2)₉/₂ ²[5/2]°₃ ³P
    """
    return _parse(normalise(text), text)


def label_in(plain: str) -> Label | None:
    """The label that this normalised text is, if it is one. A lower-case letter is a subshell's."""
    if not pattern("capital_label").fullmatch(plain):
        return None
    try:
        return _parse(plain, plain)
    except ConfigurationError:
        return None


def read_term(plain: str) -> Reading | None:
    """A term symbol by itself."""
    if not (label := label_in(plain)):
        return None
    if isinstance(label, PairLabel):
        raise refusal("pair_alone", plain)
    if has_possible_j(label):
        j = ",".join(map(half, label.two_js))
        typed = (
            f"^{label.multiplicity}{letter(label.L)}{'*' * (label.parity == 'odd')}{j and '_'}{j}"
        )
        return Reading(label, offer=say("offer_term", term=label, other=typed))
    if (
        label.bare_digit
        and 1 <= label.two_js[0] // 2 <= HIGHEST_INDEX
        and label.multiplicity <= label.L
    ):
        return Reading(label.as_indexed(), (say("index_alone"),))
    if label.bare_digit:
        return None  # more likely a subshell, whose refusal says what is wrong
    values = j_range(two_j_values(label.multiplicity, label.L))
    raise refusal("impossible_term", plain, allowed=values)


def has_possible_j(label: LSLabel) -> bool:
    return all(two_j in two_j_values(label.multiplicity, label.L) for two_j in label.two_js)


def j_range(two_js: range) -> str:
    shown = [half(value) for value in two_js]
    return ", ".join(shown) if len(shown) <= 4 else f"{shown[0]}, {shown[1]} … {shown[-1]}"


def parse_two_j(number: str, label: str) -> int:
    """Twice a J written as 2, 3/2 or 1.5."""
    try:
        twice = 2 * Fraction(number)
    except ZeroDivisionError:
        raise refusal("bad_j", label) from None
    if twice.denominator != 1:
        raise refusal("bad_j", label)
    return int(twice)


def _parse(plain: str, typed: str) -> Label:
    if not plain:
        raise refusal("empty_label")
    if match := pattern("adas_label").fullmatch(plain):
        return _adas(int(match["multiplicity"]), int(match["L"]), match["j"], typed)
    # A raised zero is a common stand-in for °; J is never raised.
    plain = pattern("raised_parity").sub(lambda m: m[1] + ("e" if "e" in m[0][1:] else "*"), plain)
    if not (head := pattern("label").fullmatch(plain)):
        raise refusal("bad_label", typed)
    parity, two_js, index, bare_digit = _tail(head["tail"], typed)

    if head["j1"]:
        first, second = parse_two_j(head["j1"], typed), parse_two_j(head["j2"], typed)
        label: Label = PairLabel("jj", first, second, parity, two_js)
    else:
        multiplicity = _multiplicity(head["raised"] or head["multiplicity"] or head["word"], typed)
        two_l = (
            parse_two_j(head["bracket"], typed)
            if head["bracket"]
            else _two_l(head["letter"], typed)
        )
        # Brackets hold L only where the letters have run out; below that they hold K.
        if head["letter"] or (two_l % 2 == 0 and two_l >= 2 * len(TERM_LETTERS)):
            return LSLabel(multiplicity, two_l // 2, parity, two_js, index, bare_digit)
        label = PairLabel("jK", multiplicity - 1, two_l, parity, two_js)
    if index is not None:
        raise refusal("bad_label", typed)
    return label


def _tail(tail: str, typed: str) -> tuple[Parity | None, tuple[int, ...], int | None, bool]:
    """What follows the letter: parity, each J, the index, and whether J is a bare digit."""
    tail = pattern("j_list_joint").sub(r"\1;", tail.replace("?", ""))
    marks = pattern("parity").findall(tail)
    match = pattern("label_tail").fullmatch(pattern("parity").sub(" ", tail).rstrip(" "))
    if not match or len(marks) > 1:
        raise refusal("bad_label", typed)
    parity: Parity | None = None if not marks else "even" if "e" in marks[0] else "odd"
    numbers, index = match["js"] or "", match["index"] or match["enclosed"]
    two_js = tuple(parse_two_j(number, typed) for number in numbers.split(";") if number)
    bare_digit = not index and numbers.isdigit() and match["lead"].strip() in ("", "(")
    return parity, two_js, int(index) if index else None, bare_digit


def _multiplicity(text: str, typed: str) -> int:
    if text.lower() in MULTIPLICITY_WORDS:
        return MULTIPLICITY_WORDS.index(text.lower()) + 1
    if not text.isdigit():
        raise refusal("bad_label", typed)
    if not int(text):
        raise refusal("zero_multiplicity", typed)
    return int(text)


def _two_l(name: str, typed: str) -> int:
    if name.upper() not in TERM_LETTERS:
        raise refusal("bad_term_letter", typed, letter=name)
    return 2 * TERM_LETTERS.index(name.upper())


def _adas(multiplicity: int, L: int, j: str, typed: str) -> LSLabel:
    _multiplicity(str(multiplicity), typed)
    two_j = parse_two_j(j, typed)
    # For a whole term, ADAS puts half of its weight less one in the place of J.
    whole_term = two_j + 1 == multiplicity * (2 * L + 1) and multiplicity > 1 and L > 0
    return LSLabel(multiplicity, L, None, () if whole_term else (two_j,))
