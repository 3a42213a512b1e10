"""The radial integrals of a configuration, from its Hartree–Fock orbitals."""

from collections.abc import Iterator
from itertools import combinations_with_replacement

import numpy as np

from ...atoms.configuration import Configuration, Subshell
from ...atoms.elements import SYMBOLS, Species
from ...atoms.errors import ConfigurationError, require_integers
from ...atoms.reading.query import as_named, read_query
from ..angular import Floats
from .filling import filled_for_element
from .hartree_fock import Atom, solve
from .nucleus import LIGHT
from .repulsion import exchange_ranks
from .result import HIGHEST_Z, RadialIntegrals

# Slater's integrals, ζ, M⁰ and ⟨r^k⟩ of a configuration.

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


# The spin–orbit parameter ζ, in the mean field of the other electrons.
#
# M. Blume and R. E. Watson, Proc. R. Soc. A 270, 127 (1962). Without their exchange terms, ζ of a
# 3d electron is a seventh too high.

# Dividing the nuclear term by the relativistic mass is an empirical cure: without it, ζ of a heavy
# atom's p electron is a quarter too high, and drifts with the grid. With this power of the mass,
# both 2p of platinum and 5p of xenon are within 2.5% of Cowan's program.
_POWER_FOR_P = 1.25


def zeta(atom: Atom, subshell: Subshell) -> float:
    r, P = atom.grid.r, atom.orbitals[subshell]
    mass = 1 + atom.Z / (2 * LIGHT**2 * r) * atom.relativistic
    mass **= _POWER_FOR_P if subshell.ell == 1 else 1
    total = float(P**2 @ (atom.Z / r**3 / mass))
    for other, Q in atom.orbitals.items():
        filling = other.electrons / other.capacity
        if other == subshell:
            filling = (subshell.electrons - 1) / (subshell.capacity - 2)
        direct = other.capacity * _gradient(atom, atom.grid.coulomb(0) @ Q**2, P, P)
        # Each of the two exchanges counts three times: once for the own orbit, twice for the other.
        total += filling * (direct - 6 * _exchange(atom, subshell, other))
    return total / (2 * LIGHT**2)


def marvin(atom: Atom, subshell: Subshell) -> float:
    """M⁰ = (α²/4) ∫ P² r⁻³ Q(r) dr, where Q is the part of one electron that lies within r."""
    P = atom.orbitals[subshell]
    return -_gradient(atom, atom.grid.coulomb(0) @ P**2, P, P) / (4 * LIGHT**2)


def _exchange(atom: Atom, subshell: Subshell, other: Subshell) -> float:
    """Summed over the orbitals of the other subshell."""
    grid, P, Q = atom.grid, atom.orbitals[subshell], atom.orbitals[other]
    own_square, other_square = (x.ell * (x.ell + 1) for x in (subshell, other))
    total = 0.0
    for k, square in exchange_ranks(subshell.ell, other.ell).items():
        potential = grid.coulomb(k) @ (P * Q)
        # As in Landé's formula: the part of l that comes from l′, where l = l′ + k.
        share = (own_square + other_square - k * (k + 1)) / (2 * own_square)
        of_potential = _gradient(atom, potential, P, Q)
        of_orbital = float(potential @ (P * grid.slope(Q) / grid.r))
        total += square * (share * of_potential - (1 - share) * of_orbital)
    return (2 * other.ell + 1) * total


def _gradient(atom: Atom, potential: Floats, P: Floats, Q: Floats) -> float:
    """∫ P Q (1/r) dV/dr, by parts."""
    r, slope = atom.grid.r, atom.grid.slope
    return -float(potential @ ((slope(P) * Q + P * slope(Q)) / r + P * Q / r**2))
