"""The configurations l^N in which a term occurs."""

from ..configuration import Subshell, single
from ..counting.terms import term_table
from ..label import LSLabel

HIGHEST_ELL = 5


def homes(label: LSLabel) -> list[tuple[Subshell, int]]:
    """Each l^N through h that has the term, and how often. No parity mark means either parity.

    >>> [str(subshell) for subshell, _ in homes(LSLabel(7, 3))][:2]
    ['f⁶', 'f⁸']
    """
    found = []
    for ell in range(HIGHEST_ELL + 1):
        for n in range(4 * ell + 3):
            table = term_table(single(ell, n))
            count = table.count(label.multiplicity, label.L)
            if count >= (label.number or 1) and label.parity in (None, table.parity):
                found.append((Subshell(None, ell, n), count))
    return found
