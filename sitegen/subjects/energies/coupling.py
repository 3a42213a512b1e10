"""The levels of p^N or d^N as ζ grows from LS to jj coupling, and their diagram."""

from functools import cache
from typing import NamedTuple

import numpy as np
from markupsafe import Markup

from ...atoms.configuration import Subshell, single
from ...atoms.counting.jj import splits
from ...atoms.counting.labels import term_labels
from ...atoms.energies.parameters import hydrogenic_ratios
from ...atoms.symbols import half, raised, symbol
from ...notation.html import typeset
from ...site.figures.drawing import Drawing, Point, text_width
from ...site.figures.labels import BRACKET, GAP, Bar, draw_groups, grouped
from ...site.figures.ladders import Scale, draw_labels
from ...spectra.angular import Floats
from ...spectra.free_ion.hamiltonian import operator, solve, terms_by_j

STEPS = 40


class Path(NamedTuple):
    """One level. It starts from the term (multiplicity, L), and ends with `upper` electrons in
    j = l + ½. Levels of one J do not cross.
    """

    two_j: int
    term: tuple[int, int]
    upper: int
    energies: Floats


@cache
def ls_to_jj(ell: int, n: int) -> tuple[list[Path], float]:
    """Each level at even steps of x, and the ζ/F² at x = ½.

    H is (1 − x) repulsion + x spin–orbit, each scaled to the same spread about its mean.
    The energies run from 0 to 1.
    """
    ratios = {name: float(ratio) for name, ratio in hydrogenic_ratios(ell).items()}
    ends = solve(ell, n, ratios), solve(ell, n, {"zeta": 1})
    ls, jj = (np.concatenate([system.energies for system in end.values()]) for end in ends)
    labels, x = term_labels(Subshell(None, ell, n)), np.linspace(0, 1, STEPS + 1)
    centred = np.array([(values - values.mean()) / np.ptp(values) for values in (ls, jj)])
    paths, lowest, highest = [], centred.min(), centred.max()
    for two_j, places in terms_by_j(ell, n).items():
        one = np.eye(len(places))
        repulsion = sum(ratio * operator(ell, n, name)[two_j] for name, ratio in ratios.items())
        first = (repulsion - ls.mean() * one) / np.ptp(ls)
        last = (operator(ell, n, "zeta")[two_j] - jj.mean() * one) / np.ptp(jj)
        mixed = np.multiply.outer(1 - x, first) + np.multiply.outer(x, last)
        energies = (np.linalg.eigvalsh(mixed) - lowest) / (highest - lowest)
        # A trace of ζ decides between terms that have the same energy.
        leading = (np.linalg.eigh(first + 1e-7 * last)[1] ** 2).argmax(axis=0)
        uppers = [
            split.upper
            for split in splits(Subshell(None, ell, n))
            for _ in range(split.levels.get(two_j, 0))
        ]
        paths += [
            Path(two_j, labels[places[leading[rank]]].term, upper, energies[:, rank])
            for rank, upper in enumerate(uppers)
        ]
    paths.sort(key=lambda path: (round(path.energies[0], 9), path.two_j))
    return paths, float(np.ptp(ls) / np.ptp(jj))


# The diagram.

_WIDTH, _LEFT, _RIGHT, _TOP = 344, 72, 270, 14
_TICKS = (0.02, 0.05, 0.1, 0.2, 0.5, 1)


def jj_name(subshell: Subshell, upper: int) -> str:
    shares = ((2 * subshell.ell - 1, subshell.electrons - upper), (2 * subshell.ell + 1, upper))
    return "".join(f"({half(two_j)}){raised(count)}" for two_j, count in shares if count)


def coupling_diagram(subshell: Subshell) -> Markup:
    paths, middle_ratio = ls_to_jj(subshell.ell, subshell.electrons)
    scale = Scale(1, _TOP, _TOP + (280 if len(paths) < 10 else 440))
    title = f"The levels of {subshell} from LS to jj coupling"
    drawing = Drawing(_WIDTH, int(scale.bottom) + 54, title)
    xs = np.linspace(_LEFT, _RIGHT, STEPS + 1).tolist()
    lines = [list(zip(xs, map(scale.y, path.energies.tolist()), strict=True)) for path in paths]
    for line in lines:
        drawing.line("computed" if len(paths) < 10 else "thin", line)
    parity = single(subshell.ell, subshell.electrons).parity
    starts = dict.fromkeys((round(path.energies[0], 9), path.term) for path in paths)
    terms = [Bar(scale.y(energy), str(typeset(symbol(*term, parity)))) for energy, term in starts]
    draw_groups(drawing, _LEFT, grouped(terms, _LEFT - BRACKET), leftward=True)
    ends = {path.upper: path.energies[-1] for path in paths}
    names = [(energy, typeset(jj_name(subshell, upper))) for upper, energy in ends.items()]
    draw_labels(drawing, (_RIGHT + 2, _RIGHT + 8), names, scale, GAP)
    _mark_j(drawing, paths, lines)
    _draw_ratio_axis(drawing, scale.bottom + 14, middle_ratio)
    return drawing.inline()


def _mark_j(drawing: Drawing, paths: list[Path], lines: list[list[Point]]) -> None:
    """Each line gets its J where it lies farthest from the others, if there is room anywhere."""
    heights, taken = np.array(lines)[:, :, 1], list[Point]()
    for place, (path, line) in enumerate(zip(paths, lines, strict=True)):
        room = abs(np.delete(heights, place, axis=0) - heights[place]).min(axis=0).round(3)
        for step in sorted(range(4, STEPS - 3), key=lambda step: -room[step]):
            x, y = line[step]
            if room[step] > 8 and all(abs(x - a) > 26 or abs(y - b) > GAP for a, b in taken):
                drawing.patch((x, y), text_width(half(path.two_j)) + 3, 12)
                drawing.text("label", (x, y), half(path.two_j), "middle")
                taken.append((x, y))
                break


def _draw_ratio_axis(drawing: Drawing, y: float, middle_ratio: float) -> None:
    drawing.line("axis", [(_LEFT, y), (_RIGHT, y)])
    ticks = [(0.0, "0")]
    for ratio in _TICKS:
        if ticks[-1][0] + 0.16 < (share := ratio / (ratio + middle_ratio)) < 0.9:
            ticks.append((share, f"{ratio:g}"))
    for share, text in [*ticks, (1, "∞")]:
        x = _LEFT + share * (_RIGHT - _LEFT)
        drawing.line("axis", [(x, y), (x, y + 3)])
        drawing.text("muted", (x, y + 12), text, "middle")
    names = ((_LEFT, "LS"), ((_LEFT + _RIGHT) / 2, "ζ / <i>F</i><sup>2</sup>"), (_RIGHT, "jj"))
    for x, html in names:
        drawing.text("muted", (x, y + 30), html, "middle")
