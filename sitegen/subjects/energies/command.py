"""The commands energies and parentage."""

from argparse import ArgumentParser, Namespace

from ...atoms.errors import ConfigurationError
from ...atoms.reading.query import ls_configuration
from ...ions.lookup import resolve
from ...notation.console import DONE, Output, add_words_and_format, show_result
from ...notation.records import json_list, to_json
from . import parentage
from .report import energies_csv, energies_latex, energies_record, energies_text


def define_energies(parser: ArgumentParser) -> None:
    add_words_and_format(parser, "4f3, or Nd3+", "csv", "latex")
    parser.set_defaults(run=run_energies)


def run_energies(arguments: Namespace) -> int:
    text = " ".join(arguments.words)
    reading = resolve(text)
    configuration = ls_configuration(reading, text)
    output: Output
    match arguments.format:
        case "text":
            output = energies_text(reading, configuration)
        case "json":
            output = energies_record(configuration)
        case "csv":
            output = energies_csv(configuration)
        case _:
            output = energies_latex(configuration)
    show_result(output, arguments.format, reading.notes)
    return DONE


def define_parentage(parser: ArgumentParser) -> None:
    add_words_and_format(parser, "4f3, or Nd3+", "csv", "latex")
    parser.set_defaults(run=run_parentage)


def run_parentage(arguments: Namespace) -> int:
    text = " ".join(arguments.words)
    reading = resolve(text)
    if not (subshell := ls_configuration(reading, text).sole_subshell):
        raise ConfigurationError(
            "Fractional parentage is for one open subshell, such as 4f3. "
            "For the parent terms of two, use “sitegen terms --parents”."
        )
    match arguments.format:
        case "text":
            output = parentage.parentage_text(reading, subshell)
        case "json":
            output = json_list(map(to_json, parentage.parentage_records(subshell)))
        case "csv":
            output = parentage.parentage_csv(subshell)
        case _:
            output = parentage.parentage_latex(subshell)
    show_result(output, arguments.format, reading.notes)
    return DONE
