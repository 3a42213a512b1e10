import os
import shutil
import threading
from contextlib import suppress
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

import pytest
from filelock import FileLock
from hypothesis import settings

from sitegen.cli import main
from sitegen.reference.sources import bundled

CONTENT = Path(__file__).with_name("content")
# NIST's, as in content/observed_levels.csv.
OXYGEN_LEVELS = """symbol,charge,term,J,energy,source
O,2,3P,0,0,NIST
O,2,3P,1,113.178,NIST
O,2,3P,2,306.174,NIST
O,2,1D,2,20273.27,NIST
O,2,1S,0,43185.74,NIST
"""

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def site(tmp_path_factory):
    """The full site, for publishing under /repo/. The first worker builds it for all."""
    own = tmp_path_factory.getbasetemp()
    shared = own.parent if "PYTEST_XDIST_WORKER" in os.environ else own
    folder = shared / "host" / "repo"
    options = ["--content", str(CONTENT), "--base-url", "https://example.org/repo"]
    with FileLock(shared / "site.lock"):
        assert folder.exists() or main(["build", "--output", str(folder), *options]) == 0
    return folder


class PagesHandler(SimpleHTTPRequestHandler):
    """Serves as GitHub Pages does: a missing address gets the site's 404.html."""

    def handle(self):
        with suppress(ConnectionError):  # the browser moved on
            super().handle()

    def send_error(self, code, *_):
        self.send_response(code)
        self.send_header("Content-Type", "text/html")
        self.end_headers()
        self.wfile.write(Path(self.directory, "repo", "404.html").read_bytes())

    def log_message(self, *_):
        pass


@pytest.fixture(scope="session")
def site_url(site):
    handler = partial(PagesHandler, directory=site.parent)
    with ThreadingHTTPServer(("127.0.0.1", 0), handler) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}/repo/"
        server.shutdown()


@pytest.fixture
def project(tmp_path):
    """A folder with content/ and templates/ to edit. Two ions keep its builds quick."""
    shutil.copytree(CONTENT, tmp_path / "content")
    shutil.copytree(bundled("templates"), tmp_path / "templates")
    (tmp_path / "content/ground_states.csv").write_text(
        "symbol,charge,configuration,level,source\nHe,1,1s,2S<1/2>,NIST\nO,2,1s2 2s2 2p2,3P0,NIST\n"
    )
    (tmp_path / "content/observed_levels.csv").write_text(OXYGEN_LEVELS)
    return tmp_path
