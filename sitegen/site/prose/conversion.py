"""Markdown to HTML, with $formulas$ as MathML and {{ insets }} filled in by the engine."""

import re
from collections.abc import Callable, Mapping
from xml.etree.ElementTree import Element

from markdown import Markdown
from markdown.extensions.footnotes import FootnoteExtension
from markdown.extensions.toc import TocExtension
from markdown.inlinepatterns import InlineProcessor
from markdown.treeprocessors import Treeprocessor
from markupsafe import Markup
from pymdownx.highlight import HighlightExtension
from pymdownx.superfences import SuperFencesCodeExtension

from ...formats.html import set_scripts
from ...reference.sources import Report, error_at, line_of
from ..content import Document
from .blocks import ListIndents, Tables
from .formulas import FORMULA, FormulaError, PageFormulas, plain_text
from .raw_html import RawHtmlFormulas, outside_verbatim

Insets = Mapping[str, Callable[[], str]]

_SPECIAL = rf"{FORMULA}|(?<!\\)(?:(?P<unclosed>\$\$[^\n]*)|\{{\{{ *(?P<inset>[^{{}}\n]*?) *\}}\}})"
# Places in Python-Markdown's order of work
_BETWEEN_CODE_AND_ESCAPES, _AFTER_FENCES, _WHERE_TABLES_GO, _AFTER_SPANS = 185, 15, 75, 15
_AFTER_RAW_HTML = 19

_SMALL_DIGITS_IN_TEXT = re.compile(
    r"<(code|math|svg)\b.*?</\1>|<[^>]*>|(?P<small>°?[⁰¹²³⁴-⁹⁺⁻₀-₉]+(?:/[₀-₉]+)?)", re.DOTALL
)
# Browsers would otherwise start a line with the comma that follows a formula.
_MATH_WITH_PUNCTUATION = re.compile(r"<math>(?:[^<]|<(?!/math>))*</math>[,.;:)]+")
_TABLE_BOX = r'<div class="scroll text" tabindex="0" role="group" aria-label="Table">\g<0></div>'


class _SpecialSpans(InlineProcessor):
    def __init__(
        self, markdown: Markdown, document: Document, insets: Insets, formulas: PageFormulas
    ) -> None:
        super().__init__(_SPECIAL, markdown)
        self._formulas = formulas
        self._stash, self._document, self._insets = markdown.htmlStash.store, document, insets
        self.stashed: dict[str, tuple[str, str]] = {}  # by placeholder: as typed, and as HTML

    def handleMatch(self, m: re.Match[str], data: str) -> tuple[str, int, int]:  # type: ignore[override]
        html = self._html(m)
        placeholder = self._stash(html)
        self.stashed[placeholder] = m[0], html
        return placeholder, m.start(), m.end()

    def _html(self, match: re.Match[str]) -> str:
        if match["inset"] in self._insets:
            return str(self._insets[match["inset"]]()).strip()
        if match["inset"] is not None:
            complaint = (
                f"unknown inset {match['inset']!r}; the insets are {', '.join(self._insets)}"
            )
        elif match["unclosed"]:
            complaint = "bad formula: $$ is not closed within its paragraph"
        else:
            try:
                return self._formulas.convert(
                    match["display"] or match["inline"], bool(match["display"])
                )
            except FormulaError as error:
                complaint = str(error)
        raise error_at(
            self._document.source, line_of(match[0], self._document.body) or 1, complaint
        )


class _Attributes(Treeprocessor):
    """An attribute holds no markup: a formula in alt text becomes text, and in a URL it is none."""

    def __init__(self, spans: _SpecialSpans) -> None:
        self._spans = spans

    def run(self, root: Element) -> None:
        for element in root.iter():
            for name, value in element.items():
                for placeholder, (typed, html) in self._spans.stashed.items():
                    if placeholder in value:
                        text = plain_text(html) if name in ("alt", "title") else typed
                        value = value.replace(placeholder, text)
                element.set(name, value)


def prose_html(document: Document, insets: Insets, warn: Report) -> Markup:
    def complain(snippet: str, complaint: str) -> None:
        warn(str(error_at(document.source, line_of(snippet, document.body) or 1, complaint)))

    def on_lost_cells(row: str) -> None:
        complain(row, "this row has more cells than its table has columns; write a bar as \\|")

    markdown = Markdown(
        extensions=[
            HighlightExtension(use_pygments=False),
            SuperFencesCodeExtension(),
            FootnoteExtension(),
            TocExtension(),
        ],
        output_format="html",
    )
    markdown.ESCAPED_CHARS += "$|"
    formulas = PageFormulas()
    spans = _SpecialSpans(markdown, document, insets, formulas)
    raw = RawHtmlFormulas(
        markdown, formulas, lambda snippet, why: complain(snippet, f"{why}; it is shown as typed")
    )
    markdown.preprocessors.register(raw, "raw_formulas", _AFTER_RAW_HTML)
    markdown.parser.blockprocessors["olist"].LAZY_OL = False  # type: ignore[attr-defined]
    markdown.preprocessors.register(ListIndents(markdown), "indents", _AFTER_FENCES)
    tables = Tables(markdown, on_lost_cells)
    markdown.parser.blockprocessors.register(tables, "table", _WHERE_TABLES_GO)
    markdown.inlinePatterns.register(spans, "special", _BETWEEN_CODE_AND_ESCAPES)
    markdown.treeprocessors.register(_Attributes(spans), "attributes", _AFTER_SPANS)

    return Markup(outside_verbatim(formulas.numbered(markdown.convert(document.body)), _typeset))


def _typeset(html: str) -> str:
    html = _SMALL_DIGITS_IN_TEXT.sub(lambda m: set_scripts(m[0]) if m["small"] else m[0], html)
    html = _MATH_WITH_PUNCTUATION.sub(r'<span class="tied">\g<0></span>', html)
    return re.sub(r"<table>.*?</table>", _TABLE_BOX, html, flags=re.DOTALL)
