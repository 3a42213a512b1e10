"""Terms as LaTeX that needs no package."""

from ..atoms.configuration import Configuration
from ..atoms.counting.levels import levels_by_j
from ..atoms.counting.terms import term_table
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
    name = " ".join(rf"$\mathrm{{{s.name}}}^{{{s.electrons}}}$" for s in configuration.subshells)
    text = f"{name}: {compact_latex(table)}\n"
    if levels:
        counts = (f"${half(two_j)}$~({count})" for two_j, count in levels_by_j(table).items())
        text += f"\n$J$ (number of levels): {', '.join(counts)}\n"
    return text


def document(configuration: Configuration) -> str:
    return (
        "\\documentclass{article}\n\\begin{document}\n\\raggedright\n"
        f"{snippet(configuration, levels=True)}\\end{{document}}\n"
    )


def _item(L: int, count: int) -> str:
    name = rf"\mathrm{{{TERM_LETTERS[L]}}}" if len(TERM_LETTERS) > L else str(L)
    return name if count == 1 else f"{name}_{{{count}}}"


def _join(items: list[str]) -> str:
    return (r"\ " if len(items) <= UNBROKEN_TERMS else r"\ \allowbreak ").join(items)
