"""The page of one configuration l^N."""

from functools import lru_cache
from itertools import groupby
from typing import NamedTuple

from ...atoms.configuration import Configuration, Subshell, single
from ...atoms.counting.jj import splits
from ...atoms.counting.labels import HIGHEST_LABELLED_ELL, term_labels
from ...atoms.counting.levels import lande_factors, level_count, levels_by_j, roots_by_spin
from ...atoms.counting.microstates import Microstate, all_microstates, hund_microstate, orbitals
from ...atoms.counting.seniority import seniorities
from ...atoms.counting.terms import microstate_counts, term_table
from ...atoms.elements import Species
from ...atoms.rules.hund import hund_level, j_rule
from ...atoms.symbols import half, letter, lowered, parity_mark, raised, symbol
from ...atoms.term import TermTable
from ...notation.html import compact_html
from ...notation.latex import compact_latex
from ...notation.text import compact, moments, roots, signed, to_ascii
from ...site import addresses
from ...site.navigation import Link, frame_view, j_shell_link
from .chart import bar_chart

TWO_J_VALUES = range(1, 12, 2)  # of the j shells that have a page
HIGHEST_COMMON_CHARGE = 4  # of the ions that a page lists as examples
_SHADES = 5
_MOST_UNFOLDED_TERMS = 20


def subshell_view(subshell: Subshell, examples: list[Species]) -> dict[str, object]:
    _, ell, n = subshell
    configuration = single(ell, n)
    table = term_table(configuration)
    per_j = {half(two_j): count for two_j, count in levels_by_j(table).items()}
    return (
        answer_view(configuration)
        | frame_view(subshell)
        | {
            "ascii": to_ascii(compact(table)),
            "unfolded": len(table) <= _MOST_UNFOLDED_TERMS,
            "calculator": addresses.calculator(subshell.spelling),
            "orbitals": [signed(m) for m in orbitals(ell)],
            "heat": _heat_map(table),
            "hund": _hund_steps(subshell),
            "per_j": per_j,
            "chart": bar_chart(list(per_j), list(per_j.values())),
            "term_levels": [
                (str(term), count, _levels(*term[:2])) for term, count in table.items()
            ],
            "repeats": table.term_count > len(table),
            "labels": _labels(subshell, table) if ell <= HIGHEST_LABELLED_ELL else None,
            "seniority": _seniorities(subshell, table) if ell > HIGHEST_LABELLED_ELL else None,
            "derivation": derivation_view(subshell),
            "listing": listing_view(subshell),
            "jj": _jj(subshell, table),
            "examples": [
                (charge, [Link(str(species), addresses.element(species)) for species in group])
                for charge, group in groupby(examples, key=lambda species: species.charge)
            ],
            "highest_charge": HIGHEST_COMMON_CHARGE,
            # Other subjects fill these in, if the site has them.
            "order": None,
            "real_ions": [],
        }
    )


