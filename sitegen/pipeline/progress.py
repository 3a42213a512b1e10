"""A progress line, shown only on a terminal and only once a build has taken a while."""

import sys
import time
from collections.abc import Iterator, Sequence
from typing import Self, TypeVar

Item = TypeVar("Item")

PATIENCE_SECONDS = 1.0


class Progress:
    def __init__(self) -> None:
        self._due = time.monotonic() + PATIENCE_SECONDS
        self._width = 0

    def __call__(self, task: str, items: Sequence[Item]) -> Iterator[Item]:
        for done, item in enumerate(items):
            if time.monotonic() >= self._due and sys.stderr.isatty():
                self._show(f"{task}: {done} of {len(items)}")
            yield item

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        if self._width:
            self._show("")

    def _show(self, line: str) -> None:
        print(f"{line:<{self._width}}", end="\r", file=sys.stderr, flush=True)
        self._width = len(line)
