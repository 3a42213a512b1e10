"""Which of an ion's listed levels can be set beside computed ones."""

from collections import Counter
from collections.abc import Sequence

from ..atoms.configuration import Subshell, single
from ..atoms.counting.jj import levels_of
from ..atoms.counting.levels import two_j_values
from ..atoms.counting.terms import term_table
from ..atoms.symbols import half
from ..reference.observed import Listed


def screened(
    subshell: Subshell, listed: Sequence[Listed]
) -> tuple[list[Listed], list[tuple[Listed, str]], list[str]]:
    """The observations by J and energy; the other rows, with why; and what cannot be right."""
    configuration = single(subshell.ell, subshell.electrons)
    room, table = levels_of(configuration), term_table(configuration)
    unused = [
        (row, "not an observation" if row.two_j is not None else "no single J")
        for row in listed
        if row.energy is None
    ]
    observations = [row for row in listed if row.energy is not None]
    counts, usable, flags = Counter(row.two_j for row in observations), [], []
    for row in sorted(observations, key=lambda row: (row.two_j, row.energy)):
        assert row.two_j is not None and row.energy is not None
        found, most = counts[row.two_j], room.get(row.two_j, 0)
        if row.energy < 0:
            flags.append(f"The level at {row.typed} lies below zero.")
        elif found > most:  # nothing says which one is the intruder, so none of them is used
            has = f"{most or 'no'} level{'s' * (most > 1)} with J = {half(row.two_j)}"
            flags.append(f"{subshell} has {has}, but the table has {found}.")
        else:
            usable.append(row)
            if row.term and not (table.count(*row.term) and row.two_j in two_j_values(*row.term)):
                level = f"{row.label} with J = {half(row.two_j)}"
                flags.append(f"{subshell} has no level {level}; only its J was used.")
            continue
        unused.append((row, "flagged"))
    return usable, unused, list(dict.fromkeys(flags))
