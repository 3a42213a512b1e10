"""Tables and lists as people write them, where Python-Markdown alone would lose part of them."""

import re
from collections.abc import Callable
from xml.etree.ElementTree import Element

from markdown import Markdown
from markdown.extensions.tables import TableProcessor
from markdown.preprocessors import Preprocessor

from .formulas import FORMULA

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
