"""A fit to the bands of a complex."""

from ..ions.in_a_field import Fit
from ..spectra.cubic_field.bands import Band, Solution
from ..spectra.cubic_field.explanation import (
    SYMBOLS,
    assumed,
    doubts,
    is_close,
    what_is_fixed,
    why_first,
)
from ..spectra.cubic_field.ladder import Rung
from ..spectra.cubic_field.measurement import Held
from .columns import TIE, field, table
from .numbers import difference, fixed, tenths
from .records import Record
from .text import cubic_term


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


def remarks(fit: Fit) -> list[str]:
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
