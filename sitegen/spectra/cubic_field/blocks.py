"""The ligand-field matrices of d^N in an octahedron, a block for each spin and symmetry.

The basis is the free ion's terms, each reduced to one row of a representation of the cube's
rotations. The field is a rank-4 tensor, so its elements follow from U⁴.
"""

from functools import cache
from itertools import product
from math import pi, sqrt
from typing import NamedTuple

import numpy as np

from ...atoms.configuration import Subshell
from ...atoms.counting.labels import term_labels
from ...atoms.energies.parameters import other_systems
from ...atoms.energies.wigner import phase, three_j
from ...atoms.symmetry.point_groups import GROUPS
from ..angular import Floats, root
from ..free_ion.operators import repulsion, unit_tensor

_CUBE = GROUPS["Oh"]
# The row of each representation that is used: its characters under C₄ about z and C₂ about x.
_ROWS = {"A1": (1, 1), "A2": (-1, 1), "E": (1, 1), "T1": (1, -1), "T2": (-1, -1)}


class FieldBlock(NamedTuple):
    """The energy is Δ·field + B·racah_b + C·racah_c. `field` counts the electrons in e orbitals."""

    multiplicity: int
    irrep: str
    e_counts: tuple[int, ...]  # the eigenvalues of `field`, rising
    field: Floats
    racah_b: Floats
    racah_c: Floats

    def energies(self, delta: float | Floats, B: float, C: float) -> Floats:
        """Rising; for an array of Δ, a row for each."""
        matrix = np.multiply.outer(delta, self.field) + B * self.racah_b + C * self.racah_c
        return np.asarray(np.linalg.eigvalsh(matrix), dtype=float)


@cache
def field_blocks(n: int) -> tuple[FieldBlock, ...]:
    labels = term_labels(Subshell(None, 2, n))
    racah = _racah_matrices(n)
    in_e = _potential(2, 2, "E")[0, 0]  # one electron has 3Δ/5 there
    blocks = []
    for multiplicity, irrep in product(sorted({label.multiplicity for label in labels}), _ROWS):
        basis = [
            (place, label.L, copy)
            for place, label in enumerate(labels)
            if label.multiplicity == multiplicity
            for copy in range(_cubic_harmonics(label.L, irrep).shape[1])
        ]
        if not basis:
            continue
        places, _, copies = zip(*basis, strict=True)
        angular = [[_potential(x, y, irrep)[i, j] for _, y, j in basis] for _, x, i in basis]
        terms = np.ix_(places, places)
        field = 0.6 / in_e * unit_tensor(2, n, 4)[terms] * angular + 0.4 * n * np.eye(len(basis))
        e_counts = tuple(round(value) for value in np.linalg.eigvalsh(field))
        b, c = (matrix[terms] * np.equal.outer(copies, copies) for matrix in racah)
        blocks.append(FieldBlock(multiplicity, irrep, e_counts, field, b, c))
    return tuple(blocks)


def free_ion_blocks(n: int) -> dict[tuple[int, int], list[Floats]]:
    """For each (multiplicity, L), what B and C multiply."""
    terms = [label.term for label in term_labels(Subshell(None, 2, n))]
    places = {term: [i for i, other in enumerate(terms) if other == term] for term in terms}
    return {
        term: [matrix[np.ix_(own, own)] for matrix in _racah_matrices(n)]
        for term, own in places.items()
    }


@cache
def _racah_matrices(n: int) -> list[Floats]:
    slater, pairs = other_systems(2)[-1].slater, n * (n - 1) / 2 * np.eye(len(repulsion(2, n, 2)))
    integrals = {"F0": pairs, "F2": repulsion(2, n, 2), "F4": repulsion(2, n, 4)}
    return [
        np.sum([float(slater[k].get(name, 0)) * x for k, x in integrals.items()], axis=0)
        for name in "BC"
    ]


@cache
def _potential(L: int, other: int, irrep: str) -> Floats:
    """The cubic combination T₀ + √(5/14)(T₄ + T₋₄) of a unit tensor of rank 4."""
    matrix = np.zeros((2 * L + 1, 2 * other + 1))
    for m, (q, weight) in product(
        range(-L, L + 1), ((0, 1), (4, sqrt(5 / 14)), (-4, sqrt(5 / 14)))
    ):
        if abs(m - q) <= other:
            symbol = root(three_j(2 * L, 8, 2 * other, -2 * m, 2 * q, 2 * (m - q)))
            matrix[m + L, m - q + other] = phase(L - m) * weight * symbol
    return _cubic_harmonics(L, irrep).T @ matrix @ _cubic_harmonics(other, irrep)


@cache
def _cubic_harmonics(L: int, irrep: str) -> Floats:
    """Orthonormal columns over M = −L … L, one for each time that L holds the representation."""
    characters = _CUBE.characters[irrep]
    whole = sum(x * turn for x, turn in zip(characters, _class_sums(L), strict=True))
    quarter, flip = _ROWS[irrep]
    about_z = np.diag(np.arange(-L, L + 1) % 4 == 1 - quarter)
    about_x = (np.eye(2 * L + 1) + flip * phase(L) * np.eye(2 * L + 1)[::-1]) / 2
    projector = whole * characters[0] / 24 @ about_z @ about_x
    columns: list[Floats] = []
    for column in projector.T:  # Gram and Schmidt, so that no solver chooses the basis
        rest = column - sum((column @ done) * done for done in columns)
        if (length := np.linalg.norm(rest)) > 1e-6:
            columns.append(rest / length)
    return np.reshape(columns, (len(columns), 2 * L + 1)).T


@cache
def _class_sums(L: int) -> list[Floats]:
    """The sum of the rotations of each class, in the order of the character table."""
    m = np.arange(-L, L + 1)
    raising = np.diag(np.sqrt((L - m[:-1]) * (L + m[:-1] + 1)), -1)
    momentum = np.array([(raising + raising.T) / 2, (raising - raising.T) / 2j, np.diag(m)])
    sums = [np.eye(2 * L + 1)]
    # A class turns about the cube's corners, faces, faces again, or edges.
    for (size, degrees), nonzero in zip(_CUBE.classes[1:], (3, 1, 1, 2), strict=True):
        axes = [axis for axis in product((-1, 0, 1), repeat=3) if np.count_nonzero(axis) == nonzero]
        values, vectors = np.linalg.eigh(np.tensordot(axes, momentum, 1) / sqrt(nonzero))
        turns = vectors * np.exp(-1j * degrees * pi / 180 * values)[:, None] @ vectors.conj().mT
        sums.append(turns.sum(axis=0).real * size / len(axes))
    return sums
