"""The computed pieces that Markdown pages call for with {{ name }}.

Each has a template of the same name in templates/insets/.
"""

from collections.abc import Callable
from functools import partial

from ...atoms import xu_dai
from ...atoms.configuration import Subshell
from ...atoms.counting.terms import subshell_terms
from ...atoms.rules.selection import KINDS, RULES
from ...atoms.symbols import TERM_LETTERS, letter
from ...notation.html import compact_html
from ...notation.text import signed
from .subshell import derivation_view

RULE_ELLS = range(6)
_EXAMPLE = Subshell(None, 2, 3)


def _compact(ell: int, n: int) -> dict[str, object]:
    return {"name": str(Subshell(None, ell, n)), "compact": compact_html(subshell_terms(ell, n))}


def _worked_example() -> dict[str, object]:
    """One A taken apart by case 2, and then the four corners."""
    _, ell, n = _EXAMPLE
    down, up, ml = n // 2, n - n // 2, ell
    shares = [
        (
            signed(part),
            xu_dai.A(down, ell, ell, down, part),
            signed(ml - part),
            xu_dai.A(up, ell, ell, up, ml - part),
        )
        for part in range(ell, -ell - 1, -1)
    ]
    return _compact(ell, n) | {
        "ml": ml,
        "shares": [(*share, share[1] * share[3]) for share in shares],
        "total": xu_dai.A(n, ell, ell, up - down, ml),
        "derivation": derivation_view(_EXAMPLE),
    }


def _rule_table(n: int, rule: Callable[[int, int, int], int], ells: range) -> dict[str, object]:
    columns = range(Subshell(None, ells[-1], n).highest_L + 1)
    return {
        "columns": [letter(L) for L in columns],
        "groups": [
            (
                str(Subshell(None, ell, n)),
                [(two_s + 1, [rule(ell, two_s, L) for L in columns]) for two_s in (n - 2, n)],
            )
            for ell in ells
        ],
    }


INSETS: dict[str, Callable[[], dict[str, object]]] = {
    "selection_rules": partial(dict, kinds=list(KINDS), rules=RULES),
    "letters": partial(dict, letters=list(enumerate(TERM_LETTERS))),
    "compact_example": partial(_compact, 2, 5),
    "high_l_example": partial(_compact, 5, 6),
    "worked_example": _worked_example,
    "two_electron_table": partial(_rule_table, 2, xu_dai.two_electron_rule, RULE_ELLS),
    "three_electron_table": partial(_rule_table, 3, xu_dai.three_electron_rule, RULE_ELLS[1:]),
}
