"""An atom's or ion's ground state as NIST lists it, set against Hund's rules."""

import re
from functools import lru_cache
from typing import Literal, NamedTuple

from ..atoms.configuration import Configuration
from ..atoms.counting.levels import levels_by_j
from ..atoms.counting.terms import term_table
from ..atoms.elements import Species
from ..atoms.label import LSLabel
from ..atoms.reading.labels import parse_label, parse_two_j
from ..atoms.reading.messages import say
from ..atoms.rules.messages import say as verdict
from ..atoms.rules.occurrence import check
from ..atoms.symbols import half, lowered, symbol
from ..atoms.term import Level

Agreement = Literal["agrees", "term differs", "J differs", "unknown"]

_NOT_LS = (
    r"(?P<pair>\([\d/]+,[\d/]+\))?(?P<odd>\*)?(?:<(?P<j>\d+(?:[/.]\d+)?)>|(?P<bare>\d+(?:/2)?))?"
)


class NistLevel(NamedTuple):
    """As much of a level as NIST states. `pair` is a jj label such as "(9/2,1/2)"."""

    multiplicity: int | None = None
    L: int | None = None
    two_j: int | None = None
    odd: bool = False
    pair: str = ""

    @property
    def ls_level(self) -> Level | None:
        if self.multiplicity is None or self.L is None:
            return None
        return Level(self.multiplicity, self.L, "odd" if self.odd else None, self.two_j)

    def __str__(self) -> str:
        if level := self.ls_level:
            return symbol(*level)
        j = "" if self.two_j is None else half(self.two_j)
        if self.pair:
            return f"{self.pair}{'°' * self.odd}{lowered(j)}"
        return ", ".join(filter(None, (j and f"J = {j}", "odd" * self.odd)))


class GroundState(NamedTuple):
    """`predicted` marks a configuration that is not NIST's; its level is then blank."""

    configuration: Configuration
    nist: NistLevel
    predicted: bool


def parse_nist_level(text: str) -> NistLevel:
    """Read an LS label, a jj label, a J or a parity alone, or a blank.

    >>> [str(parse_nist_level(text)) for text in ("3F<2.000>", "(9/2,1/2)*<4>", "*<3/2>", "*")]
    ['³F₂', '(9/2,1/2)°₄', 'J = 3/2, odd', 'odd']
    """
    if match := re.fullmatch(_NOT_LS, text, re.ASCII):
        j = match["j"] or match["bare"]
        two_j = parse_two_j(j, text) if j else None
        return NistLevel(None, None, two_j, bool(match["odd"]), match["pair"] or "")
    label = parse_label(text)
    two_j = label.two_js[0] if len(label.two_js) == 1 else None
    if isinstance(label, LSLabel):
        return NistLevel(label.multiplicity, label.L, two_j, label.parity == "odd")
    return NistLevel(
        None, None, two_j, label.parity == "odd", str(label._replace(parity=None, two_js=()))
    )


def agreement(nist: NistLevel, hund: Level) -> Agreement:
    """Compare whatever both sides state. Without an LS label, an equal J settles nothing."""
    if nist.ls_level and (nist.multiplicity, nist.L) != (hund.multiplicity, hund.L):
        return "term differs"
    if None not in (nist.two_j, hund.two_j) and nist.two_j != hund.two_j:
        return "J differs"
    return "agrees" if nist.ls_level else "unknown"


def faults(species: Species, state: GroundState) -> tuple[str, ...]:
    """What cannot be right about an entry; empty if it is sound."""
    return _faults(species.Z - species.charge, state)


@lru_cache(maxsize=2048)  # the ions of an isoelectronic sequence mostly share their state
def _faults(expected: int, state: GroundState) -> tuple[str, ...]:
    found = state.configuration.electrons
    miscount = () if found == expected else (verdict("miscount", found=found, expected=expected),)
    return miscount + _level_faults(state)


def _level_faults(state: GroundState) -> tuple[str, ...]:
    configuration, nist, _ = state
    if level := nist.ls_level:
        two_js = () if level.two_j is None else (level.two_j,)
        return check(configuration, LSLabel(*level[:3], two_js)).faults
    reasons = []
    if nist.odd and configuration.parity == "even":
        reasons.append(verdict("wrong_parity", parity="even"))
    if nist.two_j is not None and nist.two_j not in levels_by_j(term_table(configuration)):
        reasons.append(verdict("no_such_j", J=half(nist.two_j)))
    return tuple(reasons)


def entry_notes(species: Species, state: GroundState) -> tuple[str, ...]:
    """What a reader who asked for this ion should know beside its terms."""
    return _notes(state, faults(species, state))


@lru_cache(maxsize=2048)
def _notes(state: GroundState, found_faults: tuple[str, ...]) -> tuple[str, ...]:
    notes = [say("predicted")] if state.predicted else []
    if level := str(state.nist):
        notes.append(say("nist_level", level=level))
    return (*notes, *(say("flagged", fault=fault) for fault in found_faults))
