"""The letters and small digits in which terms and subshells are written."""

from functools import lru_cache
from typing import Literal

Parity = Literal["even", "odd"]

TERM_LETTERS = "SPDFGHIKLMNOQRTUVWXYZ"
SUBSHELL_LETTERS = TERM_LETTERS.lower()
VOWEL_SOUNDS = "sfhilmnorx"  # "an f subshell", but "a d subshell"
MULTIPLICITY_WORDS = (
    *("singlet", "doublet", "triplet", "quartet", "quintet", "sextet", "septet", "octet"),
    *("nonet", "decet"),
)
SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻"
SUBSCRIPTS = "₀₁₂₃₄₅₆₇₈₉"

_RAISE = str.maketrans("0123456789+−", SUPERSCRIPTS)
_LOWER = str.maketrans("0123456789", SUBSCRIPTS)


def raised(value: int | str) -> str:
    return str(value).translate(_RAISE)


def lowered(value: int | str) -> str:
    return str(value).translate(_LOWER)


def half(twice: int) -> str:
    """A whole or half-odd number, given twice its value.

    >>> half(4), half(5)
    ('2', '5/2')
    """
    return f"{twice}/2" if twice % 2 else str(twice // 2)


def letter(L: int) -> str:
    """The letter of L. Past Z it is the number, bracketed so that no digit can run into it.

    >>> letter(7), letter(21)
    ('K', '[21]')
    """
    return TERM_LETTERS[L] if len(TERM_LETTERS) > L else f"[{L}]"


def parity_of(number: int) -> Parity:
    return "odd" if number % 2 else "even"


def parity_mark(parity: Parity | None) -> str:
    return "°" if parity == "odd" else ""


@lru_cache(maxsize=4096)
def symbol(multiplicity: int, L: int, parity: Parity | None, two_j: int | None = None) -> str:
    """A term symbol, or with J a level's.

    >>> symbol(4, 6, "odd", 9)
    '⁴I°₉/₂'
    """
    j = "" if two_j is None else lowered(half(two_j))
    return f"{raised(multiplicity)}{letter(L)}{parity_mark(parity)}{j}"
