"""How long the ligand-field pages take to follow a change and to fit bands, in Chromium."""

import shutil
import statistics
from pathlib import Path
from urllib.parse import urlsplit

from playwright.sync_api import Route, sync_playwright

from .timing import heading, row

FRAME_MS = 1000 / 60  # for what is dragged
TYPING_MS = 50  # for what is only typed
FIT_MS = 100
# From the input event until the new page is laid out.
REDRAW = """async ([name, first, after = ""]) => {
  const field = document.querySelector(`[name=${name}]`);
  const times = [];
  for (let step = 0; step < 61; step++) {
    await new Promise(requestAnimationFrame);
    const started = performance.now();
    field.value = `${first + 7 * step}${after}`;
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
# The first band changes a little each time. Each fit also redraws the diagram and its table.
FITS = (
    ("Fit: two bands of Ni²⁺", 8, 17_300, " 27778"),
    ("Fit: four bands of Co²⁺", 7, 7900, " 16000 19400 21600"),
    ("Fit: three bands of Co³⁺", 6, 12_800, " 21000 29500"),
    ("Fit: three bands of Mn²⁺", 5, 18_600, " 23120 24960"),
    ("Fit: six bands of Mn²⁺", 5, 18_600, " 23120 24960 28000 29750 32400"),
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
        cases = [(name, 5, change, limit) for name, *change, limit in CHANGES]
        cases += [(name, n, ["bands", *bands], FIT_MS) for name, n, *bands in FITS]
        for name, n, change, limit in cases:
            page.goto(f"http://localhost/d{n}/ligand-field/")
            page.wait_for_selector("#cursor path", state="attached")
            took = statistics.median(page.evaluate(REDRAW, change))
            row(name, f"{took:.1f} ms", f"{limit:.1f} ms")
            within &= took <= limit
    return within
