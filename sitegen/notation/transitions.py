"""Reading a transition as it is typed: its ion, and its two levels."""

import re
from contextlib import suppress
from typing import NamedTuple

from ..atoms.configuration import Configuration, JJConfiguration
from ..atoms.elements import LANTHANIDES, Species
from ..atoms.errors import ConfigurationError
from ..atoms.label import Label, LSLabel
from ..atoms.messages import Messages, quote
from ..atoms.reading import messages
from ..atoms.reading.configurations import read_configuration
from ..atoms.reading.labels import has_possible_j, label_in, parse_two_j
from ..atoms.reading.query import read_query
from ..atoms.reading.result import Reading
from ..atoms.reading.species import ATOMIC_NUMBERS, LONGEST_CAPTION, read_species
from ..atoms.reading.spelling import normalise
from ..atoms.reading.syntax import pattern
from ..atoms.symbols import Parity

# The patterns and the words for a typed transition, which the calculator loads on need.

_MULTIPLICITY = r"(?:\^\{\d{1,2}\}|\^?\d{1,2})"

# As in atoms/reading/syntax.py, these keep to what Python and JavaScript read alike.
PATTERNS = {
    "dash": r" ?(?:-+| to ) ?",
    # The ion
    "ion_end": r": ?|,? |\]|\+\}?",
    "ion_last": r"(?P<rest>.+?),? (?:of|in) (?P<ion>.+)",
    "mass_first": r"(?:\^\{(?P<raised>\d{1,3})\} ?|\^?(?P<mass>\d{1,3}))(?P<symbol>[A-Z][a-z]?)"
    r"(?P<rest>[ +^].*)?",
    "mass_last": r"(?P<symbol>[A-Za-z]+)(?P<hyphen>-?)(?P<mass>\d{1,3})(?P<rest>\+| [IVX]+)?",
    "host_joint": r" ?: ?| in |-doped | doped ",
    "host": r"[A-Za-z][A-Za-z][^ :]*|[A-Z][_\d][^ :]*[A-Z][^ :]*",
    # One level
    "prefix": rf"(?P<prefix>[a-z]) ?{_MULTIPLICITY} ?[A-Z].*",
    "with_n": r"(?P<n>\d{1,3})(?: |(?=\^))(?P<label>\^?\{?\d\}?[A-Z].*)",
    "plain_number": r"(?P<number>\d{1,3})(?P<rest>[A-Z].*)",
    "parity_word": r"(?P<rest>.*?)(?:^|[ ,]+)(?P<word>odd|even)",
    "j_alone": r"(?P<rest>.*?)(?:^|[ ,]+)J ?= ?(?P<j>\d{1,2}(?:/2|\.[05])?)",
    "subshell_letter": r"\d[a-z]|^[spdf]",
    "parent_term": r"\( ?(?:[a-z] ?)?\^?\{?(?P<multiplicity>\d{1,2})\}? ?(?P<letter>[A-Z])"
    r"[^()\d]*(?P<j>[\d/]*)[^()]*\)|\d[a-z]1? (?P<lk>[A-Z])[*°]?$",
    "before_lk_letter": r"(?P<subshells>.*\d[a-z]1?) [A-Z][*°]?",
    "cubic_state": r"\^?\{?\d\}?(?:[AT]_?\{?[12]|E)[_{}gu]*(?:\([A-Z]\))?",
}

MESSAGES = Messages({
    "two_ions": "The two sides name {first} and {second}. A line belongs to one atom or ion.",
    "bad_level": "Cannot read the level “{piece}”. Give a term, a configuration or both, as in "
    "2P3/2, z 6D or 3s 3p 1P1.",
    "cubic_level": "“{piece}” is a state in a ligand field, and these are the lines of free ions. "
    "The pages of ligand fields and the command “sitegen field” place such states.",
    "mass_set_aside": "The mass number {mass} was set aside: isotope shifts and hyperfine "
    "structure are not covered.",
    "host_set_aside": "The host “{piece}” was set aside.",
    "dopant_charge": "No charge was given; a lanthanide in a host was taken as trivalent.",
})  # fmt: skip
say, refusal = MESSAGES.say, MESSAGES.refusal


def match_whole(name: str, text: str) -> re.Match[str] | None:
    return re.fullmatch(PATTERNS[name], text, re.ASCII)


def find_all(name: str, text: str) -> list[re.Match[str]]:
    return list(re.finditer(PATTERNS[name], text, re.ASCII))


# Reading the atom or ion of a line, as in 40Ca+, Rb-87, [O III] or Er3+:YAG.