def _heat_map(table: TermTable) -> dict[str, object]:
    highest = max(map(max, table.rows.values()))
    columns = range(table.highest_L + 1)

    def shade(count: int) -> int:
        return -(-count * min(_SHADES, highest) // highest)

    return {
        "columns": [letter(L) for L in columns],
        "rows": [
            (m, [(table.count(m, L), shade(table.count(m, L))) for L in columns], sum(row))
            for m, row in table.rows.items()
        ],
    }


def _hund_steps(subshell: Subshell) -> dict[str, object]:
    configuration = single(subshell.ell, subshell.electrons)
    level, state = hund_level(configuration), hund_microstate(subshell)
    assert level.two_j is not None  # one subshell always fixes J
    # A full set of spin-up electrons adds up to nothing, so it is left out of the sum.
    summed = state.down or state.up
    return {
        "level": str(level),
        "boxes": boxes(subshell.ell, state),
        "up": len(state.up),
        "down": len(state.down),
        "S": half(level.multiplicity - 1),
        "multiplicity": level.multiplicity,
        "addends": [signed(m) for m in summed],
        "L": level.L,
        "letter": letter(level.L),
        "J": half(level.two_j),
        "rule": j_rule(configuration),
    }


@lru_cache(maxsize=4096)
def _levels(multiplicity: int, L: int) -> list[tuple[str, str]]:
    return [
        (half(two_j), "" if g is None else str(g).replace("-", "−"))
        for two_j, g in lande_factors(multiplicity, L)
    ]


def _labels(subshell: Subshell, table: TermTable) -> list[tuple[int, list[tuple[object, ...]]]]:
    """For each multiplicity, a row a term: symbol with index, v, and for f also W and U."""
    return [
        (
            multiplicity,
            [
                (
                    f"{symbol(m, L, None)}{index or ''}{parity_mark(table.parity)}",
                    v,
                    w,
                    w and f"({u}){tau or ''}",
                )
                for m, L, v, index, w, u, tau in labels
            ],
        )
        for multiplicity, labels in groupby(term_labels(subshell), key=lambda row: row.multiplicity)
    ]


def _seniorities(subshell: Subshell, table: TermTable) -> list[tuple[object, ...]]:
    """For each multiplicity, its seniorities and each term's count at each of them."""
    tables: list[tuple[object, ...]] = []
    for m, rows in groupby(seniorities(subshell), key=lambda row: row.multiplicity):
        counts = {(row.L, row.v): row.terms for row in rows}
        columns = sorted({v for _, v in counts})
        body = [
            (symbol(m, L, table.parity), [counts.get((L, v), 0) for v in columns])
            for L, count in enumerate(table.rows[m])
            if count
        ]
        tables.append((m, columns, body))
    return tables


def _jj(subshell: Subshell, table: TermTable) -> dict[str, object]:
    lower, upper = 2 * subshell.ell - 1, 2 * subshell.ell + 1
    shares = splits(subshell)

    def name(two_j: int) -> str:
        return subshell.name + lowered(half(two_j))

    return {
        "columns": [
            [
                f"({name(two_j)}){raised(n)}"
                for two_j, n in ((lower, share.lower), (upper, share.upper))
                if two_j > 0
            ]
            for share in shares
        ],
        "rows": [
            (half(two_j), [share.levels.get(two_j, 0) for share in shares], total)
            for two_j, total in levels_by_j(table).items()
        ],
        "links": [j_shell_link(two_j) for two_j in (lower, upper) if two_j in TWO_J_VALUES],
    }


# The terms and totals with which the pages of configurations and of elements both open.


def answer_view(configuration: Configuration) -> dict[str, object]:
    table = term_table(configuration)
    return {
        "compact": compact_html(table),
        "text": compact(table),
        "latex": compact_latex(table),
        "parity": table.parity,
        "states": configuration.states,
        "term_count": table.term_count,
        "level_count": level_count(table),
        "roots": roots(roots_by_spin(table)),
        "moments": moments(hund_level(configuration)),
    }


# The section "How this was found": the microstate table, one term worked, and the listing.

MOST_LISTED_STATES = 120
_HIGHEST_L_SHOWN_WHOLE = 6  # beyond this, only the quarter with M_L, M_S ≥ 0 is shown

# Steps in 2·M_S and M_L from a term's own cell, with the sign that each corner takes.
_CORNERS = {(0, 0): "plus", (0, 1): "minus", (2, 0): "minus", (2, 1): "plus"}


class Corner(NamedTuple):
    ml: int
    ms: str
    states: int


def derivation_view(subshell: Subshell) -> dict[str, object]:
    configuration = single(subshell.ell, subshell.electrons)
    table = term_table(configuration)
    counts = microstate_counts(configuration)

    def states(two_ms: int, ml: int) -> int:
        row = counts.get(abs(two_ms), ())
        return row[abs(ml)] if abs(ml) < len(row) else 0

    # The most often repeated term, and among equals the one with most to subtract.
    multiplicity, L, count = max(table.entries(), key=lambda t: (t[2], states(t[0] - 1, t[1])))
    signs = {(multiplicity - 1 + ds, L + dl): sign for (ds, dl), sign in _CORNERS.items()}

    # A row and a column of zeros are added, so that every term has its four corners.
    whole = table.highest_L <= _HIGHEST_L_SHOWN_WHOLE
    spins = range(max(counts) + 2, -max(counts) - 1 if whole else -1, -2)
    orbital_sums = range(table.highest_L + 1, -table.highest_L - 1 if whole else -1, -1)
    return {
        "whole": whole,
        "columns": [signed(half(two_ms)) for two_ms in spins],
        "rows": [
            (signed(ml), [(states(two_ms, ml), signs.get((two_ms, ml))) for two_ms in spins])
            for ml in orbital_sums
        ],
        "for_picker": {
            "parity": table.parity,
            "highestL": table.highest_L,
            "counts": list(counts.items()),
            "picked": (multiplicity, L),
        },
        "term": symbol(multiplicity, L, table.parity),
        "count": count,
        "corners": [Corner(ml, half(two_ms), states(two_ms, ml)) for two_ms, ml in signs],
    }


def listing_view(subshell: Subshell) -> list[tuple[str, str, list[list[str]]]]:
    """(M_L, M_S, each microstate's boxes) for every cell of the table; empty if they are many."""
    if single(subshell.ell, subshell.electrons).states > MOST_LISTED_STATES:
        return []
    cells = groupby(all_microstates(subshell), key=lambda state: (state.M_L, state.two_M_S))
    return [
        (signed(ml), signed(half(two_ms)), [boxes(subshell.ell, state) for state in states])
        for (ml, two_ms), states in cells
    ]


def boxes(ell: int, state: Microstate) -> list[str]:
    return ["↑" * (m in state.up) + "↓" * (m in state.down) for m in orbitals(ell)]
