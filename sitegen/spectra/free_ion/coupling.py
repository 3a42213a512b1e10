"""The levels of one l^N on the way from LS to jj coupling."""

from functools import cache
from typing import NamedTuple

import numpy as np

from ...atoms.configuration import Subshell
from ...atoms.counting.jj import splits
from ...atoms.counting.labels import term_labels
from ...atoms.energies.parameters import hydrogenic_ratios
from ..angular import Floats
from .hamiltonian import operator, solve, terms_by_j

STEPS = 40


class Path(NamedTuple):
    """One level. It starts from the term (multiplicity, L), and ends with `upper` electrons in
    j = l + ½. Levels of one J do not cross.
    """

    two_j: int
    term: tuple[int, int]
    upper: int
    energies: Floats


@cache
def ls_to_jj(ell: int, n: int) -> tuple[list[Path], float]:
    """Each level at even steps of x, and the ζ/F² at x = ½.

    H is (1 − x) repulsion + x spin–orbit, each scaled to the same spread about its mean.
    The energies run from 0 to 1.
    """
    ratios = {name: float(ratio) for name, ratio in hydrogenic_ratios(ell).items()}
    ends = solve(ell, n, ratios), solve(ell, n, {"zeta": 1})
    ls, jj = (np.concatenate([system.energies for system in end.values()]) for end in ends)
    labels, x = term_labels(Subshell(None, ell, n)), np.linspace(0, 1, STEPS + 1)
    centred = np.array([(values - values.mean()) / np.ptp(values) for values in (ls, jj)])
    paths, lowest, highest = [], centred.min(), centred.max()
    for two_j, places in terms_by_j(ell, n).items():
        one = np.eye(len(places))
        repulsion = sum(ratio * operator(ell, n, name)[two_j] for name, ratio in ratios.items())
        first = (repulsion - ls.mean() * one) / np.ptp(ls)
        last = (operator(ell, n, "zeta")[two_j] - jj.mean() * one) / np.ptp(jj)
        mixed = np.multiply.outer(1 - x, first) + np.multiply.outer(x, last)
        energies = (np.linalg.eigvalsh(mixed) - lowest) / (highest - lowest)
        # A trace of ζ decides between terms that have the same energy.
        leading = (np.linalg.eigh(first + 1e-7 * last)[1] ** 2).argmax(axis=0)
        uppers = [
            split.upper
            for split in splits(Subshell(None, ell, n))
            for _ in range(split.levels.get(two_j, 0))
        ]
        paths += [
            Path(two_j, labels[places[leading[rank]]].term, upper, energies[:, rank])
            for rank, upper in enumerate(uppers)
        ]
    paths.sort(key=lambda path: (round(path.energies[0], 9), path.two_j))
    return paths, float(np.ptp(ls) / np.ptp(jj))
