"""The commands lines and transition."""

from argparse import ArgumentParser, Namespace

from ...atoms.elements import Species
from ...atoms.errors import ConfigurationError
from ...atoms.messages import quote
from ...atoms.reading.query import ls_configuration, read_query
from ...atoms.reading.spelling import normalise
from ...atoms.rules.transitions import judge_transition
from ...ions import ground_states
from ...ions.ground_states import ground_configuration, open_subshell
from ...ions.known_levels import KnownIon
from ...ions.level_tables import load_level_tables, tables_folder
from ...ions.lookup import resolve
from ...ions.real_ion import real_ion
from ...notation.console import DONE, NOT_ALLOWED, Output, add_words_and_format, show_result
from ...notation.sources import own_or_bundled
from ...notation.transitions import (
    Emitter,
    Wanted,
    read_line,
    split_at_dash,
    split_sides,
    take_emitter,
)
from . import search as catalogue
from .in_ground import GroundLines, lines_of
from .in_ground_report import line_record, lines_csv, lines_record, lines_text, remarks
from .search_report import search_csv, search_record, search_text, sentences
from .transition import RealTransition, real_transition
from .transition_report import (
    plain_answer,
    real_answer,
    transition_csv,
    transition_record,
    transition_text,
)


def define_lines(parser: ArgumentParser) -> None:
    add_words_and_format(parser, "O III; with --near, an element or ion to keep to", "csv")
    parser.add_argument(
        "--near", nargs="+", metavar="POSITION", help="find a line: 5007A, 157.74 um, 2.476eV"
    )
    parser.add_argument("--all", action="store_true", help="in text, list every match")
    parser.set_defaults(run=run_lines)


def run_lines(arguments: Namespace) -> int:
    text, notes = " ".join(arguments.words), list[str]()
    if arguments.near:
        output = _near(" ".join(arguments.near), text, arguments, notes)
    else:
        output = _of_ion(_species(text, notes), arguments.format, notes)
    show_result(output, arguments.format, notes)
    return DONE


def _near(position: str, name: str, arguments: Namespace, notes: list[str]) -> Output:
    question, folder = catalogue.read_question(position, name), tables_folder(notes.append)
    path = own_or_bundled(folder, ground_states.GROUND_STATES_FILE)
    states = ground_states.load_ground_states(path, notes.append)
    tables = load_level_tables(folder, note=notes.append)
    result = catalogue.search(question, catalogue.entries_near(question, states, tables))
    if arguments.format == "text":
        return search_text(question, result, arguments.all, notes)
    notes += sentences(question, result)
    return search_csv(result) if arguments.format == "csv" else search_record(question, result)


def _species(text: str, notes: list[str]) -> Species:
    emitter, rest = take_emitter(normalise(text))
    if emitter and not rest:
        notes += emitter.notes
        return emitter.species
    if text and isinstance(subject := read_query(text).subject, Species):
        return subject
    named = f"“{quote(text)}” is no atom or ion. " if text else ""
    raise ConfigurationError(
        f"{named}Name one, as in “sitegen lines O III”, or give a position: --near 5007A."
    )


def _of_ion(species: Species, form: str, notes: list[str]) -> Output:
    folder = tables_folder(notes.append)
    if not (ground := ground_states.ground_configuration(folder, species, notes.append)):
        raise ConfigurationError(f"{species} has no ground configuration listed.")
    modelled = None
    if open_subshell(ground):
        modelled = real_ion(load_level_tables(folder, species, notes.append), species, ground)
    found = GroundLines(KnownIon(species, ground, modelled))
    if not found.lines:
        raise ConfigurationError(
            f"{species} has no lines within its ground configuration: that has one level, or no "
            "two are listed. For a line to another configuration, use “sitegen transition”."
        )
    if form == "text":
        return lines_text(found, notes)
    notes += remarks(found)
    records = list(map(line_record, found.lines))
    return lines_csv(records) if form == "csv" else lines_record(found, records)


def define_transition(parser: ArgumentParser) -> None:
    add_words_and_format(parser, "two levels: 'Na 2S1/2 -> 2P3/2', or '2p2 1D2' '2p2 3P2'", "csv")
    parser.set_defaults(run=run_transition)


def run_transition(arguments: Namespace) -> int:
    sides, notes = _sides(arguments.words), list[str]()
    if named := read_line(sides):
        real = _look_up(*named, notes)
        transition, answer = real.judged, real_answer(real)
    else:
        real, transition = None, judge_transition(sides, resolve)
        answer = plain_answer(transition)
    answer = answer._replace(notes=answer.notes + notes)
    output: Output
    if arguments.format == "text":
        output = transition_text(answer, transition.selection)
    elif arguments.format == "json":
        output = transition_record(answer, transition, real)
    else:
        output = transition_csv(real)
    show_result(output, arguments.format, answer.notes)
    return DONE if transition.selection.ls else NOT_ALLOWED


def _sides(words: list[str]) -> list[str]:
    """With no arrow or dash: two quoted sides, or a configuration or ion before each label."""
    text = " ".join(words)
    if len(sides := split_sides(text)) > 1:
        return sides
    if len(words) != 2 and (sides := split_at_dash(normalise(text))):
        return sides
    return [" ".join(words[:2]), " ".join(words[2:])] if len(words) in (3, 4) else words


def _look_up(emitter: Emitter, wanted: list[Wanted], notes: list[str]) -> RealTransition:
    species, folder = emitter.species, tables_folder(notes.append)
    ground = ground_configuration(folder, species, notes.append)
    # The built-in table has a rule for negative ions, and says why it lacks any other.
    ground = ground or ls_configuration(resolve(species.spelling), species.spelling)
    tables = load_level_tables(folder, species, notes.append) if open_subshell(ground) else None
    return real_transition(emitter, lines_of(species, ground, tables), wanted)
