"""The whole configuration, where only its outer subshells or its holes were named."""

from ...atoms.configuration import Configuration, Subshell
from ...atoms.elements import Species
from ...atoms.errors import ConfigurationError
from ...atoms.symbols import SUBSHELL_LETTERS


def _full(names: str) -> list[Subshell]:
    places = ((int(n), SUBSHELL_LETTERS.index(letter)) for n, letter in map(tuple, names.split()))
    return [Subshell(n, ell, 4 * ell + 2) for n, ell in places]


# The orders in which subshells fill.
_IN_IONS = _full("1s 2s 2p 3s 3p 3d 4s 4p 4d 5s 5p 4f 5d 6s 6p 5f 6d 7s 7p")
_IN_ATOMS = _full("1s 2s 2p 3s 3p 4s 3d 4p 5s 4d 5p 6s 4f 5d 6p 7s 5f 6d 7p")
_IN_HIGH_CHARGES = sorted(_IN_IONS)


def filled_for_ion(ion: Species, named: Configuration) -> Configuration:
    """Full subshells are added from the inside until the ion has its electrons."""
    expected = ion.Z - ion.charge
    for order in (_IN_IONS, _IN_ATOMS, _IN_HIGH_CHARGES):
        inner = _unnamed(order, named)
        for count in range(len(inner) + 1):
            if (whole := _joined(named, inner[:count])).electrons == expected:
                return whole
    raise ConfigurationError(
        f"{ion} has {expected} electrons and {named} has {named.electrons}, and full inner "
        "subshells do not make up the difference. Check the charge, or name every subshell."
    )


def filled_for_element(Z: int, named: Configuration) -> Configuration:
    """With 1s², it is whole. Otherwise the subshells inside those named are full, as far as the
    neutral atom's electrons reach.

    >>> filled_for_element(19, Configuration((Subshell(4, 0, 1),))).spelling
    '1s2 2s2 2p6 3s2 3p6 4s1'
    """
    places = [subshell[:2] for subshell in _IN_IONS]
    depth = max(places.index(x[:2]) if x[:2] in places else len(places) for x in named.subshells)
    inner = [] if _IN_IONS[0] in named.subshells else _unnamed(_IN_IONS[:depth], named)
    while inner and _joined(named, inner).electrons > Z:
        inner.pop()
    return _joined(named, inner)


def _unnamed(order: list[Subshell], named: Configuration) -> list[Subshell]:
    if any(subshell.n is None for subshell in named.subshells):
        raise ConfigurationError(f"Radial integrals need the n of each subshell in {named}: 3d5.")
    return [x for x in order if all(x[:2] != own[:2] for own in named.subshells)]


def _joined(named: Configuration, inner: list[Subshell]) -> Configuration:
    return Configuration(tuple(sorted(x for x in (*named.subshells, *inner) if x.electrons)))
