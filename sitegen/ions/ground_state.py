"""An atom's or ion's ground state as NIST lists it, set against Hund's rules."""

from functools import lru_cache
from typing import Literal

from ..atoms.configuration import Configuration, Subshell
from ..atoms.counting.levels import levels_by_j
from ..atoms.counting.terms import term_table
from ..atoms.elements import Species
from ..atoms.label import LSLabel
from ..atoms.reading.messages import say
from ..atoms.rules.messages import say as verdict
from ..atoms.rules.occurrence import check
from ..atoms.symbols import half
from ..atoms.term import Level
from ..reference.ground_states import GroundState
from ..reference.nist_level import NistLevel

Agreement = Literal["agrees", "term differs", "J differs", "unknown"]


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


def open_subshell(configuration: Configuration) -> Subshell | None:
    """The one open subshell, if there is just one and it is p, d or f."""
    subshells = configuration.open_subshells
    return subshells[0] if len(subshells) == 1 and 1 <= subshells[0].ell <= 3 else None
