"""The term tables as JSON and CSV. Their fields are public: add to them, and change none."""

from functools import lru_cache

from ...atoms.configuration import Configuration, Subshell
from ...atoms.counting.jj import j_seniorities, splits
from ...atoms.counting.labels import HIGHEST_LABELLED_ELL, term_labels
from ...atoms.counting.levels import lande_factors, level_count, levels_by_j, roots_by_spin
from ...atoms.counting.parents import parentage
from ...atoms.counting.seniority import seniorities
from ...atoms.counting.terms import microstate_counts, term_table
from ...atoms.elements import Species
from ...atoms.rules.hund import hund_level
from ...atoms.symbols import letter
from ...atoms.term import Level, Term
from ...ions.ground_states import GroundState
from ...notation.records import SCHEMA, Record, csv_table, to_json
from ...notation.text import moments

_TERM_COLUMNS = ("configuration", "term", "multiplicity", "L", "parity", "count")


def terms_record(configuration: Configuration) -> Record:
    table, lowest = term_table(configuration), hund_level(configuration)
    record: Record = {
        "schema": SCHEMA,
        "configuration": configuration.spelling,
        "parity": configuration.parity,
        "states": configuration.states,
        "term_count": table.term_count,
        "level_count": level_count(table),
        "terms": [{"multiplicity": m, "L": L, "count": count} for m, L, count in table.entries()],
        "levels": level_records(levels_by_j(table)),
        "hund": _level_record(lowest),
        "moments": dict(zip(("spin_only", "free_ion"), moments(lowest), strict=True)),
        "roots": [{"multiplicity": m, "count": n} for m, n in roots_by_spin(table).items()],
        "lande": [
            {"multiplicity": m, "L": L, "two_j": two_j, "g": None if g is None else str(g)}
            for m, L, _ in table.entries()
            for two_j, g in lande_factors(m, L)
        ],
    }
    if subshell := configuration.sole_subshell:
        record |= _subshell_fields(subshell)
        record["microstates"] = [
            {"two_ms": two_ms, "counts": counts}
            for two_ms, counts in microstate_counts(configuration).items()
        ]
    if parents := parentage(configuration):
        record["parents"] = [
            _term_record(term)
            | {
                "from": [
                    {"first": _term_record(first), "second": _term_record(second), "count": ways}
                    for first, second, ways in pairs
                ]
            }
            for term, pairs in parents.items()
        ]
    return record


def j_shell_records(two_j: int) -> list[Record]:
    return [
        {"n": n, "two_j": row.two_j, "v": row.v, "count": row.levels}
        for n in range(two_j + 2)
        for row in j_seniorities(two_j, n)
    ]


def ion_json(species: Species, state: GroundState) -> str:
    Z, charge = species
    return f'{{"Z":{Z},"symbol":"{species.symbol}","charge":{charge},{_state_fields(state)}}}'


def terms_csv(configuration: Configuration) -> str:
    return csv_table(_TERM_COLUMNS, _term_rows(configuration))


def levels_csv(configuration: Configuration) -> str:
    # g is split in two because spreadsheets turn 3/2 into a date.
    rows = (
        (*row, two_j, *((None, None) if g is None else g.as_integer_ratio()))
        for row in _term_rows(configuration)
        for two_j, g in lande_factors(row[2], row[3])
    )
    return csv_table((*_TERM_COLUMNS, "two_j", "g_numerator", "g_denominator"), rows)


def _term_rows(configuration: Configuration) -> list[tuple[str, str, int, int, str, int]]:
    table, spelling = term_table(configuration), configuration.spelling
    return [(spelling, f"{m}{letter(L)}", m, L, table.parity, n) for m, L, n in table.entries()]


def _subshell_fields(subshell: Subshell) -> Record:
    fields: Record = {
        "seniority": [
            {"multiplicity": m, "L": L, "v": v, "count": count}
            for m, L, v, count in seniorities(subshell)
        ]
    }
    if subshell.ell <= HIGHEST_LABELLED_ELL:
        fields["labels"] = [
            {"multiplicity": m, "L": L, "v": v, "index": index, "W": w, "U": u}
            | ({"tau": tau} if w else {})
            for m, L, v, index, w, u, tau in term_labels(subshell)
        ]
    fields["jj"] = [
        {"lower": lower, "upper": upper, "levels": level_records(levels)}
        for lower, upper, levels in splits(subshell)
    ]
    return fields


@lru_cache(maxsize=2048)  # thousands of ions share a few hundred states
def _state_fields(state: GroundState) -> str:
    unlabelled = {"multiplicity": None, "L": None, "two_j": state.two_j}
    fields = {
        "configuration": state.configuration.spelling,
        "nist": _level_record(level) if (level := state.ls_level) else unlabelled,
        "hund": _level_record(hund_level(state.configuration)),
        "predicted": state.predicted,
    }
    return to_json(fields)[1:-1]


def _term_record(term: Term) -> Record:
    return {"multiplicity": term.multiplicity, "L": term.L}


def _level_record(level: Level) -> Record:
    return {"multiplicity": level.multiplicity, "L": level.L, "two_j": level.two_j}


def level_records(counts: dict[int, int]) -> list[Record]:
    return [{"two_j": two_j, "count": count} for two_j, count in counts.items()]
