"""Cross-checks of the energy matrices and the levels that are about to be published."""

from collections.abc import Iterable

import numpy as np

from ...atoms.configuration import Subshell, single
from ...atoms.counting.jj import splits
from ...atoms.counting.levels import two_j_values
from ...atoms.counting.verification import require
from ...atoms.energies.blocks import energy_blocks
from ..angular import Floats
from .levels import levels
from .operators import with_one_more
from .parameters import slater_ranks

# Of a real ion's size, and in no ratio that makes two terms coincide.
SOME_INTEGRALS = {"F2": 71_000.0, "F4": 46_300.0, "F6": 33_700.0}
_TOLERANCE = 1e-6


def verify_elements(subshell: Subshell) -> None:
    """Every element, sign and all, must follow by the parentage from those of l^(N−1)."""
    _, ell, n = subshell
    for name in slater_ranks(ell):
        carried = with_one_more(ell, n, _published_matrix(ell, n - 1, name), bodies=2)
        agree = np.allclose(carried, _published_matrix(ell, n, name), rtol=0, atol=1e-10)
        require(agree, subshell, "a matrix and the one that its parentage gives differ")


def verify_levels(subshell: Subshell) -> None:
    """With no ζ the levels must be the exact terms, and with ζ alone the jj configurations."""
    _, ell, n = subshell
    integrals = {name: SOME_INTEGRALS[name] for name in slater_ranks(ell)}
    in_ls = (
        (two_j, energy)
        for multiplicity, L, energy in exact_terms(ell, n, integrals)
        for two_j in two_j_values(multiplicity, L)
    )
    found = ((level.two_j, level.energy) for level in levels(ell, n, **integrals))
    require(same_spectrum(found, in_ls), subshell, "the levels at ζ = 0 and the terms differ")

    # Each electron in j = l + ½ lies (l + ½)ζ above one in j = l − ½.
    in_jj = (
        (two_j, split.upper * (ell + 0.5))
        for split in splits(subshell)
        for two_j, count in split.levels.items()
        for _ in range(count)
    )
    found = ((level.two_j, level.energy) for level in levels(ell, n, zeta=1))
    require(same_spectrum(found, in_jj), subshell, "the levels of ζ alone and jj coupling differ")


def exact_terms(ell: int, n: int, integrals: dict[str, float]) -> list[tuple[int, int, float]]:
    """(multiplicity, L, energy) of each term, from the published matrices."""
    terms = []
    for block in energy_blocks(single(ell, n)):
        matrix = np.zeros((block.count, block.count))
        for name, rows in (block.matrix or {}).items():
            matrix += integrals[name] * np.array(rows, dtype=float)
        terms += [(block.multiplicity, block.L, x) for x in np.linalg.eigvalsh(matrix).tolist()]
    return terms


def same_spectrum(
    first: Iterable[tuple[object, float]], second: Iterable[tuple[object, float]]
) -> bool:
    """Whether two lists of (label, energy) agree, each measured from its own lowest energy."""
    (labels, energies), (other_labels, others) = (
        zip(*sorted(x), strict=True) for x in (first, second)
    )
    return labels == other_labels and np.allclose(
        np.subtract(energies, min(energies)),
        np.subtract(others, min(others)),
        rtol=0,
        atol=_TOLERANCE,
    )


def _published_matrix(ell: int, n: int, name: str) -> Floats:
    """The blocks along one diagonal."""
    blocks = energy_blocks(single(ell, n))
    whole, start = np.zeros([sum(block.count for block in blocks)] * 2), 0
    for block in blocks:
        assert block.matrix
        own = slice(start, start + block.count)
        whole[own, own], start = np.array(block.matrix[name], dtype=float), own.stop
    return whole
