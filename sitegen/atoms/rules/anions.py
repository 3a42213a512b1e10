"""The configuration of a negative ion, where a rule gives one."""

from ..configuration import Configuration


def anion_configuration(atom: Configuration, added: int) -> Configuration | None:
    """The added electrons go into the atom's outer open s or p subshell, if it has room.

    >>> from ..configuration import Subshell
    >>> print(anion_configuration(Configuration((Subshell(2, 1, 4),)), 2))
    2p⁶
    """
    outer = next((s for s in reversed(atom.open_subshells) if s.ell <= 1), None)
    if not outer or outer.electrons + added > outer.capacity:
        return None
    filled = outer._replace(electrons=outer.electrons + added)
    return Configuration(tuple(filled if s == outer else s for s in atom.subshells))
