"""What `sitegen terms` and `sitegen check` print for people to read."""

from collections.abc import Iterable, Mapping

from ...atoms.configuration import Configuration, JJConfiguration
from ...atoms.counting.levels import lande_factors, level_count, levels_by_j, roots_by_spin
from ...atoms.counting.parents import parent_pairs, parentage
from ...atoms.counting.terms import term_table
from ...atoms.limits import MAX_PARENT_PAIRS
from ...atoms.reading.messages import say
from ...atoms.reading.result import Reading
from ...atoms.rules.hund import hund_level
from ...atoms.rules.occurrence import check
from ...atoms.rules.verdict import Verdict
from ...atoms.symbols import half
from ...atoms.term import Level, TermTable
from ...notation.columns import TIE, WIDTH, field, reading_lines
from ...notation.text import compact, compact_groups, counted, moments, roots

_UNASKED_PARENT_PAIRS = 16  # more would push the answer off the screen


def terms_report(
    reading: Reading, configuration: Configuration, levels: bool, all_parents: bool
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
        *reading_lines(reading),
        *label_lines(reading),
        *field("Terms", [one_line] if len(one_line) <= WIDTH else compact_groups(table)),
        *field("Total", [", ".join(totals)]),
        *field("Lowest", [f"{lowest} by Hund's rules{caveat}"]),
        *field("Moment", [_moments(lowest)]),
        *field("Roots", [roots(roots_by_spin(table))]),
    ]
    if levels:
        lines += field("Levels", ["J, and Landé g in parentheses", *_term_levels(table)])
        lines += field("Per J", [per_j(levels_by_j(table))])
    return "\n".join(lines + field("Parents", _parents(configuration, all_parents)))


def check_report(reading: Reading, verdict: Verdict, elsewhere: Iterable[str] = ()) -> str:
    also = field("Also", elsewhere, wrap=False)
    return "\n".join(reading_lines(reading) + verdict_lines(verdict) + also)


def verdict_lines(verdict: Verdict) -> list[str]:
    lines = field("Verdict", [verdict.summary], wrap=False) + field(
        "Why", verdict.faults, wrap=False
    )
    return lines + field("Remark", verdict.remarks, wrap=False)


def label_lines(reading: Reading) -> list[str]:
    """The verdict on a label that was typed after the configuration."""
    if not reading.label or not isinstance(reading.subject, Configuration | JJConfiguration):
        return []
    return verdict_lines(check(reading.subject, reading.label, reading.groups))


def per_j(levels: Mapping[int, int]) -> str:
    return ", ".join(f"{half(two_j)}:{TIE}{count}" for two_j, count in levels.items())


def _moments(level: Level) -> str:
    spin_only, free_ion = moments(level)
    return f"{spin_only:.2f} μB spin-only" + (
        "" if free_ion is None else f", {free_ion:.2f} μB free-ion"
    )


def _term_levels(table: TermTable) -> Iterable[str]:
    for term, count in table.items():
        levels = (
            half(two_j) + ("" if g is None else f"{TIE}({g})")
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
        sources = (f"{a} + {b}{_times(ways)}".replace(" ", TIE) for a, b, ways in parents)
        lines.append(f"{term} from {', '.join(sources)}")
    return lines


def _times(count: int) -> str:
    return f" ×{count}" if count > 1 else ""
