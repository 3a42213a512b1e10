"""Noticing parameters that were copied from a paper with another convention, or in part."""

from collections.abc import Mapping, Sequence
from math import log
from typing import NamedTuple

from ...atoms.energies.parameters import DENOMINATORS, hydrogenic_ratios
from ..quantities import UNITS
from .conventions import Setting, as_slater
from .parameters import slater_ranks

# With no ion to go by: F² of valence shells runs from 20,000 to 180,000 cm⁻¹.
USUAL_F2 = 60_000
# A value is suspect if it is so many times too small, and a reading fits if it is then nearer.
FAR_FACTOR = {"ion": 2.0, "none": 3.0}


class Slip(NamedTuple):
    """`settings` are all of them, corrected."""

    reasons: list[str]
    settings: list[Setting]


def slip_in(
    ell: int, n: int, settings: Sequence[Setting], of_ion: Mapping[str, float], kept: bool
) -> Slip | None:
    """`of_ion` has the ion's own parameters, if there is one; with `kept`, those not set stay."""
    slip = _reread(ell, settings, of_ion)
    otherwise = of_ion if kept else {}
    values = {**otherwise, **as_slater(ell, slip.settings, otherwise)}
    missing = [name for name in slater_ranks(ell) if not values.get(name)]
    typed = {setting.name for setting in slip.settings}
    if values.get("F2") and missing and 2 <= n <= 4 * ell and not typed & {*missing, "C"}:
        if "B" in typed:
            added, what = [Setting("C", 4.5, "B")], "C"
        else:
            ratios, what = hydrogenic_ratios(ell), " and ".join(missing)
            added = [Setting(x, float(f"{values['F2'] * ratios[x]:.3g}")) for x in missing]
        slip.reasons.append(f"With {what} left at zero, these are the levels of no real ion.")
        slip.settings.extend(added)
    return slip if slip.reasons else None


def _reread(ell: int, settings: Sequence[Setting], of_ion: Mapping[str, float]) -> Slip:
    usual, far = of_ion or {"F2": USUAL_F2}, FAR_FACTOR["ion" if of_ion else "none"]
    slip = Slip([], [])
    unit = ""  # that the first suspect value turns out to have
    lowered = False
    for setting in sorted(settings, key=lambda x: x.name != "F2"):
        name, number, _ = setting
        readings = _readings(ell, setting)
        if not readings:
            slip.settings.append(setting)
            continue
        if name not in usual:  # with nothing to go by, it follows F²
            reading = "lowered" if lowered and name[0] == "F" else unit
        elif 0 < number < usual[name] / far:
            nearest = min(readings, key=lambda x: abs(log(number * readings[x] / usual[name])))
            is_near = abs(log(number * readings[nearest] / usual[name])) < log(far)
            reading = nearest if is_near else ""
        else:
            reading = ""
        lowered, unit = lowered or reading == "lowered", reading if reading in UNITS else unit
        slip.settings.append(_as(reading, setting))
        if reading and not slip.reasons:
            meant = f"Condon and Shortley’s F_{name[1]}" if lowered else f"a value in {reading}"
            slip.reasons.append(f"{setting} was taken in cm⁻¹ as typed, but looks like {meant}.")
    return slip


def _readings(ell: int, setting: Setting) -> dict[str, float]:
    """What else a plain number may be, and the factor to cm⁻¹."""
    if setting.unit or setting.name not in (*slater_ranks(ell), "zeta"):
        return {}
    found = {unit: UNITS[unit].factor for unit in ("eV", "kK")}
    if k := slater_ranks(ell).get(setting.name):
        found["lowered"] = float(DENOMINATORS[ell][k])
    return found


def _as(reading: str, setting: Setting) -> Setting:
    if reading == "lowered":
        return setting._replace(name=f"F_{setting.name[1]}")
    return setting._replace(unit=reading)
