"""The energies of one subshell's terms at hydrogenic ratios of the F^k."""

from functools import cache
from typing import NamedTuple

import numpy as np

from ..atoms.configuration import single
from ..atoms.energies.blocks import energy_blocks
from ..atoms.energies.parameters import hydrogenic_ratios


class TermEnergy(NamedTuple):
    """In units of F², above the lowest. `averaged` is how many terms this is the mean of."""

    energy: float
    multiplicity: int
    L: int
    averaged: int = 1


@cache
def hydrogenic_terms(ell: int, n: int) -> list[TermEnergy]:
    """Rising. Past the f shell, a repeated term has only its mean."""
    ratios = {name: float(ratio) for name, ratio in hydrogenic_ratios(ell).items()}
    found = []
    for block in energy_blocks(single(ell, n)):
        if block.matrix:
            matrix = sum(
                x * np.array(block.matrix[name], dtype=float) for name, x in ratios.items()
            )
            roots = np.linalg.eigvalsh(matrix).tolist()
            found += [TermEnergy(energy, block.multiplicity, block.L) for energy in roots]
        else:
            mean = sum(x * float(block.mean[name]) for name, x in ratios.items())
            found.append(TermEnergy(mean, block.multiplicity, block.L, block.count))
    lowest = min(found).energy
    return sorted(term._replace(energy=round(term.energy - lowest, 10)) for term in found)
