"""The Dieke diagram: the levels of the trivalent lanthanides, side by side."""

from collections.abc import Sequence

from ...ions.lanthanides import CREDIT
from ...ions.real_ion import RealIon
from ...notation.html import typeset
from ...site import addresses
from ...site.figures.drawing import Drawing
from ...site.figures.labels import GAP
from ...site.figures.ladders import Scale, draw_axis, draw_labels
from .report import level_name

HIGHEST = 40_000
VISIBLE_NM = (380, 750)
_LEFT, _COLUMN, _BAR = 52, 72, 24
_REACH = 13  # of a label; with less, well-known levels such as ¹I₆ of Pr³⁺ lose their names
_SCALE = Scale(HIGHEST, 40, 1120)
_WAVELENGTHS = (250, 275, 300, 350, 400, 450, 500, 550, 600, 700, 800, 1000, 1500, 2000, 5000)
_COLOURS = {380: "#6a2c91", 440: "#2b45d6", 490: "#16a9b8", 530: "#2fae3c", 580: "#e8d21c"}
_COLOURS |= {610: "#ee8419", 650: "#d8281e", 750: "#7d1410"}


def dieke_diagram(ions: Sequence[RealIon]) -> Drawing:
    right = _LEFT + 8 + _COLUMN * len(ions)
    altered = ", ".join(str(ion.species) for ion in ions if not ion.is_carnalls)
    title = f"Dieke diagram: levels in LaF₃, computed from the parameters of {CREDIT}"
    title += altered and f", altered for {altered}"
    drawing = Drawing(right + 74, int(_SCALE.bottom) + 56, title)
    middle = _SCALE.y(HIGHEST / 2)
    draw_axis(drawing, _LEFT, _SCALE, 20, unit=1000)
    drawing.text("muted", (10, middle), typeset("Energy in 10³ cm⁻¹"), "middle", turned=True)
    drawing.text("muted", (right + 62, middle), "Wavelength in nm", "middle", turned=True)
    _draw_wavelengths(drawing, right)
    for place, ion in enumerate(ions):
        left = _LEFT + 8 + place * _COLUMN
        levels = [level for level in ion.model.levels if level.energy <= HIGHEST]
        for level in levels:
            y = _SCALE.y(level.energy)
            drawing.line("computed", [(left, y), (left + _BAR, y)])
        names = [(level.energy, typeset(level_name(level))) for level in levels]
        draw_labels(drawing, (left + _BAR + 1, left + _BAR + 8), names, _SCALE, GAP, _REACH)
        for y in (_SCALE.top - 26, _SCALE.bottom + 26):
            drawing.text("strong", (left, y), typeset(str(ion.species)))
        drawing.text("muted", (left, _SCALE.bottom + 44), typeset(str(ion.model.subshell)))
        name = f"Levels of {ion.species}"
        drawing.link(addresses.ion(ion.species), name, left - 4, left + _COLUMN - 4)
    return drawing


def _draw_wavelengths(drawing: Drawing, x: float) -> None:
    def y(nanometres: float) -> float:
        return _SCALE.y(1e7 / nanometres)

    top, bottom = map(y, VISIBLE_NM)
    stops = "".join(
        f'<stop offset="{(y(nm) - top) / (bottom - top):.3f}" stop-color="{colour}"/>'
        for nm, colour in _COLOURS.items()
    )
    band = f'y="{top:.1f}" height="{bottom - top:.1f}" fill="url(#visible-light)"'
    drawing.behind += [
        f'<linearGradient id="visible-light" x2="0" y2="1">{stops}</linearGradient>',
        f'<rect x="{_LEFT}" width="{x - _LEFT}" {band} opacity=".07"/>',
        f'<rect x="{x}" width="8" {band}/>',
    ]
    drawing.text("muted", (x + 4, top - 6), "visible ↓", "end")
    drawing.line("axis", [(x + 8, _SCALE.top), (x + 8, _SCALE.bottom)])
    for nanometres in _WAVELENGTHS:
        drawing.line("axis", [(x + 8, y(nanometres)), (x + 11, y(nanometres))])
        drawing.text("muted", (x + 14, y(nanometres)), str(nanometres))
