"""Slater's integrals, ζ, M⁰ and ⟨r^k⟩ of a configuration."""

from collections.abc import Iterator
from itertools import combinations_with_replacement

import numpy as np

from ...atoms.configuration import Configuration, Subshell
from ...atoms.elements import SYMBOLS, Species
from ...atoms.errors import ConfigurationError, require_integers
from ...atoms.reading.query import as_named, read_query
from .filling import filled_for_element
from .hartree_fock import Atom, solve
from .repulsion import exchange_ranks
from .result import HIGHEST_Z, RadialIntegrals
from .spin_orbit import marvin, zeta

PER_HARTREE = 219474.63136314  # cm⁻¹: CODATA 2022
HIGHEST_N, HIGHEST_ELL, MOST_OPEN = 10, 5, 8
# Where an f orbital falls from its outer well into its inner one: Z by n, for charges of 0 and 1.
# D. C. Griffin, K. L. Andrew and R. D. Cowan, Phys. Rev. 177, 62 (1969).
_COLLAPSING = {4: range(54, 58), 5: range(86, 90)}


def radial_integrals(Z: int, text: str, relativistic: bool = True) -> RadialIntegrals:
    """For the element Z. Unless the text has 1s², inner subshells that it leaves out are full.

    >>> found = radial_integrals(28, "2p5 3d9")
    >>> found.ion, found.configuration
    ('Ni III', '1s2 2s2 2p5 3s2 3p6 3d9')
    """
    require_integers(Z=Z)
    require_element(Z)
    named = as_named(read_query(text), text)
    return integrals_of(Z, filled_for_element(Z, named), bool(relativistic))


def require_element(Z: int) -> None:
    if not 1 <= Z <= HIGHEST_Z:
        raise ConfigurationError(
            f"Radial integrals are for Z from 1 to {HIGHEST_Z}, {SYMBOLS[HIGHEST_Z - 1]}. Further "
            "on, an average over spin–orbit coupling and a point nucleus mean too little."
        )


def integrals_of(Z: int, whole: Configuration, relativistic: bool = True) -> RadialIntegrals:
    _require_within_limits(Z, whole)
    ion, atom = Species(Z, Z - whole.electrons), solve(Z, whole.subshells, relativistic)
    shown = _of_interest(whole)
    integrals = {
        name: value
        for first, second in combinations_with_replacement(shown, 2)
        for name, value in _slater(atom, first, second)
    }
    for kind, function in (("zeta", zeta), ("M0", marvin)):
        integrals |= {f"{kind}({x.name})": function(atom, x) for x in shown if x.ell}
    return RadialIntegrals(
        ion.spectrum,
        whole.spelling,
        relativistic,
        atom.energy,
        {name: PER_HARTREE * value for name, value in integrals.items()},
        {f"r{k}({x.name})": _moment(atom, x, k) for x in shown for k in (2, 4, 6)},
        tuple(_warnings(ion, whole)),
    )


def _of_interest(whole: Configuration) -> list[Subshell]:
    """The open subshells, or else the last. Beside a core hole, also the outer d or f subshell that
    its electron may have filled.
    """
    shown = list(whole.open_subshells or whole.subshells[-1:])
    outer = [subshell for subshell in whole.subshells if subshell.ell in (2, 3)][-1:]
    return sorted({*shown, *(x for x in outer if (x.n or 0) > (shown[0].n or 0))})


def _slater(atom: Atom, first: Subshell, second: Subshell) -> Iterator[tuple[str, float]]:
    P, Q, pair = atom.orbitals[first], atom.orbitals[second], f"({first.name},{second.name})"
    for k in range(0, 2 * min(first.ell, second.ell) + 1, 2):
        yield f"F{k}{pair}", float(P**2 @ atom.grid.coulomb(k) @ Q**2)
    for k in exchange_ranks(first.ell, second.ell) if first != second else ():
        yield f"G{k}{pair}", float((P * Q) @ atom.grid.coulomb(k) @ (P * Q))


def _moment(atom: Atom, subshell: Subshell, k: int) -> float:
    """⟨r^k⟩. Far out, the orbital is a ripple of some 1e-5 that r⁶ would blow up, so the sum ends
    where its last lobe does.
    """
    P = atom.orbitals[subshell]
    last_lobe = np.flatnonzero(abs(P) > 0.01)[-1]
    beyond = np.flatnonzero(P[last_lobe:] * P[last_lobe] < 0)
    end = last_lobe + beyond[0] if len(beyond) else len(P)
    return float(P[:end] ** 2 @ atom.grid.r[:end] ** k)


def _require_within_limits(Z: int, whole: Configuration) -> None:
    if not whole.electrons:
        raise ConfigurationError("A bare nucleus has no orbitals.")
    if whole.electrons > Z:
        raise ConfigurationError(
            f"That is {whole.electrons} electrons for Z = {Z}. Negative ions are not computed: "
            "Hartree–Fock binds their last electron too weakly, or not at all."
        )
    for subshell in whole.subshells:
        if not subshell.n or subshell.n > HIGHEST_N or subshell.ell > HIGHEST_ELL:
            raise ConfigurationError(
                f"Radial integrals need each subshell’s n, up to {HIGHEST_N}, and an l up to "
                f"{HIGHEST_ELL}; {subshell.name} is not within that."
            )
    if len(whole.open_subshells) > MOST_OPEN:
        raise ConfigurationError(f"Radial integrals are for {MOST_OPEN} open subshells at most.")


def _warnings(ion: Species, whole: Configuration) -> Iterator[str]:
    for x in whole.subshells:
        if x.ell == 3 and ion.charge <= 1 and ion.Z in _COLLAPSING.get(x.n or 0, ()):
            yield (
                f"This result is fragile: near {ion.symbol} the {x.name} orbital collapses from an "
                "outer well into an inner one, and a small change in the method can move it."
            )
