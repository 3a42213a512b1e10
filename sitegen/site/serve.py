"""A preview server on loopback. It serves from memory, so it never touches a built site."""

import mimetypes
import threading
import time
from contextlib import suppress
from http import HTTPStatus
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import unquote

from ..reference.sources import BuildError, Report
from .addresses import NOT_FOUND, file_of
from .options import Options
from .preview import Preview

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
