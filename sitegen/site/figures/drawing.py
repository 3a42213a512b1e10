"""Lines and labels as SVG.

Colours and sizes are attributes, so that a downloaded figure looks the same in any program. On the
site, the style sheet recolours it by class. It keeps to what every program draws alike: some know
no `paint-order`, and some align each `tspan` of a centred text by itself.
"""

import re
from collections import defaultdict
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from markupsafe import Markup, escape

from ...notation.html import typeset

Point = tuple[float, float]


class Font(NamedTuple):
    """Helvetica's widths are rough: of the narrow characters, of capitals, and of the rest."""

    size: int = 12
    script_size: int = 9
    narrow: str = " \u00a0,./()Iijlrtf"
    narrow_em: float = 0.3
    capital_em: float = 0.69
    other_em: float = 0.56


FONT = Font()
# In the order of drawing.
LINES = {
    "grid": 'stroke="#e4e1d8" stroke-width=".6"',
    "leader": 'stroke="#8b9097" stroke-width=".5"',
    "tie": 'stroke="#8b9097" stroke-width=".5" stroke-dasharray="2 2"',
    "hair": 'stroke="#8b9097" stroke-width=".3"',
    "light": 'stroke="#6b7179" stroke-width=".9"',
    "bracket": 'stroke="#6b7179" stroke-width=".8"',
    "mark": 'stroke="#933310" stroke-dasharray="5 3"',
    "axis": 'stroke="#1e2226"',
    "thin": 'stroke="#1f4e79" stroke-width=".8"',
    "computed": 'stroke="#1f4e79" stroke-width="1.3"',
    "mean": 'stroke="#1f4e79" stroke-width="1.3" stroke-dasharray="3 1.5"',
    "observed": 'stroke="#a35c00" stroke-width="1.3"',
    "bold": 'stroke="#1f4e79" stroke-width="2"',
    "emitted": 'stroke="#933310" stroke-width=".9"',
}
TEXTS = {
    "label": 'fill="#1e2226"',
    "muted": 'fill="#585e66"',
    "strong": 'fill="#1f4e79" font-weight="bold"',
    "measured": 'fill="#a35c00" font-weight="bold"',
    "warning": 'fill="#933310"',
    "wavelength": 'fill="#933310" font-size="11"',
}
_RISE = {"<sup>": -4, "<sub>": 2.5}


class Drawing:
    def __init__(self, width: int, height: int, title: str) -> None:
        self.width, self.height, self.title = width, height, title
        self.behind: list[str] = []
        self._lines: dict[str, list[str]] = defaultdict(list)
        self._patches: list[str] = []
        self._texts: dict[str, list[str]] = defaultdict(list)
        self._links: list[str] = []

    def line(self, style: str, points: Iterable[Point]) -> None:
        self._lines[style].append("M" + " ".join(f"{_short(x)} {_short(y)}" for x, y in points))

    def text(
        self, style: str, at: Point, html: str, anchor: str = "start", turned: bool = False
    ) -> None:
        """`at` is halfway up the letters. Turned text reads upwards."""
        lead = 0.0
        if "<" in html:
            lead, anchor = text_width(html) * {"start": 0, "middle": 0.5, "end": 1}[anchor], "start"
        if turned:
            place = f'transform="translate({_short(at[0] + 4)} {_short(at[1] + lead)}) rotate(-90)"'
        else:
            place = f'x="{_short(at[0] - lead)}" y="{_short(at[1] + 4)}"'
        place += f' text-anchor="{anchor}"' * (anchor != "start")
        self._texts[style].append(f"<text {place}>{tspans(html)}</text>")

    def patch(self, centre: Point, width: float, height: float) -> None:
        """Blank paper over the lines, for a label to stand on."""
        corner = f'x="{_short(centre[0] - width / 2)}" y="{_short(centre[1] - height / 2)}"'
        self._patches.append(f'<rect {corner} width="{_short(width)}" height="{_short(height)}"/>')

    def link(self, address: str, name: str, left: float, right: float) -> None:
        """A column that leads to a page. A downloaded figure has no links."""
        box = f'x="{_short(left)}" width="{_short(right - left)}" height="{self.height}"'
        self._links.append(f'<a href="{address}" aria-label="{escape(name)}"><rect {box}/></a>')

    def inline(self) -> Markup:
        role = "group" if self._links else "img"
        head = f'class="plot" role="{role}" aria-label="{escape(self.title)}"'
        return Markup(self._svg(head, self.height, "", "".join(self._links)))

    def file(self) -> str:
        """With white paper, and its title as a caption."""
        title, height = escape(self.title), self.height + 20
        head = f'xmlns="http://www.w3.org/2000/svg" width="{self.width}" height="{height}"'
        paper = f'<title>{title}</title><rect width="100%" height="100%" fill="#fff"/>'
        caption = (
            f'<text x="4" y="{height - 7}" font-size="11">{tspans(typeset(self.title))}</text>'
        )
        return self._svg(head, height, paper, caption) + "\n"

    def _svg(self, head: str, height: int, first: str, last: str) -> str:
        paths = (
            f'<path class="{style}" fill="none" {look} d="{"".join(self._lines[style])}"/>'
            for style, look in LINES.items()
            if style in self._lines
        )
        texts = (
            f'<g class="{style}" {look}>{"".join(self._texts[style])}</g>'
            for style, look in TEXTS.items()
            if style in self._texts
        )
        patches = f'<g class="paper" fill="#fff">{"".join(self._patches)}</g>'
        font = f'font-family="Helvetica, Arial, sans-serif" font-size="{FONT.size}"'
        body = "\n".join([first, *self.behind, *paths, patches, *texts, last])
        return f'<svg {head} viewBox="0 0 {self.width} {height}" {font}>{body}</svg>'


@lru_cache(maxsize=4096)
def tspans(html: str) -> str:
    """Typeset text for SVG, in which not every program can shift a baseline by name.

    >>> tspans("<sup>3</sup>P")
    '<tspan dy="-4" font-size="9">3</tspan><tspan dy="4">P</tspan>'
    """
    parts, level = [], 0.0
    for tag, piece in _pieces(html):
        # Some programs drop a space at the start of a tspan.
        rise, words = _RISE.get(tag, 0), piece.replace(" ", "\u00a0")
        look = f' dy="{rise - level:g}"' * (rise != level)
        look += f' font-size="{FONT.script_size}"' * bool(rise) + ' font-style="italic"' * (
            tag == "<i>"
        )
        parts.append(f"<tspan{look}>{words}</tspan>" if look else words)
        level = rise
    return "".join(parts)


@lru_cache(maxsize=4096)
def text_width(html: str) -> float:
    """
    >>> round(text_width("<sup>3</sup>P"), 1)
    13.3
    """

    def ems(character: str) -> float:
        if character in FONT.narrow:
            return FONT.narrow_em
        return FONT.capital_em if character.isupper() else FONT.other_em

    sizes = (
        (FONT.script_size if tag in _RISE else FONT.size) * sum(map(ems, piece))
        for tag, piece in _pieces(html)
    )
    return sum(sizes)


def _pieces(html: str) -> list[tuple[str, str]]:
    """Each run of text, with the tag that stands before it."""
    plain = re.sub(r'<span class="unseen">.</span>|</?span[^>]*>', "", str(html))
    return [found for found in re.findall(r"(<\w+>)?([^<]+)|</\w+>", plain) if found[1]]


def _short(value: float) -> str:
    return f"{value:.1f}".removesuffix(".0")
