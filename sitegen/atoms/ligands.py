"""Common ligands and counter-ions, and the rules of thumb for a complex's shape and spin."""

from collections.abc import Collection
from typing import Literal, NamedTuple

from .elements import Species, place
from .strong_field import Geometry, Spin, has_spin_choice

# Where a ligand stands in the spectrochemical series, as far as the rules need it.
Strength = Literal["halide", "weak", "amine", "diimine", "strong", "other"]


class Ligand(NamedTuple):
    charge: int
    donors: int
    strength: Strength


# Each with its spellings. Nitrosyl is left out, since its charge is a matter of convention.
_LIGANDS: dict[str, Ligand] = {
    "F Cl Br I": Ligand(-1, 1, "halide"),
    "O": Ligand(-2, 1, "weak"),
    "OH NCS SCN N3": Ligand(-1, 1, "weak"),
    "H2O OH2 dmso DMSO urea": Ligand(0, 1, "weak"),
    "ox C2O4": Ligand(-2, 2, "weak"),
    "acac": Ligand(-1, 2, "weak"),
    "edta EDTA": Ligand(-4, 6, "weak"),
    "gly": Ligand(-1, 2, "amine"),
    "NH3 py MeCN CH3CN": Ligand(0, 1, "amine"),
    "en": Ligand(0, 2, "amine"),
    "dien": Ligand(0, 3, "amine"),
    "bipy bpy phen": Ligand(0, 2, "diimine"),
    "NO2 ONO": Ligand(-1, 1, "other"),
    "PPh3": Ligand(0, 1, "other"),
    "CN": Ligand(-1, 1, "strong"),
    "CO": Ligand(0, 1, "strong"),
}
_COUNTER_IONS = {
    "H Li Na K Rb Cs NH4 NMe4 Me4N NEt4 Et4N NBu4 Bu4N PPh4 Ph4P": 1,
    "Mg Ca Sr Ba": 2,
    "F Cl Br I OH NO3 ClO4 BF4 PF6 SCN": -1,
    "SO4 CO3 C2O4": -2,
    "PO4": -3,
}
LIGANDS = {name: ligand for names, ligand in _LIGANDS.items() for name in names.split()}
COUNTER_IONS = {name: charge for names, charge in _COUNTER_IONS.items() for name in names.split()}


def is_square_planar(ion: Species, ligands: Collection[str]) -> bool:
    """Of four donors: d⁸ in a heavy metal or with strong ligands, and d⁹ without halides."""
    strengths = {LIGANDS[name].strength for name in ligands}
    if ion.d_count == 8:
        return place(ion.Z).period > 4 or strengths <= {"strong", "amine", "diimine"}
    return ion.d_count == 9 and "halide" not in strengths


def usual_spin(
    electrons: int, geometry: Geometry, ion: Species | None, ligands: Collection[str] = ()
) -> Spin | None:
    """None where there is no choice, or where no rule of thumb is safe."""
    if not has_spin_choice(electrons, geometry):
        return None
    is_heavy = ion is not None and place(ion.Z).period > 4
    if geometry == "tetrahedral":
        return None if is_heavy else "high"
    if is_heavy:
        return "low"
    if not ion or not ligands:
        return None
    strengths = {LIGANDS[name].strength for name in ligands}
    if strengths == {"strong"} or (strengths == {"diimine"} and ion.symbol == "Fe"):
        return "low"
    if ion.spelling == "Co3+":  # [CoF₆]³⁻ is its one common complex of high spin
        return "high" if set(ligands) == {"F"} else None if "F" in ligands else "low"
    if ion.charge == 2 and strengths <= {"halide", "weak", "amine"}:
        # With pyridines and nitriles, Fe²⁺ lies near its crossover.
        return None if ion.symbol == "Fe" and "amine" in strengths else "high"
    return "high" if ion.spelling in ("Mn3+", "Fe3+") and strengths <= {"halide", "weak"} else None
