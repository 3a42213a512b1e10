"""The pages on jj coupling."""

from math import comb

from ...atoms.counting.jj import j_levels, j_seniorities
from ...atoms.symbols import half, raised
from ..navigation import j_shell_link, shell_link

TWO_J_VALUES = range(1, 12, 2)


def index_view() -> dict[str, object]:
    shells = [
        (
            j_shell_link(two_j),
            [
                (_names(two_j, n), [(half(total), k) for total, k in j_levels(two_j, n).items()])
                for n in range(1, (two_j + 1) // 2 + 1)
            ],
        )
        for two_j in TWO_J_VALUES
    ]
    return {"shells": shells}


def j_shell_view(two_j: int, max_l: int) -> dict[str, object]:
    groups = []
    for n in range((two_j + 1) // 2 + 1):
        by_seniority: dict[int, list[tuple[str, int]]] = {}
        for total, v, count in j_seniorities(two_j, n):
            by_seniority.setdefault(v, []).append((half(total), count))
        groups.append(
            {
                "names": _names(two_j, n),
                "seniorities": sorted(by_seniority.items()),
                "levels": sum(j_levels(two_j, n).values()),
                "states": comb(two_j + 1, n),
            }
        )
    return {
        "j": half(two_j),
        "capacity": two_j + 1,
        "groups": groups,
        "others": [j_shell_link(other) for other in TWO_J_VALUES],
        "shells": [shell_link(ell) for ell in (two_j // 2, two_j // 2 + 1) if ell <= max_l],
    }


def _names(two_j: int, n: int) -> list[str]:
    """j^n and its hole twin."""
    return [f"({half(two_j)}){raised(twin)}" for twin in sorted({n, two_j + 1 - n})]
