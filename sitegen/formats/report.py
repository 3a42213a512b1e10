"""What `sitegen terms` and `sitegen check` print for people to read."""

import textwrap
from collections.abc import Iterable

from ..atoms.configuration import Configuration
from ..atoms.counting.levels import lande_factors, level_count, levels_by_j
from ..atoms.counting.parents import parent_pairs, parentage
from ..atoms.counting.terms import term_table
from ..atoms.limits import MAX_PARENT_PAIRS
from ..atoms.reading.messages import say
from ..atoms.rules.hund import hund_level
from ..atoms.rules.occurrence import Verdict
from ..atoms.symbols import half
from ..atoms.term import TermTable
from .text import compact, compact_groups, counted

_WIDTH = 79
_MARGIN = 9
_UNASKED_PARENT_PAIRS = 16  # more would push the answer off the screen
_TIE = "\u00a0"  # keeps words on one line until the text is wrapped


def terms_report(
    configuration: Configuration, notes: Iterable[str], levels: bool, all_parents: bool
) -> str:
    table = term_table(configuration)
    one_line = compact(table)
    totals = (
        counted(table.term_count, "term"),
        counted(level_count(table), "level"),
        counted(configuration.states, "state"),
        f"{configuration.parity} parity",
    )
    lowest = hund_level(configuration)
    caveat = ", which do not fix J here" if lowest.two_j is None else ""
    lines = [
        *_reading(configuration, notes),
        *_field(
            "Terms", [one_line] if len(one_line) <= _WIDTH - _MARGIN else compact_groups(table)
        ),
        *_field("Total", [", ".join(totals)]),
        *_field("Lowest", [f"{lowest} by Hund's rules{caveat}"]),
    ]
    if levels:
        per_j = (f"{half(two_j)}:{_TIE}{count}" for two_j, count in levels_by_j(table).items())
        lines += _field("Levels", ["J, and Landé g in parentheses", *_term_levels(table)])
        lines += _field("Per J", [", ".join(per_j)])
    return "\n".join(lines + _field("Parents", _parents(configuration, all_parents)))


def check_report(configuration: Configuration, notes: Iterable[str], verdict: Verdict) -> str:
    lines = _reading(configuration, notes) + _field("Verdict", [verdict.summary])
    return "\n".join(lines + _field("Why", verdict.reasons, wrap=False))


def _reading(configuration: Configuration, notes: Iterable[str]) -> list[str]:
    return _field("Read as", [str(configuration)], wrap=False) + _field("Note", notes, wrap=False)


def _term_levels(table: TermTable) -> Iterable[str]:
    for term, count in table.items():
        levels = (
            half(two_j) + ("" if g is None else f"{_TIE}({g})")
            for two_j, g in lande_factors(term.multiplicity, term.L)
        )
        yield f"{term}{_times(count)}: {', '.join(levels)}"


def _parents(configuration: Configuration, all_parents: bool) -> list[str]:
    pairs = parent_pairs(configuration)
    if not pairs:
        return ["They are listed where exactly two subshells are open."] if all_parents else []
    if pairs > MAX_PARENT_PAIRS:
        return [say("parents_omitted", limit=MAX_PARENT_PAIRS)]
    if pairs > _UNASKED_PARENT_PAIRS and not all_parents:
        return [f"{pairs} pairs of parent terms; --parents lists them"]
    lines = [" + ".join(f"term of {subshell}" for subshell in configuration.open_subshells)]
    for term, parents in parentage(configuration).items():
        sources = (f"{a} + {b}{_times(ways)}".replace(" ", _TIE) for a, b, ways in parents)
        lines.append(f"{term} from {', '.join(sources)}")
    return lines


def _times(count: int) -> str:
    return f" ×{count}" if count > 1 else ""


def _field(name: str, paragraphs: Iterable[str], wrap: bool = True) -> list[str]:
    lines = []
    for paragraph in paragraphs:
        wrapped = textwrap.wrap(paragraph, _WIDTH - _MARGIN, subsequent_indent="  ")
        lines += wrapped if wrap else [paragraph]
    return [
        f"{'' if row else name:<{_MARGIN}}{line}".replace(_TIE, " ")
        for row, line in enumerate(lines)
    ]
