"""The page of one configuration l^N."""

from functools import lru_cache
from itertools import groupby

from ...atoms.configuration import Subshell, single
from ...atoms.counting.jj import splits
from ...atoms.counting.labels import HIGHEST_LABELLED_ELL, term_labels
from ...atoms.counting.levels import lande_factors, levels_by_j
from ...atoms.counting.microstates import hund_microstate, orbitals
from ...atoms.counting.seniority import seniorities
from ...atoms.counting.terms import term_table
from ...atoms.elements import Species
from ...atoms.rules.hund import hund_level, j_rule
from ...atoms.symbols import half, letter, lowered, parity_mark, raised, symbol
from ...atoms.term import TermTable
from ...formats.text import compact, signed, to_ascii
from .. import addresses
from ..elements.views import HIGHEST_COMMON_CHARGE
from ..energies.order import term_order
from ..navigation import Link, frame_view, j_shell_link, tabs
from .answer import answer_view
from .chart import bar_chart
from .derivation import boxes, derivation_view, listing_view
from .jj import TWO_J_VALUES

_SHADES = 5
_MOST_UNFOLDED_TERMS = 20


def subshell_view(
    subshell: Subshell, examples: list[Species], real_ions: list[Link]
) -> dict[str, object]:
    _, ell, n = subshell
    configuration = single(ell, n)
    table = term_table(configuration)
    per_j = {half(two_j): count for two_j, count in levels_by_j(table).items()}
    return (
        answer_view(configuration)
        | frame_view(subshell, "Terms")
        | {
            "ascii": to_ascii(compact(table)),
            "unfolded": len(table) <= _MOST_UNFOLDED_TERMS,
            "calculator": addresses.calculator(subshell.spelling),
            "orbitals": [signed(m) for m in orbitals(ell)],
            "heat": _heat_map(table),
            "hund": _hund_steps(subshell),
            "order": term_order(subshell) if "Energies" in tabs(ell, n) else None,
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
            "real_ions": real_ions,
            "highest_charge": HIGHEST_COMMON_CHARGE,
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
