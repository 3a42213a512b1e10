"""The matrices of the electrons' repulsion in p^N, d^N and f^N, in Slater's integrals F^k."""

from fractions import Fraction
from functools import cache
from itertools import groupby
from math import comb

from .determinants import TwoBody, overlap
from .states import states
from .surd import Surd, signed_square
from .wigner import phase, six_j, three_j

Matrix = tuple[tuple[Surd, ...], ...]


def ranks(ell: int) -> range:
    """The k of the F^k that tell terms apart."""
    return range(2, 2 * ell + 1, 2)


def pair_energy(ell: int, k: int, L: int) -> Fraction:
    """The coefficient of F^k in the term L of l².

    >>> pair_energy(1, 2, 1)
    Fraction(-1, 5)
    """
    symbol = Surd.from_signed_square(six_j(2 * ell, 2 * ell, 2 * k, 2 * ell, 2 * ell, 2 * L))
    return phase(L) * _reduced_squared(ell, k) * symbol.coefficient


def hole_shift(ell: int, k: int, n: int) -> Fraction:
    """What each term of l^n has beyond its hole twin: the mean energy of each extra pair."""
    mean = -_reduced_squared(ell, k) / ((2 * ell + 1) * (4 * ell + 1)) if k else Fraction(1)
    return mean * (comb(n, 2) - comb(4 * ell + 2 - n, 2))


@cache
def matrices(ell: int, n: int) -> dict[tuple[int, int], dict[int, Matrix]]:
    """For each (multiplicity, L), the coefficient of each F^k between the repeats of that term.

    Past half filling the phases are those of Racah's relation, so only the diagonal changes.
    """
    if n > 2 * ell + 1:
        return {
            term: {k: _shifted(matrix, hole_shift(ell, k, n)) for k, matrix in block.items()}
            for term, block in matrices(ell, 4 * ell + 2 - n).items()
        }
    found: dict[tuple[int, int], dict[int, Matrix]] = {}
    for term, group in groupby(states(ell, n), key=lambda state: state.label.term):
        repeats, found[term] = list(group), {}
        for k in ranks(ell):
            operator = _repulsion(ell, k)
            rows: list[list[Surd]] = []
            for place, row in enumerate(repeats):
                image = operator(row.vector)
                rows.append([earlier[place] for earlier in rows])
                for column in repeats[place:]:
                    square = signed_square(overlap(ell, column.vector, image))
                    size = operator.scale**2 * row.norm * column.norm
                    rows[-1].append(Surd.from_signed_square(square / size))
            found[term][k] = tuple(map(tuple, rows))
    return found


def _reduced_squared(ell: int, k: int) -> Fraction:
    """⟨l‖C^k‖l⟩²"""
    return (2 * ell + 1) ** 2 * abs(three_j(2 * ell, 2 * k, 2 * ell, 0, 0, 0))


@cache
def _repulsion(ell: int, k: int) -> TwoBody:
    return TwoBody(ell, {L: pair_energy(ell, k, L) for L in range(2 * ell + 1)})


def _shifted(matrix: Matrix, shift: Fraction) -> Matrix:
    return tuple(
        tuple(x + Surd(shift) if i == j else x for j, x in enumerate(row))
        for i, row in enumerate(matrix)
    )
