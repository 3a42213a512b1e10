"""Unicode notation set in real sup and sub elements."""

import re
from functools import lru_cache

from markupsafe import Markup, escape

from ..atoms.term import TermTable
from .text import compact_groups, to_ascii

# Applied in order to escaped text; the calculator applies the same list.
TYPESETTING = [
    # The brackets around an L above 20 are not drawn, but a copied "[21]50" needs them.
    (r"\[([0-9]+)\]", r'<span class="unseen">[</span>\1<span class="unseen">]</span>'),
    (r"°(?=[₀-₉])", r'<span class="stacked">°</span>'),
    (r"([⁰¹²³⁴-⁹⁺]+)", r"<sup>\1</sup>"),
    (r"([₀-₉]+(?:/[₀-₉]+)?)", r"<sub>\1</sub>"),
]
SMALL_DIGITS = r"[⁰¹²³⁴-⁹⁺₀-₉]+"

_RULES = [(re.compile(expression), replacement) for expression, replacement in TYPESETTING]
_SMALL_DIGITS = re.compile(SMALL_DIGITS)


@lru_cache(maxsize=8192)
def typeset(text: str) -> Markup:
    """
    >>> print(typeset("⁶S₅/₂ <b>"))
    <sup>6</sup>S<sub>5/2</sub> &lt;b&gt;
    """
    html = str(escape(text))
    for expression, replacement in _RULES:
        html = expression.sub(replacement, html)
    return Markup(_SMALL_DIGITS.sub(lambda digits: to_ascii(digits[0]), html))


def compact_html(table: TermTable) -> Markup:
    """The compact notation, each multiplicity in a span so that lines break between them first."""
    return Markup(" ".join(f"<span>{typeset(group)}</span>" for group in compact_groups(table)))
