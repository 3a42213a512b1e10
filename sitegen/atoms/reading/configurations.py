"""Reading a configuration as people type it, and putting its core and subshells together."""

from ..configuration import CORES, Configuration, Group, JJConfiguration, Subshell
from ..counting.terms import term_table
from ..elements import NAMES
from ..label import Label, LSLabel
from ..limits import MAX_STATE_DIGITS, MAX_SUBSHELLS, MAX_TOTAL_L
from ..messages import quote
from ..symbols import SUBSHELL_LETTERS, TERM_LETTERS, half
from .labels import has_possible_j, label_in, parse_two_j
from .messages import refusal, say
from .result import Reading
from .spelling import normalise
from .subshells import Cursor, Typed, holes_refusal, require_half, take_subshell
from .syntax import pattern

# Reading a configuration as people type it, with whatever terms and labels stand in it.


def parse(text: str) -> Configuration:
    """A configuration and nothing else, as a table of data gives it.

    >>> parse("[He] 2p⁴ 2s²").spelling
    '1s2 2s2 2p4'
    """
    subject = _Reader(normalise(text)).read().subject
    if not isinstance(subject, Configuration):
        raise refusal("no_ls_terms", text)
    return subject


def read_configuration(plain: str) -> Reading:
    reading = _Reader(plain).read()
    # "2P3/2" spells a jj subshell and "z 5D" two subshells, but with a capital they are terms.
    doubtful = isinstance(reading.subject, JJConfiguration) or plain[1:2] == " "
    if doubtful and isinstance(label := label_in(plain), LSLabel) and has_possible_j(label):
        raise refusal("only_a_term", plain)
    return reading


