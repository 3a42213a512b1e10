"""Reading d electrons in a cubic ligand field: t2g3 eg1, e2 t2^3, d5 high spin."""

import re

from ..elements import Species
from ..strong_field import Geometry, StrongField, filled
from ..symbols import raised
from .messages import refusal, say
from .result import Reading
from .species import read_species
from .spelling import flattened
from .syntax import pattern


def read_cubic(plain: str) -> Reading | None:
    if spin := pattern("spin_state").search(plain):
        return _spin_state(plain, spin)
    text = re.sub(r"[_{}()*]", "", plain.lower())
    # A t subshell (l = 14) is spelled t2 or t23, and never has anything raised or lowered after t2.
    if pattern("strong_field").fullmatch(text) and re.search(r"[eg]|t2\^|t_", text + plain):
        return _orbitals(text, plain)
    if pattern("symmetry_label").search(text):
        raise refusal("symmetry_label", plain)
    return None


def read_look_alike(plain: str) -> Reading | None:
    if match := re.fullmatch("t2([1-6]?)", plain):
        return Reading(None, offer=say("offer_cubic", other=f"t2^{match[1] or 1}"))
    return None


def d_electrons(plain: str) -> int | None:
    """N of "d5" or "3d^5", or what a transition metal's ion has in a complex."""
    if match := pattern("d_count").fullmatch(flattened(plain)):
        return int(match["count"])
    reading = read_species(plain)
    return reading.subject.d_count if reading and isinstance(reading.subject, Species) else None


def _orbitals(text: str, plain: str) -> Reading:
    counts: dict[str, int] = {}
    for match in pattern("cubic_orbital").finditer(text):
        if match["name"] in counts:
            raise refusal("named_twice", match[0])
        counts[match["name"]] = int(match["count"] or 1)
    t2, e = counts.get("t2", 0), counts.get("e", 0)
    if t2 > 6 or e > 4:
        raise refusal("cubic_overfull", plain)
    return Reading(StrongField(t2, e, "octahedral" if "g" in text else "tetrahedral"))


def _spin_state(plain: str, spin: re.Match[str]) -> Reading | None:
    rest = plain.replace(spin[0], " ", 1)
    named = pattern("geometry").search(rest)
    geometry: Geometry = "tetrahedral" if named and named["tetrahedral"] else "octahedral"
    electrons = d_electrons(pattern("geometry").sub(" ", rest, 1).strip(" ,"))
    if electrons is None and spin["short"]:
        return None  # HS is also hassium
    if electrons is None:
        raise refusal("no_d_count", plain)
    high = (spin["spin"] or spin["short"])[0] in "Hh"
    note = say(
        "spin_state", electrons=raised(electrons), spin="high" if high else "low", geometry=geometry
    )
    return Reading(filled(electrons, high, geometry), (note,))
