"""Exact term energies as text, LaTeX, JSON and CSV."""

from collections.abc import Iterator
from functools import cache
from itertools import combinations, combinations_with_replacement
from typing import Literal, NamedTuple

from ...atoms.configuration import Configuration
from ...atoms.energies.blocks import Block, energy_blocks
from ...atoms.energies.parameters import (
    Formula,
    System,
    discriminant,
    element,
    mean_formula,
    other_systems,
)
from ...atoms.energies.surd import Surd
from ...atoms.label import LSLabel
from ...atoms.reading.result import Reading
from ...notation.columns import field, reading_lines
from ...notation.latex import configuration_latex, label_latex
from ...notation.records import SCHEMA, Record, csv_table
from .formulas import Summand, as_latex, as_text

# By the kind of row that calls for it.
_NOTES = {
    "": "Full subshells shift every term alike, and are left out.",
    "mean": "A repeated term has its mean here, which only bounds the lowest from above.",
    "element": "Numbered terms are the rows and columns of a matrix; its eigenvalues are the "
    "energies.",
}


class Row(NamedTuple):
    """One formula: an energy, a mean, an element between two terms, or the roots of a 2×2 block.

    The roots are `formula` ± the square root of `under_root`.
    """

    kind: Literal["energy", "mean", "element", "roots"]
    terms: tuple[LSLabel, ...]
    repeats: int
    formula: list[Summand]
    under_root: list[Summand] | None = None


@cache
def tables(configuration: Configuration) -> dict[str, list[list[Row]]]:
    """For each system of parameters, the rows of each block, the highest spin and L first."""
    subshells, blocks = configuration.open_subshells, energy_blocks(configuration)[::-1]
    systems = [None, *(other_systems(subshells[0].ell) if len(subshells) == 1 else ())]
    return {
        system.name if system else "Slater": [
            list(_rows(block, configuration, system, system is systems[-1])) for block in blocks
        ]
        for system in systems
    }


def _rows(
    block: Block, configuration: Configuration, system: System | None, with_roots: bool
) -> Iterator[Row]:
    def written(formula: Formula) -> Formula:
        return system.rewrite(formula) if system else formula

    def summands(formula: Formula) -> list[Summand]:
        return [(value, (name,)) for name, value in written(formula).items() if value]

    term = LSLabel(block.multiplicity, block.L, configuration.parity)
    mean = summands(mean_formula(block))
    if block.count == 1 or not block.matrix:
        yield Row("energy" if block.count == 1 else "mean", (term,), block.count, mean)
        return
    labels = [term._replace(number=place + 1) for place in range(block.count)]
    for i, label in enumerate(labels):
        yield Row("element", (label,), 1, summands(element(block, i, i)))
    for i, j in combinations(range(block.count), 2):
        if between := summands(element(block, i, j)):
            yield Row("element", (labels[i], labels[j]), 1, between)
    if block.count == 2 and with_roots and between:
        form = discriminant(*(written(element(block, i, j)) for i, j in ((0, 0), (1, 1), (0, 1))))
        yield Row("roots", (term,), 2, mean, [(Surd(x), names) for names, x in form.items()])


def row_name(row: Row) -> str:
    return ", ".join(filter(None, [*map(str, row.terms), row_note(row)]))


def row_note(row: Row) -> str:
    return {"mean": f"mean of {row.repeats}", "roots": "roots"}.get(row.kind, "")


def energies_text(reading: Reading, configuration: Configuration) -> str:
    lines = reading_lines(reading)
    for system, blocks in tables(configuration).items():
        formulas = [
            f"{row_name(row)}: {as_text(row.formula)}"
            + (f" ± √({as_text(row.under_root)})" if row.under_root else "")
            for rows in blocks
            for row in rows
        ]
        lines += field(system.replace("Condon and Shortley", "C. & S."), formulas)
    return "\n".join(lines + field("Note", _notes(configuration)))


def _notes(configuration: Configuration) -> list[str]:
    kinds = {row.kind for block in tables(configuration)["Slater"] for row in block}
    return [note for kind, note in _NOTES.items() if kind in kinds or not kind]


def energies_latex(configuration: Configuration) -> str:
    paragraphs = []
    for system, blocks in tables(configuration).items():
        name = configuration_latex(configuration)
        paragraphs.append(
            rf"\bigskip Electrostatic energies of {name}, in the parameters of {system}."
        )
        for row in (row for rows in blocks for row in rows):
            formula = as_latex(row.formula)
            if row.under_root:  # a radical cannot break across lines
                short = len(row.under_root) <= 3
                inside = as_latex(row.under_root)
                formula += rf" \pm \sqrt{{{inside}}}" if short else rf" \pm [{inside}]^{{1/2}}"
            names = [*(f"${label_latex(term)}$" for term in row.terms), row_note(row)]
            head = ", ".join(filter(None, names))
            paragraphs.append(rf"\smallskip\hangindent=3em {head}:\quad ${formula}$")
    return "\n\n".join([*paragraphs, rf"\medskip {' '.join(_notes(configuration))}"]) + "\n"


def energies_record(configuration: Configuration) -> Record:
    return {
        "schema": SCHEMA,
        "configuration": configuration.spelling,
        "blocks": [_block_record(block) for block in energy_blocks(configuration)],
    }


def _block_record(block: Block) -> Record:
    record: Record = {"multiplicity": block.multiplicity, "L": block.L, "count": block.count}
    if block.labels:
        record["labels"] = block.labels
    record["mean"] = {name: str(value) for name, value in block.mean.items()}
    if block.matrix is not None:
        record["matrix"] = {
            name: [list(map(str, row)) for row in matrix] for name, matrix in block.matrix.items()
        }
    return record


def energies_csv(configuration: Configuration) -> str:
    """A coefficient is three whole numbers, because spreadsheets turn 1/7 into a date."""
    rows = []
    for block in energy_blocks(configuration):
        formulas = {("mean", "mean"): mean_formula(block)}
        if block.labels and block.count > 1:
            for (i, first), (j, second) in combinations_with_replacement(
                enumerate(block.labels), 2
            ):
                formulas[first, second] = element(block, i, j)
        head = (configuration.spelling, block.multiplicity, block.L, block.count)
        rows += [
            (*head, *place, name, *value.coefficient.as_integer_ratio(), value.radicand)
            for place, formula in formulas.items()
            for name, value in formula.items()
        ]
    columns = (
        "configuration multiplicity L count row column integral numerator denominator radicand"
    )
    return csv_table(columns.split(), rows)
