"""Terms and levels in a point group, for `sitegen terms --group`."""

import re
from argparse import Namespace
from collections.abc import Iterable

from ...atoms.configuration import JJConfiguration
from ...atoms.counting.jj import levels_of
from ...atoms.counting.terms import term_table
from ...atoms.errors import ConfigurationError
from ...atoms.label import LSLabel
from ...atoms.reading.query import electrons_of
from ...atoms.reading.result import Reading
from ...atoms.rules.selection import levels_meant
from ...atoms.strong_field import StrongField
from ...atoms.symbols import Parity, half
from ...atoms.symmetry.cubic_terms import field_group
from ...atoms.symmetry.point_groups import PointGroup, point_group
from ...atoms.symmetry.splitting import Split, split_j, split_l, split_table
from ...atoms.term import TermTable
from ...notation.columns import TIE, field
from ...notation.console import Output, remark
from ...notation.cubic import by_spin, direct_sum
from ...notation.records import Record, csv_table


def term_lines(table: TermTable, group: PointGroup) -> list[str]:
    each = [
        f"{term}{f'{TIE}×{count}' * (count > 1)}: "
        + direct_sum(split_l(term.L, term.parity, group), term.multiplicity)
        for term, count in table.items()
    ]
    totals = by_spin(split_table(table, group)) if table.term_count > 1 else []
    return field(f"In {group.name}", each) + field("Sum", totals) + field("Axes", [group.axes])


def level_lines(two_js: Iterable[int], parity: Parity, group: PointGroup) -> list[str]:
    lines = [f"J = {half(two_j)}: {direct_sum(split_j(two_j, parity, group))}" for two_j in two_js]
    return field(f"J in {group.name}", lines)


def split_level_records(levels: Iterable[int], parity: Parity, group: PointGroup) -> list[Record]:
    return [
        {"two_j": two_j, "irrep": irrep, "count": count}
        for two_j in levels
        for irrep, count in split_j(two_j, parity, group).items()
    ]


def split_fields(split: Split, group: PointGroup) -> Record:
    rows = [{"multiplicity": m, "irrep": irrep, "count": n} for (m, irrep), n in split.items()]
    return {"group": group.name, "split": rows}


def split_csv(name: str, split: Split, group: PointGroup) -> str:
    rows = ((name, group.name, *term, count) for term, count in split.items())
    return csv_table(("configuration", "group", "multiplicity", "irrep", "count"), rows)


def split_latex(split: Split) -> str:
    r"""
    >>> print(split_latex({(2, "T1g"): 2, (2, "E'"): 1}))
    $2\,{}^{2}\mathrm{T}_{\mathrm{1g}} + {}^{2}\mathrm{E}'$
    """
    items = []
    for (multiplicity, irrep), count in split.items():
        below = re.sub(r".+", r"_{\\mathrm{\g<0>}}", irrep[1:].rstrip("'"))
        term = rf"{{}}^{{{multiplicity}}}\mathrm{{{irrep[0]}}}" + "'" * irrep.count("'") + below
        items.append(rf"{count}\," * (count > 1) + term)
    return f"${' + '.join(items)}$"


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
        lines = term_lines(table, group) + level_lines(two_js, parity, group)
        return "\n".join([str(output), *lines, *field("Note", notes)])
    for note in notes:
        remark(note)
    split, levels = split_table(table, group), split_level_records(two_js, parity, group)
    if isinstance(output, dict):
        return output | split_fields(split, group) | ({"level_split": levels} if levels else {})
    if form == "csv" and levels:
        return csv_table(levels[0], (row.values() for row in levels))
    if not table:
        raise ConfigurationError("The splitting of jj levels comes as text, json or csv.")
    return split_csv(name, split, group) if form == "csv" else split_latex(split)
