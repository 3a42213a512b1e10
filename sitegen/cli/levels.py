"""sitegen levels"""

import re
from argparse import Namespace

from ..atoms.configuration import Configuration
from ..atoms.elements import Species
from ..atoms.errors import ConfigurationError
from ..atoms.reading.messages import quote
from ..atoms.reading.query import ls_configuration, read_query
from ..formats.ions import (
    GREEK,
    PLAIN_NUMBER,
    doubts,
    ion_record,
    levels_csv,
    levels_record,
    levels_text,
)
from ..ions.ground_state import open_subshell
from ..ions.model import Model, given_model
from ..ions.real_ion import RealIon, ground_configuration, real_ion
from ..reference.level_tables import load_level_tables
from ..spectra.free_ion.levels import checked_parameters
from ..spectra.free_ion.parameters import parameter_names
from .console import DONE, Output, show_result
from .tables import tables_folder

_NAMES = {symbol: name for name, symbol in GREEK.items()}


def run(arguments: Namespace) -> int:
    text = " ".join(arguments.words)
    reading, changes = read_query(text), _settings(arguments.set)
    ion, notes = None, list(reading.notes)
    if isinstance(reading.subject, Species):
        ion, model = _of_ion(reading.subject, changes, notes)
        name = f"{reading.subject}, {model.subshell}"
    else:
        model = _of_subshell(ls_configuration(reading, text), changes, "")
        name = str(model.subshell)
    output: Output
    if arguments.format == "text":
        output = levels_text(name, model, notes)
    elif arguments.format == "json":
        output = ion_record(ion) if ion else levels_record(model)
    else:
        output = levels_csv(model)
    show_result(output, arguments.format, [*notes, *doubts(model), *model.flags])
    return DONE


def _of_ion(
    species: Species, changes: dict[str, float], notes: list[str]
) -> tuple[RealIon | None, Model]:
    folder = tables_folder(notes.append)
    ground = ground_configuration(folder, species, notes.append)
    try:
        ion = real_ion(load_level_tables(folder, species, notes.append), species, ground)
    except ConfigurationError as error:
        return None, _of_subshell(ground, changes, f"{error} ")
    if changes:
        checked_parameters(ion.model.subshell.ell, changes)
        ion = ion._replace(model=ion.model.with_parameters(changes), changed=tuple(changes))
    notes.append(ion.source)
    notes += [f"Observed levels: {', '.join(ion.observers)}."] * bool(ion.observers)
    return ion, ion.model


def _of_subshell(
    configuration: Configuration | None, parameters: dict[str, float], why: str
) -> Model:
    subshell = configuration and (open_subshell(configuration) or configuration.sole_subshell)
    if not subshell or not 1 <= subshell.ell <= 3:
        raise ConfigurationError(
            f"{why}Levels are computed for one p, d or f subshell, "
            "as in “sitegen levels d2 --set F2=50000 F4=31000 zeta=200”."
        )
    if not parameters:
        raise ConfigurationError(
            f"{why}Give the parameters of {subshell} in cm⁻¹, as in --set F2=50000 zeta=200. "
            f"They are {', '.join(parameter_names(subshell.ell))}."
        )
    return given_model(subshell, checked_parameters(subshell.ell, parameters))


def _settings(words: list[str]) -> dict[str, float]:
    settings: dict[str, float] = {}
    for word in words:
        name, _, value = word.replace("−", "-").partition("=")
        name = _NAMES.get(name.lower(), name.upper() if name[1:].isdigit() else name.lower())
        if not re.fullmatch(PLAIN_NUMBER, value, re.ASCII):
            raise ConfigurationError(
                f"--set takes NAME=NUMBER with a decimal point and no comma, not “{quote(word)}”."
            )
        if name in settings:
            raise ConfigurationError(f"{quote(name)} is set twice.")
        settings[name] = float(value)
    return settings
