"""How a level, a kind of line and a line's position are written."""

import re
from functools import lru_cache
from math import floor, log10

from ...atoms.elements import Species
from ...atoms.label import BareLabel, Label, LSLabel
from ...atoms.symbols import lowered, raised
from ...ions.known_levels import KnownLevel
from ...ions.listed_levels import ListedTerm
from ...ions.real_ion import RealIon
from ...notation.numbers import figures_of, fixed, significant
from ...notation.quantities import PER_ELECTRONVOLT
from ...notation.records import Record
from ...spectra.radiation import air_nm, vacuum_nm
from .finding import Fit
from .in_ground import Gap, Rates
from .messages import say

# The names of listed levels, and of the kinds of forbidden line.

MINOR_SHARE = 0.1  # of a line's rate, below which a multipole is not named


@lru_cache(maxsize=8192)
def configuration_text(as_listed: str) -> str:
    """
    >>> configuration_text("3d6.(a 3P2).4s1"), configuration_text("4f13.(2F*<7/2>).5d<3/2>.6s2")
    ('3d⁶(a ³P2)4s', '4f¹³(²F°₇/₂)5d₃/₂ 6s²')
    """
    text = re.sub(r"\d+(?=[A-Z])", lambda match: raised(match[0]), as_listed)
    text = re.sub(r"(\d[a-z])(\d+)", lambda m: m[1] + raised(m[2]) * (m[2] != "1"), text)
    text = re.sub(r"<([\d/]+)>", lambda match: lowered(match[1]), text)
    return text.replace(".(", "(").replace(").", ")").replace(".", " ").replace("*", "°")


def short_name(level: KnownLevel, label: Label | None = None, with_j: bool = True) -> str:
    """Its prefix and its label, which is its own unless another is given."""
    two_js = (level.two_j,) if with_j else ()
    if not (label := label or level.term.label):
        return str(BareLabel(level.term.parity, (level.two_j,)))
    return f"{level.term.prefix} {_with_js(label, two_js)}".strip()


@lru_cache(maxsize=8192)
def _with_js(label: Label, two_js: tuple[int, ...]) -> str:
    return str(label._replace(two_js=two_js))


def ground_name(level: KnownLevel) -> str:
    """Within one configuration, the parity goes without saying."""
    return _ground_name(level.term, level.two_j)


@lru_cache(maxsize=8192)
def _ground_name(term: ListedTerm, two_j: int) -> str:
    label = (term.label or BareLabel())._replace(parity=None, two_js=(two_j,))
    return f"{term.prefix} {label}".strip()


def full_name(fit: Fit, with_j: bool = True) -> str:
    name = short_name(fit.level, fit.label, with_j)
    return f"{configuration_text(fit.level.term.as_listed)} {name}".strip()


def energy_text(level: KnownLevel) -> str:
    return fixed(level.energy)


def kind_of(upper: KnownLevel, lower: KnownLevel, rates: Rates | None) -> str:
    """Blank for a line with no rate in the free ion."""
    if not rates or not (total := rates.m1 + rates.e2):
        return ""
    is_within = _ls_term(upper) == _ls_term(lower)
    names = [say("M1 within" if is_within else "M1")] * (rates.m1 > MINOR_SHARE * total)
    return ", and ".join(names + [say("E2")] * (rates.e2 > MINOR_SHARE * total))


def _ls_term(level: KnownLevel) -> tuple[str, LSLabel]:
    """A level with a model has one, even if NIST names it in jj coupling."""
    labels = (x for x in (level.term.label, *level.other_labels) if isinstance(x, LSLabel))
    return level.term.prefix, next(labels)


def ion_name(species: Species) -> str:
    return f"{species} ({species.spectrum})" if species.charge >= 0 else str(species)


def trust(ion: RealIon) -> str:
    """How far its rates can be believed."""
    subshell = ion.model.subshell
    keys = [f"trust_{subshell.name[-1]}"] + ["trust_p3"] * (subshell[1:] == (1, 3))
    keys += ["trust_predicted"] * bool(ion.basis == "predicted" or ion.model.doubts)
    return " ".join(map(say, keys))


def computed_note(ion: RealIon) -> str:
    """On a wavelength from computed levels."""
    return say("crystal" if ion.published else "computed" if ion.is_well_fitted else "predicted")


# Where a line lies, to as many figures as its levels bear.

ROUGH_MARK = "≈"
ROUGH_FIGURES = 3  # for a computed line, which is good to a per cent or so
ESTIMATED_FIGURES = 5
MOST_FIGURES = 6  # and one more in the near infrared, where that is the third decimal in nm
LONGEST_IN_NM = 10_000


def figures(gap: Gap) -> int:
    if gap.standing == "computed":
        return ROUGH_FIGURES
    most = MOST_FIGURES + (1000 <= vacuum_nm(gap.wavenumber) < LONGEST_IN_NM)
    known = floor(log10(gap.wavenumber / gap.step)) + 1 if gap.step else most
    return max(ROUGH_FIGURES, min(known, ESTIMATED_FIGURES if gap.standing == "offset" else most))


def in_nm(gap: Gap) -> tuple[str, str]:
    """In vacuum, and in air or blank."""
    air, count = air_nm(gap.wavenumber), figures(gap)
    return significant(vacuum_nm(gap.wavenumber), count), significant(air, count) if air else ""


def with_unit(gap: Gap) -> tuple[str, str]:
    """
    >>> with_unit(Gap(19967.096, 0.01, "observed")), with_unit(Gap(63.42, 0.01, "observed"))
    (('500.824 nm', '500.684 nm'), ('157.7 µm', ''))
    """
    if (nm := vacuum_nm(gap.wavenumber)) >= LONGEST_IN_NM:
        return f"{significant(nm / 1000, figures(gap))} µm", ""
    vacuum, air = in_nm(gap)
    return f"{vacuum} nm", air and f"{air} nm"


def marked(wavelengths: tuple[str, str], gap: Gap) -> tuple[str, str]:
    """For a table. In air, a rough wavelength is no different."""
    vacuum, air = wavelengths
    if gap.standing in ("observed", "shell"):
        return vacuum, air
    return ROUGH_MARK + vacuum, ROUGH_MARK + air if air and gap.standing != "computed" else ""


def position_text(gap: Gap) -> str:
    vacuum, air = with_unit(gap)
    key = "in_vacuum" if not air else "in_either" if air == vacuum else "in_both"
    position = say(
        "position",
        wavelength=say(key, vacuum=vacuum, air=air),
        wavenumber=significant(gap.wavenumber, figures(gap)),
        electronvolts=significant(gap.wavenumber / PER_ELECTRONVOLT, figures(gap)),
    )
    return say("rough", position=position) if gap.standing in ("computed", "offset") else position


def position_fields(gap: Gap | None) -> Record:
    if not gap:
        return dict.fromkeys(("wavenumber", "vacuum_nm", "air_nm", "observed"))
    wavenumber, air = gap.wavenumber, air_nm(gap.wavenumber)
    return {
        "wavenumber": _number(wavenumber, gap, 2),
        "vacuum_nm": _number(vacuum_nm(wavenumber), gap, 3),
        "air_nm": air and _number(air, gap, 3),
        "observed": gap.standing == "observed",
    }


def _number(value: float, gap: Gap, decimals: int) -> float:
    """To so many decimals, and more where a small number needs them."""
    if gap.standing == "computed":
        return figures_of(value, ROUGH_FIGURES)
    is_large = value >= 10 ** (MOST_FIGURES - decimals)
    return round(value, decimals) if is_large else figures_of(value, MOST_FIGURES)