class Emitter(NamedTuple):
    species: Species
    notes: tuple[str, ...] = ()
    has_host: bool = False


def take_emitter(plain: str) -> tuple[Emitter | None, str]:
    """The ion that one side of a transition names, and the rest of that side.

    >>> emitter, rest = take_emitter("Er3+:YAG 4S3/2")
    >>> emitter.species.spectrum, emitter.has_host, rest
    ('Er IV', True, '4S3/2')
    """
    if label_in(plain):
        return None, plain  # ³H is no tritium here
    if (last := match_whole("ion_last", plain)) and (found := _in_host(last["ion"])):
        return found, last["rest"]
    ends = [match.end() for match in find_all("ion_end", plain[:LONGEST_CAPTION])]
    for end in reversed([*ends, len(plain)]):
        if found := _in_host(plain[:end].rstrip(" ,:")):
            return found, plain[end:].strip(" ")
    return None, plain


def emitter_alone(plain: str) -> Emitter | None:
    """Where a name is all that is expected, so that a symbol may be in any case.

    >>> emitter_alone("er").species.symbol, emitter_alone("Er3+ 4S3/2")
    ('Er', None)
    """
    emitter, rest = take_emitter(plain.capitalize() if len(plain) < 3 else plain)
    return None if rest else emitter


def _in_host(text: str) -> Emitter | None:
    """The host may stand on either side of a colon."""
    if not (joints := find_all("host_joint", text)):
        return _isotope(text)
    before, after = text[: joints[0].start()], text[joints[0].end() :]
    for name, host in ((before, after), (after, before)):
        if match_whole("host", host) and (found := _isotope(name)):
            species, notes = found.species, (say("host_set_aside", piece=quote(host)),)
            if species.Z in LANTHANIDES and not species.charge:
                return Emitter(Species(species.Z, 3), (say("dopant_charge"), *notes), True)
            return Emitter(species, (*found.notes, *notes), True)
    return None


def _isotope(text: str) -> Emitter | None:
    if first := match_whole("mass_first", text):
        return _of_mass(first["symbol"], first["rest"] or "", int(first["raised"] or first["mass"]))
    last = match_whole("mass_last", text)
    # In Fe24+ the number is a charge.
    if last and (last["hyphen"] or not last["rest"]):
        found = _of_mass(last["symbol"], last["rest"] or "", int(last["mass"]))
        if found:
            return found
    return _named(text)


def _of_mass(symbol: str, charge: str, mass: int) -> Emitter | None:
    """No nucleus that is studied so has under 1.5 or over 3 nucleons to a proton, but for ¹H."""
    Z = ATOMIC_NUMBERS.get(symbol.lower(), 0)
    if not (3 * Z <= 2 * mass <= 6 * Z or Z == mass == 1) or (
        len(symbol) == 1 and symbol.islower()
    ):
        return None
    found = _named(symbol + charge)
    return found and found._replace(notes=(say("mass_set_aside", mass=mass),))


def _named(text: str) -> Emitter | None:
    # In "f d" and "z 6D", the first word is a subshell or a prefix.
    if text.islower() and len(text) < 3:
        return None
    with suppress(ConfigurationError):
        if (reading := read_species(text)) and isinstance(reading.subject, Species):
            return Emitter(reading.subject)
    return None


# Parting the two sides, and reading what each says of its level.

Parent = tuple[str, str]  # a term such as 2P, or the L of LK coupling; and any J or index


class Wanted(NamedTuple):
    """What was typed of one level of a named ion. The `label` has no J and no parity.

    `n` is the outer electron's. With `has_bare_number`, nothing shows whether the number before
    the label's letter is a multiplicity or n; `has_bare_digit` is as in an LSLabel.
    """

    text: str
    reading: Reading | None = None
    parents: tuple[Parent, ...] = ()
    prefix: str = ""
    n: int | None = None
    label: Label | None = None
    two_js: tuple[int, ...] = ()
    parity: Parity | None = None
    has_bare_number: bool = False
    has_bare_digit: bool = False
    is_one_electron: bool = False  # outside full subshells

    @property
    def configuration(self) -> Configuration | None:
        subject = self.reading and self.reading.subject
        return subject.whole if isinstance(subject, Configuration | JJConfiguration) else None


def split_sides(text: str) -> list[str]:
    """At an arrow, or at a dash that leaves no doubt. Text that is no transition stays whole.

    >>> split_sides("[O III] 1D2-3P2"), split_sides("3d5-4s")
    (['[O III] 1D2', '3P2'], ['3d5-4s'])
    """
    plain = normalise(text)
    if len(sides := pattern("arrow").split(plain)) > 1 or not pattern("maybe_dashed").search(plain):
        return sides
    if not (sides := split_at_dash(plain)):
        return [plain]
    try:
        reading = read_query(plain)
    except ConfigurationError:
        return sides
    has_levels = all(_names_a_level(read_wanted(take_emitter(side)[1])) for side in sides)
    return sides if reading.caption and has_levels else [plain]


