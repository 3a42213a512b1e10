import shutil
import threading
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

import pytest
from hypothesis import settings

from sitegen.cli import main
from sitegen.reference.sources import bundled

CONTENT = Path(__file__).with_name("content")

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def site(tmp_path_factory):
    """The full site, built for publishing under /repo/."""
    folder = tmp_path_factory.mktemp("host") / "repo"
    options = ["--content", str(CONTENT), "--base-url", "https://example.org/repo"]
    assert main(["build", "--output", str(folder), *options]) == 0
    return folder


class PagesHandler(SimpleHTTPRequestHandler):
    """Serves as GitHub Pages does: a missing address gets the site's 404.html."""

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
    """A folder with content/ and templates/ to edit. One ion keeps its builds quick."""
    shutil.copytree(CONTENT, tmp_path / "content")
    shutil.copytree(bundled("templates"), tmp_path / "templates")
    (tmp_path / "content/ground_states.csv").write_text(
        "symbol,charge,configuration,level,source\nHe,1,1s,2S<1/2>,NIST\n"
    )
    return tmp_path
