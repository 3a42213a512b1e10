"""The states of p^N, d^N and f^N to half filling, labelled as Nielson and Koster label them.

A term is held as its one state with M_S = S and M_L = L, which S₊ and L₊ send to zero. It is new
in its shell if no ¹S pair can be taken from it; the others are made from l^(N−2) by adding a pair.
In the f shell, the Casimir operator of G₂ tells the remaining repeats apart.
"""

from fractions import Fraction
from functools import cache, partial
from itertools import groupby
from typing import NamedTuple

from ..configuration import Subshell
from ..counting.labels import TermLabel, term_labels
from ..counting.racah import g2_casimir
from .conventions import NEGATIVE, RATIOS
from .determinants import TwoBody, by_projections, move_pair, overlap, raise_l, raise_s
from .vectors import Vector, combine, kernel, primitive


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
