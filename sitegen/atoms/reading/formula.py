"""Reading the formula of a complex: [Fe(CN)6]3-, K3[Cr(ox)3], [Co(NH3)5Cl]Cl2."""

import re
from collections import Counter
from typing import NamedTuple

from ..elements import SYMBOLS, Species, place
from ..ligands import COUNTER_IONS, LIGANDS
from ..symbols import raised
from .metal_words import PATTERNS, match_whole, refusal, say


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
