"""The site as it follows its sources: a page at once when it is asked for, and the rest after."""

import threading
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from pathlib import Path

from ..reference.sources import BuildError, Report, visible_files
from .checks import Check
from .draft import Draft
from .options import Options
from .progress import Item, Progress


class _OutdatedError(Exception):
    """The sources changed again."""


class _Interruptible(Progress):
    def __init__(self, between_items: Callable[[], None]) -> None:
        super().__init__()
        self._between_items = between_items

    def __call__(self, task: str, items: Sequence[Item]) -> Iterator[Item]:
        for item in super().__call__(task, items):
            self._between_items()
            yield item


class Preview:
    """`file` may be called from any thread, and `catch_up` from one."""

    def __init__(self, options: Options, warn: Report) -> None:
        self._options, self._warn = options, warn
        self._lock, self._passed = threading.Lock(), set[Check]()
        self._said: set[str] = set()
        self._stamps = _stamps(options)
        with Progress() as progress:
            draft = Draft(options, self._warn_once, progress)
            self._last_good = draft.every_file(progress, self._passed)
        # The newest draft, or why there is none; and the one that was last built or refused.
        self._draft: Draft | BuildError = draft
        self._built: Draft | BuildError = draft
        self._is_whole = True

    def file(self, name: str) -> bytes | None:
        """What is not rendered alone, or cannot be built, comes from the last good site."""
        with self._lock:
            draft = self._refreshed()
            if isinstance(draft, Draft) and not (draft is self._built and self._is_whole):
                with suppress(BuildError):  # `catch_up` reports it
                    if (data := draft.one_file(name)) is not None:
                        return data
            return self._last_good.get(name)

    def catch_up(self) -> bool:
        """Builds and checks the whole site if it has changed, and says whether it did."""
        with self._lock:
            draft = self._refreshed()
            if draft is self._built:
                return False
            self._built, self._is_whole = draft, False
        if isinstance(draft, BuildError):
            raise draft

        def give_way() -> None:
            with self._lock:  # so a request has the processor to itself
                if self._draft is not draft:
                    raise _OutdatedError

        with suppress(_OutdatedError), _Interruptible(give_way) as progress:
            self._last_good = draft.every_file(progress, self._passed)
            self._is_whole = True
        return self._is_whole

    def _refreshed(self) -> Draft | BuildError:
        if (now := _stamps(self._options)) != self._stamps:
            self._stamps, self._said = now, set()
            try:
                with Progress() as progress:
                    self._draft = Draft(self._options, self._warn_once, progress)
            except BuildError as error:
                self._draft = error
        return self._draft

    def _warn_once(self, message: str) -> None:
        """A page may be rendered both alone and with the rest."""
        if message not in self._said:
            self._said.add(message)
            self._warn(message)


def _stamps(options: Options) -> dict[Path, tuple[int, int]]:
    stamps = {}
    for folder in (options.content, options.templates):
        with suppress(OSError, BuildError):  # an editor is replacing a file; the next poll sees it
            for path in visible_files(folder):
                status = path.stat()
                stamps[path] = status.st_mtime_ns, status.st_size
    return stamps
