"""Coefficients of fractional parentage as text, LaTeX, JSON and CSV."""

from fractions import Fraction
from functools import cache

from ...atoms.configuration import Subshell, single
from ...atoms.counting.labels import term_labels
from ...atoms.energies.parentage import parentage
from ...atoms.label import LSLabel
from ...atoms.reading.result import Reading
from ...notation.columns import TIE, field, reading_lines
from ...notation.latex import configuration_latex, label_latex
from ...notation.records import Record, csv_table
from .formulas import root_latex, root_text

RACAHS_RELATION = (
    "Past half filling, the coefficients follow from those of the holes by Racah’s relation."
)

Parents = dict[LSLabel, list[tuple[LSLabel, Fraction]]]


@cache
def parents_by_term(subshell: Subshell) -> Parents:
    """The highest spin first. Nielson and Koster print no parity, and nor do these."""
    rows = parentage(subshell.ell, subshell.electrons)
    terms, parents = (
        {x.name: LSLabel(x.multiplicity, x.L, number=x.number) for x in term_labels(each)}
        for each in (subshell, subshell._replace(electrons=subshell.electrons - 1))
    )
    found: Parents = {term: [] for term in sorted(terms.values(), key=lambda x: -x.multiplicity)}
    for term, parent, square in rows:
        found[terms[term]].append((parents[parent], square))
    return {
        term: sorted(pairs, key=lambda pair: -pair[0].multiplicity) for term, pairs in found.items()
    }


def parentage_text(reading: Reading, subshell: Subshell) -> str:
    lines = [
        f"{term}: " + ", ".join(f"{root_text(square)}{TIE}{parent}" for parent, square in parents)
        for term, parents in parents_by_term(subshell).items()
    ]
    notes = [f"The parents are terms of {subshell._replace(electrons=subshell.electrons - 1)}."]
    notes += ["Labels and signs are Nielson and Koster’s."]
    notes += [RACAHS_RELATION] * (subshell.particles < subshell.electrons)
    return "\n".join(reading_lines(reading) + field("Parents", lines) + field("Note", notes))


def parentage_latex(subshell: Subshell) -> str:
    name = configuration_latex(single(subshell.ell, subshell.electrons))
    paragraphs = [f"Coefficients of fractional parentage of {name}, in Nielson and Koster's signs."]
    paragraphs += [RACAHS_RELATION.replace("’", "'")] * (subshell.particles < subshell.electrons)
    for term, parents in parents_by_term(subshell).items():
        items = ", ".join(rf"${root_latex(x)}\,{label_latex(parent)}$" for parent, x in parents)
        paragraphs.append(rf"\medskip\hangindent=3em ${label_latex(term)}$:\quad {items}")
    return "\n\n".join(paragraphs) + "\n"


def parentage_records(subshell: Subshell) -> list[Record]:
    return [
        {"term": term, "parent": parent, "signed_square": str(square)}
        for term, parent, square in parentage(subshell.ell, subshell.electrons)
    ]


def parentage_csv(subshell: Subshell) -> str:
    rows = (
        (subshell.spelling, term, parent, *square.as_integer_ratio())
        for term, parent, square in parentage(subshell.ell, subshell.electrons)
    )
    return csv_table(("configuration", "term", "parent", "numerator", "denominator"), rows)
