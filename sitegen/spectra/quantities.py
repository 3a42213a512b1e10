"""Energies as people type them: 17,400 or 17 400 or 1.74e4, 575 nm, 2.16eV."""

import re
import unicodedata

from ..atoms.reading.messages import quote
from .messages import refusal, say

PER_ELECTRONVOLT = 8065.543937  # cm⁻¹, from the SI's exact constants
# What is not absurd, in cm⁻¹. Δ and C may also be zero.
RANGES = {"Δ": (100, 200_000), "B": (10, 10_000), "C": (10, 50_000), "Band": (1000, 100_000)}
# As for the reader of configurations, these keep to what Python and JavaScript read alike.
PATTERNS = {
    "quantity": r"(?P<number>[+-]?(?:\d{1,2} \d{3}(?![\d,])(?:\.\d+)?|\d+(?:[,']\d+)*(?:\.\d*)?"
    r"|\.\d+)(?:e[+-]?\d{1,2})?)(?: ?(?P<unit>nm|ev|kk|cm\^?\{?-1\}?|/cm))?"
    r"(?:,? and |,? (?:; )?|; ?|$)",
    "thousands": r"[+-]?[1-9]\d?[,']\d{3}(?:\.\d*)?",
}


def read_quantity(name: str, text: str) -> float:
    """
    >>> [round(read_quantity("Δ", text)) for text in ("17,400", "17 400", "575 nm", "2.16eV")]
    [17400, 17400, 17391, 17422]
    """
    values, _ = read_quantities(name, text)
    if len(values) != 1:
        raise refusal("one_number", name=name, piece=quote(text))
    return values[0]


def read_quantities(name: str, text: str) -> tuple[list[float], list[str]]:
    """The values in cm⁻¹, and notes. A unit after the last alone holds for all."""
    rest = " ".join(unicodedata.normalize("NFKC", text).lower().replace("−", "-").split())
    items: list[tuple[str, str]] = []
    while rest or not items:
        if not (match := re.match(PATTERNS["quantity"], rest, re.ASCII)):
            key = "comma" if re.match(r"[\d. ]*\d,\d", rest) else "no_number"
            raise refusal(key, name=name, piece=quote(rest))
        items.append((match["number"], match["unit"] or ""))
        rest = rest[match.end() :]
    *others, (_, last_unit) = items
    shared = last_unit if others and not any(unit for _, unit in others) else ""
    values = [_wavenumber(name, number, unit or shared) for number, unit in items]
    unit_name = {"nm": "nm", "ev": "eV", "kk": "kK"}.get(shared)
    return values, [say("shared_unit", unit=unit_name)] if unit_name else []


def _wavenumber(name: str, number: str, unit: str) -> float:
    piece = {"name": name, "piece": f"{number} {unit}".strip()[:40]}
    # 17,400 can only be thousands, but 400,575 nm may be a list and 2,160 eV a decimal.
    grouped = re.fullmatch(PATTERNS["thousands"], number) and unit not in ("ev", "kk")
    if re.search("[,']", number) and not grouped:
        raise refusal("comma", **piece)
    value = float(re.sub("[ ,']", "", number))
    if value < 0:
        raise refusal("negative", name=name)
    if unit == "nm":
        value = 1e7 / value if value else float("inf")
    value *= {"ev": PER_ELECTRONVOLT, "kk": 1000}.get(unit, 1)
    low, high = RANGES[name]
    if not (low <= value <= high or (not value and name in ("Δ", "C"))):
        raise refusal("out_of_range", low=low, high=high, **piece)
    return value
