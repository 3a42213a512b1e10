"""The home page, and the pages of shells, of configurations and of jj coupling."""

from collections.abc import Iterator
from functools import partial

from ...atoms.configuration import Subshell, single
from ...atoms.counting.levels import level_count
from ...atoms.counting.terms import term_table
from ...atoms.symbols import SUBSHELL_LETTERS, half
from ...formats.text import counted
from .. import addresses
from ..content import Settings
from ..elements.views import States, species_by_subshell
from ..ions.coverage import Coverage
from ..page import Page
from . import jj, shells
from .subshell import subshell_view


def subshells_up_to(max_l: int) -> list[Subshell]:
    return [Subshell(None, ell, n) for ell in range(max_l + 1) for n in range(4 * ell + 3)]


def home_page(settings: Settings, max_l: int) -> Page:
    view = partial(shells.home_view, max_l)
    return Page("/", "home.html", settings.title, settings.description, view)


def term_pages(states: States, max_l: int, ions: Coverage) -> Iterator[Page]:
    yield from (_shell_page(ell, max_l) for ell in range(max_l + 1))
    yield from _subshell_pages(states, max_l, ions)
    yield from _jj_pages(max_l)


def _shell_page(ell: int, max_l: int) -> Page:
    letter = SUBSHELL_LETTERS[ell]
    return Page(
        addresses.shell(ell),
        "shell.html",
        f"Terms of the {letter} shell",
        f"The LS terms of 0 to {4 * ell + 2} equivalent {letter} electrons, in one table.",
        partial(shells.shell_view, ell, max_l),
    )


def _subshell_pages(states: States, max_l: int, ions: Coverage) -> Iterator[Page]:
    examples = species_by_subshell(states)
    for subshell in subshells_up_to(max_l):
        _, ell, n = subshell
        table = term_table(single(ell, n))
        totals = (
            f"{counted(table.term_count, 'LS term')} and {counted(level_count(table), 'level')}"
        )
        yield Page(
            addresses.subshell(ell, n),
            "subshell.html",
            f"Terms of {subshell}",
            f"The configuration {subshell.spelling} has {totals}. Here they are, with Hund’s "
            "lowest level, Landé factors, seniority and the derivation.",
            partial(subshell_view, subshell, examples.get((ell, n), []), ions.links(ell, n)),
        )


def _jj_pages(max_l: int) -> Iterator[Page]:
    description = "The allowed J of equivalent electrons in jj coupling, with their seniority"
    yield Page("/jj/", "jj_index.html", "jj coupling", f"{description}.", jj.index_view)
    for two_j in jj.TWO_J_VALUES:
        yield Page(
            addresses.j_shell(two_j),
            "jj_shell.html",
            f"Levels of j = {half(two_j)}",
            f"{description}, for j = {half(two_j)}.",
            partial(jj.j_shell_view, two_j, max_l),
        )
