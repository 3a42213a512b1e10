"""The signs and ratios that only a published table can settle.

Each digest was taken from D. Velkov's tables in Nielson and Koster's phases (thesis, Johns Hopkins
University, 2000; p from Slater, 1960), and not from this package. To make one from another copy,
write a line "2D1 3P -3/20" for each coefficient that is not zero, with the term, the parent and the
signed square in lowest terms, and pass the lines to `digest`.
"""

import pytest

from sitegen.atoms import parentage
from tests.published import digest

# By (l, N): how many coefficients there are, and their digest.
PUBLISHED = {
    (1, 2): (3, "37287a9d57320a5f"),
    (1, 3): (6, "76c41cb968201a00"),
    (2, 2): (5, "14f3742bbe203cb8"),
    (2, 3): (25, "fc3a91816b84a37f"),
    (2, 4): (70, "f5a15a43ba166884"),
    (2, 5): (111, "4dd66446e3463237"),
    (3, 2): (7, "5766390d76564adf"),
    (3, 3): (64, "f13803c023cd2bd7"),
    (3, 4): (367, "b1a59956196868fd"),
    (3, 5): (1205, "6b969c037c052b93"),
    (3, 6): (2579, "0f63cc43df715ae3"),
    (3, 7): (3624, "5069c72670f712bc"),
}


@pytest.mark.parametrize(("ell", "n"), PUBLISHED)
def test_the_whole_published_parentage(ell, n):
    lines = [" ".join(map(str, coefficient)) for coefficient in parentage(ell, n)]
    assert (len(lines), digest(lines)) == PUBLISHED[ell, n]
