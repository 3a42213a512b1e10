"""The answers to a typed transition and to a typed position, as the commands put them together."""

from functools import cache
from unittest.mock import patch

from sitegen.atoms.rules.transitions import judge_transition
from sitegen.ions.ground_states import GROUND_STATES_FILE, load_ground_states
from sitegen.ions.level_tables import load_level_tables
from sitegen.ions.lookup import resolve
from sitegen.notation.sources import bundled
from sitegen.notation.transitions import read_line, split_sides
from sitegen.subjects.lines.in_ground import lines_of
from sitegen.subjects.lines.search import entries_near, read_question, search
from sitegen.subjects.lines.transition import real_transition
from sitegen.subjects.lines.transition_report import plain_answer, real_answer


@cache
def tables():
    return load_ground_states(bundled("content") / GROUND_STATES_FILE), load_level_tables(
        bundled("content")
    )


@cache
def ground_lines(name):
    reading = resolve(name)
    return _lines(reading.species, reading.subject)


def answered(typed):
    """The answer in words, the judged transition, and the real one if an ion is named."""
    if named := read_line(sides := split_sides(typed)):
        emitter, wanted = named
        real = real_transition(emitter, ground_lines(emitter.species.spelling), wanted)
        return real_answer(real), real.judged, real
    transition = judge_transition(sides, resolve)
    return plain_answer(transition), transition, None


def words_of(answer):
    return " ".join([answer.lead, answer.verdict, answer.subject, *answer.notes, *answer.rates])


@cache
def _lines(species, ground):
    return lines_of(species, ground, tables()[1])


@cache
def searched(typed):
    question = read_question(typed)
    # A command asks for each ion's lines once, but the tests ask with every position.
    with patch("sitegen.subjects.lines.search.lines_of", lambda *ion: _lines(*ion[:2])):
        return question, search(question, entries_near(question, *tables()))


def is_near(found, published, is_induced):
    last_digit = 10.0 ** -len(published.partition(".")[2])
    return abs(found - float(published)) <= (0.02 * found if is_induced else last_digit)
