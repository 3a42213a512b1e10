"""Reading a metal among ligands: d5 high spin, Co2+ tetrahedral, or a complex's formula."""

import re

from ..elements import SPECTRUM_NUMERALS, Species
from ..ligands import is_square_planar, usual_spin
from ..metal import Metal
from ..strong_field import Geometry, Spin, has_spin_choice
from ..symbols import raised
from .formula import Complex, read_formula
from .metal_words import PATTERNS, find, match_whole, refusal, say
from .result import Reading
from .species import read_species
from .spelling import flattened


def read_metal(plain: str) -> Reading | None:
    spin_word, other_shape = find("spin_state", plain), find("other_shape", plain)
    shapes = list(re.finditer(PATTERNS["geometry"], plain, re.ASCII))
    rest = plain
    if words := [word for word in (spin_word, other_shape, *shapes) if word]:
        for word in words:
            rest = rest.replace(word[0], " ", 1)
        rest = re.sub(PATTERNS["idle_words"], " ", rest, flags=re.ASCII)
        rest = " ".join(rest.split()).strip(" ,")
    formula = read_formula(rest)
    if not formula and not words:
        return None
    electrons, ion, notes = (
        (formula.ion.d_count, formula.ion, formula.notes) if formula else _named(rest)
    )
    if electrons is None:
        # HS is also hassium, and D3d spells subshells.
        if (spin_word and spin_word["spin"]) or any(shape["word"] for shape in shapes):
            raise refusal("no_d_count", plain)
        return None
    if other_shape:
        raise refusal("not_cubic", other_shape[0])
    stated = _stated_geometry(shapes, plain)
    geometry = stated or "octahedral"
    if formula:
        geometry, on_shape = _geometry_of(formula, stated, rest)
        notes += on_shape
    given: Spin | None = None
    if spin_word:
        given = "high" if (spin_word["spin"] or spin_word["short"])[0] in "Hh" else "low"
    usual = usual_spin(electrons, geometry, ion, formula.ligands if formula else ())
    spin = (given or usual) if has_spin_choice(electrons, geometry) else None
    metal = Metal(electrons, geometry, spin, ion, bool(stated or formula), bool(formula))
    notes += _on_spin(metal, given)
    return Reading(next(iter(metal.fillings.values())), notes, metal=metal)


def chemists_reading(reading: Reading) -> tuple[str, ...]:
    """Among ligands, whoever types Fe III may well mean Fe(III)."""
    if not reading.is_spectrum or not isinstance(ion := reading.subject, Species):
        return ()
    numeral = f"{ion.symbol}({SPECTRUM_NUMERALS[ion.charge]})"
    values = {"numeral": numeral, "meant": ion._replace(charge=ion.charge + 1), "other": numeral}
    return (say("chemists_numeral", spectrum=ion.spectrum, ion=ion, **values),)


def _named(text: str) -> tuple[int | None, Species | None, tuple[str, ...]]:
    """N of "d5" or "3d^5", or what a transition metal's ion has in a complex; the ion; notes."""
    if match := match_whole("d_count", flattened(text)):
        return int(match["count"]), None, ()
    reading = read_species(text)
    if reading and isinstance(ion := reading.subject, Species):
        return ion.d_count, ion, chemists_reading(reading)
    return None, None, ()


def _stated_geometry(shapes: list[re.Match[str]], plain: str) -> Geometry | None:
    named: set[Geometry] = {
        "tetrahedral" if x["tetrahedral"] or x["td"] else "octahedral" for x in shapes
    }
    if len(named) > 1:
        raise refusal("two_geometries", plain)
    return named.pop() if named else None


def _geometry_of(
    formula: Complex, stated: Geometry | None, text: str
) -> tuple[Geometry, tuple[str, ...]]:
    found, donors = " ".join(formula.notes), formula.donors
    if donors not in (4, 6):
        raise refusal("other_donors", found=found, donors=donors)
    geometry: Geometry = "octahedral" if donors == 6 else "tetrahedral"
    if stated not in (None, geometry):
        raise refusal("wrong_geometry", text, donors=donors, geometry=stated)
    if donors == 4 and not stated and is_square_planar(formula.ion, formula.ligands):
        raise refusal("square_planar", found=found, other=f"{text} tetrahedral")
    notes = (say("six_donors" if donors == 6 else "four_donors"),)
    return geometry, notes + (say("mixed_ligands"),) * (len(formula.ligands) > 1)


def _on_spin(metal: Metal, given: Spin | None) -> tuple[str, ...]:
    values = {"electrons": raised(metal.electrons), "geometry": metal.geometry}
    if given:
        return (say("spin_state", spin=given, **values),)
    if metal.spin:
        name = (
            metal.species.spelling
            if metal.species and metal.species.charge > 0
            else f"d{metal.electrons}"
        )
        other = f"{name} {'low' if metal.spin == 'high' else 'high'} spin {metal.geometry}"
        return (say("spin_by_rule", spin=metal.spin, other=other.removesuffix(" octahedral")),)
    has_none = len(metal.fillings) == 1 and not metal.is_formula
    return (say("no_spin_choice", **values),) * has_none
