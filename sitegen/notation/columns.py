"""Laying out text for a terminal."""

import textwrap
from collections.abc import Iterable, Sequence

from ..atoms.configuration import Configuration
from ..atoms.reading.result import Reading
from .text import with_core

MARGIN = 9
WIDTH = 79 - MARGIN
TIE = "\u00a0"  # keeps words on one line until the text is wrapped


def field(name: str, paragraphs: Iterable[str], wrap: bool = True) -> list[str]:
    """Lines of text with a name in the margin of the first."""
    lines = []
    for paragraph in paragraphs:
        lines += textwrap.wrap(paragraph, WIDTH, subsequent_indent="  ") if wrap else [paragraph]
    return [
        f"{'' if row else name:<{MARGIN}}{line}".replace(TIE, " ") for row, line in enumerate(lines)
    ]


def heading(subject: str, notes: Iterable[str]) -> list[str]:
    """How the input was read, which opens every answer."""
    return field("Read as", [subject], wrap=False) + field("Note", notes, wrap=False)


def table(rows: Sequence[Sequence[str]], align: str) -> list[str]:
    """Columns, each aligned by its own < or >."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return [
        "  ".join(
            f"{cell:{side}{width}}" for cell, side, width in zip(row, align, widths, strict=True)
        ).rstrip()
        for row in rows
    ]


def reading_lines(reading: Reading) -> list[str]:
    subject = reading.subject
    shown = (
        with_core(subject)
        if reading.has_core and isinstance(subject, Configuration)
        else str(subject)
    )
    if reading.metal:
        shown = " or ".join(map(str, reading.metal.fillings.values()))
    return heading(shown, reading.notes)
