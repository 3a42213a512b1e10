"""Recognising what is no single atom or ion, so as to say what it is."""

from ..elements import NAMES
from ..messages import quote
from .messages import refusal, say
from .result import Reading
from .spelling import flattened
from .syntax import pattern


def refuse_several(plain: str) -> None:
    if pattern("arrow").search(plain):
        raise refusal("transition", plain)
    if pattern("mixture").search(plain):
        raise refusal("mixture", plain)


def refuse_molecule(plain: str) -> None:
    if pattern("molecular_orbital").search(plain):
        raise refusal("molecular_orbitals", plain)
    flat = flattened(plain)
    if flat in ("Cl2", "Br2"):  # the other diatomics also spell subshells
        raise refusal("molecule", plain)
    symbols = _symbols(flat)
    has_ligands = len(symbols) > 1 or (symbols and pattern("ligand").search(flat))
    if (has_ligands or (symbols and "_" in flat)) and not pattern("capital_letters").fullmatch(
        flat
    ):
        raise refusal("complex" if flat[0] == "[" or ")" in flat else "molecule", plain)


def read_look_alike(plain: str) -> Reading | None:
    """Formulas that also spell subshells or an element: H2, O2+, SF6, CO."""
    flat = flattened(plain)
    is_formula = len(_symbols(flat)) > 1 and not pattern("with_numeral").fullmatch(flat)
    if not (is_formula or pattern("diatomic").fullmatch(plain)):
        return None
    return Reading(None, offer=say("offer_molecule", piece=quote(flat)))


def _symbols(flat: str) -> list[str]:
    """The elements of a chemical formula; none if the text is no formula."""
    if not pattern("formula").fullmatch(flat):
        return []
    symbols: list[str] = pattern("formula_symbol").findall(flat)
    return symbols if all(symbol in NAMES for symbol in symbols) else []
