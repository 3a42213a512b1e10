"""Terms as LaTeX that needs no package."""

from collections.abc import Mapping
from functools import lru_cache

from ..atoms.configuration import Configuration
from ..atoms.counting.levels import levels_by_j
from ..atoms.counting.terms import term_table
from ..atoms.label import Label, LSLabel
from ..atoms.symbols import TERM_LETTERS, half
from ..atoms.term import TermTable
from .text import grouped

UNBROKEN_TERMS = 8  # TeX breaks no line inside a formula unless it is told that it may


def compact_latex(table: TermTable) -> str:
    r"""
    >>> from sitegen.atoms import subshell_terms
    >>> print(compact_latex(subshell_terms(1, 3)))
    ${}^{2}(\mathrm{P}\ \mathrm{D})^{\circ}$ ${}^{4}\mathrm{S}^{\circ}$
    """
    mark = r"^{\circ}" if table.parity == "odd" else ""
    groups = grouped(table, _item, _join)
    return " ".join(f"${{}}^{{{m}}}{group}{mark}$" for m, group in groups.items())


def snippet(configuration: Configuration, levels: bool = False) -> str:
    """The configuration and its terms, to paste into a document."""
    table = term_table(configuration)
    text = f"{configuration_latex(configuration)}: {compact_latex(table)}\n"
    return f"{text}\n{levels_latex(levels_by_j(table))}" if levels else text


def document(body: str) -> str:
    return (
        f"\\documentclass{{article}}\n\\begin{{document}}\n\\raggedright\n{body}\\end{{document}}\n"
    )


def _item(L: int, count: int) -> str:
    name = rf"\mathrm{{{TERM_LETTERS[L]}}}" if len(TERM_LETTERS) > L else str(L)
    return name if count == 1 else f"{name}_{{{count}}}"


def _join(items: list[str]) -> str:
    return (r"\ " if len(items) <= UNBROKEN_TERMS else r"\ \allowbreak ").join(items)


@lru_cache(maxsize=1024)
def label_latex(label: Label) -> str:
    r"""
    >>> from sitegen.atoms.label import PairLabel
    >>> print(label_latex(LSLabel(2, 5, "odd", (9,), 2)), label_latex(PairLabel("jK", 1, 5)))
    {}^{2}\mathrm{H}2^{\circ}_{9/2} {}^{2}[5/2]
    """
    if isinstance(label, LSLabel):
        name = _item(label.L, 1) if len(TERM_LETTERS) > label.L else f"[{label.L}]"
        head = f"{{}}^{{{label.multiplicity}}}{name}{label.number or ''}"
    elif label.coupling == "jK":
        head = f"{{}}^{{{label.first + 1}}}[{half(label.second)}]"
    else:
        head = f"({half(label.first)},{half(label.second)})"
    j = ",".join(map(half, label.two_js))
    return head + r"^{\circ}" * (label.parity == "odd") + (j and f"_{{{j}}}")


def levels_latex(levels: Mapping[int, int]) -> str:
    counts = (f"${half(two_j)}$~({count})" for two_j, count in levels.items())
    return f"$J$ (number of levels): {', '.join(counts)}\n"


def configuration_latex(configuration: Configuration) -> str:
    return " ".join(rf"$\mathrm{{{s.name}}}^{{{s.electrons}}}$" for s in configuration.subshells)
