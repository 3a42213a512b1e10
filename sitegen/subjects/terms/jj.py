"""Levels in jj and jK coupling."""

from math import comb, prod

from ...atoms.configuration import Group, JJConfiguration
from ...atoms.counting.jj import levels_of
from ...atoms.counting.outer_electron import CoreLevel, core_and_outer
from ...atoms.label import LSLabel, PairLabel
from ...atoms.reading.result import Reading
from ...atoms.symbols import half
from ...notation.columns import field, reading_lines
from ...notation.latex import label_latex, levels_latex
from ...notation.records import SCHEMA, Record, csv_table
from ...notation.text import counted, to_ascii
from .records import level_records
from .report import label_lines, per_j


def jj_text(reading: Reading, subject: JJConfiguration) -> str:
    levels = levels_of(subject)
    totals = f"{counted(sum(levels.values()), 'level')}, {counted(_states(subject), 'state')}"
    return "\n".join(
        reading_lines(reading)
        + label_lines(reading)
        + field("Per J", [per_j(levels)])
        + field("Total", [f"{totals}, {subject.whole.parity} parity, in jj coupling"])
    )


def jj_record(subject: JJConfiguration) -> Record:
    levels = levels_of(subject)
    return {
        "schema": SCHEMA,
        "configuration": subject.spelling,
        "coupling": "jj",
        "parity": subject.whole.parity,
        "states": _states(subject),
        "term_count": 0,
        "level_count": sum(levels.values()),
        "terms": [],
        "levels": level_records(levels),
    }


def jj_csv(subject: JJConfiguration) -> str:
    rows = ((subject.spelling, subject.whole.parity, *row) for row in levels_of(subject).items())
    return csv_table(("configuration", "parity", "two_j", "count"), rows)


def jj_latex(subject: JJConfiguration) -> str:
    def group(subshell: Group) -> str:
        name = rf"\mathrm{{{subshell.subshell.name}}}"
        name = f"({name}_{{{half(subshell.two_j)}}})" if subshell.two_j else name
        return f"${name}^{{{subshell.subshell.electrons}}}$"

    return f"{' '.join(map(group, subject.groups))}: {levels_latex(levels_of(subject))}"


def outer_lines(reading: Reading, levels: list[CoreLevel]) -> list[str]:
    core, outer = core_and_outer(reading.groups)
    lines = [
        f"level of {core}: its levels with {outer.name}"
        if core.subshells
        else f"full subshells and {outer.name}"
    ]
    for level, repeats, labels in levels:
        lines.append(f"{level}{f' ×{repeats}' * (repeats > 1)}: {'  '.join(map(str, labels))}")
    return field(levels[0].labels[0].coupling, lines)


def outer_fields(levels: list[CoreLevel]) -> Record:
    return {"coupling": levels[0].labels[0].coupling, "coupled_levels": _outer_rows(levels)}


def outer_csv(levels: list[CoreLevel]) -> str:
    rows = _outer_rows(levels)
    return csv_table(rows[0], (row.values() for row in rows))


def outer_latex(levels: list[CoreLevel]) -> str:
    return "\n".join(
        f"${label_latex(LSLabel(*level[:3], (level.two_j or 0,)))}$"
        + f" ({repeats} times)" * (repeats > 1)
        + f": {', '.join(f'${label_latex(label)}$' for label in labels)}\n"
        for level, repeats, labels in levels
    )


def _outer_rows(levels: list[CoreLevel]) -> list[Record]:
    def own(label: PairLabel) -> Record:
        return {"outer_two_j" if label.coupling == "jj" else "two_k": label.second}

    return [
        {
            "label": to_ascii(str(label._replace(two_js=(two_j,)))),
            "core_multiplicity": level.multiplicity,
            "core_L": level.L,
            "core_two_j": level.two_j,
            **own(label),
            "two_j": two_j,
            "count": repeats,
        }
        for level, repeats, labels in levels
        for label in labels
        for two_j in label.two_js
    ]


def _states(subject: JJConfiguration) -> int:
    return prod(
        comb(two_j + 1 if two_j else subshell.capacity, subshell.electrons)
        for subshell, two_j, _ in subject.groups
    )
