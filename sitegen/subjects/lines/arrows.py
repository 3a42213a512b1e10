"""The brightest lines, drawn down the columns of an ion's levels."""

from bisect import bisect
from collections import Counter
from collections.abc import Sequence

from ...notation.numbers import figures_of, significant
from ...site.figures.drawing import Drawing, text_width
from ...site.figures.ladders import LevelFigure
from ...spectra.radiation import air_nm, vacuum_nm
from .in_ground import GroundLine
from .names import LONGEST_IN_NM, ROUGH_MARK

PLACES = (171, 184, 197, 218, 231, 244)  # of the arrows: three in each column of levels
_MOST_FROM_ONE_LEVEL = 2
_HEAD = 4
_BARE = 7  # the least that shows of an arrow at either end of its label


def draw_lines(figure: LevelFigure, lines: Sequence[GroundLine]) -> None:
    drawing, scale, energies = figure
    chosen, from_level = [], Counter[int]()
    for line in sorted(lines, key=lambda line: -figures_of(line.brightness, 6)):
        upper, lower = line.upper.number or 0, line.lower.number or 0
        if max(upper, lower) >= len(energies) or from_level[upper] == _MOST_FROM_ONE_LEVEL:
            continue
        length = scale.y(energies[lower][0]) - scale.y(energies[upper][0])
        if length >= text_width(label := _label(line)) + 2 * _BARE:
            chosen.append((upper, lower, label))
            from_level[upper] += 1
            if len(chosen) == len(PLACES):
                break
    # A few are spread over the room.
    step = 2 if len(chosen) <= len(PLACES) // 2 else 1
    for place, (upper, lower, label) in enumerate(sorted(chosen)):
        index = place * step + step // 2
        heights = [scale.y(pair[index >= len(PLACES) // 2]) for pair in energies]
        _draw_arrow(drawing, PLACES[index], (heights[upper], heights[lower]), label, heights)


def _label(line: GroundLine) -> str:
    """In nm, and in air where NIST has it so."""
    wavenumber = line.gap.wavenumber
    nm, figures = air_nm(wavenumber) or vacuum_nm(wavenumber), 4 - (line.gap.standing == "computed")
    number = significant(nm, figures) if nm < LONGEST_IN_NM else f"{significant(nm / 1000, 3)} µm"
    return number if line.gap.standing == "observed" else ROUGH_MARK + number


def _draw_arrow(
    drawing: Drawing, x: float, ends: tuple[float, float], label: str, bars: Sequence[float]
) -> None:
    """Its label stands where it hides the fewest levels, and then nearest to the middle."""
    top, bottom = ends
    half = text_width(label) / 2 + 1
    highest, rising = int(top + half + _BARE), sorted(bars)

    def awkwardness(y: int) -> tuple[int, float]:
        hidden = bisect(rising, y + half + 2) - bisect(rising, y - half - 2)
        return hidden, abs(2 * y - top - bottom)

    y = min(range(highest, max(int(bottom - half - _BARE), highest) + 1, 3), key=awkwardness)
    drawing.line("emitted", [(x, top), (x, bottom)])
    drawing.line(
        "emitted", [(x - _HEAD / 2, bottom - _HEAD), (x, bottom), (x + _HEAD / 2, bottom - _HEAD)]
    )
    drawing.patch((x, y), 11, 2 * half)
    drawing.text("wavelength", (x, y), label, "middle", turned=True)
