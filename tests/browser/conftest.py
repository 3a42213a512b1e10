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


@pytest.fixture
def visit(browser, site_url):
    """Open an address on a phone-sized screen. A script error fails the test."""
    contexts, errors = [], []

    def visit(address, width=360, status=200, **options):
        viewport = {"width": width, "height": 740}
        contexts.append(browser.new_context(viewport=viewport, base_url=site_url, **options))
        page = contexts[-1].new_page()
        page.on("pageerror", lambda error: errors.append(error))
        assert page.goto(address).status == status
        return page

    yield visit
    for context in contexts:
        context.close()
    assert not errors
