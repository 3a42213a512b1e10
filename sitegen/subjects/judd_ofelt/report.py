"""An analysis as sentences and tables, and those as text, LaTeX, JSON and CSV."""

import re
from collections.abc import Iterable
from math import floor, log10, sqrt
from typing import NamedTuple

from ...atoms.symbols import lowered
from ...notation.columns import TIE
from ...notation.columns import table as laid_out
from ...notation.numbers import figures_of, fixed, significant
from ...notation.records import SCHEMA, Record, csv_table
from ...notation.text import PLAIN_DIGITS, to_ascii
from ...spectra.free_ion.reduced_elements import RANKS
from ...spectra.radiation import vacuum_nm
from .analysis import Analysis
from .assignment import nm_of
from .messages import say
from .theory import WIDE_GAP, Absorption, Emitter, Fit, may_emit

# The sentences and tables, which the terminal, the page and the clipboard all show.

OMEGAS = [f"Ω{lowered(rank)}" for rank in RANKS]
MOST_IN_THE_ANSWER = 4  # lifetimes


class Table(NamedTuple):
    """The first of the `rows` is the heading. One table of emission `is_main`."""

    title: str
    rows: list[list[str]]
    is_main: bool = False


class Report(NamedTuple):
    """`answer` starts with Ω. There is a table of `emission` for each level that is shown."""

    answer: list[str]
    warnings: list[str]
    notes: list[str]
    method: str
    bands: Table | None
    weightings: Table | None
    emission: list[Table]

    @property
    def tables(self) -> list[Table]:
        return [table for table in (self.bands, self.weightings, *self.emission) if table]


class Compared(NamedTuple):
    """One band, in the unit of its table."""

    names: list[str]
    observed: float
    calculated: float
    magnetic: float


def report_of(analysis: Analysis, shows_all: bool) -> Report:
    elements = analysis.elements
    emitting = [emitter for emitter in analysis.emitters if may_emit(elements, emitter)]
    main = [emitter for emitter in emitting if emitter.gap >= WIDE_GAP][:MOST_IN_THE_ANSWER]
    shown = analysis.emitters if shows_all else emitting
    return Report(
        _answer(analysis, main),
        _warnings(analysis, shown),
        analysis.notes,
        _method(analysis),
        _bands(analysis) if analysis.bands else None,
        _weightings(analysis) if analysis.others else None,
        [_emission(analysis, x)._replace(is_main=x in main[:1]) for x in shown],
    )


def _answer(analysis: Analysis, main: list[Emitter]) -> list[str]:
    result, levels = analysis.result, analysis.elements.levels
    values = (
        say("not_fixed", name=name) if value is None else f"{name} = {text}"
        for name, value, text in zip(
            OMEGAS, result.omega, _with_errors(result, result), strict=True
        )
    )
    omega = say("omega", values=_tied(values, ", "), origin=say(f"origin_{analysis.origin}"))
    lifetimes = _tied((f"{levels[x.number].name}, {_lifetime(x)}" for x in main), "; ")
    return [omega, *[say("lifetimes", lifetimes=lifetimes)] * bool(main)]


def _tied(items: Iterable[str], joint: str) -> str:
    """A line may break only between them."""
    return joint.join(item.replace(" ", TIE) for item in items)


def _with_errors(fit: Fit, chosen: Fit) -> list[str]:
    """To two decimals, or three where a value or an error of the chosen fit needs them."""
    is_small = any(abs(x) < 0.1 for x in chosen.omega if x) or any(
        x < 0.005 for x in chosen.errors if x
    )
    decimals = 3 if is_small else 2
    return [
        "—"
        if value is None
        else " ± ".join(fixed(x, decimals) for x in (value, error) if x is not None)
        for value, error in zip(fit.omega, fit.errors, strict=True)
    ]


def _lifetime(emitter: Emitter) -> str:
    ms = 1000 / emitter.rate
    time = f"{significant(ms, 3)} ms" if ms >= 1 else f"{significant(1000 * ms, 3)} µs"
    return "at most " * emitter.is_a_limit + time


def _warnings(analysis: Analysis, shown: list[Emitter]) -> list[str]:
    named = list(zip(OMEGAS, analysis.result.omega, strict=True))
    found = [say("negative", name=name) for name, value in named if value is not None and value < 0]
    found += [say("clipped")] * any(emitter.is_clipped for emitter in shown)
    errors = zip(named, analysis.result.errors, strict=True)
    found += [
        say("loose", name=name) for (name, x), error in errors if error and error > abs(x or 0)
    ]
    if unfixed := [name for name, value in named if value is None]:
        found.append(
            say("unfixed", names=" or ".join(unfixed), them="them" if len(unfixed) > 1 else "it")
        )
    has_no_errors = all(error is None for error in analysis.result.errors)
    found += [say("no_spare")] * (analysis.origin == "bands" and has_no_errors and len(unfixed) < 3)
    return analysis.warnings + found


