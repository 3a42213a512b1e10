"""The home page's grid, and the page of one shell."""

from ...atoms.configuration import single
from ...atoms.counting.levels import level_count
from ...atoms.counting.terms import term_table
from ...atoms.symbols import SUBSHELL_LETTERS
from ...formats.html import compact_html
from ..navigation import shell_link, subshell_link
from .chart import bar_chart


def home_view(max_l: int) -> dict[str, object]:
    shells = [
        (ell, shell_link(ell), [subshell_link(ell, n) for n in range(4 * ell + 3)])
        for ell in range(max_l + 1)
    ]
    return {"shells": shells}


def shell_view(ell: int, max_l: int) -> dict[str, object]:
    capacity = 4 * ell + 2
    tables = [term_table(single(ell, n)) for n in range(capacity + 1)]
    terms, levels = [table.term_count for table in tables], list(map(level_count, tables))
    rows = [
        {
            "links": [subshell_link(ell, twin) for twin in sorted({n, capacity - n})],
            "compact": compact_html(tables[n]),
            "totals": (terms[n], levels[n], single(ell, n).states),
        }
        for n in range(capacity // 2 + 1)
    ]
    return {
        "ell": ell,
        "letter": SUBSHELL_LETTERS[ell],
        "capacity": capacity,
        "rows": rows,
        "chart": bar_chart([str(n) for n in range(capacity + 1)], terms, levels),
        "shells": [shell_link(other) for other in range(max_l + 1)],
    }
