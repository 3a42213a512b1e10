"""Unicode notation set in real sup and sub elements."""

import re
from functools import lru_cache

from markupsafe import Markup, escape

from ..atoms.term import TermTable
from .text import PLAIN_DIGITS, compact_groups

# The brackets around an L above 20 are not drawn, but a copied "[21]50" needs them.
UNSEEN_BRACKETS = (r"\[([0-9]+)\]", r'<span class="unseen">[</span>\1<span class="unseen">]</span>')
# Applied in order to escaped text, here and in the calculator.
SCRIPT_RULES = [
    (r"°(?=[₀-₉])", r'<span class="stacked">°</span>'),
    (r"([⁰¹²³⁴-⁹⁺⁻]+)", r"<sup>\1</sup>"),
    (r"([₀-₉]+(?:[/,][₀-₉]+)*)", r"<sub>\1</sub>"),
]

_RULES = [(re.compile(expression), replacement) for expression, replacement in SCRIPT_RULES]


def set_scripts(html: str) -> str:
    """Turn raised and lowered digits in escaped text into sup and sub elements."""
    for expression, replacement in _RULES:
        html = expression.sub(replacement, html)
    return html.translate(PLAIN_DIGITS)


@lru_cache(maxsize=8192)
def typeset(text: str) -> Markup:
    """
    >>> print(typeset("⁶S₅/₂ <b>"))
    <sup>6</sup>S<sub>5/2</sub> &lt;b&gt;
    """
    html = str(escape(text))
    return Markup(set_scripts(re.sub(*UNSEEN_BRACKETS, html) if "[" in html else html))


@lru_cache(maxsize=1024)
def typeset_cubic(text: str) -> Markup:
    """For labels of a point group alone: Unicode has no lowered g, and elsewhere Eu is an element.

    >>> print(typeset_cubic("⁴T₂g + ²Eg, t₂g³"))
    <sup>4</sup>T<sub>2g</sub> + <sup>2</sup>E<sub>g</sub>, t<sub>2g</sub><sup>3</sup>
    """
    lowered = r"(?<![a-z])([ABEGTet])(?:<sub>([\d/]+)</sub>)?([gu])(?![a-z])"
    return Markup(re.sub(lowered, r"\1<sub>\2\3</sub>", str(typeset(text))))


def compact_html(table: TermTable) -> Markup:
    """The compact notation, each multiplicity in a span so that lines break between them first."""
    return Markup(" ".join(f"<span>{typeset(group)}</span>" for group in compact_groups(table)))
