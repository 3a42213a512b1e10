"""Which of an ion's known levels a typed one means."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ...atoms.configuration import Configuration, Group, Subshell
from ...atoms.elements import LANTHANIDES, Species
from ...atoms.errors import ConfigurationError
from ...atoms.label import Label, LSLabel
from ...atoms.messages import quote
from ...atoms.reading.configurations import whole_configuration
from ...atoms.reading.labels import HIGHEST_INDEX, has_possible_j
from ...atoms.reading.result import Reading
from ...atoms.rules.occurrence import check
from ...atoms.rules.selection import levels_meant
from ...atoms.rules.transitions import End, lone_end, side_in
from ...atoms.symbols import parity_of
from ...ions.known_levels import KnownIon, KnownLevel
from ...notation.transitions import Wanted, parents_in
from .messages import say


class Fit(NamedTuple):
    """A level, and the label under which it fits."""

    level: KnownLevel
    label: Label | None


class Found(NamedTuple):
    """One level, the levels of a term, or those of a configuration; and the `next` that fits."""

    fits: list[Fit]
    next: Fit | None


def fitting(ion: KnownIon, wanted: Wanted) -> list[Fit]:
    """Rising."""
    fits, ground = fitting_levels(ion.levels, wanted), ion.ground
    if wanted.prefix:
        fits = [fit for fit in fits if ion.letters[fit.level.term] == wanted.prefix]
    if typed := wanted.configuration:
        whole = [x for x in fits if _is_whole_of(x.level.term.configuration, typed)]
        is_settled = whole or wanted.is_one_electron
        fits = (
            whole if is_settled else [x for x in fits if _holds(x.level.term.configuration, typed)]
        )
    # A level of the ground configuration that nobody has listed is not the excited one of its name.
    is_listed_in_ground = any(fit.level.number is not None for fit in fits)
    if len(ground.open_subshells) == 1 and may_be_in(ground, wanted) and not is_listed_in_ground:
        return []
    return fits


def fitting_levels(levels: Sequence[KnownLevel], wanted: Wanted) -> list[Fit]:
    """By all that was typed but the prefix and the subshells."""
    return [fit for level in levels if (fit := _fit(level, wanted))]


def may_be_in(ground: Configuration, wanted: Wanted) -> bool:
    """For a term symbol alone."""
    if not isinstance(wanted.label, LSLabel) or wanted.reading or wanted.prefix or wanted.n:
        return False
    return check(ground, wanted.label._replace(parity=wanted.parity, two_js=wanted.two_js)).allowed


def lowest(fits: list[Fit], wanted: Wanted) -> Found | None:
    if not fits:
        return None
    first = fits[0]
    if len(wanted.two_js) != 1 and wanted.reading and not wanted.label:
        taken = [x for x in fits if x.level.term.configuration == first.level.term.configuration]
    elif len(wanted.two_js) != 1 and first.label:
        alike = [fit for fit in fits if term_of(fit) == term_of(first)]
        taken = [x for x in alike if x is next(y for y in alike if y.level.two_j == x.level.two_j)]
    else:
        taken = [first]
    return Found(taken, next((fit for fit in fits if fit not in taken), None))


def passed_over(ion: KnownIon, wanted: Wanted, found: Found) -> Fit | None:
    """A lower term that would fit, had its level of that J been listed."""
    if not wanted.label or len(wanted.two_js) != 1:
        return None
    any_j = fitting(ion, wanted._replace(two_js=()))
    if not any_j or any_j[0].level.energy >= found.fits[0].level.energy:
        return None
    own_js = {fit.level.two_j for fit in any_j if term_of(fit) == term_of(any_j[0])}
    return None if wanted.two_js[0] in own_js else any_j[0]


def term_of(fit: Fit) -> tuple[object, ...]:
    """What the levels of one multiplet share."""
    term = fit.level.term
    return term.as_listed, term.prefix, term.parity, fit.label and fit.label[:3]


def _fit(level: KnownLevel, wanted: Wanted) -> Fit | None:
    term = level.term
    if (
        (wanted.two_js and level.two_j not in wanted.two_js)
        or wanted.parity not in (None, term.parity)
        or (wanted.n and not _has_n(term.configuration, wanted))
        or (wanted.parents and not _has_parents(term.as_listed, wanted))
    ):
        return None
    if not wanted.label:
        return Fit(level, term.label)
    labels = (x for x in (term.label, *level.other_labels) if x and _is_named(x, wanted.label))
    return next((Fit(level, label) for label in labels), None)


def _is_named(label: Label, typed: Label) -> bool:
    if isinstance(label, LSLabel) and isinstance(typed, LSLabel):
        return label[:2] == typed[:2] and typed.number in (None, label.number)
    return label[:3] == typed[:3]


def _has_n(configuration: Configuration | None, wanted: Wanted) -> bool:
    """n is that of the outermost open subshell whose l is the term's L, or else the highest."""
    if not configuration or not isinstance(label := wanted.label, LSLabel):
        return False
    alike = [subshell for subshell in configuration.open_subshells if subshell.ell == label.L]
    return (alike or configuration.subshells)[-1].n == wanted.n


def _has_parents(as_listed: str, wanted: Wanted) -> bool:
    listed = parents_in(as_listed)
    return not listed or all(
        any(term == own and (j == own_j or not j or not own_j) for own, own_j in listed)
        for term, j in wanted.parents
    )


def _is_whole_of(whole: Configuration | None, typed: Configuration) -> bool:
    """Only full subshells were left out."""
    if not whole or not _holds(whole, typed):
        return False
    return len(whole.open_subshells) == len(typed.open_subshells) and all(
        _has(whole.open_subshells, subshell) for subshell in typed.open_subshells
    )


