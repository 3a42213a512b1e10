"""The fast route: Xu and Dai's formulas evaluated a whole polynomial at a time.

A configuration's microstates are held as one packed polynomial for each number of spin-down
particles. The power of q is how far M_L lies below the configuration's highest L.
"""

from functools import lru_cache

from ..configuration import Configuration, Subshell, single
from ..errors import require_subshell
from ..term import Rows, TermTable
from .polynomials import bits_for, gaussian_binomial, times_ratio, unpack


def subshell_terms(ell: int, n: int) -> TermTable:
    """The terms of n equivalent electrons with orbital quantum number ell, 0 ≤ ell ≤ 50.

    >>> subshell_terms(1, 2)
    {¹S: 1, ¹D: 1, ³P: 1}
    """
    require_subshell(ell, n)
    return term_table(single(ell, n))


@lru_cache(maxsize=512)
def term_table(configuration: Configuration) -> TermTable:
    """The terms of any configuration, by the four-corner difference of its microstate counts."""
    bits = bits_for(configuration.states)
    length = configuration.highest_L + 1
    particles, polynomials = _microstate_polynomials(configuration, length, bits)
    rows = {}
    for down in range(particles // 2, -1, -1):
        # The step in M_S is the neighbouring polynomial; the step in M_L is a factor of q.
        of_this_spin = polynomials[down] - (polynomials[down - 1] if down else 0)
        rows[particles - 2 * down + 1] = unpack(of_this_spin - (of_this_spin << bits), length, bits)
    return TermTable(rows, configuration.parity)


def microstate_counts(configuration: Configuration) -> Rows:
    """The paper's A: for each 2·M_S ≥ 0, the number of microstates at M_L = 0, 1, …

    >>> microstate_counts(single(1, 2))
    {0: (3, 2, 1), 2: (1, 1)}
    """
    bits = bits_for(configuration.states)
    length = configuration.highest_L + 1
    particles, polynomials = _microstate_polynomials(configuration, length, bits)
    return {
        particles - 2 * down: unpack(polynomials[down], length, bits)
        for down in range(particles // 2, -1, -1)
    }


def _microstate_polynomials(
    configuration: Configuration, length: int, bits: int
) -> tuple[int, list[int]]:
    """The number of particles, and the polynomials for M_S ≥ 0, exact for M_L ≥ 0."""
    subshells = configuration.open_subshells
    if not subshells:
        return 0, [1]
    particles = sum(subshell.particles for subshell in subshells)
    mask = (1 << length * bits) - 1
    product = _subshell_polynomials(subshells[0], length, bits)
    for subshell in subshells[1:]:
        factor = _subshell_polynomials(subshell, min(length, 2 * subshell.highest_L + 1), bits)
        sums = [0] * (particles // 2 + 1)
        for down, left in enumerate(product[: len(sums)]):
            for more, right in enumerate(factor[: len(sums) - down]):
                sums[down + more] += left * right
        product = [polynomial & mask for polynomial in sums]
    return particles, product


def _subshell_polynomials(subshell: Subshell, length: int, bits: int) -> list[int]:
    """The paper's case 2: [slots, down] × [slots, up], since the two spins choose independently."""
    n, slots = subshell.particles, 2 * subshell.ell + 1
    balanced = (n // 2) * ((n + 1) // 2)
    product = gaussian_binomial(slots, n, bits)
    lower_half = []
    for down in range(n // 2 + 1):
        up = n - down
        if down:
            # Turning one spin down changes each factor by a simple ratio. Applying the two
            # ratios takes shifts and sums alone, which beats multiplying afresh.
            product = times_ratio(product, slots - down + 1, down, length, bits)
            product = times_ratio(product, up + 1, slots - up, length, bits)
        # An uneven split of the spins lowers the highest M_L.
        lower_half.append(product << (balanced - down * up) * bits)
    return lower_half + lower_half[: (n + 1) // 2][::-1]
