"""A maintainer's Markdown as HTML, with $formulas$ as MathML and {{ insets }} filled in."""

import re
from collections.abc import Callable, Mapping
from html import unescape
from xml.etree.ElementTree import Element

from markdown import Markdown
from markdown.extensions.footnotes import FootnoteExtension
from markdown.extensions.tables import TableProcessor
from markdown.extensions.toc import TocExtension
from markdown.inlinepatterns import InlineProcessor
from markdown.preprocessors import Preprocessor
from markdown.treeprocessors import Treeprocessor
from markupsafe import Markup
from pymdownx.highlight import HighlightExtension
from pymdownx.superfences import SuperFencesCodeExtension

from ..notation.html import set_scripts
from ..notation.sources import BuildError, Report, error_at, line_of
from ..site.page import Document
from .formulas import FORMULA, FormulaError, PageFormulas, mathml, plain_text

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


# Titles and descriptions, which may hold formulas.


def title_html(document: Document, warn: Report) -> Markup:
    """A title from a "# heading" is Markdown; one from the front matter is text with formulas."""
    assert document.title
    if not document.heading:
        return with_formulas(document.title, document, warn)
    try:
        html = prose_html(document._replace(body=document.heading), {}, warn)
    except BuildError as error:
        warn(f"{error}; the title is shown as typed")
        return Markup.escape(document.title)
    return Markup(html[html.index(">") + 1 : html.rindex("</h1>")])


def with_formulas(text: str, document: Document, warn: Report) -> Markup:
    parts: list[Markup] = []
    done = 0
    for match in re.finditer(FORMULA, text):
        try:
            parts += _words(text[done : match.start()]), mathml(match["display"] or match["inline"])
            done = match.end()
        except FormulaError as error:
            warn(f"{document.source}: {error}; {match[0]} is shown as typed")
    return Markup().join([*parts, _words(text[done:])])


def _words(text: str) -> Markup:
    return Markup.escape(text.replace(r"\$", "$"))


# Tables and lists as people write them, where Python-Markdown alone would lose part of them.

_HIDDEN_BAR = "\0"  # no source file holds one
_LIST_ITEM = re.compile(r" *(?:[-*+]|\d+\.) +")


class Tables(TableProcessor):
    """A bar inside a formula ends no cell, unless the row needs it to be complete."""

    def __init__(self, markdown: Markdown, on_lost_cells: Callable[[str], None]) -> None:
        super().__init__(markdown.parser, {"use_align_attribute": False})
        self._on_lost_cells = on_lost_cells
        self._columns = 0

    def test(self, parent: Element, block: str) -> bool:
        self._columns = len(re.findall(r"-+", block.partition("\n")[2].partition("\n")[0]))
        return super().test(parent, block)

    def _split(self, row: str) -> list[str]:
        split: Callable[[str], list[str]] = super()._split  # type: ignore[misc]
        if len(cells := split(row)) > self._columns:
            hidden = re.sub(FORMULA, lambda match: match[0].replace("|", _HIDDEN_BAR), row)
            cells = [cell.replace(_HIDDEN_BAR, "|") for cell in split(hidden)]
        return cells

    def _build_row(self, row: str, parent: Element, align: list[str | None]) -> None:
        if any(map(str.strip, self._split_row(row)[len(align) :])):  # type: ignore[attr-defined]
            self._on_lost_cells(row)
        super()._build_row(row, parent, align)  # type: ignore[misc]


class ListIndents(Preprocessor):
    """Python-Markdown wants four spaces a level; most people line up under the item's text."""

    def run(self, lines: list[str]) -> list[str]:
        result: list[str] = []
        text_columns: list[int] = []  # of the items that are open
        block_depth = 0
        for line in lines:
            if not line.strip():
                result.append(line)
                continue
            indent, item = len(line) - len(line.lstrip(" ")), _LIST_ITEM.match(line)
            starts_block = not result or not result[-1].strip()
            if starts_block or item:
                text_columns = [column for column in text_columns if column <= indent]
            depth = sum(column <= indent for column in text_columns)
            if item and depth < block_depth and not starts_block:
                result.append("")  # or the item would join the indented block above it
                starts_block = True
            if starts_block:
                block_depth = depth
            result.append(" " * (4 * depth - indent) + line)
            if item and indent < 4 * (depth + 1):
                text_columns.append(item.end())
        return result


# The HTML that a maintainer writes by hand: its text is prose, but its scripts are not.

# A browser reads no markup inside these.
_VERBATIM = re.compile(
    r"<!--.*?-->|<(script|style|textarea|select|title)\b.*?</\1\s*>", re.DOTALL | re.IGNORECASE
)
_NO_PROSE = re.compile(
    r"""<(code|kbd|math|pre|samp|svg)\b.*?</\1\s*>|</?[a-z](?:[^<>"']|"[^"]*"|'[^']*')*>""",
    re.DOTALL | re.IGNORECASE,
)


def outside_verbatim(html: str, change: Callable[[str], str]) -> str:
    """Change the HTML as a whole, with its scripts, styles and comments set aside meanwhile."""
    kept = [match[0] for match in _VERBATIM.finditer(html)]
    changed = change(_VERBATIM.sub("<\0>", html))  # no source file holds a NUL
    return re.sub("<\0>", lambda _: kept.pop(0), changed)


class RawHtmlFormulas(Preprocessor):
    """Markdown sets blocks of HTML aside unread, so their formulas are converted here."""

    def __init__(
        self, markdown: Markdown, formulas: PageFormulas, on_error: Callable[[str, str], None]
    ) -> None:
        super().__init__(markdown)
        self._formulas, self._on_error = formulas, on_error

    def run(self, lines: list[str]) -> list[str]:
        blocks = self.md.htmlStash.rawHtmlBlocks
        blocks[:] = [outside_verbatim(str(block), self._between_tags) for block in blocks]
        return lines

    def _between_tags(self, html: str) -> str:
        parts, done = list[str](), 0
        for markup in _NO_PROSE.finditer(html):
            parts += self._in_text(html[done : markup.start()]), markup[0]
            done = markup.end()
        return "".join([*parts, self._in_text(html[done:])])

    def _in_text(self, text: str) -> str:
        return re.sub(rf"\\\$|{FORMULA}", self._converted, text, flags=re.DOTALL)

    def _converted(self, match: re.Match[str]) -> str:
        if not match.lastgroup or "\0" in match[0]:
            return match[0].removeprefix("\\")
        try:
            return self._formulas.convert(unescape(match[match.lastgroup]), bool(match["display"]))
        except FormulaError as error:
            self._on_error(match[0], str(error))
            return match[0]
