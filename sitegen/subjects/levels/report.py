"""The levels of a free ion. What was observed is never in the same field as what was computed."""

from collections.abc import Iterable, Mapping, Sequence
from functools import cache

from ...atoms.counting.labels import TermLabel
from ...atoms.symbols import raised, symbol
from ...ions.listed_levels import ListedLevel
from ...ions.model import Model, SquaredElements
from ...ions.real_ion import RealIon
from ...notation.columns import TIE, field, heading, table
from ...notation.numbers import difference, fixed, significant
from ...notation.parameters import GREEK
from ...notation.records import SCHEMA, Record, csv_table
from ...notation.text import counted
from ...spectra.free_ion.levels import IonLevel
from ...spectra.radiation import vacuum_nm

STRENGTHS = ("U2", "U4", "U6")
SHOWN_WEIGHT, SHOWN_TERMS = 0.05, 3


def parameter_symbol(name: str) -> str:
    return GREEK.get(name) or name[0] + raised(name[1:])


def parameter_text(value: float) -> str:
    return f"{value:.10g}".replace("-", "−")


def level_name(level: IonLevel) -> str:
    return symbol(*level.leading_term, None, level.two_j)


def term_name(label: TermLabel) -> str:
    """The index is in parentheses, since beside a level it would read as J."""
    return symbol(*label.term, None) + (f"({label.number})" if label.number else "")


def composition(level: IonLevel) -> str:
    leading, *others = level.composition[:SHOWN_TERMS]
    shown = [leading, *((label, weight) for label, weight in others if weight >= SHOWN_WEIGHT)]
    return ", ".join(f"{fixed(100 * weight)}% {term_name(label)}" for label, weight in shown)


def g_text(level: IonLevel) -> str:
    return "—" if level.g is None else fixed(level.g, 3)


def residual(level: IonLevel, row: ListedLevel | None) -> str:
    return difference(row.energy, level.energy, 1) if row else ""


def level_nm(level: IonLevel, row: ListedLevel | None) -> str:
    """The vacuum wavelength from the lowest level: observed if the level is, and else rounded."""
    energy, figures = (row.energy, 5) if row else (level.energy, 3)
    return significant(vacuum_nm(energy), figures) if energy >= 1 else ""


def other_label(level: IonLevel, row: ListedLevel | None) -> str:
    """The source's own term, where it is not ours."""
    if not row or not row.name or row.ls_term == level.leading_term:
        return ""
    return f"{row.source}: {source_term(row)}"


def source_term(row: ListedLevel) -> str:
    return symbol(*row.ls_term, None) if row.ls_term else row.name


def standing(ion: RealIon) -> str:
    """What must be known before any level is believed; blank where observation has tested them."""
    model = ion.model
    if ion.basis == "predicted":
        return ion.prediction.warning
    if ion.basis == "published" or len(model.observed) == len(model.levels):
        return ""
    if model.is_tested and not any(name[0] == "F" for name in model.loose):
        return ""
    return (
        "The observed levels are too few to fix every parameter, so the unobserved ones are "
        f"little more than predictions. {ion.prediction.claim}"
    )


def quality(model: Model) -> str:
    if model.rms is None:
        return ""
    if not model.is_tested:
        return f"{counted(len(model.observed), 'observed level')} for {model.unknowns} unknowns"
    text = f"rms {model.rms:.1f} cm⁻¹ over {counted(len(model.observed), 'observed level')}"
    unknowns = f", with {model.unknowns} unknowns" if model.unknowns else ""
    return f"{text}{unknowns}, about a mean residual of {difference(model.offset, 0, 1)} cm⁻¹"


def doubts(model: Model) -> list[str]:
    return [f"This fit is not sound: {'; '.join(model.doubts)}."] if model.doubts else []


