"""The section "How this was found": the microstate table, one term worked, and the listing."""

from itertools import groupby
from typing import NamedTuple

from ...atoms.configuration import Subshell, single
from ...atoms.counting.microstates import Microstate, all_microstates, orbitals
from ...atoms.counting.terms import microstate_counts, term_table
from ...atoms.symbols import half, symbol
from ...formats.text import signed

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
