"""Terms and levels in a point group."""

import re
from collections.abc import Iterable, Mapping

from ..atoms.symbols import Parity, half
from ..atoms.symmetry.point_groups import PointGroup
from ..atoms.symmetry.splitting import Split, split_j, split_l, split_table
from ..atoms.term import TermTable
from .columns import TIE, field
from .records import Record, csv_table
from .text import cubic_term


def direct_sum(counts: Mapping[str, int], multiplicity: int | str = "") -> str:
    """
    >>> direct_sum({"Eg": 1, "T1g": 2}, 2)
    '²Eg + 2×²T₁g'
    """
    return " + ".join(
        f"{count}×" * (count > 1) + cubic_term(multiplicity, irrep)
        for irrep, count in counts.items()
    )


def by_spin(split: Split) -> list[str]:
    return [
        direct_sum({irrep: count for (m, irrep), count in split.items() if m == spin}, spin)
        for spin in dict.fromkeys(m for m, _ in split)
    ]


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


def level_records(levels: Iterable[int], parity: Parity, group: PointGroup) -> list[Record]:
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
