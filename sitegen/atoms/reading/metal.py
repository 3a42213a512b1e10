"""Reading a metal among ligands. It is loaded only for text that may name one."""

import re
from collections import Counter
from typing import NamedTuple

from ..elements import SPECTRUM_NUMERALS, SYMBOLS, Species, place
from ..ligands import COUNTER_IONS, LIGANDS, is_square_planar, usual_spin
from ..messages import Messages
from ..metal import Metal
from ..strong_field import Geometry, Spin, has_spin_choice
from ..symbols import raised
from .result import Reading
from .species import read_species
from .spelling import flattened

# The patterns and the words for metals among ligands. The calculator loads them only on need.

PATTERNS = {
    "spin_state": r"\(?\b(?:(?P<spin>[Hh]igh|[Ll]ow)[ -]?[Ss]pin|(?P<short>HS|LS))\b\)?",
    "geometry": r"\(?\b(?:(?P<word>[Oo]ctahedral|(?P<tetrahedral>[Tt]etrahedral))\b"
    r"|O(?:_?h\b|_\{h\})|(?P<td>T(?:_?d\b|_\{d\})))\)?",
    "other_shape": r"\b(?:[Ss]quare[ -]?(?:planar|pyramidal)|[Pp]lanar|[Tt]etragonal|[Ll]inear"
    r"|[Tt]rigonal(?: [a-z]+)?|[Dd]istorted|[CD]_?\{?[2346][hvd]\b\}?|[Ss]pin-orbit(?: coupling)?)",
    "idle_words": r"\b(?:an?|in|complex|field|geometry|with)\b",
    "d_count": r"(?:\[[A-Za-z]+\] ?)?[3-6n]?[dD]\^?(?P<count>\d|10)",
    # A formula, once what was lowered is on the line and what was raised stands after a space
    "isomer": r"^(?:cis|trans|fac|mer)-",
    "water": r" ?[.*] ?\d*(?:\.\d)? ?H2O$",
    "bracketed": r"(?P<cations>[^\[\]]*)\[(?P<inside>[^\[\]]+)\]"
    r"(?:(?P<charge> ?\(?(?:\d?[+-]|[+-]\d|\+\++|--+)\)?)|(?P<units>\d?) ?(?P<anions>[^\[\]]*))",
    # A digit before the sign is the charge, unless it is the last ligand's only one: MnO4-.
    "bare": r"(?P<cations>(?:(?:\(NH4\)|Li|Na|K|Rb|Cs|Ba)\d?)?)(?P<inside>[A-Z][^ +-]*?)"
    r"(?P<charge> \d?[+-]|[+-]\d?)?",
    "joined_charge": r"(\d)(\d[+-])$",
    "metal": r"(?P<symbol>[A-Z][a-z]?)(?P<count>\d*)(?: ?\(?(?:III?|IV)\)?(?![a-z\d]) ?)?",
    "part": r" ?(?:\((?P<enclosed>[^()]+)\)|(?P<bare>H2O|NH[34]|C2O4|NO[23]|ClO4|[SP]O4|CO3|BF4|PF6"
    r"|OH|N3|CN|NCS|SCN|CO|NO|[A-Z][a-z]?|[a-z]+))(?P<count>\d{0,2})",
    "cubic_state": r"(?P<multiplicity>[1-9]) ?(?P<irrep>[AaTt][12]|[Ee])(?P<parity>[gu]?)"
    r"(?: ?\([A-Z]\))?",
}

