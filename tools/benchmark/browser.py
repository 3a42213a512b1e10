"""How long the page of d⁵ takes to follow a change, in Chromium."""

import shutil
import statistics
from pathlib import Path
from urllib.parse import urlsplit

from playwright.sync_api import Route, sync_playwright

from .timing import heading, row

FRAME_MS = 1000 / 60  # for what is dragged
TYPING_MS = 50  # for what is only typed
# From the input event until the new page is laid out.
REDRAW = """async ([name, first]) => {
  const field = document.querySelector(`[name=${name}]`);
  const times = [];
  for (let step = 0; step < 61; step++) {
    await new Promise(requestAnimationFrame);
    const started = performance.now();
    field.value = first + 7 * step;
    field.dispatchEvent(new Event("input", { bubbles: true }));
    document.body.getBoundingClientRect();
    times.push(performance.now() - started);
  }
  return times;
}"""
CHANGES = (
    ("Δ: the cursor and the table", "delta", 9000, FRAME_MS),
    ("C: every line too", "C", 3000, TYPING_MS),
)


def redraw(site: Path) -> bool:
    def answer(route: Route) -> None:
        path = site / urlsplit(route.request.url).path[1:]
        route.fulfill(path=path / "index.html" if path.is_dir() else path)

    heading("Redraw after a change of", "Takes", "Limit")
    within = True
    with sync_playwright() as playwright:
        quiet = ["--disable-gpu", "--disable-background-networking"]
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"), args=quiet)
        page = browser.new_page()
        page.route("**/*", answer)
        page.goto("http://localhost/d5/ligand-field/")
        page.wait_for_selector("#cursor path", state="attached")
        for name, *change, limit in CHANGES:
            took = statistics.median(page.evaluate(REDRAW, change))
            row(name, f"{took:.1f} ms", f"{limit:.1f} ms")
            within &= took <= limit
    return within
