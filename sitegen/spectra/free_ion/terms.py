"""The energies of one subshell's terms with no spin–orbit coupling."""

from collections.abc import Mapping
from functools import cache
from itertools import groupby
from typing import NamedTuple

import numpy as np

from ...atoms.configuration import Subshell, single
from ...atoms.counting.labels import term_labels
from ...atoms.energies.blocks import energy_blocks
from ...atoms.energies.parameters import hydrogenic_ratios
from .eigensystem import diagonalise
from .hamiltonian import solve, term_operator, terms_by_j
from .levels import in_order
from .parameters import scalar_names

TermOrigins = tuple[list[tuple[float, int, int]], list[int]]


class TermEnergy(NamedTuple):
    """In units of F², above the lowest. `averaged` is how many terms this is the mean of."""

    energy: float
    multiplicity: int
    L: int
    averaged: int = 1


@cache
def hydrogenic_terms(ell: int, n: int) -> list[TermEnergy]:
    """At hydrogenic ratios, rising. Past the f shell, a repeated term has only its mean."""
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


def term_origins(ell: int, n: int, parameters: Mapping[str, float]) -> TermOrigins:
    """(energy, multiplicity, L) of each term with ζ left out, and the term that leads each level.

    Energies are above the lowest level, and levels come in the order of `levels`.
    """
    labels = term_labels(Subshell(None, ell, n))
    matrix = np.zeros((len(labels), len(labels)))
    for name, value in parameters.items():
        if name in scalar_names(ell):
            matrix += value * term_operator(ell, n, name)
    solved = solve(ell, n, parameters)
    lowest = min(system.energies[0] for system in solved.values())
    terms, rotation = [], np.zeros_like(matrix)
    for term, group in groupby(range(len(labels)), key=lambda place: labels[place].term):
        own = np.ix_(*[list(group)] * 2)
        energies, rotation[own] = diagonalise(matrix[own])
        terms += [(energy, *term) for energy in (energies - lowest).tolist()]
    leading = {
        two_j: ((rotation[places].T @ solved[two_j].vectors) ** 2).round(9).argmax(axis=0)
        for two_j, places in terms_by_j(ell, n).items()
    }
    return terms, [int(leading[two_j][rank]) for two_j, rank in in_order(solved)]