def levels_text(
    name: str, model: Model, notes: Sequence[str], warnings: Sequence[str], is_predicted: bool
) -> str:
    values = ", ".join(
        f"{parameter_symbol(name)}{TIE}={TIE}{parameter_text(value)}"
        for name, value in model.parameters.items()
    )
    is_f, compared = model.subshell.ell == 3, bool(model.observed)
    rows = [
        [
            "level",
            "predicted" if is_predicted else "computed",
            *["observed", "residual"] * compared,
            "g",
            *["U²", "U⁴", "U⁶"] * is_f,
            "terms",
        ]
    ]
    for level, row in model.paired:
        observed = [row.typed if row else "", residual(level, row)] * compared
        strengths = [f"{getattr(level, key):.4f}" for key in STRENGTHS if is_f]
        rows.append(
            [
                level_name(level),
                fixed(level.energy, 1),
                *observed,
                g_text(level),
                *strengths,
                "; ".join(filter(None, (composition(level), other_label(level, row)))),
            ]
        )
    unused = [f"{row.name} {row.typed}: {why}".strip() for row, why in model.unused]
    return "\n".join(
        heading(name, ())
        + field("Warning", warnings, wrap=False)
        + field("Note", notes, wrap=False)
        + field("In cm⁻¹", [values or "every parameter is zero"])
        + field("Fit" if model.unknowns else "Misses", [quality(model), *doubts(model)])
        + field("Flagged", model.flags)
        + field("Not used", unused)
        + field("Levels", table(rows, "<" + ">" * (len(rows[0]) - 2) + "<"), wrap=False)
    )


def levels_record(model: Model, about: Mapping[str, object] = {}) -> Record:
    return {
        "schema": SCHEMA,
        "configuration": model.subshell.spelling,
        **about,
        **fit_fields(model),
        "flags": model.flags,
        "unused": [
            {"term": row.name, "two_j": row.two_j, "energy": row.typed, "why": why}
            for row, why in model.unused
        ],
        "levels": [_level_record(level, row) for level, row in model.paired],
    }


def fit_fields(model: Model) -> Record:
    return {
        "parameters": dict(model.parameters),
        "offset": round(model.offset, 1) + 0.0,
        "rms": None if model.rms is None else round(model.rms, 2),
        "observed_count": len(model.observed),
        "unknowns": model.unknowns,
        "doubts": model.doubts,
        "loose": model.loose,
    }


def _level_record(
    level: IonLevel, row: ListedLevel | None, most_terms: int | None = None
) -> Record:
    terms = level.terms[:most_terms]
    return {
        "two_j": level.two_j,
        "energy": round(level.energy, 1),
        "observed": row.energy if row else None,
        "g": None if level.g is None else round(level.g, 5) + 0.0,
        "terms": [{"label": label, "weight": round(weight, 5)} for label, weight in terms],
        **{key: round(getattr(level, key), 5) for key in STRENGTHS if level.U2 is not None},
        "name": level.name,
        "listed_as": (row and row.name) or None,
    }


def levels_csv(model: Model) -> str:
    last, rows = (*STRENGTHS * (model.subshell.ell == 3), "name", "listed_as"), []
    for number, (level, row) in enumerate(model.paired):
        record, (label, weight) = _level_record(level, row, most_terms=1), level.terms[0]
        measures = (record[key] for key in ("two_j", "energy", "observed", "g"))
        rows.append((number, *measures, label, round(weight, 5), *(record[key] for key in last)))
    return csv_table(("level", "two_j", "energy", "observed", "g", "term", "weight", *last), rows)


def judd_ofelt_csv(levels: Sequence[IonLevel], pairs: Iterable[SquaredElements]) -> str:
    """The levels are numbered as in `levels_csv`."""
    named = [
        f"{number},{level.terms[0][0]},{level.two_j},{level.energy:.1f}"
        for number, level in enumerate(levels)
    ]
    ends = (f"{end},{end}_term,{end}_two_j,{end}_energy" for end in ("lower", "upper"))
    cell = cache("{:.5f}".format)  # of up to 100,000 elements, most are one of a few small numbers
    rows = (
        f"{named[lower]},{named[upper]},{cell(u2)},{cell(u4)},{cell(u6)}\n"
        for lower, upper, u2, u4, u6 in pairs
    )
    return ",".join([*ends, *STRENGTHS]) + "\n" + "".join(rows)


def ion_record(ion: RealIon) -> Record:
    about: Record = {
        "ion": ion.species.spectrum,
        "basis": ion.basis,
        "source": ion.source,
        "observed_by": ion.observers,
    }
    if standing(ion):
        accuracy = ion.prediction.accuracy
        about["predicted_error"] = accuracy and {
            "median": accuracy.median,
            "nine_in_ten": accuracy.nine_in_ten,
        }
    if ion.free_ion_fit:
        about["free_ion_fit"] = fit_fields(ion.free_ion_fit)
    return levels_record(ion.model, about)