def _method(analysis: Analysis) -> str:
    question, elements = analysis.question, analysis.elements
    start = say(
        f"method_{analysis.origin}",
        ion=elements.species,
        count=len(analysis.bands),
        weighting=analysis.weighting and say(f"weighting_{analysis.weighting}"),
        magnetic=say("kept" if question.keeps_magnetic else "subtracted"),
    )
    has_own = any(band.assigned.band.n for band in analysis.bands)
    key = "own_indices" if not question.n else "both_indices" if has_own else "one_index"
    return say(
        "method",
        start=start,
        index=say(key, index=f"{question.n or 0:g}"),
        source=elements.source,
    )


def quantity_of(analysis: Analysis) -> tuple[str, str]:
    """What the bands are compared in, and its unit: S if the table has that, and otherwise f."""
    table = analysis.question.table
    return ("S", "10⁻²⁰ cm²") if table and table.kind == "S" else ("f", "10⁻⁶")


def compared(analysis: Analysis, band: Absorption) -> Compared:
    levels, (_, lower, uppers, _) = analysis.elements.levels, band.assigned
    first, *others = (levels[upper].name for upper in uppers)
    names = [f"{levels[lower].name} → " * bool(lower) + first, *others]
    unit = band.f_per_s if quantity_of(analysis)[0] == "S" else 1e-6
    return Compared(
        names, band.f / unit, band.calculated(analysis.result.fitted) / unit, band.magnetic / unit
    )


def _bands(analysis: Analysis) -> Table:
    kind, unit = quantity_of(analysis)
    rows = [["Band", "λ, nm", "Observed", "Calculated", "Of that, MD", *(f"U{x}" for x in "²⁴⁶")]]
    squared_misses = 0.0
    for band in analysis.bands:
        names, observed, calculated, magnetic = compared(analysis, band)
        decimals = max(2 - floor(log10(observed) + 1e-9), 2)
        strengths = [fixed(x, decimals) for x in (observed, calculated)]
        strengths.append(fixed(magnetic, decimals) if magnetic >= 10**-decimals else "")
        position = str(nm_of(band.assigned.band.wavenumber))
        rows.append(
            [
                " + ".join(names) + " (?)" * band.assigned.is_guessed,
                position,
                *strengths,
                *(fixed(x, 4) for x in band.squares),
            ]
        )
        squared_misses += (observed - calculated) ** 2
    spare = len(analysis.bands) - 3 * (analysis.origin == "bands")
    rms = f"; rms miss {fixed(sqrt(squared_misses / spare), 3)}" if spare > 0 else ""
    return Table(f"Absorption: {kind} in {unit}{rms}", rows)


def _weightings(analysis: Analysis) -> Table:
    rows = [
        [
            say(f"short_{name}") + " (chosen)" * (name == analysis.weighting),
            *_with_errors(fit, analysis.result),
        ]
        for name, fit in analysis.others.items()
    ]
    return Table("Ω in 10⁻²⁰ cm², by each weighting", [["Fit on", *OMEGAS], *rows])


def _emission(analysis: Analysis, emitter: Emitter) -> Table:
    levels, total = analysis.elements.levels, emitter.rate
    rows = [["To", "λ, nm", "Branching, %", "A(ED), s⁻¹", "A(MD), s⁻¹"]]
    for line in emitter.lines:
        rates = [_rate(line.electric), _rate(line.magnetic)]
        branching = fixed(100 * (line.electric + line.magnetic) / total, 1)
        rows.append(
            [levels[line.lower].name, significant(vacuum_nm(line.wavenumber), 3), branching, *rates]
        )
    level = levels[emitter.number]
    return Table(
        f"{level.name}, at {fixed(level.energy)} cm⁻¹: lifetime {_lifetime(emitter)}", rows
    )


def _rate(rate: float) -> str:
    return "" if not rate else fixed(rate, 0 if rate >= 100 else 1 if rate >= 10 else 2)


# A report as plain text, and as LaTeX that needs no package.

# Applied in order. A report has only the project's own words, so these are all that it needs.
LATEX_RULES = [
    (r"([⁰¹²³⁴-⁹⁺⁻]+)", r"${}^{\1}$"),
    (r"([₀-₉]+(?:/[₀-₉]+)?)", r"$_{\1}$"),
]
LATEX_SYMBOLS = {
    **{"Ω": r"$\Omega$", "λ": r"$\lambda$", "µ": r"$\mu$", "±": r"$\pm$", "→": r"$\to$"},
    **{TIE: "~", "%": r"\%", "—": "---", "’": "'", "“": "``", "”": "''"},
}


