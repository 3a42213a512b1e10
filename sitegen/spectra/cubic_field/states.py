"""The states of d^N in an octahedral or a tetrahedral field."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache
from typing import NamedTuple, get_args

import numpy as np

from ...atoms.errors import ConfigurationError, require_integers
from ...atoms.strong_field import Geometry, StrongField
from ...atoms.symbols import letter
from ..angular import Floats
from ..checks import require_number
from .blocks import FieldBlock, field_blocks, free_ion_blocks

USUAL_C_OVER_B = 4.5


@dataclass(frozen=True)
class FieldState:
    """`energy` is above the ground state.

    `strong_field` is the configuration that the state goes to as Δ grows; states of one spin and
    symmetry do not cross on the way.
    """

    multiplicity: int
    irrep: str
    energy: float
    strong_field: str
    # Its place among the states of its spin and symmetry, from 0.
    rank: int = field(default=0, compare=False, repr=False)
    origin: str = field(default="", compare=False, repr=False)  # as in `Curve`


class Curve(NamedTuple):
    """One state at each of many Δ. It is the `rank`-th of its spin and symmetry, from 0.

    `origin` is the letter of its free-ion term, where chemists write one: the P of ³T₁g(P).
    """

    multiplicity: int
    irrep: str
    rank: int
    strong_field: StrongField
    energies: Floats
    origin: str

    @property
    def state(self) -> tuple[int, str, int]:
        return self.multiplicity, self.irrep, self.rank


def ligand_field(
    n: int, delta: float, B: float, C: float | None = None, geometry: Geometry = "octahedral"
) -> list[FieldState]:
    """Every state of d^n, rising. Δ is 10 Dq, positive in both geometries; C is 4.5 B if not given.

    >>> state = ligand_field(3, 17400, 700, 3000)[1]
    >>> state.multiplicity, state.irrep, round(state.energy, 1)
    (2, 'Eg', 14157.2)
    """
    require_integers(n=n)
    if not 0 <= n <= 10:
        raise ConfigurationError("A d subshell holds 0 to 10 electrons.")
    if geometry not in get_args(Geometry):
        raise ConfigurationError("The geometry is octahedral or tetrahedral.")
    delta, B = require_number("Δ", delta), require_number("B", B)
    C = USUAL_C_OVER_B * B if C is None else require_number("C", C)
    states = [
        FieldState(
            curve.multiplicity,
            curve.irrep,
            float(curve.energies[0]),
            curve.strong_field.spelling,
            curve.rank,
            curve.origin,
        )
        for curve in curves(n, np.array([delta]), B, C, geometry)
    ]
    return sorted(states, key=lambda state: round(state.energy, 6))


def curves(
    n: int, deltas: Floats, B: float, C: float, geometry: Geometry = "octahedral"
) -> list[Curve]:
    """Each state above the ground state. They are followed within their blocks, so never swap."""
    blocks = blocks_of(n, geometry)
    energies = [block.energies(deltas, B, C) for block in blocks]
    ground = np.min([values[:, 0] for values in energies], axis=0)
    return [
        Curve(
            block.multiplicity,
            irrep_name(block, geometry),
            rank,
            configuration,
            values[:, rank] - ground,
            written_origin(n, geometry, block, rank),
        )
        for block, values in zip(blocks, energies, strict=True)
        for rank, configuration in enumerate(strong_fields(n, block, geometry))
    ]


def blocks_of(n: int, geometry: Geometry) -> tuple[FieldBlock, ...]:
    """A tetrahedron turns the field over, and so does trading electrons for holes."""
    return field_blocks(n if geometry == "octahedral" else 10 - n)


def irrep_name(block: FieldBlock, geometry: Geometry) -> str:
    return block.irrep + "g" * (geometry == "octahedral")


def strong_fields(n: int, block: FieldBlock, geometry: Geometry) -> Iterator[StrongField]:
    for count in block.e_counts:
        e = count if geometry == "octahedral" else 4 - count
        yield StrongField(n - e, e, geometry)


@cache
def origins(n: int, geometry: Geometry) -> dict[tuple[int, str], list[str]]:
    """For each block's states, the letters of the terms that they start from at Δ = 0.

    There are two where terms have the same energy, as ²P and ²H of d³.
    """
    blocks = blocks_of(n, geometry)
    starts = [block.energies(0, 1, USUAL_C_OVER_B) for block in blocks]
    lowest, terms = min(x[0] for x in starts), free_ion_terms(n, 1, USUAL_C_OVER_B)
    return {
        (block.multiplicity, block.irrep): [
            "".join(
                letter(L)
                for energy, multiplicity, L in terms
                if multiplicity == block.multiplicity and abs(start - lowest - energy) < 1e-4
            )
            for start in own
        ]
        for block, own in zip(blocks, starts, strict=True)
    }


def written_origin(n: int, geometry: Geometry, block: FieldBlock, rank: int) -> str:
    """Chemists write it on the repeated states of the highest spin, and on the quartets of d⁵."""
    spin_with_bands = 4 if n == 5 else 1 + min(n, 10 - n)
    if block.multiplicity != spin_with_bands or len(block.e_counts) == 1:
        return ""
    return origins(n, geometry)[block.multiplicity, block.irrep][rank]


def free_ion_terms(n: int, B: float, C: float) -> list[tuple[float, int, int]]:
    """(energy, multiplicity, L) of each term with no field, rising from zero."""
    roots = [
        (energy, *term)
        for term, (b, c) in free_ion_blocks(n).items()
        for energy in np.linalg.eigvalsh(B * b + C * c).tolist()
    ]
    lowest = min(roots)[0]
    return sorted((round(energy - lowest, 6), m, L) for energy, m, L in roots)


def crossover(n: int, c_over_b: float) -> float | None:
    """The Δ/B at which the octahedral ground state changes its spin, if it does."""

    def is_high_spin(ratio: float) -> bool:
        lowest = min(field_blocks(n), key=lambda block: block.energies(ratio, 1, c_over_b)[0])
        return lowest.multiplicity == field_blocks(n)[-1].multiplicity

    low, high = 0.0, 200.0
    if is_high_spin(high):
        return None
    for _ in range(30):
        middle = (low + high) / 2
        low, high = (middle, high) if is_high_spin(middle) else (low, middle)
    return low
