"""Judd's coefficients, which the comparison with determinants takes on trust."""

from fractions import Fraction
from itertools import permutations

import numpy as np
import pytest

from sitegen.spectra.free_ion.three_body import COEFFICIENTS
from tests.published import digest


def test_the_operators_are_orthonormal():
    squares = np.array([[float(Fraction(x)) for x in row.split()] for row in COEFFICIENTS.values()])
    columns = np.sign(squares) * np.sqrt(abs(squares))
    orders = [len(set(permutations(ranks))) for ranks in COEFFICIENTS]
    assert columns.T @ np.diag(orders) @ columns == pytest.approx(np.eye(6), abs=1e-12)


def test_the_published_table():
    """Orthogonality leaves the sign of a whole row or operator open. The digest was taken from
    Judd's table as R. Caspary's package AMELI has it.
    """
    lines = [" ".join([*map(str, ranks), row]) for ranks, row in COEFFICIENTS.items()]
    assert digest(lines) == "fe094c181f24501f"
