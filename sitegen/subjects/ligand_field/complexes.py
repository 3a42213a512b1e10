"""A transition metal's ion among ligands: what is usual for it, and its states."""

from collections.abc import Callable, Sequence
from functools import cache
from typing import NamedTuple

from ...atoms.elements import Species, place
from ...atoms.metal import Metal
from ...atoms.strong_field import Geometry, Spin, StrongField, has_spin_choice
from ...ions.real_ion import RealIon
from ...notation.parameters import racah_parameters
from ...spectra.cubic_field.states import (
    FieldState,
    blocks_of,
    irrep_name,
    ligand_field,
    strong_fields,
)
from .assignments import ladder
from .fit import Case, Solution, Usual, fit_bands
from .measurement import Held, Measured
from .messages import refusal

# What is usual for a transition metal's ion among ligands.

# Δ among six water molecules, in cm⁻¹: the g of C. K. Jørgensen, Modern Aspects of Ligand Field
# Theory (1971), p. 347. Common ligands give from 0.75 to 1.3 times that.
_JORGENSEN = {
    **{"V2+": 12_000, "Mn2+": 8000, "Co2+": 9000, "Ni2+": 8700, "Ru2+": 20_000},
    **{"Cr3+": 17_400, "Fe3+": 14_000, "Co3+": 18_200, "Mo3+": 24_600, "Rh3+": 27_000},
    **{"Ir3+": 32_000, "Mn4+": 24_000, "Tc4+": 31_000, "Pt4+": 36_000},
}


class _Spread(NamedTuple):
    """What a typical ligand multiplies his g by, and the widths of ln Δ and of β."""

    ligand: float
    delta: float
    beta: float


# Charges from 4 up are found mostly among oxides and halides, so Δ varies less. The phosphors of
# Mn⁴⁺ all have it from 19,000 to 23,000, while the B that papers give them runs from 500 to 1,000.
_OF_LOW_CHARGES, _OF_HIGH_CHARGES = _Spread(1.04, 0.25, 0.1), _Spread(1.04, 0.15, 0.1)
_OWN_SPREADS = {"Mn4+": _Spread(0.9, 0.08, 0.14)}
# For other ions, round figures through his table. By charge, from 2 or less to 5 or more: Δ of a 3d
# ion, B over the free ion's, and a free ion's B for where the site has none.
_BY_CHARGE = {2: (10_000, 0.83, 900), 3: (18_000, 0.72, 1030), 4: (22_000, 0.6, 1130)}
_BY_CHARGE[5] = (25_000, 0.45, 1230)
# By period: what Δ and the free ion's B are multiplied by.
_BY_PERIOD = {4: (1.0, 1.0), 5: (1.45, 0.66), 6: (1.75, 0.62), 7: (1.75, 0.62)}
_TETRAHEDRAL_LOSS = 0.08
# Ligands lower C far less than B, so it is judged against the free ion's B: in published fits of
# Cr³⁺, Mn⁴⁺, Mn²⁺, Co³⁺ and Ni²⁺ it is about so many times that.
_C_OVER_FREE_B, _C_WIDTH = 3.45, 0.5
# Only strong, covalent ligands pair the spins: Co³⁺ has Δ from 18,000 to 34,000, and β near 0.55.
_LEAST_LOW_SPIN_DELTA, _LOW_SPIN_BETA = 22_000, 0.55
# The surprise at a spin other than the usual one, as `plausibility` counts it.
_EITHER_SPIN, _UNUSUAL_SPIN, _HEAVY_HIGH_SPIN = 3.0, 5.0, 10.0

# By d count, the ion that is assumed where none is named; with low spin, two differ.
_COMMONEST = ["Ti3+", "V3+", "Cr3+", "Mn3+", "Mn2+", "Fe2+", "Co2+", "Ni2+", "Cu2+"]
_MERCURY = 80
_COMMONEST_LOW_SPIN = {5: "Fe3+", 6: "Co3+"}


