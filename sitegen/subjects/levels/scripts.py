"""What the scripts of the ions' pages look up: constants, and the Hamiltonian of each l^N."""

import numpy as np

from ...atoms.configuration import Subshell
from ...atoms.counting.labels import term_labels
from ...atoms.symbols import symbol
from ...notation import parameters
from ...notation.html import typeset
from ...notation.records import to_json
from ...site.page import Files
from ...site.scripts import script_module
from ...spectra.angular import Floats
from ...spectra.free_ion.hamiltonian import operator, term_operator, terms_by_j
from ...spectra.free_ion.parameters import EXAMPLES, magnetic_names, parameter_names, scalar_names
from .diagram import LAYOUT
from .report import SHOWN_TERMS, SHOWN_WEIGHT, term_name
from .slips import USUAL_F2

SUBSHELLS = [Subshell(None, ell, n) for ell in (1, 2, 3) for n in range(1, 4 * ell + 2)]


def constants() -> Files:
    shells = {
        ell: {
            "names": parameter_names(ell),
            "example": example,
            "systems": [system._asdict() for system in parameters.systems(ell)],
        }
        for ell, example in EXAMPLES.items()
    }
    return script_module(
        "levels/constants.js",
        SHELLS=shells,
        ION_LAYOUT=LAYOUT._asdict(),
        PLAIN_NUMBER=parameters.PLAIN_NUMBER,
        ENERGY_UNITS=parameters.ENERGY_UNITS,
        OTHER_NAMES=parameters.OTHER_NAMES,
        USUAL_F2=USUAL_F2,
        SHOWN_WEIGHT=SHOWN_WEIGHT,
        SHOWN_TERMS=SHOWN_TERMS,
    )


def matrices_address(ell: int, n: int) -> str:
    return f"/static/matrices/{Subshell(None, ell, n).spelling}.json"


def matrices_file(subshell: Subshell) -> Files:
    _, ell, n = subshell
    return {matrices_address(ell, n): _matrices_json(ell, n)}


def _matrices_json(ell: int, n: int) -> str:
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
