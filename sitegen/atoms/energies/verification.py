"""Cross-checks of the energies and the parentage that are about to be published."""

from collections import defaultdict
from fractions import Fraction
from itertools import combinations, groupby
from math import isqrt, lcm

from ..configuration import Subshell, single
from ..counting.labels import term_labels
from ..counting.verification import require
from .blocks import energy_blocks
from .parentage import coefficients


def verify_matrices(subshell: Subshell) -> None:
    """The matrices come from the states, and the means from the sum rule."""
    for block in energy_blocks(single(subshell.ell, subshell.electrons)):
        for name, matrix in (block.matrix or {}).items():
            diagonal = [row[place] for place, row in enumerate(matrix)]
            rational = all(value.radicand == 1 for value in diagonal)
            trace = sum(value.coefficient for value in diagonal)
            holds = rational and trace == block.count * block.mean[name]
            require(holds, subshell, "the trace of a matrix and the sum rule differ")


def verify_parentage(subshell: Subshell) -> None:
    rows: dict[int, dict[int, Fraction]] = defaultdict(dict)
    for (row, column), square in coefficients(subshell.ell, subshell.electrons).items():
        rows[row][column] = square
    labels = term_labels(subshell)
    for _, group in groupby(range(len(labels)), key=lambda place: labels[place].term):
        repeats = [_whole(rows[place]) for place in group]
        normal = all(sum(map(abs, row.values())) == common for row, common in repeats)
        orthogonal = all(_orthogonal(a, b) for (a, _), (b, _) in combinations(repeats, 2))
        require(normal and orthogonal, subshell, "the parentage is not orthonormal")


def _orthogonal(first: dict[int, int], second: dict[int, int]) -> bool:
    """The products share one square root, so that times the first of them they are whole."""
    squares = [first[key] * second[key] for key in first if key in second]
    total = 0
    for square in squares:
        whole = abs(square * squares[0])
        if (root := isqrt(whole)) ** 2 != whole:
            return False
        total += root if square > 0 else -root
    return not total


def _whole(row: dict[int, Fraction]) -> tuple[dict[int, int], int]:
    """The numerators over a common denominator, and that denominator."""
    common = lcm(*(square.denominator for square in row.values()))
    return {key: x.numerator * (common // x.denominator) for key, x in row.items()}, common
