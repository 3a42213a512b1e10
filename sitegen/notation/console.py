"""Exit statuses, the usual arguments, and printing to any terminal or pipe."""

import os
import sys
from argparse import ArgumentParser
from collections.abc import Iterable
from typing import TextIO

from .records import Record, json_object
from .text import to_ascii

DONE, NOT_ALLOWED, BAD_INPUT, INTERRUPTED = 0, 1, 2, 130

Output = str | Record


def add_words_and_format(parser: ArgumentParser, examples: str, *formats: str) -> None:
    """The words that say what is asked about, and --format with text, json and these others."""
    parser.add_argument("words", nargs="*", metavar="TEXT", help=examples)
    parser.add_argument("--format", choices=("text", "json", *formats), default="text")
    parser.set_defaults(words_follow_options=True)


def show(text: str) -> None:
    _print(text.rstrip("\n"), sys.stdout)


def show_result(output: Output, form: str, notes: Iterable[str]) -> None:
    """Text has the notes in it. For the other formats they go to standard error."""
    if form != "text":
        for note in notes:
            remark(note)
    show(json_object(output) if isinstance(output, dict) else output)


def remark(text: str) -> None:
    """A note that must stay out of the output, which a program may be reading."""
    _print(text, sys.stderr)


def warn(line: str) -> None:
    _print(f"sitegen: {line}", sys.stderr)


def _print(text: str, stream: TextIO) -> None:
    try:
        text.encode(stream.encoding or "utf-8")
    except UnicodeEncodeError:
        text = to_ascii(text)
    try:
        print(text, file=stream, flush=True)
    except BrokenPipeError:
        # The reader has all it wants. Without this, Python complains again as it exits.
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
