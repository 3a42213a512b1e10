"""The states of d^N in a cubic field and the fit to its bands, as text, JSON and CSV."""

from collections.abc import Iterable, Sequence
from itertools import groupby
from math import floor

from ...atoms.symbols import raised
from ...notation.columns import TIE, field, heading, table
from ...notation.cubic import spin_only, stabilisation_text
from ...notation.numbers import difference, fixed, tenths
from ...notation.quantities import PER_ELECTRONVOLT, PER_KJ_MOL
from ...notation.records import SCHEMA, Record, csv_table
from ...notation.text import cubic_term, orbitals_text
from ...spectra.cubic_field.states import USUAL_C_OVER_B, FieldState
from .assignments import Rung
from .complexes import FieldResult, Fit
from .fit import BAND_ERROR, Band, Solution, deviations
from .measurement import Held
from .messages import say

# What to say of a fit: what the bands fix, what is doubtful, and why one comes first.

SYMBOLS = {"delta": "Δ", "B": "B", "C": "C"}
THRESHOLDS = {
    "close": 2.0,  # in surprise: odds of less than 3 to 1
    "poorly": 0.1,  # a parameter's relative error
    "odd": 3.0,  # standard deviations from the usual
    "poor_fit": 0.04,
}


def assumed(solution: Solution, held: Held) -> list[str]:
    """The parameters that matter to it, but were neither fitted nor given."""
    known = {*solution.errors, *(["B"] if held.B else []), *(["C"] if held.has_c else [])}
    return [x for x in SYMBOLS if x not in known and (x == "delta" or solution.needs_b)]


def what_is_fixed(solution: Solution, held: Held) -> list[str]:
    states, names = len(set(solution.assignment)), _listed(SYMBOLS[x] for x in solution.errors)
    notes = []
    if solution.errors and states == 1:
        notes.append(say("fixed_by_one", names=names) if solution.needs_b else say("delta_alone"))
    elif solution.errors:
        errors = _listed(f"±{_whole(error)}" for error in solution.errors.values())
        notes.append(say("fixed", names=names, percent=_whole(100 * BAND_ERROR), errors=errors))
    notes += [say("held", name=x) for x, given in (("B", held.B), ("C", held.has_c)) if given]
    for name in assumed(solution, held):
        notes.append(say(f"assumed_{name.lower()}", ratio=USUAL_C_OVER_B))
        if name == "C" and solution.is_all_allowed:
            notes[-1] += " " + say("c_from_forbidden")
    for state, parts in groupby((x for x in solution.bands if x.observed), key=lambda x: x.state):
        if len(energies := [_whole(band.observed or 0) for band in parts]) > 1:
            notes.append(say("twins" if state.twin else "jahn_teller", bands=_listed(energies)))
    return notes + [say("least_squares")] * (states > max(len(solution.errors), 1))


def doubts(solution: Solution) -> list[str]:
    usual, found = solution.case.usual, []
    fitted = {name: solution.values[name] for name in solution.errors}
    far = [x for x, size in deviations(usual, fitted).items() if abs(size) > THRESHOLDS["odd"]]
    if usual.free_ion_b and fitted.get("B", 0) > usual.free_ion_b:
        found.append(say("b_above_free", free=_whole(usual.free_ion_b)))
    elif "B" in far:
        found.append(say("odd_b", usual=_about(usual.B), ion=usual.ion))
    if "delta" in far:
        found.append(say("odd_delta", usual=_about(usual.delta), ion=usual.ion))
    if solution.surprise["crossover"]:
        found.append(say("past_crossover"))
    if solution.miss > THRESHOLDS["poor_fit"]:
        found.append(say("poor_fit", percent=_whole(100 * solution.miss)))
    if loose := [x for x in fitted if solution.errors[x] > THRESHOLDS["poorly"] * fitted[x]]:
        counts = {
            "bands": _counted(len(set(solution.assignment)), "band"),
            "unknowns": _counted(len(fitted), "unknown"),
        }
        found.append(say("poorly", names=_listed(SYMBOLS[x] for x in loose), **counts))
    return found


def is_close(solutions: Sequence[Solution]) -> bool:
    return len(solutions) > 1 and solutions[1].total - solutions[0].total < THRESHOLDS["close"]


def why_first(solutions: Sequence[Solution]) -> str:
    """By the cause in which the second loses most."""
    if len(solutions) < 2:
        return ""
    first, second, *_ = solutions
    cause = max(
        second.surprise, key=lambda x: round(second.surprise[x] - first.surprise.get(x, 0), 3)
    )
    usual = first.case.usual
    values = {"delta": _about(usual.delta), "B": _about(usual.B), "ion": usual.ion}
    reason = say(f"because_{cause}", spin=first.case.spin, **values)
    return say("close" if is_close(solutions) else "preferred", reason=reason)


def _whole(value: float) -> str:
    return str(floor(value + 0.5))


def _about(value: float) -> str:
    step = 10 if value < 2000 else 100
    return str(step * floor(value / step + 0.5))


