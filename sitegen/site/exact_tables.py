"""Which l^N have exact energies and parentage, and the checks of those tables.

Levels and ligand fields rest on the same tables, so they are checked with or without their pages.
"""

from collections.abc import Sequence

from ..atoms.configuration import Subshell
from ..atoms.counting.labels import HIGHEST_LABELLED_ELL
from ..atoms.energies.verification import verify_matrices, verify_parentage
from ..spectra.free_ion.verification import verify_elements
from .page import Task, for_each

HIGHEST_ENERGY_ELL = 5


def has_energies(subshell: Subshell) -> bool:
    """Whether it has terms to compare. With under two electrons or holes there is only one."""
    return subshell.ell <= HIGHEST_ENERGY_ELL and subshell.particles >= 2


def has_parentage(subshell: Subshell) -> bool:
    """Whether it is open, has two electrons or more, and is of a shell whose terms have labels."""
    return subshell.ell <= HIGHEST_LABELLED_ELL and 2 <= subshell.electrons < subshell.capacity


def exact_checks(subshells: Sequence[Subshell]) -> list[Task]:
    """The checks of these subshells' electrostatic matrices and fractional parentage."""
    with_parentage = list(filter(has_parentage, subshells))
    # The elements of l^N are checked against those of l^(N−1), which needs a pair of electrons.
    with_paired_parents = [subshell for subshell in with_parentage if subshell.electrons > 2]
    return [
        *for_each(verify_matrices, filter(has_energies, subshells)),
        *for_each(verify_parentage, with_parentage),
        *for_each(verify_elements, with_paired_parents),
    ]
