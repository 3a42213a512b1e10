"""Whether a state such as ²Eg occurs in a cubic field."""

import re

from ..configuration import Configuration
from ..elements import Species
from ..reading.metal import match_whole, say
from ..reading.result import Reading
from ..reading.spelling import normalise
from ..strong_field import Geometry, StrongField, every_filling
from ..symbols import lowered, raised
from ..symmetry.cubic_terms import cubic_terms
from .verdict import Verdict


def cubic_label(typed: str) -> re.Match[str] | None:
    return match_whole("cubic_state", re.sub(r"[_^{}]", "", normalise(typed)))


def check_state(reading: Reading, typed: str) -> Verdict | None:
    """None unless the label is a cubic one and the subject has d electrons.

    Beside a free ion's electrons it needs its g, since 3T1 is also an LS label.

    >>> check_state(Reading(StrongField(3, 0, "octahedral")), "2Eg").summary
    '²Eg is allowed: it occurs once in t₂g³.'
    """
    label = cubic_label(typed)
    if not label or not (field := _field_of(reading, bool(label["parity"]))):
        return None
    n, geometry = field
    mark = (label["parity"] or "g") * (geometry == "octahedral")
    state = int(label["multiplicity"]), label["irrep"].upper() + mark
    name, whole = _name(*state), f"d{raised(n)}"
    homes = [filling for filling in every_filling(n, geometry) if state in cubic_terms(filling)]
    # A complex has every state of its d electrons; a configuration typed as such has only its own.
    own = (
        reading.subject if isinstance(reading.subject, StrongField) and not reading.metal else None
    )
    remarks = (say("state_unmarked"),) * bool(label["parity"] and not mark)
    elsewhere = (say("state_elsewhere", where=" and ".join(map(str, homes))),) * bool(homes)
    if count := sum(cubic_terms(filling).get(state, 0) for filling in ([own] if own else homes)):
        times = {1: "once", 2: "twice"}.get(count, f"{count} times")
        summary = say("state_allowed", label=name, times=times, where=own or whole)
        return Verdict(None, summary, (), remarks if own else elsewhere + remarks)
    if mark == "u":
        fault = say("state_odd")
    elif own:
        fault = say(
            "state_absent", where=own, states=", ".join(_name(*x) for x in cubic_terms(own))
        )
    else:
        fault = say("state_nowhere", where=whole)
    return Verdict(None, say("state_forbidden", label=name), (fault,), elsewhere + remarks)


def _field_of(reading: Reading, has_parity: bool) -> tuple[int, Geometry] | None:
    subject = reading.subject
    if isinstance(subject, StrongField):
        return subject.t2 + subject.e, subject.geometry
    ion = subject if isinstance(subject, Species) else reading.species
    n = ion.d_count if ion else None
    if not ion and isinstance(subject, Configuration) and (sole := subject.sole_subshell):
        n = sole.electrons if sole.ell == 2 else None
    return (n, "octahedral") if has_parity and n is not None else None


def _name(multiplicity: int, irrep: str) -> str:
    return raised(multiplicity) + lowered(irrep)
