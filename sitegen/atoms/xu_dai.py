"""The formulas of Xu and Dai, J. Phys. B 39, 3221 (2006), in the paper's own names.

Spins are doubled to keep everything whole: S2 is the paper's S′ = 2S, and MS2 its M_S′ = 2M_S.
This is the route to read and to check against; `subshell_terms` is the fast one.
"""

from functools import cache

from .errors import ConfigurationError, require_integers, require_subshell

__all__ = ["A", "X", "f", "three_electron_rule", "two_electron_rule"]


def X(N: int, l: int, S2: int, L: int) -> int:
    """How many terms of l^N have spin S2/2 and orbital angular momentum L: equation (1).

    >>> X(5, 2, 1, 2)  # ²D in d⁵
    3
    """
    _require_term(N, l, S2, L)
    return (
        _A(N, l, l, S2, L)
        - _A(N, l, l, S2, L + 1)
        + _A(N, l, l, S2 + 2, L + 1)
        - _A(N, l, l, S2 + 2, L)
    )


def A(N: int, l: int, l_b: int, MS2: int, ML: int) -> int:
    """How many microstates of l^N have these 2·M_S and M_L, and no m above l_b: equations (2–5).

    >>> A(2, 1, 1, 0, 0)  # p² with M_S = M_L = 0
    3
    """
    require_subshell(l, N)
    require_integers(l_b=l_b, MS2=MS2, ML=ML)
    return _A(N, l, min(l_b, l), abs(MS2), ML)


def f(n: int, l: int) -> int:
    """l + (l − 1) + … + (l − n): the highest M_L of n + 1 electrons of one spin; 0 for n < 0.

    >>> f(2, 3)
    6
    """
    require_integers(n=n, l=l)
    return _f(n, l)


def two_electron_rule(l: int, S2: int, L: int) -> int:
    """X(2, l, S2, L) by the even rule: a term occurs, once, where L + S is even.

    >>> [two_electron_rule(1, 2, L) for L in range(3)]
    [0, 1, 0]
    """
    _require_term(2, l, S2, L)
    return int(S2 in (0, 2) and 2 * l >= L and (L + S2 // 2) % 2 == 0)


def three_electron_rule(l: int, S2: int, L: int) -> int:
    """X(3, l, S2, L) by the paper's closed formula.

    >>> [three_electron_rule(2, 1, L) for L in range(6)]
    [0, 1, 2, 1, 1, 1]
    """
    _require_term(0, l, S2, L)  # the rule holds for l = 0 too: s³ has no terms
    if S2 == 1 and l > L:
        return L - L // 3
    if S2 == 1 and 3 * l - 1 >= L:
        return l - L // 3
    if S2 == 3 and l > L:
        return L // 3 - (L - l) // 2 + (L - l + 1) // 2
    if S2 == 3 and 3 * l - 3 >= L:
        return L // 3 - (L - l) // 2
    return 0


def _require_term(N: int, l: int, S2: int, L: int) -> None:
    require_subshell(l, N)
    require_integers(S2=S2, L=L)
    if S2 < 0 or L < 0:
        raise ConfigurationError("S2 and L cannot be negative.")


def _f(n: int, l: int) -> int:
    return (n + 1) * (2 * l - n) // 2 if n >= 0 else 0


@cache
def _A(N: int, l: int, l_b: int, MS2: int, ML: int) -> int:
    if 2 * l + 1 < N and l_b == l:  # holes count like electrons
        return _A(4 * l + 2 - N, l, l, MS2, ML)
    if MS2 > N or (N - MS2) % 2:  # case 4
        return 0
    if N == 0:  # not in the paper: an empty shell, and so a full one, has a single state
        return int(ML == 0)
    if N == 1:  # case 1
        return int(-l <= ML <= l_b)

    if MS2 < N:  # case 2: share M_L between the spin-down and the spin-up electrons
        down, up = (N - MS2) // 2, (N + MS2) // 2
        lowest = max(-_f(down - 1, l), ML - _f(up - 1, l))
        highest = min(_f(down - 1, l), ML + _f(up - 1, l))
        return sum(
            _A(down, l, l_b, down, ML_down) * _A(up, l, l_b, up, ML - ML_down)
            for ML_down in range(lowest, highest + 1)
        )

    if abs(ML) > _f(N - 1, l):  # case 4
        return 0
    # Case 3: all spins are up. Choose the largest m; the others lie below it.
    lowest = (2 * (ML - 1) + N * (N + 1)) // (2 * N)  # ⌊(ML − 1)/N + (N + 1)/2⌋
    highest = min(l_b, ML + _f(N - 2, l))
    return sum(_A(N - 1, l, m - 1, N - 1, ML - m) for m in range(lowest, highest + 1))
