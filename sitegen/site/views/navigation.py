"""Links from one page to another."""

from typing import NamedTuple

from ...atoms.configuration import Subshell
from ...atoms.elements import Species
from ...atoms.symbols import SUBSHELL_LETTERS, half
from .. import addresses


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


def calculator_links(max_l: int) -> dict[str, list[Link]]:
    return {}
