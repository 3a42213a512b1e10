"""Reading one subshell, from a place in normalised text."""

import re
from typing import NamedTuple

from ..configuration import Subshell
from ..errors import ConfigurationError
from ..limits import MAX_N
from ..messages import quote
from ..symbols import SUBSHELL_LETTERS, VOWEL_SOUNDS, half
from .messages import refusal, say
from .spelling import flattened
from .syntax import pattern

# A place in normalised text, and the notes made on the way there.


class Cursor:
    def __init__(self, text: str) -> None:
        self.text = text
        self.position = 0
        self.notes: list[str] = []

    @property
    def rest(self) -> str:
        return self.text[self.position :]

    def peek(self, name: str, position: int | None = None) -> re.Match[str] | None:
        return pattern(name).match(self.text, self.position if position is None else position)

    def take(self, name: str) -> re.Match[str] | None:
        if match := self.peek(name):
            self.position = match.end()
        return match

    def since(self, start: int) -> str:
        return self.text[start : self.position]

    def piece_at(self, name: str, start: int) -> str:
        match = self.peek(name, start)
        return match[0] if match else self.since(start)

    def note(self, key: str, piece: str = "", **values: object) -> None:
        if (note := say(key, piece=quote(piece), **values)) not in self.notes:
            self.notes.append(note)


# Reading one subshell: its n, its letter, perhaps its j or one orbital, and its occupancy.


class Typed(NamedTuple):
    """A subshell as it was typed. Without a `name`, it differs from every other."""

    subshell: Subshell
    name: str
    piece: str = ""
    two_j: int | None = None
    two_J: int | None = None
    orbital: str = ""
    may_be_holes: bool = False  # 2p-1
    grasp_style: bool = False  # 2p-( 2), or 2p ( 2)
    unclear_digits: bool = False  # the 5 of d5s


def take_subshell(cursor: Cursor, electrons_before: int, after_parent: bool) -> Typed:
    start = cursor.position
    if not (match := cursor.take("subshell")):
        raise _unreadable(cursor)
    empty = _empty_subshell(cursor, match)
    letter = SUBSHELL_LETTERS[empty.ell]
    prefix = str(empty.n) if empty.n else (match["textbook"] or "").lower().replace(" ", "")
    typed = Typed(empty, prefix and prefix + letter)
    if letter in "pd" and (orbital := cursor.take(f"{letter}_orbital")):
        typed = typed._replace(name=prefix + letter, orbital=re.sub("[_^{}]", "", orbital[0]))
    else:
        _refuse_joined_letters(cursor, match)

    # After a parent term, NIST gives a lone outer electron its j. That only picks some levels.
    if after_parent and (lone := cursor.take("electron_j")):
        typed = _holding(typed, 1)._replace(two_J=int(lone["j"]))
    elif hole := cursor.take("hole"):
        raise holes_refusal(
            cursor.since(start), empty._replace(electrons=int(hole["holes"])), False
        )
    elif not typed.orbital and (with_j := _take_j(cursor, typed)):
        typed = with_j
    else:
        typed = _take_occupancy(cursor, typed, start, electrons_before)

    piece, electrons = cursor.since(start), typed.subshell.electrons
    if electrons > empty.capacity:
        raise _about(empty, "overfull", flattened(piece))
    if typed.orbital and electrons > 2:
        raise refusal("orbital_overfull", piece)
    unclear = not prefix and piece[-1].isdigit() and bool(cursor.peek("letter"))
    return typed._replace(piece=piece, unclear_digits=unclear)


def holes_refusal(piece: str, holes: Subshell, may_be_jj: bool) -> ConfigurationError:
    if holes.electrons > holes.capacity:
        return _about(holes, "overfull", piece)
    other = f"{holes.name}{holes.capacity - holes.electrons}"
    if may_be_jj and 0 < holes.electrons <= 2 * holes.ell:
        return refusal(
            "hole", piece, other=other, another=f"{holes.spelling}<{2 * holes.ell - 1}/2>"
        )
    return refusal("only_hole", piece, other=other)


def require_half(typed: Typed) -> None:
    """A j must be l ± 1/2, and hold no more than 2j + 1 electrons."""
    _, ell, electrons = typed.subshell
    values = [two_j for two_j in (2 * ell - 1, 2 * ell + 1) if two_j > 0]
    if typed.two_j is None or typed.two_j not in values:
        raise _about(
            typed.subshell, "no_such_half", typed.piece, values=" or ".join(map(half, values))
        )
    if electrons > typed.two_j + 1:
        raise refusal("half_overfull", typed.piece, j=half(typed.two_j), capacity=typed.two_j + 1)


def _empty_subshell(cursor: Cursor, match: re.Match[str]) -> Subshell:
    letter = match["letter"].lower()
    if letter == "j":
        raise refusal("no_j", cursor.piece_at("word", match.start()))
    if letter not in SUBSHELL_LETTERS:
        raise refusal("unknown_letter", cursor.piece_at("letters", match.start()))
    n, ell = int(match["n"]) if match["n"] else None, SUBSHELL_LETTERS.index(letter)
    if n is not None and n > MAX_N:
        raise refusal("n_too_high", match[0], limit=MAX_N)
    if n is not None and n <= ell:
        raise refusal("n_too_low", match[0], letter=letter, n=ell + 1)
    return Subshell(n, ell, 0)


