"""Energies as people type them: 17,400 or 17 400 or 1.74e4, 575 nm, 2.16eV, 243 kJ/mol."""

import re
import unicodedata
from typing import NamedTuple

from ..atoms.limits import MAX_QUOTE
from ..atoms.messages import Messages


class Unit(NamedTuple):
    """A number times `factor` is in cm⁻¹; for a wavelength, it is `factor` over the number.

    With `in_thousands`, its numbers are large enough for 17,400 to be no decimal.
    """

    spellings: str
    factor: float
    is_wavelength: bool = False
    in_thousands: bool = False


PER_ELECTRONVOLT, PER_KJ_MOL = 8065.543937, 83.59347229  # cm⁻¹, from the SI's exact constants
PER_GIGAHERTZ = 1 / 29.9792458
UNITS = {
    "cm⁻¹": Unit(r"cm ?\^?\{?-1\}?|(?:1 ?)?/cm|wavenumbers?", 1, in_thousands=True),
    "kK": Unit("kk", 1000),
    "eV": Unit("ev", PER_ELECTRONVOLT),
    "meV": Unit("mev", PER_ELECTRONVOLT / 1000),
    "kJ/mol": Unit(r"kj ?/ ?mol|kj[ .·]?mol ?\^?\{?-1\}?", PER_KJ_MOL),
    "GHz": Unit("ghz", PER_GIGAHERTZ),
    "THz": Unit("thz", PER_GIGAHERTZ * 1000),
    "nm": Unit("nm", 1e7, is_wavelength=True, in_thousands=True),
    "Å": Unit("[åa]ngstr[oö]ms?|å|a", 1e8, is_wavelength=True, in_thousands=True),
    "µm": Unit("[μu]m|microns?", 1e4, is_wavelength=True),
}
# What is not absurd, in cm⁻¹. Δ, Dq and C may also be zero.
RANGES = {"Δ": (100, 200_000), "Dq": (10, 20_000), "B": (10, 10_000), "C": (10, 50_000)}
RANGES["Band"] = (1000, 100_000)
RANGES["Line"] = (1, 100_000_000)
_END = r"(?: ?\(?sh\)?)?(?:,? and |,? (?:; )?|; ?|$)"  # sh marks a shoulder
# As for the reader of configurations, these keep to what Python and JavaScript read alike.
PATTERNS = {
    "quantity": r"(?:(?P<label>[^ =:,;]+(?: ?\([a-z]\))?(?: ?(?:->|→) ?[^ =:,;]+)?) ?[=:] ?)?"
    r"(?P<number>[+-]?(?:\d{1,2} \d{3}(?![\d,])(?:\.\d+)?|\d+(?:[,']\d+)*(?:\.\d*)?"
    r"|\.\d+)(?:e[+-]?\d{1,2})?)"
    # After a unit, a bare comma can only part a list.
    rf"(?: ?(?P<unit>{'|'.join(unit.spellings for unit in UNITS.values())})(?:{_END}|,)|{_END})",
    "thousands": r"[+-]?[1-9]\d?[,']\d{3}(?:\.\d*)?",
}
MESSAGES = Messages({
    "no_number": "{name}: cannot read “{piece}”. Write a number, as in 17400, 575 nm or 2.16 eV.",
    "one_number": "{name} takes one number, but “{piece}” holds several.",
    "comma": "{name}: the comma in “{piece}” could be a decimal mark or part of a list. Write a "
    "decimal point, and part the values with spaces.",
    "negative": "{name} cannot be negative.",
    "out_of_range": "{name}: “{piece}” is outside the range of {low} to {high} cm⁻¹. "
    "A number without a unit is in cm⁻¹; add nm or eV if it is not.",
    "shared_unit": "The unit {unit} was taken for every band.",
})  # fmt: skip
say, refusal = MESSAGES.say, MESSAGES.refusal


class Quantity(NamedTuple):
    """`label` is what stood before an equals sign, in lower case."""

    value: float
    label: str


def read_quantity(name: str, text: str) -> float:
    """
    >>> [round(read_quantity("Δ", text)) for text in ("17,400", "17 400", "575 nm", "2.16eV")]
    [17400, 17400, 17391, 17422]
    """
    (first, *others), _ = read_quantities(name, text)
    if others:
        raise refusal("one_number", name=name, piece=text)
    if first.label:
        raise refusal("no_number", name=name, piece=text)
    return first.value


def read_quantities(name: str, text: str) -> tuple[list[Quantity], list[str]]:
    """The values in cm⁻¹, and notes. A unit after the last alone holds for all."""
    rest, items = folded(text), list[re.Match[str]]()
    while rest or not items:
        if not (match := re.match(PATTERNS["quantity"], rest, re.ASCII)):
            key = "comma" if re.match(r"[\d. ]*\d,\d", rest) else "no_number"
            raise refusal(key, name=name, piece=rest)
        items.append(match)
        rest = rest[match.end() :]
    *others, last = items
    shared = last["unit"] if others and not any(item["unit"] for item in others) else ""
    found = [
        Quantity(wavenumber_of(name, x["number"], x["unit"] or shared or ""), x["label"] or "")
        for x in items
    ]
    is_news = shared and unit_name(shared) != "cm⁻¹"
    return found, [say("shared_unit", unit=unit_name(shared))] if is_news else []


def folded(text: str) -> str:
    return " ".join(re.sub("[‐-―−]", "-", unicodedata.normalize("NFKC", text)).lower().split())


def unit_name(typed: str) -> str:
    return next((name for name, x in UNITS.items() if re.fullmatch(x.spellings, typed)), "cm⁻¹")


def wavenumber_of(name: str, number: str, typed_unit: str) -> float:
    """The unit is as it was typed, or one of the UNITS."""
    piece = f"{number} {typed_unit}".strip()[:MAX_QUOTE]
    unit = UNITS.get(typed_unit) or UNITS[unit_name(typed_unit)]
    # 17,400 can only be thousands, but 400,575 nm may be a list and 2,160 eV a decimal.
    grouped = re.fullmatch(PATTERNS["thousands"], number) and unit.in_thousands
    if re.search("[,']", number) and not grouped:
        raise refusal("comma", piece, name=name)
    value = float(re.sub("[ ,']", "", number))
    if value < 0:
        raise refusal("negative", name=name)
    if unit.is_wavelength:
        value = unit.factor / value if value else float("inf")
    else:
        value *= unit.factor
    low, high = RANGES[name]
    if not (low <= value <= high or (not value and name in ("Δ", "Dq", "C"))):
        raise refusal("out_of_range", piece, name=name, low=low, high=high)
    return value


def last_digit(number: str) -> float:
    """One unit of it. A zero is exact, however it is written.

    >>> last_digit("113.178"), last_digit("1.74e4"), last_digit("0.00")
    (0.001, 100.0, 0.0)
    """
    digits, _, exponent = number.lower().partition("e")
    return 10.0 ** (int(exponent or 0) - len(digits.partition(".")[2])) if float(number) else 0.0
