"""The states of d^N in a cubic field, with what follows from the ground state."""

from collections.abc import Sequence

from ..atoms.symbols import raised
from ..ions.in_a_field import FieldResult
from ..spectra.cubic_field.states import FieldState
from ..spectra.quantities import PER_ELECTRONVOLT, PER_KJ_MOL
from . import bands
from .columns import TIE, field, heading, table
from .numbers import fixed, tenths
from .records import SCHEMA, Record, csv_table
from .strong_field import spin_only, stabilisation_text
from .text import cubic_term, orbitals_text


def in_three_units(energy: float) -> tuple[str, str, str]:
    """
    >>> in_three_units(17400), in_three_units(0)
    (('17400', '575', '2.157'), ('0', '—', '0.000'))
    """
    wavelength = fixed(1e7 / energy) if energy >= 100 else "—"
    return fixed(energy), wavelength, fixed(energy / PER_ELECTRONVOLT, 3)


def state_name(state: FieldState) -> str:
    return cubic_term(state.multiplicity, state.irrep, state.origin)


def remarks(result: FieldResult) -> list[str]:
    """What must be said of a fit even where the output is for a program."""
    return bands.remarks(result.fit) if result.fit else []


def field_text(result: FieldResult, notes: Sequence[str]) -> str:
    lines = heading(f"{_subject(result)}: {_answer(result)}", notes)
    lines += bands.fit_lines(result.fit) if result.fit else []
    allowed = result.states[0].multiplicity
    states = [("", "state", "cm⁻¹", "nm", "eV", "goes to")] + [
        (
            "*" * (state.multiplicity == allowed),
            state_name(state),
            *in_three_units(state.energy),
            orbitals_text(state.strong_field),
        )
        for state in result.states
    ]
    listing = [*table(states, "<<>>><"), "* has the spin of the ground state"]
    return "\n".join(lines + _ground_lines(result) + field("States", listing, wrap=False))


def _subject(result: FieldResult) -> str:
    metal, electrons = result.metal, f"d{raised(result.metal.electrons)}"
    parts = [f"{metal.species} ({electrons})" if metal.species else electrons, metal.geometry]
    if result.ion and not metal.species and 1 < metal.electrons < 9:
        parts[0] += f" ({result.ion} assumed)"
    if result.fit and result.fit.solution.case.has_choice:
        parts.append(f"{result.fit.solution.case.spin} spin")
    return ", ".join(parts)


def _answer(result: FieldResult) -> str:
    if result.fit:
        return bands.headline(result.fit)
    values = {"Δ": result.delta, "B": result.B, "C": result.C}
    return (
        ", ".join(f"{x} = {fixed(value)}" for x, value in values.items() if value is not None)
        + " cm⁻¹"
    )


def _ground_lines(result: FieldResult) -> list[str]:
    ground, filling = result.states[0], result.filling
    energy = float(filling.stabilisation) * result.delta
    in_units = f"{fixed(energy)} cm⁻¹ = {fixed(energy / PER_KJ_MOL)} kJ/mol"
    stabilisation = f"{stabilisation_text(filling)} = {in_units}, with no pairing energy"
    lines = field("Ground", [f"{state_name(ground)}, from {filling}"])
    lines += field("Moment", [f"{spin_only(ground.multiplicity):.2f} μB spin-only"])
    lines += field("CFSE", [stabilisation])
    if result.beta and result.free_ion_b:
        free = f"{fixed(result.free_ion_b)}{TIE}cm⁻¹"
        against = f"B over the {free} fitted to the levels of free {result.ion}"
        lines += field("β", [f"{fixed(result.beta, 2)}, the nephelauxetic ratio: {against}"])
    elif result.ion and not result.free_ion_b and result.B and 1 < result.metal.electrons < 9:
        lines += field("β", [f"not known: there is no fit of the levels of free {result.ion}"])
    return lines


def field_record(result: FieldResult) -> Record:
    record: Record = {
        "schema": SCHEMA,
        "configuration": f"d{result.metal.electrons}",
        "geometry": result.metal.geometry,
        "delta": tenths(result.delta),
        "B": tenths(result.B),
        "C": tenths(result.C),
        "states": [_state_record(state) for state in result.states],
        "ion": result.ion and result.ion.spelling,
        "free_ion_B": tenths(result.free_ion_b),
        "beta": result.beta and round(result.beta, 3),
        "spin_only": spin_only(result.states[0].multiplicity),
        "cfse": float(result.filling.stabilisation),
    }
    return record | bands.fit_fields(result.fit) if result.fit else record


def _state_record(state: FieldState) -> Record:
    return {
        "multiplicity": state.multiplicity,
        "irrep": state.irrep,
        "energy": tenths(state.energy),
        "strong_field": state.strong_field,
        **({"origin": state.origin} if state.origin else {}),
    }


def field_csv(result: FieldResult) -> str:
    values = map(tenths, (result.delta, result.B, result.C))
    head = (f"d{result.metal.electrons}", result.metal.geometry, *values)
    rows = (
        (*head, x.multiplicity, x.irrep, tenths(x.energy), x.strong_field) for x in result.states
    )
    columns = "configuration geometry delta B C multiplicity irrep energy strong_field"
    return csv_table(columns.split(), rows)
