"""Noticing parameters that were copied from a paper with another convention, or in part."""

from collections.abc import Mapping, Sequence
from math import log
from typing import NamedTuple

from ...atoms.energies.parameters import DENOMINATORS, hydrogenic_ratios
from ...notation.parameters import Setting, as_slater
from ...notation.quantities import UNITS
from ...spectra.free_ion.parameters import slater_ranks

# With no ion to go by: F² of valence shells runs from 20,000 to 180,000 cm⁻¹.
USUAL_F2 = 60_000
# A value is suspect if it is so many times too small, and a reading fits if it is then nearer.
_FAR_FROM_ION, _FAR_FROM_ANY = 2, 3
_RATIOS = (0.25, 1.3)  # of any F^k to F², in a set that is worth suggesting


class Slip(NamedTuple):
    """`settings` are all of them, corrected; or none, if that gives no sensible set."""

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
    ratios_are_real = all(
        _RATIOS[0] < values[name] / values["F2"] < _RATIOS[1]
        for name in slater_ranks(ell)
        if values.get(name) and values.get("F2")
    )
    return Slip(slip.reasons, slip.settings * ratios_are_real) if slip.reasons else None


def _reread(ell: int, settings: Sequence[Setting], of_ion: Mapping[str, float]) -> Slip:
    """F² comes first, for a paper gives the others in the same way as a rule."""
    slip, first_reading = Slip([], []), ""
    for setting in sorted(settings, key=lambda x: x.name != "F2"):
        fitting = _fitting_readings(ell, setting, of_ion)
        if first_reading in fitting:
            reading = first_reading
        else:  # with no ion, ζ may have any size, so it can only follow
            reading = next(iter(fitting), "") if of_ion or setting.name != "zeta" else ""
        slip.settings.append(_as(reading, setting))
        if reading and not first_reading:
            first_reading, k = reading, setting.name[1]
            meant = f"a value in {reading}" if reading in UNITS else f"Condon and Shortley’s F_{k}"
            slip.reasons.append(f"{setting} was taken in cm⁻¹ as typed, but looks like {meant}.")
    return slip


def _fitting_readings(ell: int, setting: Setting, of_ion: Mapping[str, float]) -> list[str]:
    """Those that bring a value that is far too small near the usual one, the nearest first."""
    values = {x: setting.number * factor for x, factor in _readings(ell, setting).items()}
    if setting.name == "zeta" and not of_ion:
        return [reading for reading, value in values.items() if value < USUAL_F2]
    usual = of_ion.get(setting.name) or USUAL_F2 * hydrogenic_ratios(ell).get(setting.name, 1)
    far = _FAR_FROM_ION if of_ion else _FAR_FROM_ANY
    if not 0 < setting.number < usual / far:
        return []
    distances = {reading: abs(log(value / usual)) for reading, value in values.items()}
    return sorted((x for x in distances if distances[x] < log(far)), key=distances.__getitem__)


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
    return setting._replace(unit=reading or setting.unit)