MESSAGES = Messages({
    "no_d_count": "“{piece}”: high and low spin and a geometry apply to d electrons. Write d5 high "
    "spin or d7 tetrahedral, or give a transition metal’s ion.",
    "two_geometries": "“{piece}” names two geometries. Give one.",
    "not_cubic": "“{piece}” is not computed. A ligand field here is octahedral or tetrahedral, "
    "with no lower symmetry and no spin–orbit coupling. The page of ligand fields, or “sitegen "
    "terms --group”, says how each term splits in other groups.",
    "spin_state": "d{electrons} with {spin} spin, in {geometry} geometry.",
    "no_spin_choice": "d{electrons} in {geometry} geometry, where it has no choice of spin.",
    "spin_by_rule": "By a rule of thumb it has {spin} spin. For the other, type {other}.",
    "either_spin": "It may have high or low spin, and no rule of thumb is safe here, so both are "
    "given. A measured moment tells them apart.",
    "chemists_numeral": "{spectrum} is the spectroscopists’ name for {ion}. For the chemists’ "
    "{numeral}, which is {meant}, type {other}.",
    # Formulas
    "bad_formula": "Cannot read the complex “{piece}”. Write one metal and its ligands in square "
    "brackets, as in [Fe(CN)6]3- or K3[Cr(ox)3].",
    "unknown_ligand": "“{piece}” is an unknown ligand, so the oxidation state cannot be worked "
    "out. Type the metal’s ion instead, as in Fe2+ low spin. The known ones are {known}.",
    "unknown_counter_ion": "“{piece}” is an unknown counter-ion. Give the complex with its charge, "
    "as in [Fe(CN)6]3-.",
    "several_metals": "“{piece}” has more than one metal atom, and only single ones are covered.",
    "unbalanced": "In “{piece}” the counter-ions’ charge does not divide among the complexes.",
    "needs_charge": "“{piece}” has no charge and no counter-ion, and is hardly neutral. Add the "
    "charge, as in [Fe(CN)6]3-.",
    "no_such_state": "In “{piece}” the metal would have the oxidation state {state}, which leaves "
    "it no count of d electrons. Check the charge.",
    "counter_ions": "The counter-ions give the complex a charge of {charge}.",
    "neutral": "With no charge and no counter-ion, the complex was taken as neutral.",
    "oxidation": "The complex’s charge of {charge}, less the ligands’ {ligands}, leaves {ion}. "
    "{symbol} is in group {group}, so that is d{electrons}.",
    "six_donors": "Six donor atoms make it octahedral.",
    "four_donors": "Four donor atoms may be tetrahedral or square planar. Tetrahedral was taken; "
    "square planar is not computed.",
    "square_planar": "{found} With four donor atoms it is square planar, by a rule of thumb, and "
    "that is not computed. If yours is tetrahedral, type {other}.",
    "other_donors": "{found} It has {donors} donor atoms, and only six (octahedral) or four "
    "(tetrahedral) are computed.",
    "wrong_geometry": "“{piece}” has {donors} donor atoms, so it is not {geometry}.",
    "mixed_ligands": "Unlike ligands lower the symmetry. That is not computed: the field is taken "
    "as their cubic average.",
    # States
    "state_allowed": "{label} is allowed: it occurs {times} in {where}.",
    "state_forbidden": "{label} is not allowed.",
    "state_absent": "{where} has only {states}.",
    "state_nowhere": "No configuration of {where} has it in this field.",
    "state_odd": "Every state of d electrons in an octahedron is even, g.",
    "state_elsewhere": "It belongs to {where}.",
    "state_unmarked": "A tetrahedron has no centre, so its states have no g; that was set aside.",
})  # fmt: skip
say, refusal = MESSAGES.say, MESSAGES.refusal


def find(name: str, text: str) -> re.Match[str] | None:
    return re.search(PATTERNS[name], text, re.ASCII)


def match_whole(name: str, text: str) -> re.Match[str] | None:
    return re.fullmatch(PATTERNS[name], text, re.ASCII)


# Reading the formula of a complex: [Fe(CN)6]3-, K3[Cr(ox)3], [Co(NH3)5Cl]Cl2.


class Complex(NamedTuple):
    """`notes` say how the ion follows from the formula."""

    ion: Species
    ligands: Counter[str]
    notes: tuple[str, ...]

    @property
    def donors(self) -> int:
        return sum(count * LIGANDS[name].donors for name, count in self.ligands.items())


def read_formula(plain: str) -> Complex | None:
    """None unless it has a transition metal with ligands.

    >>> found = read_formula("[Co(NH3)5Cl]Cl2")
    >>> str(found.ion), found.donors
    ('Co³⁺', 6)
    """
    text = re.sub(r"_\{?(\d+)\}?", r"\1", plain)
    text = re.sub(r"\^\{([^{}]*)\}|\^", lambda match: f" {match[1] or ''}", text)
    for name in ("isomer", "water"):
        text = re.sub(PATTERNS[name], "", text, flags=re.ASCII)
    if "[" not in text:
        return _without_brackets(re.sub(PATTERNS["joined_charge"], r"\1 \2", text), plain)
    if not any(_metal_of(inside) for inside in re.findall(r"\[([^\[\]]+)", text)):
        return None
    if not (parts := match_whole("bracketed", text)):
        raise refusal("bad_formula", plain)
    return _complex(parts.groupdict(""), plain)


