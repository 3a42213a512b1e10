"""A term symbol by itself, explained."""

from ...atoms.counting.levels import lande_g
from ...atoms.label import LSLabel
from ...atoms.reading.result import Reading
from ...atoms.rules.homes import homes
from ...atoms.rules.selection import levels_meant
from ...atoms.symbols import half
from ...notation.columns import TIE, field, heading
from ...notation.latex import label_latex
from ...notation.records import SCHEMA, Record, csv_table, label_field
from ...notation.text import counted


def term_text(reading: Reading, label: LSLabel) -> str:
    m, L = label.multiplicity, label.L
    parity = f"{label.parity} parity" if label.parity else "parity not stated"
    levels = [
        f"J = {half(two_j)}{f', g = {lande_g(m, L, two_j)}' * (two_j > 0)}, "
        + counted(two_j + 1, "state")
        for two_j in levels_meant(label)
    ]
    found = [f"{subshell}{f'{TIE}×{count}' * (count > 1)}" for subshell, count in homes(label)]
    return "\n".join(
        heading(f"the {'level' if len(label.two_js) == 1 else 'term'} {label}", reading.notes)
        + field(
            "Term",
            [f"S = {half(m - 1)}, L = {L}, {parity}, {counted(m * (2 * L + 1), 'state')} in all"],
        )
        + field("Levels", levels)
        + field("Found in", [", ".join(found) or "no single subshell from s to h"])
        + field("LaTeX", [term_latex(label)])
    )


def term_record(label: LSLabel) -> Record:
    levels = _levels(label)
    only = levels[0] if len(levels) == 1 else {}
    return {
        "schema": SCHEMA,
        "term": label_field(label),
        "multiplicity": label.multiplicity,
        "S": half(label.multiplicity - 1),
        "L": label.L,
        "parity": label.parity,
        "index": label.number,
        "two_j": only.get("two_j"),
        "g": only.get("g"),
        "degeneracy": sum(two_j + 1 for two_j in levels_meant(label)),
        "levels": levels,
        "configurations": [{"configuration": s.spelling, "count": n} for s, n in homes(label)],
        "latex": term_latex(label),
    }


def term_csv(label: LSLabel) -> str:
    m, L = label.multiplicity, label.L
    rows = (
        (m, L, two_j, *((None, None) if g is None else g.as_integer_ratio()), two_j + 1)
        for two_j in levels_meant(label)
        for g in [lande_g(m, L, two_j)]
    )
    return csv_table(
        ("multiplicity", "L", "two_j", "g_numerator", "g_denominator", "degeneracy"), rows
    )


def term_latex(label: LSLabel) -> str:
    return f"${label_latex(label)}$"


def _levels(label: LSLabel) -> list[Record]:
    return [
        {"two_j": two_j, "g": None if g is None else str(g), "degeneracy": two_j + 1}
        for two_j in levels_meant(label)
        for g in [lande_g(label.multiplicity, label.L, two_j)]
    ]
