"""LaTeX between dollar signs, as MathML or, where no markup can stand, as one line of text."""

import re
import unicodedata
from functools import lru_cache
from html import unescape
from html.entities import name2codepoint
from xml.etree.ElementTree import Element, fromstring

from markupsafe import Markup
from math_core import LatexError, LatexToMathML

from ..atoms.symbols import lowered, raised

# As in Pandoc, "$5 or $6" is no formula: one cannot end after a space or before a digit.
FORMULA = r"(?<!\\)(?:\$\$(?P<display>.+?)\$\$|\$(?P<inline>[^$\s](?:[^$]*[^$\s\\])?)\$(?!\d))"

_MATH = re.compile(r"<math\b.*?</math>", re.DOTALL)
_CONVERTER = LatexToMathML(fancy_error=False)


class FormulaError(Exception):
    pass


@lru_cache(maxsize=4096)
def mathml(latex: str, display: bool = False) -> Markup:
    try:
        markup = _CONVERTER.convert_with_local_state(latex, displaystyle=display)
    except LatexError as error:
        raise FormulaError(f"bad formula: {re.sub(r'^[0-9:]+ ', '', str(error))}") from None
    markup = _valid_html(markup)
    return Markup(f'<span class="formula" tabindex="0">{markup}</span>' if display else markup)


class PageFormulas:
    """Each is converted as it is met. At the end they are numbered, in the order of the page."""

    def __init__(self) -> None:
        self._sources: dict[str, tuple[str, bool]] = {}  # by the MathML of each alone

    def convert(self, latex: str, display: bool) -> str:
        html = str(mathml(latex, display))
        self._sources[_MATH.findall(html)[0]] = latex, display
        return html

    def numbered(self, html: str) -> str:
        sources = [self._sources[alone] for alone in _MATH.findall(html) if alone in self._sources]
        together = map(_valid_html, _CONVERTER.convert_all(sources))
        return _MATH.sub(lambda m: next(together) if m[0] in self._sources else m[0], html)


def _valid_html(markup: str) -> str:
    """This is sound MathML Core, but validators reject it, and a top-level table can do without."""
    return re.sub(r'(<mtable[^>]*) scriptlevel="0"', r"\1", markup)


def plain_text(html: str) -> str:
    r"""The words of some HTML, for a title or an attribute.

    >>> plain_text("<b>Why</b> " + str(mathml(r"\sqrt{\frac{J+1}{2}} d^5 M_L")))
    'Why √((J+1)/2)d⁵M_L'
    """
    html = re.sub(r"<sup>([\d+]+)</sup>", lambda match: raised(match[1]), html)
    html = re.sub(r"<sub>([\d/]+)</sub>", lambda match: lowered(match[1]), html)
    parts = re.split(r"(<math\b.*?</math>)", html, flags=re.DOTALL)
    parts[::2] = (unescape(re.sub(r"<[^>]*>", "", part)) for part in parts[::2])
    parts[1::2] = (_line(fromstring(_as_xml(part))) for part in parts[1::2])
    return " ".join("".join(parts).split())


def _as_xml(markup: str) -> str:
    return re.sub(r"&(\w+);", lambda m: f"&#{name2codepoint.get(m[1], 0xFFFD)};", markup)


def _line(node: Element) -> str:
    parts = [_line(child) for child in node]
    match node.tag, parts:
        case "mfrac", [top, bottom]:
            return f"{_enclosed(top)}/{_enclosed(bottom)}"
        case "msqrt", _:
            return f"√{_enclosed(''.join(parts))}"
        case "mroot", [base, degree]:
            return f"{raised(degree)}√{_enclosed(base)}"
        case "msup", [base, above]:
            return base + _script(above, "^")
        case "msub" | "munder", [base, below]:
            return base + _script(below, "_")
        case "msubsup" | "munderover", [base, below, above]:
            return base + _script(below, "_") + _script(above, "^")
    # Bold and italic letters become plain ones, and invisible operators go.
    text = re.sub("[\u2061-\u2064]", "", node.text or "")
    return (unicodedata.normalize("NFKC", text) if node.tag == "mi" else text) + "".join(parts)


def _script(text: str, mark: str) -> str:
    if re.fullmatch(r"[\d+]+" if mark == "^" else r"\d+(/\d+)?", text):
        return raised(text) if mark == "^" else lowered(text)
    return {"∘": "°", "′": "′"}.get(text) or mark + _enclosed(text)


def _enclosed(text: str) -> str:
    return text if text.isalnum() else f"({text})"