def _refuse_joined_letters(cursor: Cursor, match: re.Match[str]) -> None:
    """Let "sp" and "nsnp" pass, but not words, nor "4sp" and the ADAS occupancy in "4FD"."""
    if not (following := cursor.peek("letter")):
        return
    is_common = pattern("common_letters").fullmatch
    if is_common(match["letter"].lower()) and (
        cursor.peek("textbook_n") or (not match["n"] and is_common(following[0].lower()))
    ):
        return
    raise refusal("letters_joined", cursor.piece_at("letters", match.start()))


def _take_j(cursor: Cursor, typed: Typed) -> Typed | None:
    """2p-, 2p+3, 2p3/2, 2p2<1/2> or 2p_{3/2}^2."""
    lower = 2 * typed.subshell.ell - 1
    if match := cursor.take("j_sign"):
        two_j, count = lower if "-" in match[0] else lower + 2, match["count"]
        typed = typed._replace(may_be_holes=match[0][0] == "-" and bool(count))
    elif not (match := cursor.take("j_value")):
        return None
    elif digits := match["digits"]:  # the occupancy may run into j, as in 2p23/2
        j = next((str(j) for j in (lower + 2, lower) if digits.endswith(str(j))), digits)
        two_j, count = int(j), digits[: -len(j)]
    else:
        two_j, count = int(match["j"]), match["raised"] or match["count"]
    if not count and (after := cursor.take("j_count")):
        count = after["raised"] or after["caret"] or after["counted"]
        typed = typed._replace(grasp_style=bool(after["counted"]) and "-" in match[0])
    return _holding(typed, int(count or 1))._replace(two_j=two_j)


def _take_occupancy(cursor: Cursor, typed: Typed, start: int, electrons_before: int) -> Typed:
    if cursor.take("fraction"):
        raise refusal("fractional", cursor.since(start))
    term = cursor.peek("multiplicity")
    if term and (int(term["value"]) + electrons_before) % 2 == 0:
        return _holding(typed, 1)  # the raised digit of "3d ²D" is the term's
    if match := cursor.take("enclosed"):
        electrons = int(match["raised"] or match["counted"])
        return _holding(typed, electrons)._replace(grasp_style=bool(match["gap"]))
    if match := cursor.take("spaced"):
        cursor.note("spaced_number")
        return _holding(typed, int(match["count"]))

    match = cursor.take("digits")
    assert match  # the pattern also matches nothing
    digits = match["digits"]
    if digits and typed.subshell.n and cursor.peek("letter") and not cursor.peek("textbook_n"):
        width = _width_of_next_number(cursor, match, typed.subshell, start, electrons_before)
        cursor.position -= width
        digits = digits[: len(digits) - width]
    elif not digits and cursor.rest.startswith("-"):
        cursor.note("hyphen", name=typed.subshell.name)
    return _holding(typed, int(digits or 1))


def _width_of_next_number(
    cursor: Cursor, match: re.Match[str], subshell: Subshell, start: int, electrons_before: int
) -> int:
    """How many of the digits between two letters belong to the second: as few as can be."""
    digits, caret, next_letter = match["digits"], bool(match["caret"]), cursor.rest[0]
    next_ell = SUBSHELL_LETTERS.find(next_letter.lower())
    piece = cursor.text[start : cursor.position + 1]
    term_follows = next_letter.isupper() and piece[:-1].islower()
    longest = min(3, len(digits) - caret)
    for width in range(1, longest + 1):
        occupancy, n = digits[:-width], digits[-width:]
        electrons = int(occupancy or 1)
        if n[0] == "0" or electrons > subshell.capacity:
            continue
        if term_follows and (electrons_before + electrons + int(n)) % 2:
            return width
        if int(n) <= next_ell:
            continue
        if width > 1 and not occupancy and int(digits[-1]) > max(next_ell, 0):
            # "2p73s" is more likely one electron too many than n = 73.
            raise _about(subshell, "overfull_joined", piece, n=n)
        if width > 1:
            cursor.note("wide_n", piece, n=n)
        elif occupancy == "1" and not caret:
            other = f"{cursor.text[: match.start()]} {cursor.text[match.start() :]}"
            cursor.note("narrow_n", piece, n=digits, other=other)
        return width
    return 0 if caret and int(digits) <= subshell.capacity else min(1, longest)


def _holding(typed: Typed, electrons: int) -> Typed:
    return typed._replace(subshell=typed.subshell._replace(electrons=electrons))


def _about(subshell: Subshell, key: str, piece: str, **values: object) -> ConfigurationError:
    letter = SUBSHELL_LETTERS[subshell.ell]
    article = "an" if letter in VOWEL_SOUNDS else "a"
    return refusal(key, piece, a=article, letter=letter, capacity=subshell.capacity, **values)


def _unreadable(cursor: Cursor) -> ConfigurationError:
    if number := cursor.peek("number"):
        return refusal("stray_number", number[0])
    piece = cursor.piece_at("word", cursor.position)
    for character in piece:
        if not " " < character <= "~":
            return refusal("foreign_character", character, code=f"{ord(character):04X}")
    return refusal("unreadable", piece)
