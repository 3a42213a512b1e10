"""An ion's levels as a source lists them: the one type for them, and NIST's lists in nist/.

A file in nist/ has a row for each level of one spectrum, in every configuration. `configuration` is
the whole one, or ? if that is not known, and `as_listed` is NIST's spelling; both are blank where
they are those of the row above. `observed_levels.py` reads a maintainer's table into the same type.
"""

import csv
import re
from functools import cache, lru_cache
from pathlib import Path
from typing import Literal, NamedTuple

from ..atoms.configuration import NOBLE_CORES, Configuration, Subshell
from ..atoms.elements import Species
from ..atoms.errors import ConfigurationError
from ..atoms.label import Label, LSLabel
from ..atoms.reading.labels import parse_label, parse_two_j
from ..atoms.symbols import SUBSHELL_LETTERS, Parity
from ..notation.quantities import last_digit

FOLDER = Path(__file__).with_name("nist")
COLUMNS = ("configuration", "as_listed", "term", "J", "energy")
UNKNOWN = "?"
NIST = "NIST"  # as the source of a level

# An estimate is calculated or interpolated. A level with an offset is known only from its like.
Standing = Literal["observed", "estimated", "doubted", "offset"]

_MARKED = re.compile(r"[\[(]?(?P<number>[^\[\]()?]*?[\d.,])[\])]?(?:\+[a-z]\d?)?[\])]?[?a-du†&]*")
_TERM = re.compile(r"(?:(?P<prefix>[a-z]) ?)?(?P<label>\d+(?:[A-Z]\d?|\[[\d/]+\])|\([\d/,]+\))\*?")


class ListedTerm(NamedTuple):
    """What NIST says of a level but for its J and energy. The `label` has no J."""

    configuration: Configuration | None
    as_listed: str
    prefix: str
    label: Label | None
    parity: Parity


class ListedLevel(NamedTuple):
    """One row of a list of levels."""

    name: str  # its term as the list spells it, which may be blank or a running number
    two_js: tuple[int, ...]  # several where the levels are not resolved, or J `is_one_of` them
    is_one_of: bool
    energy: float
    typed: str  # the energy with its marks, as in [113.178]+x
    step: float  # one unit of the energy's last digit
    standing: Standing
    offset: str  # a mark such as +x, or blank
    source: str
    configuration: Configuration | None  # None where the list does not say
    as_listed: str  # the configuration as the list spells it

    @property
    def two_j(self) -> int | None:
        """None where J is not given, or is one of several."""
        return self.two_js[0] if len(self.two_js) == 1 else None

    @property
    def is_observation(self) -> bool:
        """Whether a model can be compared with it: it was observed, and has one J."""
        return self.standing == "observed" and len(self.two_js) == 1

    @property
    def term(self) -> ListedTerm:
        return _term(self.configuration, self.as_listed, self.name)

    @property
    def ls_term(self) -> tuple[int, int] | None:
        """Its multiplicity and L, where it has an LS label."""
        return _ls_term(self.name)


def listed_level(
    name: str,
    j: str,
    energy: tuple[str, str, str],
    source: str = NIST,
    configuration: Configuration | None = None,
    as_listed: str = "",
) -> ListedLevel:
    """The level in a row's cells. Its `energy` is in the three parts that `marks_apart` gives."""
    before, number, after = energy
    offset = re.search(r"\+[a-z]", after) if after else None
    standing: Standing = "observed"
    if offset:
        standing = "offset"
    elif before:
        standing = "estimated"
    elif after:
        standing = "doubted"
    return ListedLevel(
        name,
        _two_js(j),
        " or " in j,
        float(number),
        before + number + after,
        last_digit(number),
        standing,
        offset[0] if offset else "",
        source,
        configuration,
        as_listed,
    )


def marks_apart(typed: str) -> tuple[str, str, str]:
    """An energy as NIST prints it: the marks before the number, the number, and those after it.

    >>> marks_apart("[113.178]+x")
    ('[', '113.178', ']+x')
    """
    if not (marked := _MARKED.fullmatch(typed)):
        return "", typed, ""
    return typed[: marked.start("number")], marked["number"], typed[marked.end("number") :]


def path_of(species: Species) -> Path:
    return FOLDER / f"{species.spectrum.lower().replace(' ', '-')}.csv"


def listed_levels(species: Species) -> list[ListedLevel]:
    """NIST's list, which is empty for a spectrum that has no file."""
    if species.charge < 0 or not (path := path_of(species)).is_file():
        return []
    lines = (x for x in path.read_text(encoding="utf-8").splitlines() if not x.startswith("#"))
    _, *rows = csv.reader(lines)
    levels, configuration, as_listed = [], None, ""
    for spelled, own_listing, term, j, energy in rows:
        if spelled:
            configuration = None if spelled == UNKNOWN else _configuration(spelled)
            as_listed = own_listing
        levels.append(listed_level(term, j, marks_apart(energy), NIST, configuration, as_listed))
    return levels


@cache
def _two_js(text: str) -> tuple[int, ...]:
    return tuple(parse_two_j(j, text) for j in re.findall(r"[\d/.]+", text))


@lru_cache(maxsize=4096)
def _term(configuration: Configuration | None, as_listed: str, term: str) -> ListedTerm:
    parity: Parity = "odd" if "*" in term else configuration.parity if configuration else "even"
    prefix, label = read_term(term, parity)
    return ListedTerm(configuration, as_listed, prefix, label, parity)


@cache
def _configuration(spelled: str) -> Configuration:
    """The spelling is the canonical one, so the general reader, which is slower, is not needed."""
    core = NOBLE_CORES[spelled[1:3]] if spelled[0] == "[" else ()
    outer = (
        Subshell(int(n), SUBSHELL_LETTERS.index(letter), int(electrons))
        for n, letter, electrons in re.findall(r"(\d+)([a-z])(\d+)", spelled)
    )
    return Configuration(tuple(sorted((*core, *outer))))


@cache
def read_term(term: str, parity: Parity) -> tuple[str, Label | None]:
    """The prefix and the label. Many levels have only a running number, or no name at all."""
    if not (match := _TERM.fullmatch(term)):
        return "", None
    try:
        label = parse_label(match["label"])
    except ConfigurationError:
        return "", None
    if isinstance(label, LSLabel) and label.bare_digit:  # J has its own column
        label = label.as_indexed()
    return match["prefix"] or "", label._replace(parity=parity)


@cache
def _ls_term(text: str) -> tuple[int, int] | None:
    try:
        label = parse_label(text)
    except ConfigurationError:
        return None
    return (label.multiplicity, label.L) if isinstance(label, LSLabel) else None
