"""Whether a term or level can occur in a configuration, and if not, why."""

from collections.abc import Iterable, Sequence

from ..configuration import Configuration, Group, JJConfiguration
from ..counting.jj import group_levels, levels_of
from ..counting.levels import coupled_levels, triangle, two_j_values
from ..counting.outer_electron import outer_place
from ..counting.terms import term_table
from ..label import Label, LSLabel, PairLabel
from ..reading.labels import has_possible_j, j_range
from ..symbols import half, letter, parity_of, symbol
from .messages import say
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


# Judging jj and jK labels, which divide the electrons into two parts.

Part = Sequence[Group]
Division = tuple[Part, Part]


def judge_pair(groups: Sequence[Group], label: PairLabel) -> tuple[list[str], list[str]]:
    """The rules that the label breaks, and what was not checked."""
    names = {"first": half(label.first), "second": half(label.second)}
    electrons = sum(group.subshell.electrons for group in groups)
    if (label.first + label.second + electrons) % 2:
        return [say("wrong_j_kind", electrons=parity_of(electrons), **names)], []
    values = triangle(label.first, label.second)
    faults = [
        say("outside_triangle", J=half(two_j), allowed=j_range(values), **names)
        for two_j in label.two_js
        if two_j not in values
    ]
    remarks = [] if label.two_js else [say("j_unchecked")]

    ends_full = not groups[-1].subshell.particles
    groups = [group for group in groups if group.two_j or group.subshell.particles]
    divisions = _between_subshells(groups)
    # The second part may be no more than a full subshell, with J = 0.
    whole: list[Division] = (
        [(groups, [])] if ends_full or (len(groups) == 1 and groups[0].two_j) else []
    )
    fitting = next((division for division in divisions + whole if _fits(division, label)), None)
    if fitting and fitting[1] and len(groups) > 2:
        remarks.append(say("parts_unknown", first=_name(fitting[0]), second=_name(fitting[1])))
    elif not fitting and any(_fits(division, label) for division in _within_last_subshell(groups)):
        if len(groups) > 1 or groups[0].subshell.particles > 2 or label.coupling == "jK":
            remarks.append(say("pauli_unchecked"))
        elif label.first == label.second and any(two_j % 4 for two_j in label.two_js):
            faults.append(say("pair_pauli"))
    elif not fitting:
        faults.append(_why_not(divisions, label) if len(groups) == 2 else say("no_division"))
    return faults, remarks


def _between_subshells(groups: list[Group]) -> list[Division]:
    """Each cut of the order typed, the last one first. One electron may also stand alone."""
    divisions: list[Division] = [
        (groups[:cut], groups[cut:]) for cut in range(len(groups) - 1, 0, -1)
    ]
    place = outer_place(groups)
    if place is not None and (place < len(groups) - 1 or not divisions):
        divisions.append((groups[:place] + groups[place + 1 :], [groups[place]]))
    return divisions


def _within_last_subshell(groups: list[Group]) -> list[Division]:
    """The last subshell's two values of j apart, or one of its electrons apart from the others."""
    if not groups or groups[-1].subshell.particles < 2:
        return []
    *inner, (subshell, two_j, _) = groups
    ell, count = subshell.ell, subshell.electrons if two_j else subshell.particles

    def some(electrons: int, two_j: int | None) -> Group:
        return Group(subshell._replace(electrons=electrons), two_j)

    divisions: list[Division] = [([*inner, some(count - 1, two_j)], [some(1, two_j)])]
    if not two_j and count > 2:
        total = subshell.electrons
        divisions += [
            ([*inner, some(lower, 2 * ell - 1)], [some(total - lower, 2 * ell + 1)])
            for lower in range(max(0, total - 2 * ell - 2), min(total, 2 * ell) + 1)
        ]
    return divisions


def _fits(division: Division, label: PairLabel) -> bool:
    core, outer = division
    if label.coupling == "jj":
        return label.first in group_levels(core) and label.second in group_levels(outer)
    return label.second in _k_values(division, label.first + 1)


def _k_values(division: Division, multiplicity: int) -> set[int]:
    """K couples the core's J to the L of the outer electrons."""
    core, outer = division
    table = term_table(Configuration(tuple(group.subshell for group in outer)))
    orbitals = {2 * L: count for L, count in enumerate(table.rows.get(multiplicity, ())) if count}
    return set(coupled_levels(group_levels(core), orbitals)) if orbitals else set()


def _why_not(divisions: list[Division], label: PairLabel) -> str:
    core, outer = division = divisions[0]
    names = {"first": _name(core), "second": _name(outer)}
    if label.coupling == "jj":
        first, second = _listed(group_levels(core)), _listed(group_levels(outer))
        return say("no_such_pair", first_values=first, second_values=second, **names)
    if values := _k_values(division, label.first + 1):
        return say("no_such_k", K=half(label.second), values=_listed(values), **names)
    return say("no_outer_spin", multiplicity=label.first + 1)


def _name(part: Part) -> str:
    stated = "".join(
        f" (J = {half(g.two_J)})" for g in part if g.two_J is not None and len(part) == 1
    )
    return " ".join(map(str, part)) + stated


def _listed(two_js: Iterable[int]) -> str:
    return ", ".join(map(half, sorted(two_js)))