def _holds(whole: Configuration | None, typed: Configuration) -> bool:
    """One electron alone, as in He 1s or Ne 3p, says only that its subshell is not empty."""
    if not whole:
        return False
    if typed.electrons == 1 and typed.subshells[0].n:
        return any(subshell[:2] == typed.subshells[0][:2] for subshell in whole.subshells)
    return all(_has(whole.subshells, subshell) for subshell in typed.subshells)


def _has(subshells: Sequence[Subshell], typed: Subshell) -> bool:
    return any(typed.n in (None, own.n) and typed[1:] == own[1:] for own in subshells)


# The ways to read the number before a term's letter. In Cs 6S1/2 it is n, and no multiplicity.


class Spelling(NamedTuple):
    """Both levels in one reading. `key` names the note on it, and is blank if it is as typed."""

    wanted: list[Wanted]
    key: str = ""


def spellings(typed: Sequence[Wanted]) -> Iterator[Spelling]:
    """The likeliest first. People spell both levels alike, so the mixed readings come last."""
    yield Spelling(list(map(as_typed, typed)))
    bare = [place for place, wanted in enumerate(typed) if wanted.has_bare_number]
    if not bare:
        return
    if all(_label(typed[place]).multiplicity > 10 for place in bare):
        yield Spelling(
            [_run_together(x) if x.has_bare_number else x for x in typed], "run_together"
        )
    for places in [bare, *([place] for place in bare if len(bare) > 1)]:
        wanted = [_as_n(x) if place in places else as_typed(x) for place, x in enumerate(typed)]
        yield Spelling(wanted, "number_is_n" if len(places) == len(bare) else "one_number_is_n")


def as_typed(wanted: Wanted) -> Wanted:
    """A digit that cannot be J is the index of a repeated term."""
    if not wanted.has_bare_digit:
        return wanted
    label = _label(wanted)._replace(two_js=wanted.two_js)
    if has_possible_j(label) or not 1 <= label.two_js[0] // 2 <= HIGHEST_INDEX:
        return wanted
    return wanted._replace(label=label.as_indexed(), two_js=())


def _run_together(wanted: Wanted) -> Wanted:
    """5²S₁/₂ pastes as 52S1/2."""
    n, multiplicity = divmod(_label(wanted).multiplicity, 10)
    return wanted._replace(n=n, label=_label(wanted)._replace(multiplicity=multiplicity))


def _as_n(wanted: Wanted) -> Wanted:
    """Of one electron outside full subshells, whose terms are all doublets."""
    n, L = _label(wanted)[:2]
    subshell = Subshell(n, L, 1)
    reading = Reading(Configuration((subshell,)), groups=(Group(subshell),))
    return wanted._replace(reading=reading, label=LSLabel(2, L), is_one_electron=True)


def _label(wanted: Wanted) -> LSLabel:
    assert isinstance(wanted.label, LSLabel)  # only those start with a number and a letter
    return wanted.label


# What the rules can be told of a level that is in no table.


def unlisted_end(species: Species, ground: Configuration, wanted: Wanted) -> End:
    """Raises a ConfigurationError if the ion can have no such level."""
    label = wanted.label and wanted.label._replace(parity=wanted.parity, two_js=wanted.two_js)
    if label and (levels_meant(label)[0] + ground.electrons) % 2:
        raise _wrong_kind_of_j(species, wanted)
    if wanted.is_one_electron and not _can_be_alone(ground, wanted):
        raise ConfigurationError(say("nothing_to_judge", piece=quote(wanted.text), ion=species))
    if wanted.reading:
        return End(side_in(_with_core(ground, wanted.reading, wanted), label, wanted.text))
    if not label:
        if wanted.text:
            raise ConfigurationError(say("nothing_to_judge", piece=quote(wanted.text), ion=species))
        return End(side_in(_reading_of(ground), None, ""))
    if may_be_in(ground, wanted):
        return End(side_in(_reading_of(ground), label, wanted.text))
    return lone_end(label)


def _wrong_kind_of_j(species: Species, wanted: Wanted) -> ConfigurationError:
    electrons = species.Z - species.charge
    other = Species(
        species.Z, 3 if species.Z in LANTHANIDES and species.charge != 3 else species.charge + 1
    )
    return ConfigurationError(
        say(
            "wrong_kind_of_j",
            piece=quote(wanted.text),
            ion=species,
            electrons=parity_of(electrons),
            kind="half-integer" if electrons % 2 else "whole",
            example=other.spelling,
        )
    )


def _with_core(ground: Configuration, reading: Reading, wanted: Wanted) -> Reading:
    """One electron alone, as in Ar 4p, has come from the outermost subshell of the ground state."""
    typed = wanted.configuration
    if not typed or typed.electrons > 1 or not (outer := typed.subshells[0]).n:
        return reading
    if any(subshell[:2] == outer[:2] for subshell in ground.subshells):
        return _reading_of(ground)
    *core, last = ground.subshells
    return _reading_of(
        whole_configuration([*core, last._replace(electrons=last.electrons - 1), outer])
    )


def _can_be_alone(ground: Configuration, wanted: Wanted) -> bool:
    """Whether the ion has one electron outside full subshells, which can go where it is wanted."""
    assert wanted.configuration
    n, ell, _ = wanted.configuration.subshells[0]
    is_full = any(x[:2] == (n, ell) and x.electrons > 1 for x in ground.subshells)
    return ell < (n or 0) and not is_full and [x.electrons for x in ground.open_subshells] == [1]


def _reading_of(whole: Configuration) -> Reading:
    return Reading(whole, groups=tuple(map(Group, whole.subshells)))