def as_text(report: Report) -> str:
    blocks = ["\n".join([*report.answer, *(f"Warning: {x}" for x in report.warnings)])]
    for table in report.tables:
        blocks.append(
            "\n".join([table.title, *laid_out(table.rows, "<" + ">" * (len(table.rows[0]) - 1))])
        )
    return "\n\n".join([*blocks, report.method]).replace(TIE, " ")


def as_latex(report: Report) -> str:
    blocks = [_latex(" ".join([*report.answer, report.method])), *map(_tabular, report.tables)]
    return "\n\n".join(blocks)


def _tabular(table: Table) -> str:
    head, *rows = (" & ".join(map(_latex, row)) + r" \\" for row in table.rows)
    columns = "l" + "r" * (len(table.rows[0]) - 1)
    opening = (
        r"\begin{table}",
        rf"\caption{{{_latex(table.title)}}}",
        rf"\begin{{tabular}}{{{columns}}}",
    )
    rule = r"\hline"
    return "\n".join([*opening, rule, head, rule, *rows, rule, r"\end{tabular}", r"\end{table}"])


def _latex(text: str) -> str:
    r"""
    >>> print(_latex("Ω₂ of ⁴I₁₃/₂ is −5%"))
    $\Omega_{2}$ of ${}^{4}$I$_{13/2}$ is $-$5\%
    """
    text = text.replace("−", "$-$")
    for expression, replacement in LATEX_RULES:
        text = re.sub(expression, replacement, text)
    text = text.translate(PLAIN_DIGITS).replace("−", "-")
    return "".join(LATEX_SYMBOLS.get(character, character) for character in text).replace("$$", "")


# An analysis as JSON and CSV. Ω and S are in 10⁻²⁰ cm², and the rates in s⁻¹.

_FIGURES = 6
_CSV_COLUMNS = ("upper", "lower", "nm", "A_ED", "A_MD", "branching")


def analysis_record(analysis: Analysis, report: Report) -> Record:
    result, elements = analysis.result, analysis.elements
    return {
        "schema": SCHEMA,
        "ion": elements.species.spectrum,
        **_by_rank(result.omega),
        "errors": _by_rank(result.errors),
        "origin": analysis.origin,
        "fit": analysis.weighting,
        "weightings": {name: _by_rank(fit.omega) for name, fit in analysis.others.items()},
        "warnings": report.warnings,
        "method": report.method,
        "bands": [_band_record(band, result.fitted) for band in analysis.bands],
        "emission": _emission_records(analysis),
        "lifetimes": [
            {"level": x.number, "ms": _short(1000 / x.rate), "upper_limit": x.is_a_limit}
            for x in analysis.emitters
        ],
        "levels": [
            {"name": to_ascii(x.name), "energy": round(x.energy, 1)} for x in elements.levels
        ],
    }


def emission_csv(analysis: Analysis) -> str:
    names = [to_ascii(level.name) for level in analysis.elements.levels]
    rows = (
        (*record.values(), names[emitter.number], names[line.lower], _short(1000 / emitter.rate))
        for emitter in analysis.emitters
        for line, record in zip(emitter.lines, _line_records(emitter), strict=True)
    )
    return csv_table((*_CSV_COLUMNS, "upper_name", "lower_name", "lifetime_ms"), rows)


def _emission_records(analysis: Analysis) -> list[Record]:
    return [record for emitter in analysis.emitters for record in _line_records(emitter)]


def _line_records(emitter: Emitter) -> list[Record]:
    total = emitter.rate
    return [
        {
            "upper": emitter.number,
            "lower": line.lower,
            "nm": round(vacuum_nm(line.wavenumber), 1),
            "A_ED": _short(line.electric),
            "A_MD": _short(line.magnetic),
            "branching": _short((line.electric + line.magnetic) / total),
        }
        for line in emitter.lines
    ]


def _band_record(band: Absorption, omega: list[float]) -> Record:
    row, lower, uppers, is_guessed = band.assigned
    calculated = band.calculated(omega)
    return {
        "levels": uppers,
        "observed": _short(band.f),
        "calculated": _short(calculated),
        "magnetic": _short(band.magnetic),
        "observed_S": _short(band.f / band.f_per_s),
        "calculated_S": _short(calculated / band.f_per_s),
        "lower": lower,
        "wavenumber": round(row.wavenumber, 1),
        "assigned": is_guessed,
    }


def _by_rank(values: list[float | None]) -> Record:
    return {
        f"Omega{k}": None if x is None else _short(x) for k, x in zip(RANKS, values, strict=True)
    }


def _short(value: float) -> float:
    return figures_of(value, _FIGURES)
