"""Markdown to HTML, with $formulas$ as MathML and {{ insets }} filled in by the engine."""

import re
from collections.abc import Callable, Mapping

from markdown import Markdown
from markdown.extensions.fenced_code import FencedCodeExtension
from markdown.extensions.tables import TableExtension
from markdown.extensions.toc import TocExtension
from markdown.inlinepatterns import InlineProcessor
from markupsafe import Markup
from math_core import LatexError, LatexToMathML

from ..formats.html import set_scripts
from ..reference.sources import error_at, line_of
from .content import Document

# As in Pandoc, "$5 or $6" is no formula: one cannot end after a space or before a digit.
_SPECIAL = (
    r"(?<!\\)(?:\$\$(?P<display>.+?)\$\$|(?P<unclosed>\$\$[^\n]*)"
    r"|\$(?P<inline>[^$\s](?:[^$]*[^$\s\\])?)\$(?!\d)|\{\{ *(?P<inset>[^{}\n]*?) *\}\})"
)
_BETWEEN_CODE_AND_ESCAPES = 185  # Markdown's priorities for those two are 190 and 180
_SMALL_DIGITS_IN_TEXT = re.compile(
    r"<(code|math|svg)\b.*?</\1>|<[^>]*>|(?P<small>°?[⁰¹²³⁴-⁹⁺₀-₉]+(?:/[₀-₉]+)?)", re.DOTALL
)

# Browsers would otherwise start a line with the comma that follows a formula.
_MATH_WITH_PUNCTUATION = re.compile(r"<math>(?:[^<]|<(?!/math>))*</math>[,.;:)]+")


class _SpecialSpans(InlineProcessor):
    def __init__(self, markdown: Markdown, to_html: Callable[[re.Match[str]], str]) -> None:
        super().__init__(_SPECIAL, markdown)
        self.stash = markdown.htmlStash.store
        self.to_html = to_html

    def handleMatch(self, m: re.Match[str], data: str) -> tuple[str, int, int]:  # type: ignore[override]
        return self.stash(self.to_html(m)), m.start(), m.end()


def prose_html(document: Document, insets: Mapping[str, Callable[[], str]]) -> Markup:
    converter = LatexToMathML(fancy_error=False)

    def to_html(match: re.Match[str]) -> str:
        if match["inset"] in insets:
            return str(insets[match["inset"]]()).strip()
        if match["inset"] is not None:
            complaint = f"unknown inset {match['inset']!r}; the insets are {', '.join(insets)}"
        elif match["unclosed"]:
            complaint = "bad formula: $$ is not closed within its paragraph"
        else:
            try:
                return _mathml(
                    converter, match["display"] or match["inline"], bool(match["display"])
                )
            except LatexError as error:
                complaint = f"bad formula: {re.sub(r'^[0-9:]+ ', '', str(error))}"
        raise error_at(document.source, line_of(match[0], document.body) or 1, complaint)

    markdown = Markdown(
        extensions=[FencedCodeExtension(), TableExtension(), TocExtension()], output_format="html"
    )
    markdown.ESCAPED_CHARS.append("$")
    spans = _SpecialSpans(markdown, to_html)
    markdown.inlinePatterns.register(spans, "special", _BETWEEN_CODE_AND_ESCAPES)
    html = markdown.convert(document.body)
    html = _SMALL_DIGITS_IN_TEXT.sub(lambda m: set_scripts(m[0]) if m["small"] else m[0], html)
    html = _MATH_WITH_PUNCTUATION.sub(r'<span class="tied">\g<0></span>', html)
    box = r'<div class="scroll text" tabindex="0" role="group" aria-label="Table">\g<0></div>'
    return Markup(re.sub(r"<table>.*?</table>", box, html, flags=re.DOTALL))


def _mathml(converter: LatexToMathML, latex: str, display: bool) -> str:
    mathml = converter.convert_with_local_state(latex, displaystyle=display)
    # Browsers slant a variable by swapping in a character that only math fonts have. The classes
    # let the style sheet use the text font's italic instead, and draw the floor brackets.
    mathml = re.sub(r"<mi>(?=[^<]</mi>)", '<mi class="variable">', mathml)
    mathml = re.sub(r"<mo(?=[^>]*>⌊)", '<mo class="floor"', mathml)
    mathml = re.sub(r"<mo(?=[^>]*>⌋)", '<mo class="floor right"', mathml)
    # Sound MathML Core, but HTML validators reject it, and a top-level table does not need it.
    mathml = re.sub(r'(<mtable[^>]*) scriptlevel="0"', r"\1", mathml)
    return f'<span class="formula" tabindex="0">{mathml}</span>' if display else mathml
