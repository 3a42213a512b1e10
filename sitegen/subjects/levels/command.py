"""The command levels."""

import shlex
from argparse import ArgumentParser, Namespace

from ...atoms.configuration import Configuration, Subshell
from ...atoms.elements import Species
from ...atoms.errors import ConfigurationError
from ...atoms.reading.query import ls_configuration, read_query
from ...ions.ground_states import ground_configuration, open_subshell
from ...ions.level_tables import load_level_tables, tables_folder
from ...ions.model import Model
from ...ions.real_ion import RealIon, real_ion, subshell_of
from ...notation.console import DONE, Output, add_words_and_format, show_result
from ...notation.parameters import Setting, add_settings, as_slater, read_settings
from ...spectra.free_ion.levels import checked_parameters
from ...spectra.free_ion.parameters import EXAMPLES, parameter_names, slater_ranks
from .report import doubts, ion_record, levels_csv, levels_record, levels_text, standing
from .slips import slip_in


def define(parser: ArgumentParser) -> None:
    add_words_and_format(parser, "Fe3+, Eu IV, or with --set any of p2, d5, f7", "csv")
    add_settings(parser, "F2=68878, F_2=401, B=918, zeta=0.083eV")
    parser.add_argument("--predicted", action="store_true", help="even where there is a fit")
    parser.set_defaults(run=run)


def run(arguments: Namespace) -> int:
    text = " ".join(arguments.words)
    reading, (settings, on_units) = read_query(text), read_settings(" ".join(arguments.set))
    ion, notes = None, [*reading.notes, *on_units]
    if isinstance(reading.subject, Species):
        ion, subshell = _find(reading.subject, arguments.predicted, bool(settings), notes)
        name = f"{reading.subject}, {subshell}"
    elif arguments.predicted:
        raise ConfigurationError("--predicted is for an ion, as in “sitegen levels U4+”.")
    else:
        subshell = _sole_subshell(ls_configuration(reading, text))
        name = str(subshell)
    own, kept = (ion.model.parameters if ion else {}), bool(ion and _keeps_its_own(ion, settings))
    changes = checked_parameters(
        subshell.ell, as_slater(subshell.ell, settings, own if kept else {})
    )
    warnings = []
    if slip := slip_in(subshell.ell, subshell.electrons, settings, own, kept):
        command = ["sitegen", "levels", *arguments.words, *["--predicted"] * arguments.predicted]
        command += ["--set", *map(str, slip.settings)]
        warnings += slip.reasons + [f"You may want: {shlex.join(command)}"] * bool(slip.settings)
    if ion and kept:
        ion = ion.with_changes(changes)
        model = ion.model
        warnings += filter(None, [standing(ion)] * (not changes))
        notes.append(ion.source)
        notes += [f"Observed levels: {', '.join(ion.observers)}."] * bool(ion.observers)
    else:
        notes += ["Parameters that were not set are zero."] * bool(ion)
        ion, model = None, _given(subshell, changes)
    output: Output
    if arguments.format == "text":
        is_predicted = bool(ion and ion.basis == "predicted" and not changes)
        output = levels_text(name, model, notes, warnings, is_predicted)
    elif arguments.format == "json":
        output = ion_record(ion) if ion else levels_record(model)
    else:
        output = levels_csv(model)
    show_result(output, arguments.format, [*warnings, *notes, *doubts(model), *model.flags])
    return DONE


def _find(
    species: Species, predicted: bool, has_settings: bool, notes: list[str]
) -> tuple[RealIon | None, Subshell]:
    """An ion with no model of its own can still be given parameters."""
    folder = tables_folder(notes.append)
    ground = ground_configuration(folder, species, notes.append)
    tables = load_level_tables(folder, species, notes.append)
    subshell = subshell_of(tables, species, ground)
    try:
        ion = real_ion(tables, species, ground, predicted)
    except ConfigurationError as error:
        if subshell and has_settings:
            return None, subshell
        advice = _how_to_set(subshell) if subshell else _what_is_known(species, ground)
        raise ConfigurationError(f"{error} {advice}") from None
    return ion, ion.model.subshell


def _what_is_known(species: Species, ground: Configuration | None) -> str:
    if not ground or len(ground.open_subshells) < 2:
        return f"“sitegen terms {species.spectrum}” gives what is known of it."
    return (
        f"Levels of several open subshells are not computed. “sitegen terms {species.spectrum} "
        "--levels” lists them with NIST’s ground level; the commands energies and integrals give "
        "its terms’ formulas and the integrals in them."
    )


def _keeps_its_own(ion: RealIon, settings: list[Setting]) -> bool:
    """A paper's whole set of F^k and ζ is not mixed with small terms that were only predicted."""
    ell = ion.model.subshell.ell
    is_whole = as_slater(ell, settings, ion.model.parameters).keys() >= {*slater_ranks(ell), "zeta"}
    return (
        not is_whole or ion.basis == "published" or (ion.basis == "fitted" and ion.model.is_tested)
    )


def _sole_subshell(configuration: Configuration) -> Subshell:
    subshell = open_subshell(configuration) or configuration.sole_subshell
    if not subshell or not 1 <= subshell.ell <= 3:
        raise ConfigurationError(
            "Levels are computed for one p, d or f subshell, as in "
            f"“sitegen levels d2 --set {_example(2)}”."
        )
    return subshell


def _given(subshell: Subshell, parameters: dict[str, float]) -> Model:
    if not parameters:
        raise ConfigurationError(_how_to_set(subshell))
    return Model(subshell, parameters)


def _how_to_set(subshell: Subshell) -> str:
    return (
        f"Give the parameters of {subshell} in cm⁻¹, as in --set {_example(subshell.ell)}. "
        f"They are {', '.join(parameter_names(subshell.ell))}."
    )


def _example(ell: int) -> str:
    return " ".join(f"{name}={value}" for name, value in EXAMPLES[ell].items())
