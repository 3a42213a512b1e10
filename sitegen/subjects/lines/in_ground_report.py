"""The lines within an ion's ground configuration as text, JSON and CSV."""

from collections.abc import Sequence
from typing import NamedTuple

from ...notation.columns import field, heading, table
from ...notation.numbers import figures_of, fixed, scientific
from ...notation.records import SCHEMA, Record, csv_table
from ...notation.text import to_ascii, with_core
from .in_ground import GroundLine, GroundLines, Induced, Lifetime, Rates
from .messages import say
from .names import (
    ROUGH_MARK,
    computed_note,
    ground_name,
    in_nm,
    ion_name,
    kind_of,
    marked,
    position_fields,
    trust,
)

LINE_COLUMNS = ("upper", "lower", *position_fields(None), "A_M1", "A_E2")
_UNITS_OF_TIME = {
    "yr": 365.25 * 86_400,
    "d": 86_400,
    "h": 3600,
    "s": 1,
    "ms": 1e-3,
    "µs": 1e-6,
    "ns": 1e-9,
}


class LineRow(NamedTuple):
    """The wavelengths are in nm. `induced` is empty but for a lanthanide."""

    name: str
    vacuum: str
    air: str
    induced: list[str]
    m1: str
    e2: str
    kind: str


def line_name(line: GroundLine) -> str:
    return f"{ground_name(line.upper)} → {ground_name(line.lower)}"


def line_row(line: GroundLine) -> LineRow:
    vacuum, air = marked(in_nm(line.gap), line.gap)
    m1, e2 = (scientific(rate) if rate else "" for rate in line.rates or (0, 0))
    induced = [fixed(square, 4) for square in line.induced or ()]
    return LineRow(
        line_name(line), vacuum, air, induced, m1, e2, kind_of(line.upper, line.lower, line.rates)
    )


def lifetime_text(lifetime: Lifetime) -> str:
    seconds = lifetime.seconds
    # Up to a few hours, people quote seconds.
    units = [x for x in _UNITS_OF_TIME.items() if seconds >= x[1] * (2 if x[1] > 1 else 1)]
    unit, size = units[0] if units else ("ns", _UNITS_OF_TIME["ns"])
    return f"{'< ' * lifetime.is_a_limit}{scientific(seconds / size)} {unit}"


def remarks(ground: GroundLines) -> list[str]:
    """What a reader must know of the table of lines."""
    if not (modelled := ground.ion.modelled):
        return [say("other_rates")]
    standings = {line.gap.standing for line in ground.lines}
    found = [say("in_a_glass")] * ground.ion.has_induced_lines
    if standings != {"observed"}:
        found += [say("marked", mark=ROUGH_MARK)]
    found += [computed_note(modelled)] * ("computed" in standings)
    if len(ground.kept) < len(ground.ion.in_ground):
        found.append(say("kept", count=len(ground.kept), total=len(ground.ion.in_ground)))
    return [*found, trust(modelled)]


def lifetime_remark(ground: GroundLines) -> str:
    if any(lifetime.is_a_limit for lifetime in ground.lifetimes):
        return say("lifetime_limit")
    return say("lifetime_whole" if ground.ion.excited else "lifetime_unchecked")


def lines_text(ground: GroundLines, notes: Sequence[str]) -> str:
    ion = ground.ion
    head = ["line", "vacuum, nm", "air, nm", *["U²", "U⁴", "U⁶"] * ion.has_induced_lines]
    head += ["A(M1), s⁻¹", "A(E2), s⁻¹", "kind"]
    rows = [[*x[:3], *x.induced, x.m1, x.e2, x.kind] for x in map(line_row, ground.lines)]
    width = len(head) if ion.modelled else 3
    align = ("<" + ">" * (len(head) - 2) + "<")[:width]
    lifetimes = [
        [ground_name(x.level), fixed(x.level.energy), lifetime_text(x)] for x in ground.lifetimes
    ]
    return "\n".join(
        heading(f"{ion_name(ion.species)}, the lines within {with_core(ion.ground)}", notes)
        + field("Lines", table([row[:width] for row in (head, *rows)], align), wrap=False)
        + field("Remark", remarks(ground))
        + field(
            "Levels",
            table([["level", "cm⁻¹", "lifetime"], *lifetimes], "<>>") * bool(lifetimes),
            wrap=False,
        )
        + field("Remark", [lifetime_remark(ground)] * bool(lifetimes))
    )


def rate_fields(rates: Rates | None) -> Record:
    m1, e2 = rates or (None, None)
    return {"A_M1": m1, "A_E2": e2}


def induced_field(induced: Induced | None) -> Record | None:
    return induced and dict(zip(("U2", "U4", "U6"), induced, strict=True))


def line_record(line: GroundLine) -> Record:
    record: Record = {"upper": line.upper.number, "lower": line.lower.number}
    record |= position_fields(line.gap) | rate_fields(line.rates)
    return record | {"induced": induced_field(line.induced)} if line.induced else record


def lines_record(ground: GroundLines, lines: list[Record]) -> Record:
    """`lines` are the records of its lines."""
    return {
        "schema": SCHEMA,
        "ion": ground.ion.species.spectrum,
        "lines": lines,
        "levels": [
            {"level": x.number, "name": to_ascii(ground_name(x)), "standing": x.standing}
            for x in ground.kept
        ],
        "lifetimes": [
            {"level": level.number, "seconds": figures_of(seconds, 3), "upper_limit": is_a_limit}
            for level, seconds, is_a_limit in ground.lifetimes
        ],
    }


def lines_csv(lines: list[Record], columns: Sequence[str] = LINE_COLUMNS) -> str:
    """Of the records of lines. A lanthanide's also have U², U⁴ and U⁶."""
    names = ("U2", "U4", "U6") * any("induced" in line for line in lines)

    def cells(line: Record) -> list[object]:
        induced = line.get("induced")
        squares = list(induced.values()) if isinstance(induced, dict) else [None] * len(names)
        return [line[name] for name in columns] + squares

    return csv_table((*columns, *names), map(cells, lines))
