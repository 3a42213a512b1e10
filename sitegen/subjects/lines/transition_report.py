"""The answer to a transition as sentences, text, JSON and CSV."""

from typing import NamedTuple

from ...atoms.counting.levels import triangle
from ...atoms.elements import Species
from ...atoms.label import BareLabel
from ...atoms.messages import quote
from ...atoms.rules.selection import KINDS, RULES, Selection, Side, levels_meant
from ...atoms.rules.transitions import Transition
from ...notation.columns import field, heading, table
from ...notation.numbers import figures_of, fixed, scientific
from ...notation.records import SCHEMA, Record, csv_table, label_field
from ...notation.text import to_ascii, with_core
from ...spectra.free_ion.reduced_elements import RANKS
from .finding import Found, passed_over
from .in_ground import STANDINGS, Gap
from .in_ground_report import induced_field, rate_fields
from .messages import NIST_LINES, say
from .names import (
    computed_note,
    configuration_text,
    energy_text,
    full_name,
    ion_name,
    kind_of,
    marked,
    position_fields,
    position_text,
    short_name,
    trust,
    with_unit,
)
from .transition import Line, RealTransition

# The words of the answer to a transition of a named ion.

MOST_ROWS = 40


class Answer(NamedTuple):
    """`lead` says where the line lies, `rates` are sentences, and `rows` begin with a heading."""

    lead: str
    verdict: str
    subject: str
    notes: list[str]
    rates: list[str]
    rows: list[list[str]]
    refers_to_nist: bool


def plain_answer(transition: Transition) -> Answer:
    """Where no ion is named."""
    subject = " → ".join(map(_side_name, transition.sides))
    return Answer("", transition.verdict, subject, list(transition.notes), [], [], False)


def real_answer(real: RealTransition) -> Answer:
    sides = zip(real.found, real.judged.sides, strict=True)
    names = [_found_name(found, side) if found else _side_name(side) for found, side in sides]
    has_rates = any(line.rates or line.induced for line in real.lines)
    rates = _rates(real) if has_rates else _no_rates(real)
    return Answer(
        _lead(real) + ".",
        _induced_verdict(real) if real.is_f_to_f else real.judged.verdict,
        f"{ion_name(real.ion.species)}, {' → '.join(names)}",
        list(dict.fromkeys(_notes(real))),
        rates,
        _rows(real.lines) if len(real.lines) > 1 else [],
        not has_rates and bool(rates),
    )


def _side_name(side: Side) -> str:
    configuration = side.configuration and with_core(side.configuration)
    is_whole = isinstance(side.label, BareLabel) and len(side.label.two_js) > 1
    return " ".join(filter(None, (configuration, None if is_whole else str(side.label))))


def _found_name(found: Found, side: Side) -> str:
    first = found.fits[0]
    if len(found.fits) == 1 or not isinstance(side.label, BareLabel):
        return full_name(first, with_j=len(found.fits) == 1)
    is_one_listing = len({fit.level.term.as_listed for fit in found.fits}) == 1
    return configuration_text(first.level.term.as_listed) if is_one_listing else _side_name(side)


def _lead(real: RealTransition) -> str:
    pairs = zip(real.spelling.wanted, real.found, strict=True)
    if missing := [f"“{quote(wanted.text)}”" for wanted, found in pairs if not found]:
        key = "not_listed" if len(missing) == 1 else "both_not_listed"
        return say(key, levels=" and ".join(missing), ion=real.ion.species)
    if not (lines := [line for line in real.lines if line.gap]):
        return say("unresolved")
    gaps = [x.gap for x in (_lowest(lines, 1) if len(lines) > MOST_ROWS else lines) if x.gap]
    lead = position_text(gaps[0]) if len({x.wavenumber for x in gaps}) == 1 else _range(gaps)
    if len(lines) > MOST_ROWS:
        lead = say("lowest_of_many", lead=lead, count=len(lines))
    is_published = bool(real.is_f_to_f and real.ion.modelled and real.ion.modelled.published)
    if any(gap.standing == "computed" for gap in gaps):
        lead = say("for_crystal" if is_published else "from_computed", lead=lead)
    elif is_published:
        return _with_crystal(lead, lines, real.emitter.has_host)
    is_moved = real.emitter.has_host and not real.is_f_to_f
    return say("free_ion_only", lead=lead) if is_moved else lead


def _with_crystal(lead: str, lines: list[Line], has_host: bool) -> str:
    """A lanthanide's observed levels are the free ion's, and people mostly measure it in a host."""
    if len(lines) > 1:
        return say("of_free_ion", lead=lead)
    upper, lower = lines[0].upper.level, lines[0].lower.level
    crystal = Gap(abs((upper.computed or 0) - (lower.computed or 0)), 0, "computed")
    key = "crystal_first" if has_host else "also_in_crystal"
    return say(key, lead=lead, crystal=with_unit(crystal)[0])