class _Reader(Cursor):
    """Walks once through the text. Each piece is a core, an annotation, a term or a subshell."""

    def __init__(self, text: str) -> None:
        super().__init__(text)
        self.core = ""
        self.typed: list[Typed] = []
        self.set_aside: list[str] = []
        self.label: Label | None = None
        self.label_note = ""
        self.open_brackets = 0
        self.lower_case_seen = False

    def read(self) -> Reading:
        while self.rest:
            if not (self.take("separator") or self.take_bracket() or self.take_core()):
                started = self.typed or self.core
                if not (started and (self.take_term() or self.take_annotation())):
                    self.take_subshell()
        if self.open_brackets:
            raise refusal("unpaired_bracket")
        if self.set_aside:
            self.note("parent_set_aside", pieces=quote(" ".join(self.set_aside)))
        subject, groups = assemble(self.core, self.typed, self)
        empty = tuple(item.subshell for item in self.typed if not item.subshell.electrons)
        labels = self.label, self.label_note
        return Reading(
            subject, tuple(self.notes), "", *labels, groups, bool(self.core), empty=empty
        )

    @property
    def electrons(self) -> int:
        return sum(item.subshell.electrons for item in self.typed)

    def take_bracket(self) -> bool:
        """Brackets around subshells only show the order of coupling."""
        step = (
            1 if self.take("opening") else -1 if self.open_brackets and self.take("closing") else 0
        )
        self.open_brackets += step
        return bool(step)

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

    def take_term(self) -> bool:
        """A term adds no electrons. At the end it is the label, and before that a parent."""
        if self.is_grasp_parent():
            return False
        piece = self.rest
        if not (label := label_in(piece)):
            piece = self.piece_at("bare_term", self.position)
            label = label_in(piece)
        if not label:
            return False
        as_subshell = pattern("capital_subshell").fullmatch(piece)
        if as_subshell and int(as_subshell["n"]) <= TERM_LETTERS.find(as_subshell["letter"]):
            as_subshell = None
        if as_subshell and not self.could_have(label):
            return False
        if as_subshell and not self.lower_case_seen:
            self.note("may_be_term", piece, term=label)
            return False
        if piece[0] in SUBSHELL_LETTERS and piece[1] in " ^0123456789":
            # A prefix, as in "z 5D", unless the term needs one more electron or no n is given.
            numbered = self.core or any(item.subshell.n for item in self.typed)
            if not (numbered and self.has_spin_of(label)):
                return False
            self.note("taken_as_prefix", piece, letter=piece[0])

        self.position += len(piece)
        if self.rest:
            self.set_aside.append(piece)
        else:
            self.label = label
            if as_subshell:
                other = self.text[: -len(piece)] + piece.lower()
                self.label_note = say("taken_as_label", piece=quote(piece), other=other)
                self.notes.append(self.label_note)
        return True

    def has_spin_of(self, label: Label) -> bool:
        return not isinstance(label, LSLabel) or (label.multiplicity + self.electrons) % 2 == 1

    def could_have(self, label: Label) -> bool:
        """Whether the electrons so far have this kind of spin, and its digit is a J or an index."""
        if not isinstance(label, LSLabel) or not self.has_spin_of(label):
            return False
        if has_possible_j(label) or not self.typed:
            return has_possible_j(label)
        table = term_table(whole_configuration([item.subshell for item in self.typed]))
        return table.count(label.multiplicity, label.L) >= max(2, label.two_js[0] // 2)

    def is_grasp_parent(self) -> bool:
        after_count = (
            self.text[: self.position].endswith(")") and self.text[self.position - 2].isdigit()
        )
        return self.lower_case_seen and after_count and bool(self.peek("grasp_parent"))

    def take_annotation(self) -> bool:
        """Parent terms and the like: they pick some of the terms, and all terms are wanted."""
        if not self.typed:
            return False
        if self.rest == "?" or self.rest.startswith("? "):
            self.position += 1
            self.note("doubt_set_aside")
            return True
        if self.is_grasp_parent():
            match = self.take("grasp_parent")
        elif match := self.take("parent"):
            self.keep_stated_j(match[0])
        elif match := self.take("coupling"):
            if match[0][1:-1].isdigit() and match[0][0] == "(":
                self.note("seniority_set_aside", pieces=match[0])
                return True
        elif self.lower_case_seen:
            spaced = self.set_aside and self.text[self.position - 1] in " ."
            match = self.take("grasp_term") or (self.take("lk_letter") if spaced else None)
        if match:
            self.set_aside.append(match[0])
        return bool(match)

    def keep_stated_j(self, parent: str) -> None:
        """A parent's J surely belongs to the subshell before it only where no other is open."""
        places = [place for place, item in enumerate(self.typed) if item.subshell.particles]
        if places == [len(self.typed) - 1] and (stated := pattern("stated_j").search(parent)):
            two_j = parse_two_j(stated["j"], parent)
            self.typed[places[0]] = self.typed[places[0]]._replace(two_J=two_j)

    def take_subshell(self) -> None:
        symbol = self.peek("symbol")
        if symbol and symbol[0] in NAMES and pattern("numbered_subshell").search(self.text):
            raise refusal("symbol_among_subshells", symbol[0])
        letter = self.peek("subshell")
        after_parent = any(piece[0] in "(_" or piece[-1] != ">" for piece in self.set_aside)
        item = take_subshell(self, self.electrons, after_parent and not self.open_brackets)
        assert letter  # or the subshell would have been refused
        if item.two_J is not None:
            self.set_aside.append(f"<{item.two_J}/2>")
        if letter["letter"].islower():
            self.lower_case_seen = True
        elif self.lower_case_seen:
            self.note("taken_as_subshell", item.piece)
        self.typed.append(item)


# From a core and the subshells as typed to one configuration.


def assemble(
    core: str, typed: list[Typed], cursor: Cursor
) -> tuple[Configuration | JJConfiguration, tuple[Group, ...]]:
    """The configuration, and its groups in the order typed."""
    unclear = next((item for item in typed if item.unclear_digits), None)
    if unclear and any(item.subshell.n for item in typed):
        raise refusal("digits_unclear", unclear.piece)
    typed = _with_halves(typed, cursor)
    _refuse_repeats(core, typed)
    if any(item.orbital for item in typed):
        cursor.note("orbitals_merged")
        typed = _merged([item._replace(orbital="") for item in typed], halves_too=False)
    typed = [Typed(subshell, subshell.name) for subshell in CORES.get(core, ())] + typed
    whole = whole_configuration([item.subshell for item in _merged(typed, halves_too=True)])
    occupied = [item for item in typed if item.subshell.electrons] or typed[:1]
    groups = tuple(Group(item.subshell, item.two_j, item.two_J) for item in occupied)
    if not any(item.two_j for item in occupied):
        return whole, groups
    plain = [Group(group.subshell, group.two_j) for group in groups]
    numbered = sorted(
        (g for g in plain if g.subshell.n), key=lambda g: (g.subshell[:2], g.two_j or 0)
    )
    return JJConfiguration((*numbered, *(g for g in plain if not g.subshell.n)), whole), groups


def whole_configuration(subshells: list[Subshell]) -> Configuration:
    """The subshells in canonical order, if they are within the limits."""
    if not subshells:
        raise refusal("empty")
    if len(subshells) > MAX_SUBSHELLS:
        raise refusal("too_many_subshells", limit=MAX_SUBSHELLS)
    kept = [subshell for subshell in subshells if subshell.electrons] or subshells[:1]
    numbered = sorted(subshell for subshell in kept if subshell.n)
    configuration = Configuration((*numbered, *(s for s in kept if not s.n)))
    if configuration.states > 10**MAX_STATE_DIGITS:
        raise refusal("too_many_states", limit=MAX_STATE_DIGITS)
    if configuration.highest_L > MAX_TOTAL_L:
        raise refusal("total_l_too_high", L=configuration.highest_L, limit=MAX_TOTAL_L)
    return configuration


def _with_halves(typed: list[Typed], cursor: Cursor) -> list[Typed]:
    """Settle what only the neighbours can: whether 2p-1 has a hole, and which j a plain 2p has."""
    halves = [item for item in typed if item.two_j is not None]
    if halves and all(item.may_be_holes for item in halves):
        raise holes_refusal(halves[0].piece, halves[0].subshell, may_be_jj=True)
    grasp = any(item.grasp_style for item in halves)
    settled = []
    for item in typed:
        name, ell = item.subshell.name, item.subshell.ell
        if item.two_j is None and ell and not item.orbital:
            twin = next((h.two_j for h in halves if h.name and h.name == item.name), None)
            if twin or grasp:
                item = item._replace(two_j=4 * ell - twin if twin else 2 * ell + 1)
                cursor.note("other_half", name=name, j=half(item.two_j or 0))
            elif halves and item.subshell.particles:
                cursor.note("either_half", name=name)
            elif item.grasp_style and item.subshell.electrons <= 2 * ell + 2:
                cursor.note("whole_subshell", item.piece, other=f"{name}+{item.subshell.electrons}")
        if item.two_j is None:
            settled.append(item)
        elif item.subshell.electrons == 4 * ell + 1 and ell and abs(item.two_j - 2 * ell) == 1:
            # NIST's 3d9<5/2> is the whole subshell, with its one hole in that half.
            for two_j in (2 * ell - 1, 2 * ell + 1):
                part = item.subshell._replace(electrons=two_j + (two_j != item.two_j))
                settled.append(item._replace(subshell=part, two_j=two_j))
        else:
            require_half(item)
            settled.append(item)
    return settled


def _refuse_repeats(core: str, typed: list[Typed]) -> None:
    in_core = {subshell.name for subshell in CORES.get(core, ())}
    for place, item in enumerate(typed):
        if item.name in in_core:
            raise refusal("in_core", name=item.name, core=core)
        for earlier in typed[:place]:
            if not item.name or earlier.name != item.name:
                continue
            parts = [each.orbital or each.two_j for each in (earlier, item)]
            if not any(parts):
                electrons, capacity = (
                    earlier.subshell.electrons + item.subshell.electrons,
                    item.subshell.capacity,
                )
                key = "repeated" if electrons <= capacity else "repeated_overfull"
                raise refusal(key, name=quote(item.name), electrons=electrons, capacity=capacity)
            if parts[0] == parts[1] or type(parts[0]) is not type(parts[1]):
                raise refusal("named_twice", item.piece)


def _merged(typed: list[Typed], halves_too: bool) -> list[Typed]:
    merged: dict[object, Typed] = {}
    for place, item in enumerate(typed):
        key = (item.name or place, None if halves_too else item.two_j)
        if earlier := merged.get(key):
            electrons = earlier.subshell.electrons + item.subshell.electrons
            item = item._replace(subshell=item.subshell._replace(electrons=electrons))
        merged[key] = item
    return list(merged.values())