def split_at_dash(plain: str) -> list[str]:
    """The last dash with a level on either side; empty if there is none."""
    for dash in reversed(find_all("dash", plain)):
        sides = [plain[: dash.start()], plain[dash.end() :]]
        with suppress(ConfigurationError):
            if all(read_wanted(take_emitter(side)[1]).text for side in sides):
                return sides
    return []


def _names_a_level(wanted: Wanted) -> bool:
    """The 3D6 of Fe 3D6-4S2 does not: it is a subshell in capitals."""
    if not isinstance(wanted.label, LSLabel):
        return bool(wanted.label)
    return not wanted.has_bare_digit or has_possible_j(wanted.label._replace(two_js=wanted.two_js))


def read_line(texts: list[str]) -> tuple[Emitter, list[Wanted]] | None:
    """None if neither side names an ion."""
    if len(texts) != 2 or not all(map(normalise, texts)):
        raise messages.refusal("two_sides")
    (first, first_level), (second, second_level) = (take_emitter(normalise(x)) for x in texts)
    if not (emitter := first or second):
        return None
    if first and second and first.species != second.species:
        raise refusal("two_ions", first=first.species, second=second.species)
    return emitter, [read_wanted(first_level), read_wanted(second_level)]


def read_wanted(plain: str) -> Wanted:
    """
    >>> wanted = read_wanted("3d6(5D)4p z 6D*9/2")
    >>> print(wanted.configuration, wanted.parents, wanted.prefix, wanted.label, wanted.two_js)
    3d⁶ 4p¹ (('5D', ''),) z ⁶D (9,)
    """
    wanted, rest = Wanted(plain), plain
    if word := match_whole("parity_word", rest):
        rest, wanted = (
            word["rest"],
            wanted._replace(parity="odd" if word["word"] == "odd" else "even"),
        )
    if match_whole("cubic_state", rest):
        raise refusal("cubic_level", rest)
    if found := _with_label(wanted, rest):
        return found
    for cut, character in enumerate(rest):
        follows_subshells = character == " " and find_all("subshell_letter", rest[:cut])
        if follows_subshells and (found := _with_label(wanted, rest[cut + 1 :])):
            return _with_configuration(found, rest[:cut])
    if alone := match_whole("j_alone", rest):
        rest, wanted = alone["rest"], wanted._replace(two_js=(parse_two_j(alone["j"], plain),))
    if rest and not any(map(str.isalpha, rest)):
        raise refusal("bad_level", rest)
    return _with_configuration(wanted, rest) if rest else wanted


def parents_in(text: str) -> tuple[Parent, ...]:
    found = find_all("parent_term", text)
    return tuple((x["lk"] or x["multiplicity"] + x["letter"], x["j"] or "") for x in found)


def _with_label(wanted: Wanted, text: str) -> Wanted | None:
    if with_n := match_whole("with_n", text):
        text, wanted = with_n["label"], wanted._replace(n=int(with_n["n"]))
    if not (label := label_in(text)):
        return None
    prefixed = match_whole("prefix", text)
    return _labelled(wanted, label)._replace(
        prefix=prefixed["prefix"] if prefixed else "",
        has_bare_number=not with_n and bool(match_whole("plain_number", text)),
    )


def _labelled(wanted: Wanted, label: Label) -> Wanted:
    if isinstance(label, LSLabel):
        wanted = wanted._replace(has_bare_digit=label.bare_digit)
        label = label._replace(bare_digit=False)
    return wanted._replace(
        label=label._replace(parity=None, two_js=()),
        two_js=label.two_js,
        parity=label.parity or wanted.parity,
    )


def _with_configuration(wanted: Wanted, text: str) -> Wanted:
    in_lk = match_whole("before_lk_letter", text)
    reading = read_configuration(in_lk["subshells"] if in_lk else text)
    if reading.label and not wanted.label:  # it was run together with the last subshell
        wanted = _labelled(wanted, reading.label)
    outer = reading.groups[-1]
    if outer.two_j and outer.subshell.electrons == 1 == len(reading.groups) and not wanted.two_js:
        wanted = wanted._replace(two_js=(outer.two_j,))  # 6p3/2
    return wanted._replace(reading=reading, parents=parents_in(text), has_bare_number=False)
