"""Whether a term or level can occur in a configuration, and if not, why."""

from collections.abc import Sequence

from ..configuration import Configuration, Group, JJConfiguration
from ..counting.jj import levels_of
from ..counting.levels import two_j_values
from ..counting.terms import term_table
from ..label import Label, LSLabel
from ..reading.labels import has_possible_j, j_range
from ..symbols import half, letter, parity_of, symbol
from .messages import say
from .pairs import judge_pair
from .verdict import Verdict


def check(
    subject: Configuration | JJConfiguration, label: Label, groups: Sequence[Group] = ()
) -> Verdict:
    """A label without a parity mark is taken to have the configuration's parity.

    >>> from ..configuration import single
    >>> check(single(2, 5), LSLabel(2, 2, None, (5,))).summary
    '²D₅/₂ is allowed: it occurs 3 times.'
    """
    whole = subject.whole
    if isinstance(label, LSLabel):
        count = term_table(whole).count(label.multiplicity, label.L)
        label, remarks = _settle_digit(label, count)
        faults = _ls_faults(whole, label, count)
    else:
        count = 0
        faults, remarks = judge_pair(groups or [Group(s) for s in whole.subshells], label)
    if not faults:
        levels = levels_of(subject)
        faults = [say("no_such_j", J=half(two_j)) for two_j in label.two_js if two_j not in levels]
    if label.parity not in (None, whole.parity):
        faults.append(say("wrong_parity", parity=whole.parity))
    if faults:
        return Verdict(label, say("forbidden", label=label), tuple(faults), ())

    label = label._replace(parity=whole.parity)
    if isinstance(label, LSLabel) and isinstance(subject, Configuration):
        summary = say("allowed", label=label, times=_times(1 if label.number else count))
    else:
        summary = say("pair_allowed", label=label)
    return Verdict(label, summary, (), tuple(remarks))


def _settle_digit(label: LSLabel, count: int) -> tuple[LSLabel, list[str]]:
    """A digit after the letter of a repeated term is J if it can be, and otherwise the index."""
    if not label.bare_digit or count < 2:
        return label, []
    digit = label.two_js[0] // 2
    if not has_possible_j(label):
        if label.multiplicity % 2 == 0 or 1 <= digit <= count:
            return label.as_indexed(), [say("digit_is_index")]
    elif 1 <= digit <= count:
        example = f"{label.multiplicity}{letter(label.L)}{digit} J={digit}"
        return label, [say("digit_is_j", example=example)]
    return label, []


def _ls_faults(configuration: Configuration, label: LSLabel, count: int) -> list[str]:
    faults = [] if count else [_why_absent(configuration, label)]
    if count and label.number is not None and not 1 <= label.number <= count:
        term = symbol(label.multiplicity, label.L, None)
        faults.append(say("no_such_index", index=label.number, term=term, times=_times(count)))
    values = two_j_values(label.multiplicity, label.L)
    outside = [two_j for two_j in label.two_js if two_j not in values]
    return faults + [say("j_outside", J=half(two_j), allowed=j_range(values)) for two_j in outside]


def _times(count: int) -> str:
    return {1: "once", 2: "twice"}.get(count, f"{count} times")


def _why_absent(configuration: Configuration, label: LSLabel) -> str:
    table = term_table(configuration)
    highest = max(table.rows)
    if (highest - label.multiplicity) % 2:
        return say(
            "wrong_spin_kind",
            electrons=parity_of(configuration.electrons),
            multiplicities=parity_of(highest),
        )
    if label.multiplicity > highest:
        return say("spin_too_high", multiplicity=highest)

    # What the electrons or holes could reach if no two of them were equivalent.
    subshells = configuration.open_subshells
    reach = sum(subshell.ell * subshell.particles for subshell in subshells)
    if reach < label.L:
        return say("l_too_high", L=label.L, limit=table.highest_L)
    if 2 * max((subshell.ell for subshell in subshells), default=0) - reach > label.L:
        return say("l_too_low", L=label.L, limit=min(L for _, L, _ in table.entries()))
    present = [letter(L) for L, count in enumerate(table.rows[label.multiplicity]) if count]
    return say("pauli", multiplicity=label.multiplicity, letters=" ".join(present))
