"""The Hamiltonian of one l^N, for the script of its ions' pages, which only diagonalises it."""

from functools import cache

import numpy as np

from ...atoms.configuration import Subshell
from ...atoms.counting.labels import term_labels
from ...atoms.symbols import symbol
from ...formats.html import typeset
from ...formats.ions import term_name
from ...formats.records import to_json
from ...spectra.angular import Floats
from ...spectra.free_ion.hamiltonian import operator, term_operator, terms_by_j
from ...spectra.free_ion.parameters import magnetic_names, scalar_names


def matrices_address(ell: int, n: int) -> str:
    return f"/static/matrices/{Subshell(None, ell, n).spelling}.json"


@cache
def matrices_json(ell: int, n: int) -> str:
    """A scalar has one matrix between all the terms; each of the others has one for each J."""
    return to_json(
        {
            "terms": [
                {
                    "multiplicity": label.multiplicity,
                    "L": label.L,
                    "html": typeset(term_name(label)),
                    "symbol": typeset(symbol(*label.term, None)),
                }
                for label in term_labels(Subshell(None, ell, n))
            ],
            "scalars": {name: _sparse(term_operator(ell, n, name)) for name in scalar_names(ell)},
            "blocks": [
                {
                    "twoJ": two_j,
                    "places": places.tolist(),
                    "tensors": {
                        name: _sparse(operator(ell, n, name)[two_j], 13 if name == "zeta" else 8)
                        for name in ("zeta", *magnetic_names(ell))
                    },
                }
                for two_j, places in terms_by_j(ell, n).items()
            ],
        }
    )


def _sparse(matrix: Floats, digits: int = 13) -> list[tuple[int, int, float]]:
    """(row, column, value) from the upper triangle."""
    rounded = np.triu(matrix).round(digits)
    rows, columns = np.nonzero(rounded)
    return list(zip(rows.tolist(), columns.tolist(), rounded[rows, columns].tolist(), strict=True))
