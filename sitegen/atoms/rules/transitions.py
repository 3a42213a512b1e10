"""From the two typed sides of a transition to the levels that the selection rules compare."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from ..configuration import Configuration, JJConfiguration
from ..counting.jj import levels_of
from ..counting.terms import term_table
from ..errors import ConfigurationError
from ..label import BareLabel, Label, LSLabel
from ..reading.configurations import whole_configuration
from ..reading.labels import j_range, label_in
from ..reading.query import electrons_of
from ..reading.result import Reading
from ..reading.spelling import normalise
from ..symbols import half
from .messages import say
from .occurrence import check
from .selection import Selection, Side, levels_meant, select


class End(NamedTuple):
    """A side as far as it is known. With a `guess`, which is a note, its parity is not."""

    side: Side
    guess: str = ""


class Transition(NamedTuple):
    """Where a parity was guessed, `other_parity` is what follows if the guess is wrong."""

    sides: tuple[Side, Side]
    selection: Selection
    notes: tuple[str, ...]
    other_parity: Selection | None = None

    @property
    def verdict(self) -> str:
        own, other = self.selection, self.other_parity
        if not other or other.in_brief == own.in_brief:
            return own.summary
        first, second = (side.label.parity for side in self.sides)
        same, differing = (own, other) if first == second else (other, own)
        return say("both_parities", differing=differing.in_brief, same=same.in_brief)


def judge_transition(texts: list[str], resolve: Callable[[str], Reading]) -> Transition:
    """For two sides that name no ion. `resolve` reads one that is more than a label."""
    notes: list[str] = []
    lone = [label_in(normalise(text)) for text in texts]
    readings = [None if label else resolve(text) for text, label in zip(texts, lone, strict=True)]
    ends = []
    for place, (text, label, reading) in enumerate(zip(texts, lone, readings, strict=True)):
        if reading:
            notes += (note for note in reading.notes if note != reading.label_note)
            ends.append(End(side_in(reading, reading.label, text)))
        else:
            assert label
            ends.append(_beside(label, readings[1 - place], lone[1 - place], notes))
    return judged(ends[0], ends[1], notes)


def judged(one: End, other: End, earlier_notes: Sequence[str] = ()) -> Transition:
    notes = [*earlier_notes, *filter(None, (one.guess, other.guess))]
    first, second = _with_equal_electrons(one.side, other.side, notes)
    labels = first.label, second.label
    if sum(levels_meant(label)[0] for label in labels) % 2:
        raise ConfigurationError(say("spins_apart"))
    if any(isinstance(label, BareLabel) and len(label.two_js) > 1 for label in labels):
        notes.append(say("no_terms"))
    else:
        if any(len(label.two_js) != 1 for label in labels):
            notes.append(say("any_j"))
        if not all(isinstance(label, LSLabel) for label in labels):
            notes.append(say("no_ls_labels"))
    if not (first.configuration and second.configuration):
        notes.append(say("no_configuration"))
    flipped = None
    if one.guess or other.guess:
        flipped = (
            select(first, _flipped(second)) if other.guess else select(_flipped(first), second)
        )
    return Transition((first, second), select(first, second), tuple(dict.fromkeys(notes)), flipped)


def _flipped(side: Side) -> Side:
    return Side(side.label._replace(parity="even" if side.label.parity == "odd" else "odd"), None)


def side_in(reading: Reading, label: Label | None, text: str) -> Side:
    """Without a label, the side is the configuration's one term, or else all of its levels."""
    subject = electrons_of(reading, text)
    table = term_table(subject.whole)
    if not label and table.term_count > 1:
        return Side(BareLabel(subject.whole.parity, tuple(levels_of(subject))), subject.whole)
    if not label:
        two_js = tuple(levels_of(subject)) if isinstance(subject, JJConfiguration) else ()
        label = LSLabel(*next(iter(table)), two_js)
    verdict = check(subject, label, reading.groups)
    if not verdict or not verdict.label:
        raise ConfigurationError(verdict.reason)
    return Side(verdict.label, subject.whole)


def _beside(
    label: Label, other: Reading | None, other_label: Label | None, notes: list[str]
) -> End:
    """A label with no configuration, given what the other side has."""
    if other and isinstance(subject := other.subject, Configuration | JJConfiguration):
        verdict = check(subject, label, other.groups)
        if verdict.allowed and verdict.label:
            note = say("same_configuration", label=label)
            notes += [note] * bool(label.parity)
            return End(Side(verdict.label, subject.whole), "" if label.parity else note)
    if not label.parity and other_label and other_label.parity == "odd":
        notes.append(say("even_beside_odd", label=label))
        return lone_end(label._replace(parity="even"))
    return lone_end(label)


def lone_end(label: Label) -> End:
    values = levels_meant(label._replace(two_js=()))
    if outside := [two_j for two_j in label.two_js if two_j not in values]:
        allowed = j_range(range(values[0], values[-1] + 1, 2))
        fault = say("j_outside", J=half(outside[0]), allowed=allowed)
        raise ConfigurationError(f"{say('forbidden', label=label)} {fault}")
    side = Side(label._replace(parity=label.parity or "even"), None)
    return End(side, "" if label.parity else say("taken_as_even", label=label))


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
