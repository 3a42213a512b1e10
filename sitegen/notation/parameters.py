"""Parameters as papers print them: with units, as Condon and Shortley's F_k, or as Racah's."""

import re
from argparse import ArgumentParser
from collections.abc import Mapping, Sequence
from functools import cache
from typing import NamedTuple

import numpy as np

from ..atoms.energies.parameters import other_systems
from ..atoms.errors import ConfigurationError
from ..atoms.messages import quote
from ..spectra.angular import Floats
from ..spectra.free_ion.parameters import slater_ranks
from .quantities import UNITS, folded, unit_name

PLAIN_NUMBER = r"[+-]?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d{1,2})?"
GREEK = {"zeta": "ζ", "alpha": "α", "beta": "β", "gamma": "γ"}
OTHER_NAMES = {symbol: name for name, symbol in GREEK.items()} | {"xi": "zeta", "ξ": "zeta"}
ENERGY_UNITS = "|".join(unit.spellings for unit in UNITS.values() if not unit.is_wavelength)
_SETTING = (
    rf"(?P<name>[^ =,]+) ?= ?(?P<number>{PLAIN_NUMBER})"
    rf"(?: ?(?:(?P<unit>{ENERGY_UNITS})|(?P<times_b>[*×]? ?b)))?(?:,? (?!=)|$)"
)

Table = dict[str, dict[str, float]]


class Setting(NamedTuple):
    """`unit` is a key of UNITS, or B for a multiple of that, or blank."""

    name: str
    number: float
    unit: str = ""

    @property
    def wavenumber(self) -> float:
        return (
            round(self.number * UNITS[self.unit].factor, 3) if self.unit in UNITS else self.number
        )

    def __str__(self) -> str:
        unit = "cm-1" if self.unit == "cm⁻¹" else self.unit
        return f"{self.name}={self.number:.10g}{unit}"


class System(NamedTuple):
    """Each F^k in a set of parameters, and each of those in the F^k."""

    to_slater: Table
    from_slater: Table


@cache
def systems(ell: int) -> list[System]:
    """Condon and Shortley's, and for d and f Racah's. F⁰ moves no level, and is left out."""
    found = []
    for system in other_systems(ell):
        rows = {name: system.slater[name] for name in slater_ranks(ell)}
        names = sorted({name for row in rows.values() for name in row})
        matrix = np.array([[float(row.get(name, 0)) for name in names] for row in rows.values()])
        found.append(
            System(
                _table(list(rows), names, matrix), _table(names, list(rows), np.linalg.inv(matrix))
            )
        )
    return found


def _table(rows: list[str], columns: list[str], matrix: Floats) -> Table:
    return {
        row: dict(zip(columns, values, strict=True))
        for row, values in zip(rows, matrix.tolist(), strict=True)
    }


def add_settings(parser: ArgumentParser, meaning: str) -> None:
    """A command's option --set, whose words `read_settings` reads."""
    parser.add_argument(
        "--set", nargs="+", action="extend", default=[], metavar="NAME=VALUE", help=meaning
    )


def read_settings(text: str) -> tuple[list[Setting], list[str]]:
    """The settings, and notes. A unit that stands apart after the last alone holds for all.

    >>> list(map(str, read_settings("F^2=12.2 F₄=0.02 ξ=0.08 eV")[0]))
    ['F2=12.2eV', 'F_4=0.02eV', 'zeta=0.08eV']
    """
    rest, settings = folded(re.sub("([₀-₉])", r"_\1", text)), list[Setting]()
    stands_apart = re.search(rf" (?:{ENERGY_UNITS})$", rest)
    while rest:
        if not (match := re.match(_SETTING, rest, re.ASCII)):
            raise ConfigurationError(
                "--set takes NAME=NUMBER with a decimal point and no comma, and perhaps a unit "
                f"such as eV; not “{quote(rest.split()[0])}”."
            )
        name = _canonical(match["name"])
        if any(name == earlier.name for earlier in settings):
            raise ConfigurationError(f"{quote(name)} is set twice.")
        unit = "B" if match["times_b"] else match["unit"] and unit_name(match["unit"])
        settings.append(Setting(name, float(match["number"]), unit or ""))
        rest = rest[match.end() :]
    if stands_apart and len(settings) > 1 and not any(x.unit for x in settings[:-1]):
        unit = settings[-1].unit
        return [x._replace(unit=unit) for x in settings], [f"The unit {unit} was taken for all."]
    return settings, []


def _canonical(typed: str) -> str:
    plain = re.sub(r"[\^{}()]", "", typed)
    plain = plain if plain.startswith("f_") else plain.replace("_", "")
    return OTHER_NAMES.get(plain, plain if plain in GREEK else plain.upper())


def as_slater(
    ell: int, settings: Sequence[Setting], otherwise: Mapping[str, float]
) -> dict[str, float]:
    """In cm⁻¹. One of Racah's parameters that is not set keeps the value it has `otherwise`."""
    values = {setting.name: setting.wavenumber for setting in settings}
    lowered, *racah = systems(ell)
    for name, row in lowered.to_slater.items():
        if (other := f"F_{name[1]}") in values:
            if name in values:
                raise ConfigurationError(f"{name} and {other} are one parameter; set it once.")
            values[name] = round(row[other] * values.pop(other), 3)
    if not racah or not (typed := values.keys() & racah[0].from_slater.keys()):
        return _without_multiples(settings, values)
    if values.keys() & slater_ranks(ell).keys():
        raise ConfigurationError(f"Set either the F^k or Racah’s {min(typed)}, and not both.")
    own = _converted(racah[0].from_slater, otherwise) | {x: values.pop(x) for x in typed}
    if any(x.name == "C" and x.unit == "B" for x in settings):
        own["C"] *= own["B"]
    others = [x for x in settings if x.name != "C"]
    return _converted(racah[0].to_slater, own) | _without_multiples(others, values)


def _without_multiples(settings: Sequence[Setting], values: dict[str, float]) -> dict[str, float]:
    if any(setting.unit == "B" for setting in settings):
        raise ConfigurationError("Only Racah’s C of a d shell can be a multiple of B.")
    return values


def racah_parameters(ell: int, slater: Mapping[str, float]) -> dict[str, float]:
    """
    >>> racah_parameters(2, {"F2": 49 * 900 + 7 * 4000, "F4": 12.6 * 4000})
    {'B': 900.0, 'C': 4000.0}
    """
    return _converted(systems(ell)[1].from_slater, slater) if ell in (2, 3) else {}


def _converted(table: Table, values: Mapping[str, float]) -> dict[str, float]:
    return {
        name: round(sum(factor * values.get(x, 0) for x, factor in row.items()), 3)
        for name, row in table.items()
    }
