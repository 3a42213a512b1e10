"""A metal's states in a ligand field, at given parameters or at those that its bands give."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from ..atoms.elements import Species
from ..atoms.metal import Metal
from ..atoms.strong_field import StrongField
from ..spectra.cubic_field.bands import Solution, fit_bands
from ..spectra.cubic_field.measurement import Held, Measured
from ..spectra.cubic_field.states import (
    FieldState,
    blocks_of,
    irrep_name,
    ligand_field,
    strong_fields,
)
from ..spectra.messages import refusal
from .complexes import cases_of

FreeB = Callable[[Species], float | None]


class Fit(NamedTuple):
    """`chosen` is a place among the solutions, which come the likeliest first."""

    solutions: list[Solution]
    chosen: int
    held: Held

    @property
    def solution(self) -> Solution:
        return self.solutions[self.chosen]


class FieldResult(NamedTuple):
    """B and C are None where they are not known and no state shown depends on them.

    `ion` is the metal's, or the one that a fit assumed. `beta` needs a B that was not assumed.
    """

    metal: Metal
    delta: float
    B: float | None
    C: float | None
    states: list[FieldState]
    ion: Species | None = None
    free_ion_b: float | None = None
    beta: float | None = None
    fit: Fit | None = None

    @property
    def filling(self) -> StrongField:
        """The ground state's strong-field configuration."""
        n, geometry, ground = self.metal.electrons, self.metal.geometry, self.states[0]
        for block in blocks_of(n, geometry):
            if (block.multiplicity, irrep_name(block, geometry)) == (
                ground.multiplicity,
                ground.irrep,
            ):
                return list(strong_fields(n, block, geometry))[ground.rank]
        raise AssertionError(ground)


def at_values(metal: Metal, delta: float, held: Held, free_b: FreeB) -> FieldResult:
    ion = metal.species
    return _result(metal, delta, held.B, held.c_at(held.B or 0), ion, ion and free_b(ion), True)


def from_bands(
    metal: Metal, bands: Sequence[Measured], held: Held, free_b: FreeB, number: int = 1
) -> FieldResult:
    """`number` counts the solutions from 1."""
    solutions = fit_bands(cases_of(metal, free_b), bands, held)
    if not 1 <= number <= len(solutions):
        raise refusal("no_such_solution", number=number, count=len(solutions))
    solution = solutions[number - 1]
    values, usual = solution.values, solution.case.usual
    B = values["B"] if solution.needs_b or held.B else None
    is_known = "B" in solution.errors or held.B is not None
    result = _result(metal, values["delta"], B, values["C"], usual.ion, usual.free_ion_b, is_known)
    return result._replace(fit=Fit(solutions, number - 1, held))


def _result(
    metal: Metal,
    delta: float,
    B: float | None,
    C: float,
    ion: Species | None,
    free_b: float | None,
    b_is_known: bool,
) -> FieldResult:
    n, geometry = metal.electrons, metal.geometry
    if B is None:  # only the states of high spin, which a B as large as Δ keeps lowest
        every = ligand_field(n, delta, delta, None, geometry)
        states = [state for state in every if state.multiplicity == 1 + min(n, 10 - n)]
        return FieldResult(metal, delta, None, None, states, ion, free_b)
    beta = B / free_b if free_b and b_is_known else None
    return FieldResult(
        metal, delta, B, C, ligand_field(n, delta, B, C, geometry), ion, free_b, beta
    )
