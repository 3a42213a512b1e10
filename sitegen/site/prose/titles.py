"""Titles and descriptions, which may hold formulas."""

import re

from markupsafe import Markup

from ...reference.sources import BuildError, Report
from ..content import Document
from .conversion import prose_html
from .formulas import FORMULA, FormulaError, mathml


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
