"""The list of the site's pages."""

from collections.abc import Iterator
from functools import partial

from ..atoms.configuration import Subshell, single
from ..atoms.counting.levels import level_count
from ..atoms.counting.terms import term_table
from ..atoms.elements import Species
from ..atoms.symbols import SUBSHELL_LETTERS, half
from ..formats.text import counted
from . import addresses
from .content import Content
from .energies.pages import energy_pages
from .ions.coverage import Coverage
from .ions.pages import ion_pages
from .ligand_field.pages import field_pages
from .page import Page
from .views import elements, jj, shells
from .views.subshell import subshell_view


def subshells_up_to(max_l: int) -> list[Subshell]:
    return [Subshell(None, ell, n) for ell in range(max_l + 1) for n in range(4 * ell + 3)]


def list_pages(content: Content, max_l: int, ions: Coverage) -> list[Page]:
    subjects = [*energy_pages(subshells_up_to(max_l)), *field_pages(max_l), *ion_pages(ions)]
    return [
        *_with_prose(content, [*_opening_pages(content, max_l), *subjects]),
        *(_shell_page(ell, max_l) for ell in range(max_l + 1)),
        *_subshell_pages(content, max_l, ions),
        *_jj_pages(max_l),
        *_element_pages(content, max_l, ions),
        Page(
            "/calculator/",
            "calculator.html",
            "Calculator",
            "The LS terms and levels of any configuration, atom or ion, and a check of any label.",
        ),
        Page(
            addresses.NOT_FOUND, "404.html", "Page not found", "There is no page at this address."
        ),
    ]


def _opening_pages(content: Content, max_l: int) -> Iterator[Page]:
    title, description, _, _ = content.settings
    yield Page("/", "home.html", title, description, partial(shells.home_view, max_l))
    yield Page(
        "/exceptions/",
        "exceptions.html",
        "Where Hund’s rules fail",
        "The atoms and ions whose ground level is not the one that Hund’s rules predict.",
        partial(elements.exceptions_view, content.ground_states, max_l),
    )


def _with_prose(content: Content, pages: list[Page]) -> Iterator[Page]:
    """These pages, each with the Markdown at its address, and a page for each other file."""
    computed = {page.address: page for page in pages}
    for document in content.documents:
        source = document.source
        name = source.parent.name if source.stem.lower() == "index" else source.stem
        plain = Page(document.address, "prose.html", name, content.settings.description)
        yield computed.pop(document.address, plain)._replace(document=document)
    yield from computed.values()


def _shell_page(ell: int, max_l: int) -> Page:
    letter = SUBSHELL_LETTERS[ell]
    return Page(
        addresses.shell(ell),
        "shell.html",
        f"Terms of the {letter} shell",
        f"The LS terms of 0 to {4 * ell + 2} equivalent {letter} electrons, in one table.",
        partial(shells.shell_view, ell, max_l),
    )


def _subshell_pages(content: Content, max_l: int, ions: Coverage) -> Iterator[Page]:
    examples = elements.species_by_subshell(content.ground_states)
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


def _element_pages(content: Content, max_l: int, ions: Coverage) -> Iterator[Page]:
    states = content.ground_states
    yield Page(
        "/elements/",
        "periodic_table.html",
        "The elements",
        "A periodic table of ground levels, leading to the terms of every atom and ion.",
        partial(elements.periodic_table_view, states),
    )
    for Z, entries in elements.by_element(states).items():
        atom = Species(Z, 0)
        yield Page(
            addresses.element(atom),
            "element.html",
            f"{atom.name.capitalize()} ({atom.symbol})",
            f"The terms of {atom.name}, and the ground configurations and levels of its ions.",
            partial(elements.element_view, atom, entries, max_l, ions.covered),
        )
