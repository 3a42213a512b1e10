"""The answer to “What is this line?” as text, JSON and CSV."""

from typing import NamedTuple

from ...notation.columns import field, table
from ...notation.numbers import scientific, significant
from ...notation.quantities import UNITS
from ...notation.records import SCHEMA, Record
from ...notation.text import to_ascii
from ...spectra.radiation import air_nm, vacuum_nm
from .in_ground_report import LINE_COLUMNS, line_name, line_record, lines_csv
from .messages import NIST_LINES, say
from .names import figures, kind_of, marked, with_unit
from .search import IN_A_HOST, Entry, Match, Position, Question, Result

SHOWN_MATCHES = 30


class Described(NamedTuple):
    """What is printed of an entry. The build hands the same to the page's script."""

    ion: str
    line: str
    rate: str
    kind: str


def described(entry: Entry) -> Described:
    line, name = entry.line, line_name(entry.line)
    if entry.is_in_host:
        return Described(str(entry.species), name, "", say("in_host"))
    rate = sum(line.rates or ())
    kind = kind_of(line.upper, line.lower, line.rates)
    return Described(f"[{entry.species.spectrum}]", name, scientific(rate) if rate else "", kind)


def sentences(question: Question, result: Result) -> list[str]:
    """The answer names only lines that are often seen, unless an element was asked for."""
    first, matches = question.positions[0], result.matches
    has_unit = len(question.positions) == 1
    typed = _typed(first) if has_unit else first.number
    named: dict[tuple[Position, bool], Match] = {}
    for match in matches:
        if match.entry.is_often_seen or (question.only and not named):
            named.setdefault((match.position, match.entry.is_in_host), match)
    found = [
        _best("best_in_host" if match.entry.is_in_host else "best", match)
        for match in named.values()
    ]
    if not found:
        found.append(say("only_rare" if matches else "no_match", position=typed))
    if result.nearest:
        found.append(_best("nearest", result.nearest))
    if len(matches) > len(named):
        found.append(say("matches" if len(matches) > 1 else "one_match", count=len(matches)))
    return found + ([] if has_unit else [say("no_unit", number=first.number)])


def _typed(position: Position) -> str:
    return f"{position.number} {position.unit}"


def _best(key: str, match: Match) -> str:
    entry, position, media = match
    gap, unit = entry.line.gap, UNITS[position.unit]
    value = gap.wavenumber / unit.factor
    if media:
        nm = air_nm(gap.wavenumber) if media[0] == "air" else vacuum_nm(gap.wavenumber)
        value = (nm or 0) * unit.factor / 1e7
    where = f"{significant(value, figures(gap))} {position.unit}"
    where += f" in {media[0]}" if media and not entry.is_in_host else ""
    ion, line, _, _ = described(entry)
    return say(key, position=_typed(position), line=f"{ion} {line}", wavelength=where)


def matched_text(match: Match, has_unit: bool) -> str:
    media = "" if match.entry.is_in_host else " or ".join(sorted(match.media))
    return ", ".join(filter(None, ("" if has_unit else f"as {match.position.unit}", media)))


def search_text(question: Question, result: Result, shows_all: bool, notes: list[str]) -> str:
    rows = [["ion", "line", "vacuum", "air", "matched in", "A, s⁻¹", "kind"]]
    for match in result.matches if shows_all else result.matches[:SHOWN_MATCHES]:
        ion, line, rate, kind = described(match.entry)
        gap, matched = match.entry.line.gap, matched_text(match, len(question.positions) == 1)
        rows.append([ion, line, *marked(with_unit(gap), gap), matched, rate, kind])
    left_out = len(result.matches) - len(rows) + 1
    remarks = [say("tolerance", host=IN_A_HOST), *notes]
    return "\n".join(
        field("Answer", sentences(question, result), wrap=False)
        + field("Scope", [say("scope"), f"{say('see_nist')}: {NIST_LINES}"])
        + field("Lines", table(rows, "<<>><><") * bool(result.matches), wrap=False)
        + field("", [f"and {left_out} more, which --all lists"] * bool(left_out))
        + field("Remark", remarks)
    )


def _match_record(match: Match) -> Record:
    entry, position, media = match
    return {
        "ion": entry.species.spectrum,
        **line_record(entry.line),
        "name": to_ascii(line_name(entry.line)),
        "in_host": entry.is_in_host,
        "unit": position.unit,
        "matched": " ".join(media) or None,
    }


def search_record(question: Question, result: Result) -> Record:
    return {
        "schema": SCHEMA,
        "readings": [
            {
                "unit": x.unit,
                "wavenumber": round(x.wavenumber, 6),
                "tolerance": round(x.tolerance, 6),
            }
            for x in question.positions
        ],
        "lines": list(map(_match_record, result.matches)),
        "nearest": result.nearest and _match_record(result.nearest),
    }


def search_csv(result: Result) -> str:
    columns = ("ion", *LINE_COLUMNS, "name", "in_host", "unit", "matched")
    return lines_csv(list(map(_match_record, result.matches)), columns)
