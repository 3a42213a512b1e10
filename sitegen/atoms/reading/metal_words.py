"""The patterns and the words for metals among ligands. The calculator loads them only on need."""

import re

from ..errors import ConfigurationError
from .messages import quote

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

MESSAGES = {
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
}


def find(name: str, text: str) -> re.Match[str] | None:
    return re.search(PATTERNS[name], text, re.ASCII)


def match_whole(name: str, text: str) -> re.Match[str] | None:
    return re.fullmatch(PATTERNS[name], text, re.ASCII)


def say(key: str, **values: object) -> str:
    return MESSAGES[key].format(**values)


def refusal(key: str, piece: str = "", **values: object) -> ConfigurationError:
    return ConfigurationError(say(key, piece=quote(piece), **values))
