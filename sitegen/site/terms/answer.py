"""The terms and totals with which the pages of configurations and of elements both open."""

from ...atoms.configuration import Configuration
from ...atoms.counting.levels import level_count, roots_by_spin
from ...atoms.counting.terms import term_table
from ...atoms.rules.hund import hund_level
from ...formats.html import compact_html
from ...formats.latex import compact_latex
from ...formats.text import compact, moments, roots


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
