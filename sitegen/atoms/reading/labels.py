"""Reading the label of a term or level."""

import re
from fractions import Fraction

from ..symbols import TERM_LETTERS, Parity
from ..term import Level
from .messages import refusal
from .spelling import normalise
from .syntax import pattern


def parse_label(text: str) -> Level:
    """A digit after the letter is J. Parity and J are None where the label leaves them out.

    >>> print(parse_label("2P*<1/2>"), parse_label("a 5D"), parse_label("^{2}P_{3/2}"))
    ²P°₁/₂ ⁵D ²P₃/₂
    """
    plain = pattern("raised_parity").sub(_level_parity, normalise(text))
    if not plain:
        raise refusal("empty_label")
    match = pattern("label").fullmatch(plain)
    # Brackets hold L only where the letters have run out; below that they hold K of jK coupling.
    if not match or (match["number"] and int(match["number"]) < len(TERM_LETTERS)):
        raise refusal("not_ls" if pattern("not_ls").fullmatch(plain) else "bad_label", text)
    if match["before"] and match["after"]:
        raise refusal("bad_label", text)

    multiplicity = int(match["raised"] or match["multiplicity"])
    if multiplicity == 0:
        raise refusal("zero_multiplicity", text)
    L = int(match["number"]) if match["number"] else TERM_LETTERS.find(match["letter"].upper())
    if L < 0:
        raise refusal("bad_term_letter", text, letter=match["letter"])
    mark = match["before"] or match["after"]
    parity: Parity | None = None if not mark else "even" if mark == "e" else "odd"
    return Level(multiplicity, L, parity, parse_two_j(match["j"], text) if match["j"] else None)


def parse_two_j(number: str, label: str) -> int:
    """Twice a J written as 2, 3/2 or 1.5."""
    try:
        twice = 2 * Fraction(number)
    except ZeroDivisionError:
        raise refusal("bad_j", label) from None
    if twice.denominator != 1:
        raise refusal("bad_j", label)
    return int(twice)


def _level_parity(match: re.Match[str]) -> str:
    # A raised zero is a common stand-in for °; J is never raised.
    return "e" if "e" in match[0] else "*"