def _lowest(lines: list[Line], count: int) -> list[Line]:
    return sorted(lines, key=lambda x: x.upper.level.energy + x.lower.level.energy)[:count]


def _range(gaps: list[Gap]) -> str:
    (first, first_air), (last, last_air) = with_unit(gaps[0]), with_unit(gaps[-1])
    lines = say("several", count=len(gaps), first=first, last=last)
    if first_air and last_air and (first_air, last_air) != (first, last):
        return say("several_in_air", lines=lines, first=first_air, last=last_air)
    return lines


def _induced_verdict(real: RealTransition) -> str:
    first, second = (levels_meant(side.label) for side in real.judged.sides)
    ranks = {rank for a in first for b in second for rank in triangle(a, b)}
    is_magnetic = "M1" in real.judged.selection.rigorous
    if not any(2 * k in ranks for k in RANKS):
        return say("magnetic_only" if is_magnetic else "by_mixing")
    elements = ""
    if len(real.lines) == 1 and (induced := real.lines[0].induced):
        u2, u4, u6 = (fixed(square, 4) for square in induced)
        elements = say("elements", u2=u2, u4=u4, u6=u6)
    return " ".join([say("induced", elements=elements), *[say("also_magnetic")] * is_magnetic])


def _notes(real: RealTransition) -> list[str]:
    notes = [*real.emitter.notes, *map(say, filter(None, [real.spelling.key]))]
    if rivals := [full_name(x.fits[0], len(x.fits) == 1) for x in real.rival if x]:
        notes.append(say("rival", first=rivals[0], second=rivals[1]))
    for found, wanted in zip(real.found, real.spelling.wanted, strict=True):
        # With parent terms, the reader's note would say that they were set aside.
        if (reading := wanted.reading) and not wanted.parents:
            notes += (note for note in reading.notes if note != reading.label_note)
        if found and (lower := passed_over(real.ion, wanted, found)):
            notes.append(say("passed_over", term=full_name(lower, False), piece=quote(wanted.text)))
        if found and found.next and wanted.text:
            level = full_name(found.next, len(found.fits) == 1)
            energy = energy_text(found.next.level)
            notes.append(say("next", piece=quote(wanted.text), level=level, energy=energy))
    standing = max(
        (x.gap.standing for x in real.lines if x.gap), key=STANDINGS.index, default="observed"
    )
    if standing == "computed" and real.ion.modelled:
        notes.append(computed_note(real.ion.modelled))
    elif standing != "observed":
        notes.append(say(standing))
    if real.judged.selection.key == "strictly_forbidden" and not real.is_f_to_f:
        notes.append(say("clock"))
    if len(real.lines) > MOST_ROWS:
        notes.append(say("more_rows", shown=MOST_ROWS, count=len(real.lines)))
    return notes + ([] if all(real.found) else [say("unlisted"), *real.judged.notes])


def _rates(real: RealTransition) -> list[str]:
    assert real.ion.modelled
    known = [(line, line.rates) for line in real.lines if line.rates and any(line.rates)]
    if not known:
        return []
    sentences = [trust(real.ion.modelled)]
    if len(real.lines) == 1:
        line, rates = known[0]
        parts = [
            f"A({kind}) = {scientific(x)} s⁻¹"
            for kind, x in zip(("M1", "E2"), rates, strict=True)
            if x
        ]
        kind = kind_of(line.upper.level, line.lower.level, rates)
        sentences.insert(0, say("rates", rates=", ".join(parts), kind=kind))
    return sentences


def _no_rates(real: RealTransition) -> list[str]:
    rigorous = real.judged.selection.rigorous
    return (
        [say("e1_rates" if "E1" in rigorous else "other_rates")]
        if rigorous and all(real.found)
        else []
    )


def _rows(lines: list[Line]) -> list[list[str]]:
    """Where there are too many, those of the lowest levels."""
    lowest = _lowest(lines, MOST_ROWS)
    columns = [_cells(line) for line in lines if any(line is each for each in lowest)]
    used = [name for name in columns[0] if any(cells[name] for cells in columns)]
    return [used, *([cells[name] for name in used] for cells in columns)]


