"""The HTML that a maintainer writes by hand: its text is prose, but its scripts are not."""

import re
from collections.abc import Callable
from html import unescape

from markdown import Markdown
from markdown.preprocessors import Preprocessor

from .formulas import FORMULA, FormulaError, PageFormulas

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
