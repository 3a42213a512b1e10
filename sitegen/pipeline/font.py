"""The font of the formulas: STIX Two Math, cut down to what the site's MathML needs.

Without a font that has a MATH table, browsers cannot stretch a radical or a bracket.
"""

import io
import re
from functools import lru_cache
from html import unescape

from ..site.page import Files

ADDRESS = "/static/math.woff"

# Browsers draw these though no page spells them: the radical, and each variable's italic form.
_IMPLIED = {0x20, 0x221A, 0x210E, *range(0x1D434, 0x1D468), *range(0x1D6E2, 0x1D71C)}


def math_characters(html: str) -> frozenset[str]:
    """Those beyond ASCII in a page's formulas."""
    formulas = "".join(piece.partition("</math>")[0] for piece in html.split("<math")[1:])
    return frozenset(re.findall(r"[^\0-\x7f]", unescape(formulas)))


def font_file(used: frozenset[str]) -> Files:
    return {ADDRESS: _subset(frozenset(map(ord, used)) | _IMPLIED | frozenset(range(0x20, 0x7F)))}


@lru_cache(maxsize=4)
def _subset(characters: frozenset[int]) -> bytes:
    # Imported here, since they are slow to load and only one process needs them.
    from importlib.metadata import distribution

    from fontTools import subset
    from fontTools.ttLib import TTFont

    path = distribution("ziamath").locate_file("ziamath/fonts/STIXTwoMath-Regular.ttf")
    # All names are kept, for they hold the font's copyright and licence.
    options = subset.Options(layout_features=["ssty"], hinting=False, name_IDs=["*"])
    options.drop_tables += ["GPOS"]
    subsetter, buffer = subset.Subsetter(options), io.BytesIO()
    subsetter.populate(unicodes=characters)
    with TTFont(str(path), lazy=True, recalcBBoxes=False, recalcTimestamp=False) as font:
        subsetter.subset(font)
        font.flavor = "woff"
        font.save(buffer)
    return buffer.getvalue()