def _cells(line: Line) -> dict[str, str]:
    vacuum, air = marked(with_unit(line.gap), line.gap) if line.gap else ("", "")
    rate = sum(line.rates or ())
    squares = [fixed(square, 4) for square in line.induced] if line.induced else [""] * 3
    return {
        "Line": f"{short_name(*line.upper)} → {short_name(*line.lower)}",
        "Vacuum": vacuum,
        "Air": air,
        **dict(zip(("U²", "U⁴", "U⁶"), squares, strict=True)),
        "A, s⁻¹": scientific(rate) if rate else "",
        "Kind": kind_of(line.upper.level, line.lower.level, line.rates) or ", ".join(line.kinds),
    }


# The answer and the selection rules in each format.

_WORDS = {True: "yes", False: "no", None: "not checked"}
_CSV_COLUMNS = ("upper", "lower", *position_fields(None), "kinds", "A_M1", "A_E2", "U2", "U4", "U6")


def transition_text(answer: Answer, selection: Selection) -> str:
    rates = answer.rates + [f"{say('see_nist')}: {NIST_LINES}"] * answer.refers_to_nist
    lines = table(answer.rows, "<" + ">" * (len(answer.rows[0]) - 2) + "<") if answer.rows else []
    return "\n".join(
        field("Line", filter(None, [answer.lead]), wrap=False)
        + field("Verdict", [answer.verdict], wrap=False)
        + heading(answer.subject, answer.notes)
        + field("Lines", lines, wrap=False)
        + field("Rates", rates, wrap=False)
        + _rules(selection)
    )


def _rules(selection: Selection) -> list[str]:
    rows = [["", *KINDS]] + [
        [name, *(_WORDS[outcomes[place]] for outcomes in selection.outcomes.values())]
        for place, (name, _, _) in enumerate(RULES)
    ]
    head, *lines = table(rows, "<<<<")
    rigorous = sum(is_rigorous for _, is_rigorous, _ in RULES)
    broken = [
        f"{kind}, {name}: the rule is “{asks[column]}”"
        for column, (kind, outcomes) in enumerate(selection.outcomes.items())
        for (name, _, asks), passes in zip(RULES, outcomes, strict=True)
        if passes is False
    ]
    return (
        field("Passes", [head], wrap=False)
        + field("Rigorous", lines[:rigorous], wrap=False)
        + field("LS only", lines[rigorous:], wrap=False)
        + field("Broken", broken)
    )


def transition_record(
    answer: Answer, transition: Transition, real: RealTransition | None
) -> Record:
    selection, other = transition.selection, transition.other_parity
    found, lines = (real.found, real.lines) if real else ([None, None], [])
    return {
        "schema": SCHEMA,
        "levels": list(map(_level_record, transition.sides, found)),
        **_selection_fields(selection),
        **({"summary": answer.verdict} if real and real.is_f_to_f else {}),
        "rules": [
            {"kind": kind, "rule": name, "rigorous": is_rigorous, "passes": passes}
            for kind, outcomes in selection.outcomes.items()
            for (name, is_rigorous, _), passes in zip(RULES, outcomes, strict=True)
        ],
        "other_parity": other and _selection_fields(other),
        "verdict": f"{answer.lead} {answer.verdict}".strip(),
        "ion": _ion_field(real.ion.species) if real else None,
        **_line_fields(lines[0] if len(lines) == 1 else None),
        "lines": list(map(_line_record, lines)),
    }


def transition_csv(real: RealTransition | None) -> str:
    def row(line: Line) -> list[object]:
        cells = _line_record(line) | {"kinds": " ".join(line.kinds)}
        cells |= rate_fields(line.rates) | (induced_field(line.induced) or {})
        return [cells.get(name) for name in _CSV_COLUMNS]

    return csv_table(_CSV_COLUMNS, map(row, real.lines if real else []))


def _ion_field(species: Species) -> str:
    return species.spectrum if species.charge >= 0 else species.spelling


def _selection_fields(selection: Selection) -> Record:
    return {"rigorous": selection.rigorous, "ls": selection.ls, "summary": selection.summary}


def _level_record(side: Side, found: Found | None) -> Record:
    level = found.fits[0].level if found and len(found.fits) == 1 else None
    return {
        "configuration": side.configuration and side.configuration.spelling,
        "label": None if isinstance(side.label, BareLabel) else label_field(side.label),
        "parity": side.label.parity,
        "listed": bool(found),
        "energy": level and figures_of(level.energy, 6 if level.standing == "computed" else 15),
        "standing": level and level.standing,
    }


def _line_record(line: Line) -> Record:
    upper, lower = (to_ascii(full_name(fit)) for fit in (line.upper, line.lower))
    return {"upper": upper, "lower": lower, "kinds": line.kinds, **_line_fields(line)}


def _line_fields(line: Line | None) -> Record:
    return {
        **position_fields(line and line.gap),
        "rates": rate_fields(line.rates) if line and line.rates else None,
        "induced": induced_field(line and line.induced),
    }
