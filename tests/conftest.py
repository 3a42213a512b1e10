"""What the tests share: the built site, a project to edit, the command line and a browser."""

import json
import os
import shlex
import shutil
import threading
from contextlib import contextmanager, suppress
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

import pytest
from filelock import FileLock
from hypothesis import settings
from playwright.sync_api import sync_playwright

from sitegen.cli import main
from sitegen.notation.sources import bundled
from sitegen.pipeline.threads import use_one_blas_thread

TESTS = Path(__file__).parent
CONTENT = TESTS / "content"
# NIST's, as in content/observed_levels.csv.
OXYGEN_LEVELS = """symbol,charge,term,J,energy,source
O,2,3P,0,0,NIST
O,2,3P,1,113.178,NIST
O,2,3P,2,306.174,NIST
O,2,1D,2,20273.27,NIST
O,2,1S,0,43185.74,NIST
"""

use_one_blas_thread()  # before any test imports numpy
settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


def subjects_needed(session):
    """Where only the tests of some subjects were chosen, their site has only those subjects."""
    folders = {item.path.parent for item in session.items if "site" in item.fixturenames}
    if any(folder.parent != TESTS / "subjects" for folder in folders):
        return "all"
    return ",".join(sorted(folder.name for folder in folders))


@pytest.fixture(scope="session")
def site(tmp_path_factory, request):
    """The site, for publishing under /repo/. The first worker builds it for all."""
    own = tmp_path_factory.getbasetemp()
    shared = own.parent if "PYTEST_XDIST_WORKER" in os.environ else own
    folder = shared / "host" / "repo"
    options = ["--content", str(CONTENT), "--base-url", "https://example.org/repo"]
    options += ["--subjects", subjects_needed(request.session)]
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


@contextmanager
def served(site):
    """The address of a built site, whose folder is called repo."""
    handler = partial(PagesHandler, directory=site.parent)
    with ThreadingHTTPServer(("127.0.0.1", 0), handler) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}/repo/"
        server.shutdown()


@pytest.fixture(scope="session")
def site_url(site):
    with served(site) as url:
        yield url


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


@pytest.fixture
def build(project, capsys):
    """Builds the project, by default quickly: the terms of s and p alone, in this process."""

    def build(*more, output="out", subjects="terms"):
        folders = {"--content": "content", "--templates": "templates", "--output": output}
        options = [word for flag, name in folders.items() for word in (flag, str(project / name))]
        options += ["--subjects", subjects] if subjects else []
        status = main(["build", "--max-l", "1", "--jobs", "1", *options, *more])
        return status, "".join(capsys.readouterr())

    return build


@pytest.fixture
def run(capsys):
    def run(*words):
        try:
            status = main(words)
        except SystemExit as stop:
            status = stop.code
        return status, *capsys.readouterr()

    return run


QUIET = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-sync"]
# Otherwise Chromium starts a process at almost every address, which takes longer than the page.
ONE_RENDERER = ["--disable-site-isolation-trials", "--process-per-site"]


@pytest.fixture(scope="session")
def browser():
    with sync_playwright() as playwright:
        names = ("chromium", "chromium-browser", "google-chrome")
        path = next(filter(None, map(shutil.which, names)), playwright.chromium.executable_path)
        if not Path(path).exists():
            give_up = pytest.fail if os.environ.get("CI") == "true" else pytest.skip
            give_up("no Chromium on PATH, and none from `playwright install chromium`")
        yield playwright.chromium.launch(executable_path=path, args=QUIET + ONE_RENDERER)


@pytest.fixture(scope="session")
def open_pages():
    """By their options. Starting a page takes longer than most tests, so they are used again."""
    return {}


@pytest.fixture
def visit(browser, site_url, open_pages):
    """Open an address on a phone-sized screen. A script error fails the test."""
    used, errors = [], []

    def on_error(error):
        errors.append(error)

    def visit(address, width=360, status=200, **options):
        if (key := repr(options)) not in open_pages:
            open_pages[key] = browser.new_context(base_url=site_url, **options).new_page()
        used.append(page := open_pages[key])
        page.set_viewport_size({"width": width, "height": 740})
        page.emulate_media(color_scheme="light")
        page.on("pageerror", on_error)
        assert page.goto(address).status == status
        return page

    yield visit
    for page in set(used):
        page.remove_listener("pageerror", on_error)
        page.unroute_all()
        page.goto("about:blank")
    assert not errors


@pytest.fixture
def record(run):
    def record(command):
        status, out, _ = run(*shlex.split(command), "--format", "json")
        assert status == 0
        return json.loads(out)

    return record


def record_of(run, *words):
    return json.loads(run(*words, "--format", "json")[1])
