"""How a term or a level of the free ion splits in a point group."""

from collections import Counter
from collections.abc import Mapping

from ..errors import ConfigurationError
from ..symbols import Parity
from ..term import TermTable
from .point_groups import PointGroup

_TWICE_COSINE = {0: 2, 60: 1, 90: 0, 120: -1, 180: -2}
# The two-valued representations of the cubic groups: characters of E, C₃, and C₄ over √2.
# They are Bethe's Γ₆, Γ₇ and Γ₈.
_SPINORS = {"E1/2": (2, 1, 1), "E5/2": (2, 1, -1), "G3/2": (4, -1, 0)}

Split = dict[tuple[int, str], int]  # how many terms have each multiplicity and symmetry


def split_l(L: int, parity: Parity, group: PointGroup) -> dict[str, int]:
    """
    >>> from .point_groups import GROUPS
    >>> split_l(3, "even", GROUPS["Oh"]), split_l(3, "odd", GROUPS["Td"])
    ({'A2g': 1, 'T1g': 1, 'T2g': 1}, {'A1': 1, 'T1': 1, 'T2': 1})
    """
    character = [
        _rotation_character(L, degrees) * (-1 if parity == "odd" and place in group.improper else 1)
        for place, (_, degrees) in enumerate(group.classes)
    ]
    return _marked(group.reduce(character), parity, group)


def split_j(two_j: int, parity: Parity, group: PointGroup) -> dict[str, int]:
    """
    >>> from .point_groups import GROUPS
    >>> split_j(5, "odd", GROUPS["Oh"])
    {'E5/2u': 1, 'G3/2u': 1}
    """
    if two_j % 2 == 0:
        return split_l(two_j // 2, parity, group)
    if not group.is_cubic:
        raise ConfigurationError(
            "A half-integer J needs a double group; those of Oh and Td are covered."
        )
    size, threefold, fourfold = spinor_character(two_j)
    sign = -1 if parity == "odd" and group.improper else 1
    return _marked(reduce_spinors(size, threefold, sign * fourfold), parity, group)


def split_table(table: TermTable, group: PointGroup) -> Split:
    totals: Counter[tuple[int, str]] = Counter()
    for multiplicity, L, count in table.entries():
        for irrep, times in split_l(L, table.parity, group).items():
            totals[multiplicity, irrep] += count * times
    order = list(_marked(dict.fromkeys(group.characters, 0), table.parity, group))
    return dict(sorted(totals.items(), key=lambda item: (item[0][0], order.index(item[0][1]))))


def spinor_character(two_j: int) -> tuple[int, int, int]:
    """sin((J + ½)φ) / sin(φ/2) for E, C₃ and, over √2, C₄."""
    steps = (two_j + 1) // 2
    return two_j + 1, (0, 1, -1)[steps % 3], (0, 1, 0, -1)[steps % 4]


def reduce_spinors(size: int, threefold: int, fourfold: int) -> dict[str, int]:
    counts = {
        name: (own[0] * size + 8 * own[1] * threefold + 6 * 2 * own[2] * fourfold) // 24
        for name, own in _SPINORS.items()
    }
    return {name: count for name, count in counts.items() if count}


def _rotation_character(L: int, degrees: int) -> int:
    """1 + 2 cos φ + … + 2 cos Lφ, which repeats with each full turn unless φ = 0."""
    steps = L % (360 // degrees) if degrees else L
    angles = (m * degrees % 360 for m in range(1, steps + 1))
    return 1 + sum(_TWICE_COSINE[min(angle, 360 - angle)] for angle in angles)


def _marked(counts: Mapping[str, int], parity: Parity, group: PointGroup) -> dict[str, int]:
    mark = ("u" if parity == "odd" else "g") if group.has_centre else ""
    return {irrep + mark: count for irrep, count in counts.items()}
