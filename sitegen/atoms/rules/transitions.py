"""From the two typed sides of a transition to the levels that the selection rules compare."""

from collections.abc import Callable
from typing import NamedTuple

from ..configuration import Configuration, JJConfiguration
from ..counting.terms import term_table
from ..errors import ConfigurationError
from ..label import Label, LSLabel
from ..reading.assembly import whole_configuration
from ..reading.labels import j_range, label_in
from ..reading.messages import quote, refusal
from ..reading.query import electrons_of
from ..reading.result import Reading
from ..reading.spelling import normalise
from ..reading.syntax import pattern
from ..symbols import half
from .messages import say
from .occurrence import check
from .selection import Selection, Side, levels_meant, select


class Transition(NamedTuple):
    sides: tuple[Side, Side]
    selection: Selection
    notes: tuple[str, ...]


def split_sides(text: str) -> list[str]:
    return pattern("arrow").split(normalise(text))


def judge_transition(texts: list[str], resolve: Callable[[str], Reading]) -> Transition:
    """`resolve` reads a side that is more than a label; the caller's may look up ions."""
    if len(texts) != 2 or not all(map(normalise, texts)):
        raise refusal("two_sides")
    notes: list[str] = []
    lone = [label_in(normalise(text)) for text in texts]
    readings = [None if label else resolve(text) for text, label in zip(texts, lone, strict=True)]
    sides = []
    for text, label, reading, other in zip(texts, lone, readings, readings[::-1], strict=True):
        if reading:
            notes += (note for note in reading.notes if note != reading.label_note)
            sides.append(
                _in_configuration(reading, reading.label or _only_term(reading, text), text)
            )
        else:
            assert label
            sides.append(_alone(label, other, notes))
    first, second = _with_equal_electrons(sides[0], sides[1], notes)

    if (levels_meant(first.label)[0] + levels_meant(second.label)[0]) % 2:
        raise ConfigurationError(say("spins_apart"))
    if len(first.label.two_js) != 1 or len(second.label.two_js) != 1:
        notes.append(say("any_j"))
    if not (first.configuration and second.configuration):
        notes.append(say("no_configuration"))
    if not (isinstance(first.label, LSLabel) and isinstance(second.label, LSLabel)):
        notes.append(say("no_ls_labels"))
    return Transition((first, second), select(first, second), tuple(dict.fromkeys(notes)))


def _only_term(reading: Reading, text: str) -> Label:
    table = term_table(electrons_of(reading, text).whole)
    if table.term_count > 1:
        raise ConfigurationError(say("needs_label", piece=quote(text)))
    return LSLabel(*next(iter(table)))


def _in_configuration(reading: Reading, label: Label, text: str) -> Side:
    subject = electrons_of(reading, text)
    verdict = check(subject, label, reading.groups)
    if not verdict or not verdict.label:
        raise ConfigurationError(verdict.reason)
    return Side(verdict.label, subject.whole)


def _alone(label: Label, other: Reading | None, notes: list[str]) -> Side:
    if other and isinstance(subject := other.subject, Configuration | JJConfiguration):
        verdict = check(subject, label, other.groups)
        if verdict.allowed and verdict.label:
            notes.append(say("same_configuration", label=verdict.label))
            return Side(verdict.label, subject.whole)
    values = levels_meant(label._replace(two_js=()))
    if outside := [two_j for two_j in label.two_js if two_j not in values]:
        allowed = j_range(range(values[0], values[-1] + 1, 2))
        fault = say("j_outside", J=half(outside[0]), allowed=allowed)
        raise ConfigurationError(f"{say('forbidden', label=label)} {fault}")
    if not label.parity:
        notes.append(say("taken_as_even", label=label))
    return Side(label._replace(parity=label.parity or "even"), None)


def _with_equal_electrons(first: Side, second: Side, notes: list[str]) -> tuple[Side, Side]:
    """People leave out full subshells, and not always the same ones on both sides."""
    if not first.configuration or not second.configuration:
        return first, second
    fewer, more = sorted((first.configuration, second.configuration), key=lambda c: c.electrons)
    missing, added = more.electrons - fewer.electrons, []
    named = {subshell[:2] for subshell in fewer.subshells}
    for subshell in more.subshells:
        if subshell[:2] not in named and subshell.capacity <= missing:
            added.append(subshell._replace(electrons=subshell.capacity))
            missing -= subshell.capacity
    if missing:
        counts = {"first": first.configuration.electrons, "second": second.configuration.electrons}
        raise ConfigurationError(say("different_electrons", **counts))
    if not added:
        return first, second
    notes.append(say("filled_in", names=" ".join(subshell.name for subshell in added)))
    filled = whole_configuration([*added, *fewer.subshells])
    if fewer is first.configuration:
        return first._replace(configuration=filled), second
    return first, second._replace(configuration=filled)
