"""Diagonalising, with the same vectors on every machine."""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ..angular import Floats

# Two energies are equal if they differ by less than this part of the largest, and two weights if
# by less than this. It lies far above rounding errors, and far below what can be measured.
TIE = 1e-9


class Eigensystem(NamedTuple):
    """The energies rise. Each column of `vectors` belongs to one of them."""

    energies: Floats
    vectors: Floats


def diagonalise(matrix: Floats) -> Eigensystem:
    """Any mixture of degenerate states is one too, and a solver's choice depends on the processor.

    So they are replaced by the purest mixtures.

    >>> (diagonalise(np.ones((3, 3))).vectors ** 2).round(2).T.tolist()
    [[0.67, 0.17, 0.17], [0.0, 0.5, 0.5], [0.33, 0.33, 0.33]]
    """
    if len(matrix) == 1:  # as most blocks of a p or d shell are
        return Eigensystem(matrix[0].copy(), np.ones((1, 1)))
    energies, vectors = np.linalg.eigh(matrix)
    for equal in runs_of_equals(energies):
        if equal.stop - equal.start > 1:
            vectors[:, equal] = _purest(vectors[:, equal])
    return Eigensystem(energies, vectors)


def runs_of_equals(rising: Floats) -> Iterator[slice]:
    steps = np.flatnonzero(np.diff(rising) > TIE * abs(rising).max()) + 1
    return (slice(*ends) for ends in pairwise([0, *steps.tolist(), len(rising)]))


def _purest(vectors: Floats) -> Floats:
    """The mixture with the most of one term, then the same among what is left, and so on.

    Of terms that do equally well, the first is taken.
    """
    projector, mixtures = vectors @ vectors.T, []
    for _ in vectors.T:
        weights = projector.diagonal()
        term = np.flatnonzero(weights > weights.max() - TIE)[0]
        mixtures.append(projector[term] / np.sqrt(weights[term]))
        projector = projector - np.outer(mixtures[-1], mixtures[-1])
    return np.transpose(mixtures)
