"""The command judd-ofelt."""

import sys
from argparse import ArgumentParser, Namespace
from pathlib import Path

from ...atoms.elements import LANTHANIDES, Species
from ...atoms.errors import ConfigurationError
from ...atoms.messages import quote
from ...atoms.reading.spelling import normalise
from ...ions.level_tables import load_level_tables, tables_folder
from ...ions.real_ion import RealIon, real_ion
from ...notation.console import DONE, Output, add_words_and_format, show_result
from ...notation.parameters import add_settings, as_slater, read_settings
from ...notation.sources import decoded, read_text
from ...notation.transitions import emitter_alone
from ...spectra.free_ion.levels import checked_parameters
from .analysis import Question, analyse, read_areas, read_index, read_omega
from .bands import BandTable, read_bands
from .elements import IONS, elements_of
from .messages import say
from .report import analysis_record, as_latex, as_text, emission_csv, report_of


def define(parser: ArgumentParser) -> None:
    add_words_and_format(parser, "Pr3+ to Tm3+", "csv", "latex")
    parser.add_argument(
        "--bands", type=Path, metavar="FILE", help="a table: level, nm, f; or - for standard input"
    )
    parser.add_argument("--index", metavar="N", help="the host's refractive index")
    parser.add_argument(
        "--fit",
        type=lambda name: "S" if name == "s" else name,
        choices=("S", "f", "relative", "errors"),
        help="what least squares is taken on; default: errors if the table has them, else S",
    )
    parser.add_argument(
        "--keep-md", action="store_true", help="do not subtract the magnetic-dipole part"
    )
    parser.add_argument(
        "--omega", nargs="+", metavar="OMEGA", help="the three, in 1e-20 cm2, instead of a fit"
    )
    parser.add_argument(
        "--areas",
        nargs="+",
        metavar="LEVEL=AREA",
        help="for Eu3+, in photons: 7F1=1 7F2=4.1 7F4=0.9",
    )
    parser.add_argument("--all", action="store_true", help="in text, list every level's emission")
    add_settings(parser, "the free ion's parameters, as for the command levels")
    parser.set_defaults(run=run)


def run(arguments: Namespace) -> int:
    notes = list[str]()
    ion = _ion(_species(" ".join(arguments.words), notes), " ".join(arguments.set), notes)
    analysis = analyse(elements_of(ion), _question(arguments, notes))
    report = report_of(analysis, arguments.all)
    notes += report.notes
    output: Output
    if arguments.format == "text":
        output = "\n".join([as_text(report), *(f"Note: {note}" for note in notes)])
    elif arguments.format == "latex":
        output = as_latex(report)
    elif arguments.format == "json":
        output = analysis_record(analysis, report)
    else:
        output, notes = emission_csv(analysis), [*report.answer, *notes]
    show_result(output, arguments.format, [*report.warnings, *notes])
    return DONE


def _species(text: str, notes: list[str]) -> Species:
    plain = normalise(text)
    if emitter := emitter_alone(plain):
        notes += emitter.notes
        if emitter.species in IONS:
            return emitter.species
        if emitter.species.Z in LANTHANIDES and plain.lower() in (
            emitter.species.symbol.lower(),
            emitter.species.name,
        ):
            notes.append("No charge was given, so the ion was taken as trivalent.")
            if (trivalent := emitter.species._replace(charge=3)) in IONS:
                return trivalent
    named = f"“{quote(text)}” is {emitter.species}. " if emitter else ""
    raise ConfigurationError(
        f"{named}Judd–Ofelt analysis is for {IONS[0]} to {IONS[-1]}: name one, as in Er3+."
    )


def _ion(species: Species, typed_settings: str, notes: list[str]) -> RealIon:
    tables = load_level_tables(tables_folder(notes.append), species, notes.append)
    if species not in tables.published:
        raise ConfigurationError(f"This site’s lanthanides.csv has no parameters for {species}.")
    ion = real_ion(tables, species, None)
    settings, on_units = read_settings(typed_settings)
    notes += on_units
    return ion.with_changes(checked_parameters(3, as_slater(3, settings, ion.model.parameters)))


def _question(arguments: Namespace, notes: list[str]) -> Question:
    if arguments.omega and arguments.areas:
        raise ConfigurationError(say("omega_or_areas"))
    if not (arguments.bands or arguments.omega or arguments.areas):
        raise ConfigurationError(
            f"{say('nothing_given')} The options are --bands, --omega and --areas."
        )
    if arguments.fit and (arguments.omega or arguments.areas):
        raise ConfigurationError("--fit is for fitting bands, which --omega and --areas skip.")
    return Question(
        None if arguments.index is None else read_index(arguments.index),
        _table(arguments.bands, notes) if arguments.bands else None,
        arguments.fit,
        arguments.keep_md,
        read_omega(" ".join(arguments.omega)) if arguments.omega else None,
        read_areas(" ".join(arguments.areas)) if arguments.areas else None,
    )


def _table(path: Path, notes: list[str]) -> BandTable:
    if str(path) != "-":
        return read_bands(path, read_text(path, notes.append), notes.append)
    name = Path("standard input")
    return read_bands(name, decoded(name, sys.stdin.buffer.read(), notes.append), notes.append)
