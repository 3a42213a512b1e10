"""Links from one page to another."""

from itertools import combinations_with_replacement
from typing import NamedTuple

from ..atoms.configuration import Subshell
from ..atoms.counting.labels import HIGHEST_LABELLED_ELL
from ..atoms.elements import Species
from ..atoms.symbols import SUBSHELL_LETTERS, half
from . import addresses

HIGHEST_ENERGY_ELL = 5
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


def tabs(ell: int, n: int) -> dict[str, str]:
    """The address of each page that l^N has, by its name."""
    pages = (
        ("Terms", True, addresses.subshell(ell, n)),
        ("Energies", ell <= HIGHEST_ENERGY_ELL and 2 <= n <= 4 * ell, addresses.energies(ell, n)),
        (
            "Parentage",
            ell <= HIGHEST_LABELLED_ELL and 2 <= n <= 4 * ell + 1,
            addresses.parentage(ell, n),
        ),
        ("Ligand field", ell == 2 and 1 <= n <= 9, addresses.ligand_field(n)),
    )
    return {name: address for name, exists, address in pages if exists}


def frame_view(subshell: Subshell, tab: str) -> dict[str, object]:
    """What stands above every page of one l^N. Its neighbours open at the same tab if they can."""
    _, ell, n = subshell
    twin = subshell.capacity - n

    def beside(electrons: int) -> Link:
        link = subshell_link(ell, electrons)
        return link._replace(address=tabs(ell, electrons).get(tab, link.address))

    return {
        "subshell": subshell,
        "name": str(subshell),
        "tabs": tabs(ell, n),
        "previous": beside(n - 1) if n else None,
        "next": beside(n + 1) if twin else None,
        "twin": beside(twin) if twin != n else None,
        "shell": shell_link(ell),
    }


def calculator_links(max_l: int) -> dict[str, list[Link]]:
    """The subpages for each configuration that has any, by its spelling with no n."""
    links = {
        Subshell(None, ell, n).spelling: list(map(Link._make, tabs(ell, n).items()))[1:]
        for ell in range(max_l + 1)
        for n in range(4 * ell + 3)
    }
    for pair in ELECTRON_PAIRS:
        address = f"{addresses.ENERGIES}#{addresses.pair_anchor(*pair)}"
        links[" ".join(Subshell(None, ell, 1).spelling for ell in pair)] = [
            Link("Energies", address)
        ]
    return {spelling: found for spelling, found in links.items() if found}