def _counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'s' * (count > 1)}"


def _listed(items: Iterable[str]) -> str:
    *others, last = list(items) or [""]
    return f"{', '.join(others)} and {last}" if others else last


# A fit to the bands of a complex.


def rung_name(rung: Rung) -> str:
    own = cubic_term(rung.multiplicity, rung.irrep, rung.origin)
    return f"{cubic_term(rung.multiplicity, rung.twin)}, {own}" if rung.twin else own


def headline(fit: Fit) -> str:
    """An answer that is not certain says so in the same line."""
    answer = _values(fit.solution, fit.held)
    if guessed := [name for name in assumed(fit.solution, fit.held) if name != "C"]:
        answer += f", with {_assignments(fit.solution, guessed)} assumed"
    if fit.chosen == 0 and is_close(fit.solutions):
        answer += f"; or nearly as likely, {_as_other(fit.solutions[1], fit)}"
    return answer


def fit_remarks(fit: Fit) -> list[str]:
    why = [why_first(fit.solutions)] * (len(fit.solutions) > 1)
    return [*doubts(fit.solution), *what_is_fixed(fit.solution, fit.held), *why]


def fit_lines(fit: Fit) -> list[str]:
    rows = [("to", "observed", "calculated", "residual", ""), *map(_band_row, fit.solution.bands)]
    lines = field("Warning", doubts(fit.solution))
    lines += field(
        f"Fit {fit.chosen + 1}" if fit.solutions[1:] else "Fit", table(rows, "<>>><"), wrap=False
    )
    lines += field("", what_is_fixed(fit.solution, fit.held))
    if len(fit.solutions) == 1:
        return lines
    others = [
        f"{number}. {_summary(solution, fit)}"
        for number, solution in enumerate(fit.solutions, 1)
        if solution is not fit.solution
    ]
    return (
        lines
        + field("Or", others)
        + field("Why", [why_first(fit.solutions), f"--solution{TIE}N takes another."])
    )


def _summary(solution: Solution, fit: Fit) -> str:
    taken = (
        f"{fixed(x.observed)}{TIE}to{TIE}{rung_name(x.state)}" for x in solution.bands if x.observed
    )
    return " ".join([f"{_as_other(solution, fit)}: {', '.join(taken)}.", *doubts(solution)[:1]])


def _as_other(solution: Solution, fit: Fit) -> str:
    spin = f"{solution.case.spin} spin, " * (solution.case is not fit.solution.case)
    return spin + _values(solution, fit.held)


def _values(solution: Solution, held: Held) -> str:
    """What was fitted or given."""
    given = {"delta": False, "B": held.B is not None, "C": held.has_c and solution.needs_b}
    return (
        _assignments(solution, [x for x in SYMBOLS if x in solution.errors or given[x]]) + " cm⁻¹"
    )


def _assignments(solution: Solution, names: list[str]) -> str:
    return ", ".join(f"{SYMBOLS[x]}{TIE}={TIE}{fixed(solution.values[x])}" for x in names)


def _band_row(band: Band) -> tuple[str, str, str, str, str]:
    name, kind = rung_name(band.state), "spin-forbidden" * (band.state.spin_change > 0)
    if band.observed is None:
        return name, "—", fixed(band.calculated), "", kind
    residual = difference(band.observed, band.calculated)
    return name, fixed(band.observed), fixed(band.calculated), residual, kind


def fit_fields(fit: Fit) -> Record:
    records = [_solution_record(number, x, fit.held) for number, x in enumerate(fit.solutions, 1)]
    return records.pop(fit.chosen) | {"close": is_close(fit.solutions), "other_solutions": records}


def _solution_record(number: int, solution: Solution, held: Held) -> Record:
    matters = {"delta": True, "B": solution.needs_b or held.B, "C": solution.needs_b or held.B}
    return {
        **{name: tenths(solution.values[name]) if matters[name] else None for name in SYMBOLS},
        "solution": number,
        "spin": solution.case.spin if solution.case.has_choice else None,
        "errors": {name: tenths(error) for name, error in solution.errors.items()},
        "assumed": assumed(solution, held),
        "doubts": doubts(solution),
        "bands": [_band_record(band) for band in solution.bands if band.observed],
        "predicted_bands": [_band_record(band) for band in solution.bands if not band.observed],
    }


def _band_record(band: Band) -> Record:
    return {
        "observed": tenths(band.observed),
        "calculated": tenths(band.calculated),
        "multiplicity": band.state.multiplicity,
        "irrep": band.state.irrep,
        **({"origin": band.state.origin} if band.state.origin else {}),
    }


# The states, with what follows from the ground state.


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
    return fit_remarks(result.fit) if result.fit else []


def field_text(result: FieldResult, notes: Sequence[str]) -> str:
    lines = heading(f"{_subject(result)}: {_answer(result)}", notes)
    lines += fit_lines(result.fit) if result.fit else []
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
        return headline(result.fit)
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
    return record | fit_fields(result.fit) if result.fit else record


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
