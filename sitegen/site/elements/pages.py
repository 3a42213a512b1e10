"""The pages of the elements."""

from collections.abc import Iterator
from functools import partial

from ...atoms.elements import Species
from .. import addresses
from ..ions.coverage import Coverage
from ..page import Page
from . import views
from .integrals import integral_files


def exceptions_page(states: views.States, max_l: int) -> Page:
    return Page(
        "/exceptions/",
        "exceptions.html",
        "Where Hund’s rules fail",
        "The atoms and ions whose ground level is not the one that Hund’s rules predict.",
        partial(views.exceptions_view, states, max_l),
    )


def element_pages(states: views.States, max_l: int, ions: Coverage) -> Iterator[Page]:
    yield Page(
        "/elements/",
        "periodic_table.html",
        "The elements",
        "A periodic table of ground levels, leading to the terms of every atom and ion.",
        partial(views.periodic_table_view, states),
    )
    for Z, entries in views.by_element(states).items():
        atom = Species(Z, 0)
        yield Page(
            addresses.element(atom),
            "element.html",
            f"{atom.name.capitalize()} ({atom.symbol})",
            f"The terms of {atom.name}, and the ground configurations and levels of its ions.",
            partial(views.element_view, atom, entries, max_l, ions),
            downloads=partial(integral_files, entries, ions),
        )
