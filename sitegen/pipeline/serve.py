"""A preview of the site on loopback. It serves from memory, so it never touches a built site."""

import mimetypes
import threading
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from http import HTTPStatus
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from urllib.parse import unquote

from ..notation.sources import BuildError, Report, visible_files
from ..site.addresses import NOT_FOUND, file_of
from .build import prepare
from .draft import Draft
from .options import Options
from .progress import Item, Progress
from .tasks import Memory
from .workers import Workers

# The site as it follows its sources: a page at once when it is asked for, and the rest after.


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


class _DraftInMemory(Draft):
    def __init__(self, options: Options, memory: Memory, warn: Report, progress: Progress) -> None:
        self._written: dict[str, bytes] = {}
        chosen, workshop = prepare(options, self._written.__setitem__, warn)
        workshop.memory = memory
        super().__init__(chosen, Workers(workshop), warn, progress)

    def every_file(self, progress: Progress) -> dict[str, bytes]:
        self.write_every_file(progress)
        return self._written


class Preview:
    """`file` may be called from any thread, and `catch_up` from one."""

    def __init__(self, options: Options, warn: Report) -> None:
        self._options, self._warn = options, warn
        self._lock = threading.Lock()
        self._memory: Memory = {}  # so that an edit to the prose redoes no physics
        self._said: set[str] = set()
        self._stamps = _stamps(options)
        with Progress() as progress:
            draft = _DraftInMemory(options, self._memory, self._warn_once, progress)
            self._last_good = draft.every_file(progress)
        # The newest draft, or why there is none; and the one that was last built or refused.
        self._draft: _DraftInMemory | BuildError = draft
        self._built: _DraftInMemory | BuildError = draft
        self._is_whole = True

    def file(self, name: str) -> bytes | None:
        """What is not rendered alone, or cannot be built, comes from the last good site."""
        with self._lock:
            draft = self._refreshed()
            if isinstance(draft, _DraftInMemory) and not (draft is self._built and self._is_whole):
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
            self._last_good = draft.every_file(progress)
            self._is_whole = True
        return self._is_whole

    def _refreshed(self) -> _DraftInMemory | BuildError:
        if (now := _stamps(self._options)) != self._stamps:
            self._stamps, self._said = now, set()
            try:
                with Progress() as progress:
                    self._draft = _DraftInMemory(
                        self._options, self._memory, self._warn_once, progress
                    )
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


_POLL_SECONDS = 0.3
_TYPES = mimetypes.MimeTypes()  # Python's own table; the system's may not know JavaScript


class _Server(ThreadingHTTPServer):
    preview: Preview


class _Handler(BaseHTTPRequestHandler):
    server: _Server

    def handle(self) -> None:
        with suppress(ConnectionError):  # the browser moved on
            super().handle()

    def do_GET(self) -> None:
        self.wfile.write(self._send_head())

    def do_HEAD(self) -> None:
        self._send_head()

    def _send_head(self) -> bytes:
        file = self.server.preview.file
        path, mark, query = self.path.partition("?")
        name = file_of(unquote(path))
        if (body := file(name)) is not None:
            self.send_response(HTTPStatus.OK)
        elif file(f"{name}/index.html") is not None:
            self.send_response(HTTPStatus.FOUND)
            self.send_header("Location", f"{path}/{mark}{query}")
        else:
            self.send_response(HTTPStatus.NOT_FOUND)
            name = file_of(NOT_FOUND)
            body = file(name)
        body = body or b""
        kind = _TYPES.guess_type(name)[0] or "text/plain"
        self.send_header("Content-Type", f"{kind}; charset=utf-8" if "text/" in kind else kind)
        self.send_header("Content-Length", str(len(body)))
        self.send_header("Cache-Control", "no-store")
        self.end_headers()
        return body

    def log_message(self, format: str, *args: object) -> None:
        """Requests would bury the build's messages."""


def serve(options: Options, port: int, say: Report, warn: Report) -> None:
    """Serve until interrupted."""
    if not 0 <= port <= 65535:
        raise BuildError(f"--port must be 0 to 65535, not {port}")
    try:
        server = _Server(("127.0.0.1", port), _Handler)
    except OSError as error:
        raise BuildError(f"cannot use port {port}: {error.strerror}; try another --port") from None
    with server:
        server.preview = Preview(options, warn)
        threading.Thread(target=server.serve_forever, daemon=True).start()
        try:
            url = f"http://127.0.0.1:{server.server_port}/"
            say(f"Serving on {url} (Ctrl-C stops), {options.folders_used}")
            while True:
                time.sleep(_POLL_SECONDS)
                try:
                    if server.preview.catch_up():
                        say("Rebuilt")
                except BuildError as error:
                    warn(f"{error}\nWhat cannot be built is served from the last good site.")
        except KeyboardInterrupt:
            server.shutdown()
