"""The states of d^N in a cubic field, and a fit to bands."""

from collections.abc import Sequence
from typing import NamedTuple

from ..atoms.strong_field import Geometry
from ..atoms.symbols import raised
from ..spectra.cubic_field.bands import Band, Solution
from ..spectra.cubic_field.states import FieldState
from ..spectra.quantities import PER_ELECTRONVOLT
from .columns import field, heading, table
from .numbers import difference, fixed
from .records import SCHEMA, Record, csv_table
from .text import cubic_term, orbitals_text


class FieldResult(NamedTuple):
    """B and C are None where they are not known and no state shown depends on them."""

    n: int
    geometry: Geometry
    delta: float
    B: float | None
    C: float | None
    states: list[FieldState]
    solutions: Sequence[Solution] = ()


def in_three_units(energy: float) -> tuple[str, str, str]:
    """
    >>> in_three_units(17400), in_three_units(0)
    (('17400', '575', '2.157'), ('0', '—', '0.000'))
    """
    wavelength = fixed(1e7 / energy) if energy >= 100 else "—"
    return fixed(energy), wavelength, fixed(energy / PER_ELECTRONVOLT, 3)


def field_text(result: FieldResult, notes: Sequence[str]) -> str:
    values = {"Δ": result.delta, "B": result.B, "C": result.C}
    given = ", ".join(
        f"{name} = {value:.0f}" for name, value in values.items() if value is not None
    )
    lines = heading(f"d{raised(result.n)}, {result.geometry}, {given} cm⁻¹", notes)
    for place, solution in enumerate(result.solutions):
        found = f"Δ = {solution.delta:.0f}" + (f", B = {solution.B:.0f}" if solution.B else "")
        rows = [("band", "observed", "calculated", "residual"), *map(_band_row, solution.bands)]
        lines += field(
            "Or" if place else "Fit", [found, *solution.doubts, *table(rows, "<>>>")], wrap=False
        )
    allowed = result.states[0].multiplicity
    states = [("", "state", "cm⁻¹", "nm", "eV", "goes to")] + [
        (
            "*" * (state.multiplicity == allowed),
            cubic_term(state.multiplicity, state.irrep),
            *in_three_units(state.energy),
            orbitals_text(state.strong_field),
        )
        for state in result.states
    ]
    return "\n".join(
        lines
        + field(
            "States", [*table(states, "<<>>><"), "* has the spin of the ground state"], wrap=False
        )
    )


def _band_row(band: Band) -> tuple[str, str, str, str]:
    name, calculated = cubic_term(band.multiplicity, band.irrep), fixed(band.calculated)
    if band.observed is None:
        return name, "—", calculated, ""
    return name, fixed(band.observed), calculated, difference(band.observed, band.calculated)


def field_record(result: FieldResult) -> Record:
    record: Record = {
        "schema": SCHEMA,
        "configuration": f"d{result.n}",
        "geometry": result.geometry,
        "delta": _rounded(result.delta),
        "B": _rounded(result.B),
        "C": _rounded(result.C),
        "states": [
            {
                "multiplicity": x.multiplicity,
                "irrep": x.irrep,
                "energy": _rounded(x.energy),
                "strong_field": x.strong_field,
            }
            for x in result.states
        ],
    }
    if result.solutions:
        best, *others = map(_solution_record, result.solutions)
        record |= best | {"B": record["B"], "other_solutions": others}
    return record


def _solution_record(solution: Solution) -> Record:
    bands = [
        band._asdict()
        | {"observed": _rounded(band.observed), "calculated": _rounded(band.calculated)}
        for band in solution.bands
    ]
    return {
        "delta": _rounded(solution.delta),
        "B": _rounded(solution.B),
        "bands": [band for band in bands if band["observed"]],
        "predicted_bands": [band for band in bands if not band["observed"]],
    }


def field_csv(result: FieldResult) -> str:
    head = (f"d{result.n}", result.geometry, *map(_rounded, (result.delta, result.B, result.C)))
    rows = (
        (*head, x.multiplicity, x.irrep, _rounded(x.energy), x.strong_field) for x in result.states
    )
    columns = "configuration geometry delta B C multiplicity irrep energy strong_field"
    return csv_table(columns.split(), rows)


def _rounded(energy: float | None) -> float | None:
    return None if energy is None else round(energy, 1)
