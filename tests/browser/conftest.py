import os
import shutil
from pathlib import Path

import pytest
from playwright.sync_api import sync_playwright

QUIET = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-sync"]


@pytest.fixture(scope="session")
def browser():
    with sync_playwright() as playwright:
        names = ("chromium", "chromium-browser", "google-chrome")
        path = next(filter(None, map(shutil.which, names)), playwright.chromium.executable_path)
        if not Path(path).exists():
            give_up = pytest.fail if os.environ.get("CI") == "true" else pytest.skip
            give_up("no Chromium on PATH, and none from `playwright install chromium`")
        yield playwright.chromium.launch(executable_path=path, args=QUIET)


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
