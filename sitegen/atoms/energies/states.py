"""The states of p^N, d^N and f^N to half filling, labelled as Nielson and Koster label them."""

from fractions import Fraction
from functools import cache, partial
from itertools import groupby
from typing import NamedTuple

from ..configuration import Subshell
from ..counting.labels import TermLabel, term_labels
from ..counting.racah import g2_casimir
from .determinants import TwoBody, by_projections, move_pair, overlap, raise_l, raise_s
from .vectors import Vector, combine, kernel, primitive

# The choices that no rule fixes, made as in the published tables.
#
# They are those of C. W. Nielson and G. F. Koster, Spectroscopic Coefficients for the pⁿ, dⁿ, and
# fⁿ Configurations (MIT Press, 1963), read off the parentage that D. Velkov tabulated in their
# phases (thesis, Johns Hopkins University, 2000). Only terms that are new in l^N need one.
# Determinants and their order are as `determinants.py` defines them.
#
# To check an entry, run `sitegen parentage f5` and compare that term's row with the book's table. A
# wrong entry in NEGATIVE turns the sign of the whole row. A wrong ratio mixes the rows of A and B,
# so their sizes change too. tests/atoms/energies/test_conventions.py holds a digest of each
# published table, and says how to make one from another copy.

# By (l, N): the terms in which the highest determinant has a negative coefficient.
NEGATIVE = {
    (1, 2): "1D 3P",
    (1, 3): "4S",
    (2, 2): "1D 1G 3P 3F",
    (2, 3): "2G 2H 4F",
    (2, 4): "1S2 1F 1G2",
    (2, 5): "2F2 2G2 2I",
    (3, 2): "1D 1G 1I 3P 3F 3H",
    (3, 3): "2D1 2F2 2G1 2G2 2I 2L 4S 4F 4I",
    (3, 4): "1D4 1G3 1H2 1L2 3P2 3D2 3F2 3F3 3G1 3G2 3G3 3I1 3I2 3M 5S 5D",
    (3, 5): "2P2 2D4 2D5 2F4 2F5 2G5 2G6 2H3 2H4 2H5 2H6 2I2 2I3 2I4 2I5 2K4 2K5 2L3 4P1 4P2 4D3 "
    "4F3 4G2 4G4 4H3 4I2 4K1 4K2 4M 6F",
    (3, 6): "1D6 1F3 1G5 1G6 1G8 1H3 1I5 1K2 1M2 1Q 3P6 3D3 3D5 3F5 3F7 3G6 3G7 3H8 3I3 3I4 3I5 "
    "3I6 3K4 3M3 5P 5F2 5G3 5H1 5L 7F",
    (3, 7): "2S1 2S2 2D6 2D7 2F8 2G7 2G8 2H8 2H9 2I8 2I9 2K6 2M3 2M4 4S2 4G6 4G7 4H4 4H5 4I4 4K3 "
    "4L2 4L3 6D 6G 6I 8S",
}

# By N and the A state of a pair in the f shell: the ratio of its coefficients on the two highest
# determinants that are independent within the pair.
RATIOS = {
    (5, "2F6"): (1, -1),
    (5, "2H6"): (7, 8),
    (5, "2I4"): (1, 2),
    (5, "2K4"): (83, 3),
    (6, "1G7"): (13, -105),
    (6, "1I6"): (23, 36),
    (6, "1L3"): (1, -1),
    (6, "3F8"): (1, 0),
    (6, "3H8"): (4, -5),
    (6, "3I5"): (33, -10),
    (6, "3K5"): (10, -151),
    (7, "2G9"): (32, 87),
    (7, "2I8"): (5, -13),
    (7, "2L4"): (4, -3),
}


# The states of p^N, d^N and f^N to half filling, labelled as Nielson and Koster label them.
#
# A term is held as its one state with M_S = S and M_L = L, which S₊ and L₊ send to zero. It is new
# in its shell if no ¹S pair can be taken from it; the others are made from l^(N−2) by adding a
# pair. In the f shell, the Casimir operator of G₂ tells the remaining repeats apart.


class State(NamedTuple):
    label: TermLabel
    vector: Vector
    norm: int  # its square length


@cache
def states(ell: int, n: int) -> tuple[State, ...]:
    """In the order of `term_labels`, for n ≤ 2l + 1."""
    older = states(ell, n - 2) if n >= 2 else ()
    vectors = {
        label._replace(number=None): primitive(move_pair(ell, vector, add=True))
        for label, vector, _ in older
    }
    labels = term_labels(Subshell(None, ell, n))
    new = (label for label in labels if label.v == n)
    for _, repeats in groupby(new, key=lambda label: label.term):
        for label, vector in _new_states(ell, n, list(repeats)):
            vectors[label._replace(number=None)] = vector
    found = ((label, vectors[label._replace(number=None)]) for label in labels)
    return tuple(State(label, vector, overlap(ell, vector, vector)) for label, vector in found)


def _new_states(ell: int, n: int, labels: list[TermLabel]) -> list[tuple[TermLabel, Vector]]:
    """Those of seniority n with one S and L."""
    space = [{mask: 1} for mask in by_projections(ell, n)[labels[0].multiplicity - 1, labels[0].L]]
    for operator in (partial(raise_l, ell), raise_s, partial(move_pair, ell, add=False)):
        space = kernel(space, operator)
    found = []
    for u, same_u in groupby(labels, key=lambda label: label.U):
        group = list(same_u)
        vectors = kernel(space, partial(_less_casimir, n, u)) if u and group != labels else space
        if len(group) == 2:
            vectors = _pair(ell, vectors, RATIOS[n, group[0].name])
        for label, vector in zip(group, vectors, strict=True):
            wanted = -1 if label.name in NEGATIVE.get((ell, n), "").split() else 1
            sign = wanted if vector[max(vector)] > 0 else -wanted
            found.append((label, combine(sign, vector, 0, {})))
    return found


def _less_casimir(n: int, u: str, vector: Vector) -> Vector:
    operator = _casimir_of_pairs()
    value = (g2_casimir(u) - n * g2_casimir("10")) * operator.scale
    return combine(value.denominator, operator(vector), -value.numerator, vector)


@cache
def _casimir_of_pairs() -> TwoBody:
    pairs = term_labels(Subshell(None, 3, 2))
    values: dict[int, Fraction] = {
        label.L: g2_casimir(label.U or "") - 2 * g2_casimir("10") for label in pairs
    }
    return TwoBody(3, values)


def _echelon(x: Vector, y: Vector) -> tuple[Vector, Vector]:
    """The basis of a plane in which each vector lacks the other's highest determinant."""
    first, second = sorted((x, y), key=max, reverse=True)
    second = combine(first[max(first)], second, -second.get(max(first), 0), first)
    first = combine(second[max(second)], first, -first.get(max(second), 0), second)
    return first, second


def _pair(ell: int, plane: list[Vector], ratio: tuple[int, int]) -> list[Vector]:
    """A has the two leading determinants in this ratio, and B is orthogonal to A."""
    x, y = _echelon(*plane)
    a = primitive(combine(ratio[0] * y[max(y)], x, ratio[1] * x[max(x)], y))
    other = y if ratio[0] else x
    return [a, primitive(combine(overlap(ell, a, a), other, -overlap(ell, a, other), a))]
