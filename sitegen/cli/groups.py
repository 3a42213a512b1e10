"""sitegen terms --group"""

from argparse import Namespace

from ..atoms.configuration import JJConfiguration
from ..atoms.counting.jj import levels_of
from ..atoms.counting.terms import term_table
from ..atoms.errors import ConfigurationError
from ..atoms.label import LSLabel
from ..atoms.reading.query import electrons_of
from ..atoms.reading.result import Reading
from ..atoms.rules.selection import levels_meant
from ..atoms.strong_field import StrongField
from ..atoms.symmetry.cubic_terms import field_group
from ..atoms.symmetry.point_groups import point_group
from ..atoms.symmetry.splitting import split_table
from ..atoms.term import TermTable
from ..formats import splitting
from ..formats.columns import field
from ..formats.records import csv_table
from .console import Output, remark

_TAKEN_AS_EVEN = "With no parity mark, the term was split as an even one."


def with_group(output: Output, reading: Reading, arguments: Namespace) -> Output:
    """Text and JSON gain the splitting; CSV and LaTeX hold it alone."""
    group, subject, form = point_group(arguments.group), reading.subject, arguments.format
    if isinstance(subject, StrongField):
        if group != field_group(subject):
            raise ConfigurationError(
                f"{subject.spelling} belongs to {field_group(subject).name}. For its terms in "
                f"{group.name}, split the free ion’s: d{subject.t2 + subject.e}."
            )
        return output

    notes = []
    if isinstance(subject, LSLabel):
        name, parity = subject.as_nist, subject.parity or "even"
        table = TermTable({subject.multiplicity: (0,) * subject.L + (1,)}, parity)
        two_js = list(levels_meant(subject)) if subject.two_js or arguments.levels else []
        notes = [] if subject.parity else [_TAKEN_AS_EVEN]
    else:
        electrons = electrons_of(reading, "")
        name, parity = electrons.spelling, electrons.whole.parity
        is_jj = isinstance(electrons, JJConfiguration)
        table = TermTable({}, parity) if is_jj else term_table(electrons.whole)
        two_js = list(levels_of(electrons)) if is_jj or arguments.levels else []
    if table and two_js and two_js[0] % 2 and not group.is_cubic:
        two_js = []
        notes.append("Half-integer J is split in Oh and Td only.")

    if form == "text":
        lines = splitting.term_lines(table, group) + splitting.level_lines(two_js, parity, group)
        return "\n".join([str(output), *lines, *field("Note", notes)])
    for note in notes:
        remark(note)
    split, levels = split_table(table, group), splitting.level_records(two_js, parity, group)
    if isinstance(output, dict):
        return (
            output
            | splitting.split_fields(split, group)
            | ({"level_split": levels} if levels else {})
        )
    if form == "csv" and levels:
        return csv_table(levels[0], (row.values() for row in levels))
    if not table:
        raise ConfigurationError("The splitting of jj levels comes as text, json or csv.")
    return (
        splitting.split_csv(name, split, group) if form == "csv" else splitting.split_latex(split)
    )
