"""The terms of a strong-field configuration t₂^m e^n.

As for the free ion, the states at M_S = S less those at S + 1 leave the terms of spin S. The
states are counted by their character, a class at a time.
"""

from collections import Counter
from functools import cache
from itertools import product

from ..strong_field import StrongField
from .point_groups import GROUPS, PointGroup
from .splitting import Split, reduce_spinors, spinor_character, split_l

_CUBE = GROUPS["Oh"]


def field_group(configuration: StrongField) -> PointGroup:
    return GROUPS["Oh" if configuration.geometry == "octahedral" else "Td"]


@cache
def cubic_terms(configuration: StrongField) -> Split:
    """
    >>> cubic_terms(StrongField(0, 2, "octahedral"))
    {(1, 'A1g'): 1, (1, 'Eg'): 1, (3, 'A2g'): 1}
    """
    t2, e, _ = configuration
    by_class = []
    for place in range(len(_CUBE.classes)):
        first, second = _by_spin("T2", t2, place), _by_spin("E", e, place)
        states: Counter[int] = Counter()
        for (left, x), (right, y) in product(first.items(), second.items()):
            states[left + right] += x * y
        by_class.append(states)
    mark = "g" * field_group(configuration).has_centre
    return {
        (two_s + 1, irrep + mark): count
        for two_s in range((t2 + e) % 2, t2 + e + 1, 2)
        for irrep, count in _CUBE.reduce([s[two_s] - s[two_s + 2] for s in by_class]).items()
    }


def cubic_level_count(configuration: StrongField) -> int:
    """How many levels spin–orbit coupling makes of the terms."""
    total = 0
    for (multiplicity, irrep), count in cubic_terms(
        configuration._replace(geometry="tetrahedral")
    ).items():
        own = _CUBE.characters[irrep]
        if multiplicity % 2:
            for part, times in split_l(multiplicity // 2, "even", GROUPS["Td"]).items():
                character = [x * y for x, y in zip(own, _CUBE.characters[part], strict=True)]
                total += count * times * sum(_CUBE.reduce(character).values())
        else:
            size, threefold, fourfold = spinor_character(multiplicity - 1)
            parts = reduce_spinors(size * own[0], threefold * own[1], fourfold * own[3])
            total += count * sum(parts.values())
    return total


def _by_spin(irrep: str, electrons: int, place: int) -> dict[int, int]:
    """The character of the states at each 2·M_S."""
    return {
        electrons - 2 * down: _antisymmetric(irrep, down, place)
        * _antisymmetric(irrep, electrons - down, place)
        for down in range(electrons + 1)
    }


@cache
def _antisymmetric(irrep: str, electrons: int, place: int) -> int:
    """The character of electrons of one spin in one set of orbitals, by Newton's identities."""
    terms = (
        (-1) ** (k - 1) * _antisymmetric(irrep, electrons - k, place) * _power(irrep, place, k)
        for k in range(1, electrons + 1)
    )
    return sum(terms) // electrons if electrons else 1


def _power(irrep: str, place: int, k: int) -> int:
    """The character of the k-th power of a rotation of this class."""
    own = _CUBE.classes[place][1]
    turned = own * k % 360
    same_class = turned in (own, 360 - own)
    return _CUBE.characters[irrep][place if same_class else 2 if turned else 0]


def of_highest_spin(configuration: StrongField) -> list[tuple[int, str]]:
    """The terms that Hund's first rule puts lowest. A ground configuration has just one."""
    terms = cubic_terms(configuration)
    return [term for term in terms if term[0] == max(terms)[0]]
