"""Terms found the way a student finds them: list every microstate, then strike terms out."""

from collections import Counter
from itertools import combinations, product


def microstates(*subshells):
    """{(2 M_S, M_L): count} for subshells given as (l, N)."""
    choices = [
        combinations([(spin, m) for spin in (1, -1) for m in range(-ell, ell + 1)], n)
        for ell, n in subshells
    ]
    counts = Counter()
    for state in product(*choices):
        electrons = [electron for subshell in state for electron in subshell]
        counts[sum(spin for spin, _ in electrons), sum(m for _, m in electrons)] += 1
    return counts


def terms(*subshells):
    left = microstates(*subshells)
    found = {}
    while left:
        two_s, L = max(left)
        count = found[two_s + 1, L] = left[two_s, L]
        cells = product(range(-two_s, two_s + 1, 2), range(-L, L + 1))
        left -= Counter(dict.fromkeys(cells, count))
    return found


def j_values(two_ms):
    """{2J: count} from the 2M of every state."""
    left = Counter(two_ms)
    found = {}
    while left:
        two_j = max(left)
        found[two_j] = left[two_j]
        left -= Counter(dict.fromkeys(range(-two_j, two_j + 1, 2), found[two_j]))
    return found