@cache
def ions_with(n: int) -> list[Species]:
    """The transition metals' ions that count as d^n, up to the charge of permanganate's."""
    ions = (Species(Z, charge) for Z in range(1, _MERCURY + 1) for charge in range(1, 8))
    return [ion for ion in ions if ion.d_count == n]


def commonest_ion(n: int, spin: Spin) -> Species:
    name = (spin == "low" and _COMMONEST_LOW_SPIN.get(n)) or _COMMONEST[n - 1]
    return next(ion for ion in ions_with(n) if ion.spelling == name)


def free_ion_b(ion: RealIon | None) -> float | None:
    """Racah's B from the ion's own levels, if those are of its d electrons and are well fitted."""
    if not ion or ion.model.subshell[1:] != (2, ion.species.d_count):
        return None
    model = ion.model
    if not ion.is_well_fitted or "F4" not in model.parameters or {"F2", "F4"} & set(model.loose):
        return None
    return racah_parameters(2, model.parameters)["B"]


def spins_to_try(n: int, geometry: Geometry) -> list[Spin]:
    """Where none is given. A low-spin tetrahedron is a rarity."""
    return (
        ["high", "low"] if geometry == "octahedral" and has_spin_choice(n, geometry) else ["high"]
    )


def case_of(species: Species, geometry: Geometry, spin: Spin, free_b: float | None) -> Case:
    n, period = species.d_count, place(species.Z).period
    assert n
    delta, beta, typical_b = _BY_CHARGE[min(max(species.charge, 2), 5)]
    delta_factor, b_factor = _BY_PERIOD[period]
    listed = _JORGENSEN.get(species.spelling)
    spread = _OF_LOW_CHARGES if species.charge < 4 else _OF_HIGH_CHARGES
    spread = _OWN_SPREADS.get(species.spelling, spread)
    usual_delta = listed * spread.ligand if listed else delta * delta_factor
    if geometry == "tetrahedral":
        usual_delta, beta = usual_delta * 4 / 9, beta - _TETRAHEDRAL_LOSS
    if spin == "low":
        usual_delta, beta = max(usual_delta, _LEAST_LOW_SPIN_DELTA), min(beta, _LOW_SPIN_BETA)
    scale = free_b or typical_b * b_factor
    usual = Usual(
        ion=species,
        delta=usual_delta,
        delta_width=spread.delta,
        B=beta * scale,
        b_width=spread.beta * scale,
        C=_C_OVER_FREE_B * scale,
        c_width=_C_WIDTH * scale,
        free_ion_b=free_b,
        spin_cost=_spin_cost(species, spin) if len(spins_to_try(n, geometry)) > 1 else 0,
    )
    return Case(spin, has_spin_choice(n, geometry), ladder(n, geometry, spin), usual)


def _spin_cost(species: Species, spin: Spin) -> float:
    """Low spin is usual for Co³⁺, higher charges and the heavier metals. Iron often has either."""
    if place(species.Z).period > 4:
        return 0 if spin == "low" else _HEAVY_HIGH_SPIN
    if (spin == "low") == (species.charge > 3 or species.spelling == "Co3+"):
        return 0
    return _EITHER_SPIN if species.symbol == "Fe" else _UNUSUAL_SPIN


def cases_of(metal: Metal, free_b: Callable[[Species], float | None]) -> list[Case]:
    """One for each spin to try. The metal's own, if it has one, is held."""
    given = metal.spin if has_spin_choice(metal.electrons, metal.geometry) else "high"
    cases = []
    for spin in [given] if given else spins_to_try(metal.electrons, metal.geometry):
        species = metal.species or commonest_ion(metal.electrons, spin)
        cases.append(case_of(species, metal.geometry, spin, free_b(species)))
    return cases


# A metal's states in a ligand field, at given parameters or at those that its bands give.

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
