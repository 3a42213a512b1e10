"""Links from one page to another."""

from collections.abc import Mapping
from itertools import combinations_with_replacement
from typing import NamedTuple

from ..atoms.configuration import Subshell
from ..atoms.elements import Species
from ..atoms.symbols import SUBSHELL_LETTERS, half
from . import addresses
from .page import Variables

ELECTRON_PAIRS = list(combinations_with_replacement(range(4), 2))  # the two l, from ss to ff


class Link(NamedTuple):
    """`text` is in Unicode notation, for the `typeset` filter."""

    text: str
    address: str


def subshell_link(ell: int, n: int) -> Link:
    return Link(str(Subshell(None, ell, n)), addresses.subshell(ell, n))


def shell_link(ell: int) -> Link:
    return Link(SUBSHELL_LETTERS[ell], addresses.shell(ell))


def j_shell_link(two_j: int) -> Link:
    return Link(half(two_j), addresses.j_shell(two_j))


def element_link(atom: Species) -> Link:
    return Link(atom.name.capitalize(), addresses.element(atom))


def ion_link(species: Species) -> Link:
    return Link(str(species), addresses.ion(species))


def frame_view(subshell: Subshell, same_tab: Mapping[int, str] = {}) -> dict[str, object]:
    """What stands above every page of one l^N.

    Its neighbours open at the same tab if they have it: `same_tab` has those addresses, by N.
    """
    _, ell, n = subshell
    twin = subshell.capacity - n

    def beside(electrons: int) -> Link:
        link = subshell_link(ell, electrons)
        return link._replace(address=same_tab.get(electrons, link.address))

    return {
        "subshell": subshell,
        "name": str(subshell),
        "previous": beside(n - 1) if n else None,
        "next": beside(n + 1) if twin else None,
        "twin": beside(twin) if twin != n else None,
        "shell": shell_link(ell),
    }


def with_onward_links(links: Mapping[Species, Link], variables: Variables) -> Variables:
    """An addition to an element's page: a link from each of these ions, before any that it has."""
    onward = dict(variables["onward"])
    for species, link in links.items():
        # A lanthanide has a page even where the table of ground states has no row for it.
        if (anchor := addresses.ion_anchor(species)) in onward:
            onward[anchor] = [link, *onward[anchor]]
    return {"onward": onward}
