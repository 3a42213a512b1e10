"""The command terms. What only some answers need is imported only for them."""

from argparse import ArgumentParser, Namespace
from typing import Literal

from ...atoms.configuration import Configuration, JJConfiguration
from ...atoms.counting.outer_electron import outer_levels
from ...atoms.errors import ConfigurationError
from ...atoms.label import LSLabel
from ...atoms.reading.query import electrons_of
from ...atoms.reading.result import Reading
from ...atoms.rules.occurrence import check
from ...atoms.strong_field import StrongField
from ...ions.lookup import resolve
from ...notation import latex
from ...notation.console import DONE, Output, add_words_and_format, show_result
from . import records, report


def define(parser: ArgumentParser) -> None:
    add_words_and_format(parser, "3d5 4s, Fe3+, 2p-2 2p+1, 4I15/2 or t2g3", "csv", "latex")
    parser.add_argument("--levels", action="store_true", help="add the J levels")
    parser.add_argument(
        "--parents", action="store_true", help="in text, list parent terms even if they are many"
    )
    parser.add_argument(
        "--coupling",
        type=lambda name: name.lower().replace("k", "K"),
        choices=("jj", "jK"),
        help="list the levels of a core and one outer electron in this notation",
    )
    parser.add_argument("--group", metavar="NAME", help="split the terms in a point group: Oh, D4h")
    parser.set_defaults(run=run)


def run(arguments: Namespace) -> int:
    text = " ".join(arguments.words)
    reading = resolve(text)
    subject, form = reading.subject, arguments.format
    if arguments.coupling and not isinstance(subject, Configuration):
        raise ConfigurationError("--coupling needs whole subshells, as in 2p5 3p.")
    if isinstance(subject, Configuration):
        output = _ls_terms(reading, subject, arguments)
    elif isinstance(subject, JJConfiguration):
        output = _jj_levels(reading, subject, form)
    elif isinstance(subject, LSLabel):
        output = _lone_term(reading, subject, form)
    else:
        assert isinstance(subject, StrongField)
        output = _strong_field(reading, form)
    if arguments.coupling:
        output = _with_coupling(output, reading, arguments.coupling, form)
    if arguments.group is not None:
        from .point_groups import with_group

        output = with_group(output, reading, arguments)
    notes = reading.notes
    if reading.label:
        notes += (check(electrons_of(reading, text), reading.label, reading.groups).reason,)
    show_result(output, form, notes)
    return DONE


def _ls_terms(reading: Reading, configuration: Configuration, arguments: Namespace) -> Output:
    match arguments.format:
        case "text":
            return report.terms_report(reading, configuration, arguments.levels, arguments.parents)
        case "json":
            return records.terms_record(configuration)
        case "csv":
            return (records.levels_csv if arguments.levels else records.terms_csv)(configuration)
    return latex.snippet(configuration, arguments.levels)


def _jj_levels(reading: Reading, subject: JJConfiguration, form: str) -> Output:
    from . import jj

    if form == "json":
        return jj.jj_record(subject)
    if form == "text":
        return jj.jj_text(reading, subject)
    return jj.jj_csv(subject) if form == "csv" else jj.jj_latex(subject)


def _lone_term(reading: Reading, label: LSLabel, form: str) -> Output:
    from . import lone_term

    if form == "json":
        return lone_term.term_record(label)
    if form == "text":
        return lone_term.term_text(reading, label)
    return lone_term.term_csv(label) if form == "csv" else lone_term.term_latex(label)


def _strong_field(reading: Reading, form: str) -> Output:
    from . import strong_field

    if form == "json":
        return strong_field.cubic_record(reading)
    if form == "text":
        return strong_field.cubic_text(reading)
    return strong_field.cubic_csv(reading) if form == "csv" else strong_field.cubic_latex(reading)


def _with_coupling(
    output: Output, reading: Reading, coupling: Literal["jj", "jK"], form: str
) -> Output:
    from . import jj

    levels = outer_levels(reading.groups, coupling)
    if isinstance(output, dict):
        return output | jj.outer_fields(levels)
    if form == "text":
        return "\n".join([output, *jj.outer_lines(reading, levels)])
    return jj.outer_csv(levels) if form == "csv" else jj.outer_latex(levels)
