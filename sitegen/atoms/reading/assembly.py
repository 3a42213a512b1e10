"""From a core and the subshells as typed to one configuration."""

from ..configuration import CORES, Configuration, Group, JJConfiguration, Subshell
from ..limits import MAX_STATE_DIGITS, MAX_SUBSHELLS, MAX_TOTAL_L
from ..symbols import half
from .cursor import Cursor
from .messages import quote, refusal
from .subshells import Typed, holes_refusal, require_half


def assemble(
    core: str, typed: list[Typed], cursor: Cursor
) -> tuple[Configuration | JJConfiguration, tuple[Group, ...]]:
    """The configuration, and its groups in the order typed."""
    unclear = next((item for item in typed if item.unclear_digits), None)
    if unclear and any(item.subshell.n for item in typed):
        raise refusal("digits_unclear", unclear.piece)
    typed = _with_halves(typed, cursor)
    _refuse_repeats(core, typed)
    if any(item.orbital for item in typed):
        cursor.note("orbitals_merged")
        typed = _merged([item._replace(orbital="") for item in typed], halves_too=False)
    typed = [Typed(subshell, subshell.name) for subshell in CORES.get(core, ())] + typed
    whole = whole_configuration([item.subshell for item in _merged(typed, halves_too=True)])
    occupied = [item for item in typed if item.subshell.electrons] or typed[:1]
    groups = tuple(Group(item.subshell, item.two_j, item.two_J) for item in occupied)
    if not any(item.two_j for item in occupied):
        return whole, groups
    plain = [Group(group.subshell, group.two_j) for group in groups]
    numbered = sorted(
        (g for g in plain if g.subshell.n), key=lambda g: (g.subshell[:2], g.two_j or 0)
    )
    return JJConfiguration((*numbered, *(g for g in plain if not g.subshell.n)), whole), groups


def whole_configuration(subshells: list[Subshell]) -> Configuration:
    """The subshells in canonical order, if they are within the limits."""
    if not subshells:
        raise refusal("empty")
    if len(subshells) > MAX_SUBSHELLS:
        raise refusal("too_many_subshells", limit=MAX_SUBSHELLS)
    kept = [subshell for subshell in subshells if subshell.electrons] or subshells[:1]
    numbered = sorted(subshell for subshell in kept if subshell.n)
    configuration = Configuration((*numbered, *(s for s in kept if not s.n)))
    if configuration.states > 10**MAX_STATE_DIGITS:
        raise refusal("too_many_states", limit=MAX_STATE_DIGITS)
    if configuration.highest_L > MAX_TOTAL_L:
        raise refusal("total_l_too_high", L=configuration.highest_L, limit=MAX_TOTAL_L)
    return configuration


def _with_halves(typed: list[Typed], cursor: Cursor) -> list[Typed]:
    """Settle what only the neighbours can: whether 2p-1 has a hole, and which j a plain 2p has."""
    halves = [item for item in typed if item.two_j is not None]
    if halves and all(item.may_be_holes for item in halves):
        raise holes_refusal(halves[0].piece, halves[0].subshell, may_be_jj=True)
    grasp = any(item.grasp_style for item in halves)
    settled = []
    for item in typed:
        name, ell = item.subshell.name, item.subshell.ell
        if item.two_j is None and ell and not item.orbital:
            twin = next((h.two_j for h in halves if h.name and h.name == item.name), None)
            if twin or grasp:
                item = item._replace(two_j=4 * ell - twin if twin else 2 * ell + 1)
                cursor.note("other_half", name=name, j=half(item.two_j or 0))
            elif halves and item.subshell.particles:
                cursor.note("either_half", name=name)
            elif item.grasp_style and item.subshell.electrons <= 2 * ell + 2:
                cursor.note("whole_subshell", item.piece, other=f"{name}+{item.subshell.electrons}")
        if item.two_j is None:
            settled.append(item)
        elif item.subshell.electrons == 4 * ell + 1 and ell and abs(item.two_j - 2 * ell) == 1:
            # NIST's 3d9<5/2> is the whole subshell, with its one hole in that half.
            for two_j in (2 * ell - 1, 2 * ell + 1):
                part = item.subshell._replace(electrons=two_j + (two_j != item.two_j))
                settled.append(item._replace(subshell=part, two_j=two_j))
        else:
            require_half(item)
            settled.append(item)
    return settled


def _refuse_repeats(core: str, typed: list[Typed]) -> None:
    in_core = {subshell.name for subshell in CORES.get(core, ())}
    for place, item in enumerate(typed):
        if item.name in in_core:
            raise refusal("in_core", name=item.name, core=core)
        for earlier in typed[:place]:
            if not item.name or earlier.name != item.name:
                continue
            parts = [each.orbital or each.two_j for each in (earlier, item)]
            if not any(parts):
                electrons, capacity = (
                    earlier.subshell.electrons + item.subshell.electrons,
                    item.subshell.capacity,
                )
                key = "repeated" if electrons <= capacity else "repeated_overfull"
                raise refusal(key, name=quote(item.name), electrons=electrons, capacity=capacity)
            if parts[0] == parts[1] or type(parts[0]) is not type(parts[1]):
                raise refusal("named_twice", item.piece)


def _merged(typed: list[Typed], halves_too: bool) -> list[Typed]:
    merged: dict[object, Typed] = {}
    for place, item in enumerate(typed):
        key = (item.name or place, None if halves_too else item.two_j)
        if earlier := merged.get(key):
            electrons = earlier.subshell.electrons + item.subshell.electrons
            item = item._replace(subshell=item.subshell._replace(electrons=electrons))
        merged[key] = item
    return list(merged.values())
