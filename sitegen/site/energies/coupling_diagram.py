"""The levels of p^N or d^N as ζ grows, from the LS terms to the jj configurations."""

from functools import cache

import numpy as np
from markupsafe import Markup

from ...atoms.configuration import Subshell, single
from ...atoms.symbols import half, raised, symbol
from ...formats.html import typeset
from ...spectra.free_ion.coupling import STEPS, Path, ls_to_jj
from ..figures.drawing import Drawing, Point, text_width
from ..figures.groups import BRACKET, Bar, draw_groups, grouped
from ..figures.labels import GAP
from ..figures.ladders import Scale, draw_labels

_WIDTH, _LEFT, _RIGHT, _TOP = 344, 72, 270, 14
_TICKS = (0.02, 0.05, 0.1, 0.2, 0.5, 1)


def jj_name(subshell: Subshell, upper: int) -> str:
    shares = ((2 * subshell.ell - 1, subshell.electrons - upper), (2 * subshell.ell + 1, upper))
    return "".join(f"({half(two_j)}){raised(count)}" for two_j, count in shares if count)


@cache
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