def _without_brackets(text: str, plain: str) -> Complex | None:
    """FeCl3 and K2NiF4 are solids with other surroundings, so it needs a charge or six donors."""
    parts = match_whole("bare", text)
    if not parts or not (metal := _metal_of(parts["inside"])) or metal["count"]:
        return None
    rest = parts["inside"][metal.end() :]
    ligands = _counted(rest)
    if not ligands or not re.search(r"\d|\(", rest):
        return None
    known = [LIGANDS[name].donors * count for name, count in ligands.items() if name in LIGANDS]
    is_complex = parts["charge"] or (len(known) == len(ligands) and sum(known) == 6)
    return (
        _complex({"units": "", "anions": "", **parts.groupdict("")}, plain) if is_complex else None
    )


def _metal_of(inside: str) -> re.Match[str] | None:
    """The transition metal that opens this text, if more follows it."""
    metal = re.match(PATTERNS["metal"], inside, re.ASCII)
    if (
        not metal
        or metal["symbol"] not in SYMBOLS
        or re.fullmatch(r" ?[IVXL]*", inside[metal.end() :])
    ):
        return None
    return metal if _species(metal, 2).d_count is not None else None


def _species(metal: re.Match[str], charge: int) -> Species:
    return Species(SYMBOLS.index(metal["symbol"]) + 1, charge)


def _complex(parts: dict[str, str], plain: str) -> Complex:
    metal = _metal_of(parts["inside"])
    if not metal or not (ligands := _counted(parts["inside"][metal.end() :])):
        raise refusal("bad_formula", plain)
    if metal["count"] not in ("", "1"):
        raise refusal("several_metals", plain)
    for name in ligands:
        if name not in LIGANDS:
            raise refusal("unknown_ligand", name, known=", ".join(LIGANDS))
    charge, notes = _charge(parts, plain)
    of_ligands = sum(count * LIGANDS[name].charge for name, count in ligands.items())
    ion = _species(metal, (charge or 0) - of_ligands)
    if charge is None and not _may_be_neutral(ion, ligands):
        raise refusal("needs_charge", plain)
    if ion.d_count is None:
        raise refusal("no_such_state", plain, state=_signed(ion.charge))
    shares = (
        f"{count} {name} at {_signed(LIGANDS[name].charge)}" for name, count in ligands.items()
    )
    derivation = say(
        "oxidation",
        charge=_signed(charge or 0),
        ligands=f"{_signed(of_ligands)} ({', '.join(shares)})",
        ion=ion if ion.charge else f"{ion}(0)",
        symbol=ion.symbol,
        group=place(ion.Z).column,
        electrons=raised(ion.d_count),
    )
    return Complex(ion, ligands, (*notes, derivation))


def _charge(parts: dict[str, str], plain: str) -> tuple[int | None, tuple[str, ...]]:
    """As written, or from the counter-ions; None if there is neither."""
    if typed := parts["charge"].strip(" ()"):
        if parts["cations"].strip():
            raise refusal("bad_formula", plain)
        size = int(typed.strip("+-") or len(typed))
        return -size if "-" in typed else size, ()
    around = [parts[side].strip() for side in ("cations", "anions")]
    if not any(around):
        if parts["units"]:
            raise refusal("needs_charge", plain)
        return None, (say("neutral"),)
    total = 0
    for text in filter(None, around):
        listed = Counter() if text in COUNTER_IONS else _counted(text)
        for name, count in (listed or {text: 1}).items():
            if name not in COUNTER_IONS:
                raise refusal("unknown_counter_ion", name)
            total += count * COUNTER_IONS[name]
    units = int(parts["units"] or 1)
    if not units or total % units:
        raise refusal("unbalanced", plain)
    return -total // units, (say("counter_ions", charge=_signed(-total // units)),)


def _may_be_neutral(ion: Species, ligands: Counter[str]) -> bool:
    """People often leave the charge off. Carbonyls apart, a 3d metal is seldom outside +2 to +4."""
    if ion.charge < 2:
        return bool({"CO", "PPh3"} & set(ligands))
    return ion.charge <= 4 or (place(ion.Z).period > 4 and set(ligands) <= {"F", "Cl", "O"})


def _counted(text: str) -> Counter[str]:
    """How often each part stands; nothing if the text is no list of parts."""
    counts: Counter[str] = Counter()
    while text:
        if not (part := re.match(PATTERNS["part"], text, re.ASCII)):
            return Counter()
        counts[part["enclosed"] or part["bare"]] += int(part["count"] or 1)
        text = text[part.end() :]
    return counts


def _signed(charge: int) -> str:
    return f"{charge:+}".replace("-", "−") if charge else "0"


# Reading a metal among ligands: d5 high spin, Co2+ tetrahedral, or a complex's formula.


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
