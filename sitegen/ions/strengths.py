"""The Judd–Ofelt matrix elements between the levels of an f ion."""

import numpy as np

from ..spectra.free_ion.hamiltonian import solve
from ..spectra.free_ion.levels import in_order
from ..spectra.free_ion.reduced_elements import all_squared_elements
from .model import Model

# The places of the lower and the upper level, and the squares of U², U⁴ and U⁶ between them.
SquaredElements = tuple[int, int, float, float, float]


def between_levels(model: Model) -> list[SquaredElements]:
    """To five decimals, for each pair of levels that has an element above zero."""
    n = model.subshell.electrons
    solved = solve(3, n, model.parameters)
    squares = all_squared_elements(n, solved, in_order(solved)).round(5)
    lower, upper = np.nonzero(np.triu(squares.any(axis=0)))
    return list(
        zip(lower.tolist(), upper.tolist(), *squares[:, lower, upper].tolist(), strict=True)
    )
