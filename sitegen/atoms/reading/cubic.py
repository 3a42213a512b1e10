"""Reading d electrons in a cubic ligand field: t2g3 eg1, e2 t2^3."""

import re

from ..strong_field import StrongField
from .messages import refusal, say
from .result import Reading
from .syntax import pattern


def read_metal(plain: str) -> Reading | None:
    """Few texts need the reader of complexes, so it is loaded only for those that may."""
    if not pattern("among_ligands").search(plain):
        return None
    from . import metal

    return metal.read_metal(plain)


def read_cubic(plain: str) -> Reading | None:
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
