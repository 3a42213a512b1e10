"""What a chemist brings: bands, perhaps labelled, and any parameter that is already known."""

import re
from typing import NamedTuple

from ...notation.quantities import folded, read_quantities, read_quantity
from ...spectra.cubic_field.states import USUAL_C_OVER_B
from .messages import refusal

MOST_BANDS, LARGEST_C_OVER_B = 12, 20
PATTERNS = {
    "band_label": r"(?:.*(?:->|→))?(?:(?:v|ν|nu)(?P<number>[1-9])"
    r"|(?P<multiplicity>[1-6])(?P<irrep>[at][12]|e)g?(?:\((?P<term>[spdfghi])\))?)",
    "times_b": r"(?P<ratio>\d+(?:\.\d*)?) ?[*×x]? ?b",
}


class BandLabel(NamedTuple):
    """Either the `number` of ν₁, ν₂, …, or a state, whose `term` may be blank."""

    name: str
    number: int = 0
    multiplicity: int = 0
    irrep: str = ""
    term: str = ""


class Measured(NamedTuple):
    energy: float
    label: BandLabel | None = None


class Held(NamedTuple):
    """C may be given in cm⁻¹, or as a multiple of B."""

    B: float | None = None
    C: float | None = None
    c_over_b: float | None = None

    @property
    def has_c(self) -> bool:
        return self.C is not None or self.c_over_b is not None

    def c_at(self, B: float) -> float:
        """The given C, or else the usual one."""
        if self.C is not None:
            return self.C
        return B * (USUAL_C_OVER_B if self.c_over_b is None else self.c_over_b)


def read_bands(text: str) -> tuple[list[Measured], list[str]]:
    """The bands, rising, and notes.

    >>> [(band.energy, band.label.name) for band in read_bands("³T₁g(P)=400 v1=1000 nm")[0]]
    [(10000.0, 'ν1'), (25000.0, '3T1(P)')]
    """
    quantities, notes = read_quantities("Band", text)
    if len(quantities) > MOST_BANDS:
        raise refusal("too_many_bands", limit=MOST_BANDS)
    bands = [Measured(value, _read_label(label) if label else None) for value, label in quantities]
    return sorted(bands, key=lambda band: band.energy), notes


def read_held(b_text: str | None, c_text: str | None) -> Held:
    """
    >>> read_held("732", "4.25B").c_at(732)
    3111.0
    """
    B = None if b_text is None else read_quantity("B", b_text)
    if c_text is None:
        return Held(B)
    if not (match := re.fullmatch(PATTERNS["times_b"], folded(c_text), re.ASCII)):
        return Held(B, read_quantity("C", c_text))
    if float(match["ratio"]) > LARGEST_C_OVER_B:
        raise refusal("ratio_too_large", limit=LARGEST_C_OVER_B)
    return Held(B, c_over_b=float(match["ratio"]))


def _read_label(typed: str) -> BandLabel:
    if not (match := re.fullmatch(PATTERNS["band_label"], re.sub(r"[ _^{}]", "", typed), re.ASCII)):
        raise refusal("bad_band_label", piece=typed)
    if match["number"]:
        return BandLabel(f"ν{match['number']}", int(match["number"]))
    multiplicity, irrep, term = (
        int(match["multiplicity"]),
        match["irrep"].upper(),
        (match["term"] or "").upper(),
    )
    return BandLabel(f"{multiplicity}{irrep}{term and f'({term})'}", 0, multiplicity, irrep, term)
