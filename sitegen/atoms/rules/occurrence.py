"""Whether a term or level can occur in a configuration, and if not, why."""

from typing import NamedTuple

from ..configuration import Configuration
from ..counting.levels import two_j_values
from ..counting.terms import term_table
from ..reading.messages import say
from ..symbols import half, letter, parity_of
from ..term import Level


class Verdict(NamedTuple):
    """How often the label occurs, the sentence that says so, and each rule that it breaks."""

    occurrences: int
    summary: str
    reasons: tuple[str, ...]


def check(configuration: Configuration, label: Level) -> Verdict:
    """A label without a parity mark is taken to have the configuration's parity.

    >>> from ..configuration import single
    >>> check(single(2, 5), Level(2, 2, None, 5)).summary
    '²D₅/₂ is allowed: it occurs 3 times.'
    """
    count = term_table(configuration).count(label.multiplicity, label.L)
    reasons = [] if count else [_why_absent(configuration, label)]
    values = two_j_values(label.multiplicity, label.L)
    if label.two_j is not None and label.two_j not in values:
        shown = [half(value) for value in values]
        allowed = ", ".join(shown) if len(shown) <= 4 else f"{shown[0]}, {shown[1]} … {shown[-1]}"
        reasons.append(say("j_outside", J=half(label.two_j), allowed=allowed))
    if label.parity not in (None, configuration.parity):
        reasons.append(say("wrong_parity", parity=configuration.parity))
    if reasons:
        return Verdict(0, say("forbidden", label=label), tuple(reasons))
    times = {1: "once", 2: "twice"}.get(count, f"{count} times")
    marked = label._replace(parity=configuration.parity)
    return Verdict(count, say("allowed", label=marked, times=times), ())


def _why_absent(configuration: Configuration, label: Level) -> str:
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
