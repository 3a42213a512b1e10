"""Reading a configuration as people type it."""

import re
from typing import NamedTuple

from ..configuration import CORES, Configuration, Subshell
from ..counting.levels import two_j_values
from ..elements import SYMBOLS
from ..errors import ConfigurationError
from ..limits import MAX_N, MAX_STATE_DIGITS, MAX_SUBSHELLS, MAX_TOTAL_L
from ..symbols import SUBSHELL_LETTERS, TERM_LETTERS, VOWEL_SOUNDS
from .messages import quote, refusal, say
from .spelling import normalise
from .syntax import pattern


class Parsed(NamedTuple):
    configuration: Configuration
    notes: tuple[str, ...]


def parse(text: str) -> Parsed:
    """The configuration that the text stands for, and notes on anything set aside or assumed.

    >>> parse("[He] 2p⁴ 2s²").configuration.spelling
    '1s2 2s2 2p4'
    """
    return _Reader(normalise(text)).read()


class _Reader:
    """Walks once through normalised text, piece by piece."""

    def __init__(self, text: str) -> None:
        self.text = text
        self.position = 0
        self.core = ""
        self.subshells: list[Subshell] = []
        self.named: dict[str, Subshell] = {}
        self.set_aside: list[str] = []
        self.notes: list[str] = []
        self.lower_case_seen = False
        self.unclear_digits = ""

    def read(self) -> Parsed:
        while self.position < len(self.text):
            if self.take("separator") or self.take_core() or self.take_annotation():
                continue
            self.refuse_look_alikes()
            self.take_subshell()
        if self.set_aside:
            self.notes.append(say("parent_set_aside", pieces=quote(" ".join(self.set_aside))))
        return Parsed(self.assemble(), tuple(self.notes))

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

    def take_core(self) -> bool:
        if not (match := self.take("core")):
            return False
        name = (match["name"] or "").capitalize()
        if name not in CORES:
            raise refusal("unknown_core", match[0], cores=" ".join(f"[{core}]" for core in CORES))
        if self.core:
            raise refusal("second_core", core=name)
        self.core = name
        return True

    def take_annotation(self) -> bool:
        """Parent terms and the like: they pick some of the terms, and all terms are wanted."""
        if not self.subshells:
            return False
        if self.text[self.position :] == "?":
            self.position += 1
            self.notes.append(say("doubt_set_aside"))
            return True
        match = self.take("parent")
        if not match and self.lower_case_seen:
            match = self.take("grasp_term") or (self.take("lk_letter") if self.set_aside else None)
        if match:
            self.set_aside.append(match[0])
        return bool(match)

    def refuse_look_alikes(self) -> None:
        """Refuse terms and element symbols, which would otherwise pass for subshells."""
        symbol = self.peek("symbol")
        if symbol and symbol[0] in SYMBOLS and pattern("numbered_subshell").search(self.text):
            raise refusal("symbol_among_subshells", symbol[0])
        if term := self.peek("marked_term"):
            if self.lower_case_seen or term[0].startswith("^"):
                raise refusal("term_among_subshells", term[0])
        elif self.lower_case_seen and (term := self.peek("plain_term")) and self.could_be(term):
            raise refusal("term_among_subshells", term[0])

    def could_be(self, term: re.Match[str]) -> bool:
        """Whether this reads as a term or level of the electrons so far, as in "2p2 3P"."""
        multiplicity, L = int(term["multiplicity"]), TERM_LETTERS.find(term["letter"])
        electrons = sum(subshell.electrons for subshell in self.subshells)
        if L < 0 or not multiplicity or (multiplicity + electrons) % 2 == 0:
            return False
        return not term["j"] or 2 * int(term["j"]) in two_j_values(multiplicity, L)

    def take_subshell(self) -> None:
        start = self.position
        if not (match := self.take("subshell")):
            raise self.unreadable()
        letter = match["letter"].lower()
        if letter == "j":
            raise refusal("no_j", self.piece_at("word", start))
        if letter not in SUBSHELL_LETTERS:
            raise refusal("unknown_letter", self.piece_at("letters", start))
        self.refuse_joined_letters(match)
        n = int(match["n"]) if match["n"] else None
        empty = Subshell(n, SUBSHELL_LETTERS.index(letter), 0)
        if n is not None and n > MAX_N:
            raise refusal("n_too_high", match[0], limit=MAX_N)
        if n is not None and n <= empty.ell:
            raise refusal("n_too_low", match[0], letter=letter, n=empty.ell + 1)

        electrons = self.take_occupancy(empty, start)
        if electrons > empty.capacity:
            raise _overfull("overfull", f"{match[0]}{electrons}", empty)
        if (
            n is None
            and not match["textbook"]
            and self.since(start)[-1].isdigit()
            and self.peek("letter")
        ):
            self.unclear_digits = self.piece_at("word", start)
        self.lower_case_seen |= letter == match["letter"]
        prefix = str(n) if n else (match["textbook"] or "").lower().replace(" ", "")
        self.add(prefix and prefix + letter, empty._replace(electrons=electrons))

    def refuse_joined_letters(self, match: re.Match[str]) -> None:
        """Let "sp" and "nsnp" pass, but not words, nor "4sp" and the ADAS occupancy in "4FD"."""
        if not (following := self.peek("letter")):
            return
        is_common = pattern("common_letters").fullmatch
        if is_common(match["letter"].lower()) and (
            self.peek("textbook_n") or (not match["n"] and is_common(following[0].lower()))
        ):
            return
        raise refusal("letters_joined", self.piece_at("letters", match.start()))

    def take_occupancy(self, subshell: Subshell, start: int) -> int:
        # After a parent term, NIST gives a lone outer electron its j. That is an annotation too.
        if self.set_aside and (match := self.take("electron_j")):
            self.set_aside.append(match[0])
            return 1
        if (match := self.take("hole")) and int(match["holes"]) <= subshell.capacity:
            suggestion = f"{subshell.name}{subshell.capacity - int(match['holes'])}"
            raise refusal("hole", self.since(start), suggestion=suggestion)
        if match:
            raise _overfull("overfull", self.since(start), subshell)
        if self.take("jj"):
            raise refusal("jj_subshell", self.since(start))
        if self.take("fraction"):
            raise refusal("fractional", self.since(start))
        if match := self.take("enclosed"):
            if match["gap"] and subshell.ell:
                self.notes.append(say("whole_subshell", piece=quote(self.since(start))))
            return int(match["raised"] or match["counted"])

        match = self.take("digits")
        assert match  # the pattern also matches nothing
        digits = match["digits"]
        if digits and subshell.n and self.peek("letter") and not self.peek("textbook_n"):
            width = self.width_of_next_n(digits, subshell, bool(match["caret"]), start)
            self.position -= width
            digits = digits[: len(digits) - width]
        return int(digits or 1)

    def width_of_next_n(self, digits: str, subshell: Subshell, caret: bool, start: int) -> int:
        """How many of the digits between two letters are the second one's n: as few as can be."""
        next_ell = SUBSHELL_LETTERS.find(self.text[self.position].lower())
        piece = self.text[start : self.position + 1]
        longest = min(3, len(digits) - caret)
        for width in range(1, longest + 1):
            occupancy, n = digits[:-width], digits[-width:]
            if n[0] == "0" or int(n) <= next_ell or int(occupancy or 1) > subshell.capacity:
                continue
            if width > 1 and not occupancy and int(digits[-1]) > max(next_ell, 0):
                # "2p73s" is more likely one electron too many than n = 73.
                raise _overfull("overfull_joined", piece, subshell, n=n)
            if width > 1:
                self.notes.append(say("wide_n", piece=quote(piece), n=n))
            return width
        return 0 if caret and int(digits) <= subshell.capacity else min(1, longest)

    def add(self, name: str, subshell: Subshell) -> None:
        """A subshell with no n, and so no name, differs from every other."""
        if name in self.named:
            electrons = self.named[name].electrons + subshell.electrons
            key = "repeated" if electrons <= subshell.capacity else "repeated_overfull"
            raise refusal(key, name=quote(name), electrons=electrons, capacity=subshell.capacity)
        if name:
            self.named[name] = subshell
        self.subshells.append(subshell)

    def unreadable(self) -> ConfigurationError:
        if number := self.peek("number"):
            return refusal("stray_number", number[0])
        piece = self.piece_at("word", self.position)
        for character in piece:
            if not " " < character <= "~":
                return refusal("foreign_character", character, code=f"{ord(character):04X}")
        return refusal("unreadable", piece)

    def assemble(self) -> Configuration:
        if self.unclear_digits and any(subshell.n for subshell in self.subshells):
            raise refusal("digits_unclear", self.unclear_digits)
        core = CORES.get(self.core, ())
        for subshell in core:
            if subshell.name in self.named:
                raise refusal("in_core", name=subshell.name, core=self.core)
        given = [*core, *self.subshells]
        if not given:
            raise refusal("empty")
        if len(given) > MAX_SUBSHELLS:
            raise refusal("too_many_subshells", limit=MAX_SUBSHELLS)
        kept = [subshell for subshell in given if subshell.electrons] or given[:1]
        numbered = sorted(subshell for subshell in kept if subshell.n)
        configuration = Configuration((*numbered, *(s for s in kept if not s.n)))
        if configuration.states > 10**MAX_STATE_DIGITS:
            raise refusal("too_many_states", limit=MAX_STATE_DIGITS)
        if configuration.highest_L > MAX_TOTAL_L:
            raise refusal("total_l_too_high", L=configuration.highest_L, limit=MAX_TOTAL_L)
        return configuration


def _overfull(key: str, piece: str, subshell: Subshell, n: str = "") -> ConfigurationError:
    letter = SUBSHELL_LETTERS[subshell.ell]
    article = "an" if letter in VOWEL_SOUNDS else "a"
    return refusal(key, piece, a=article, letter=letter, capacity=subshell.capacity, n=n)
