"""Reading a figure and its controls off a page."""

import re
from urllib.parse import parse_qs, urlsplit

# Types values into fields, the last with an event, and reads back what the page then shows.
TYPE = """async (values) => {
  const fields = Object.entries(values).map(([name, value]) =>
    Object.assign(document.querySelector(`main [name=${name}]`), { value }));
  fields.at(-1)?.dispatchEvent(new Event("input", { bubbles: true }));
  await new Promise((done) => setTimeout(done));
  const data = (query) => [...document.querySelectorAll(query)].map((e) => ({ ...e.dataset }));
  return {
    rows: data("#states tbody tr, #levels tbody tr"),
    fit: data("#fit")[0],
    solutions: data("#fit button").length,
    alert: document.querySelector("[role=alert]").textContent,
  };
}"""
OVERLAPS = """() => [...document.querySelectorAll("svg.plot")].flatMap((svg) => {
  const frame = svg.getBoundingClientRect();
  const boxes = [...svg.querySelectorAll("text")]
    .map((t) => [t.textContent, t.getBoundingClientRect()]);
  const shared = (a, b, low, high) => Math.min(a[high], b[high]) - Math.max(a[low], b[low]);
  return boxes.flatMap(([text, a], i) => [
    ...(Math.max(frame.left - a.left, a.right - frame.right, frame.top - a.top) > 1 ? [text] : []),
    ...boxes.slice(0, i)
      .filter(([, b]) => shared(a, b, "left", "right") > 1.5 && shared(a, b, "top", "bottom") > 1.5)
      .map(([other]) => `${text} on ${other}`),
  ]);
})"""
FIGURE = """() => {
  const svg = [...document.querySelectorAll("svg.plot")].find((each) => each.clientWidth);
  const numbers = (path) => path.getAttribute("d").match(/-?[\\d.]+/g).map(Number);
  const total = (values) => values.reduce((a, b) => a + b) / values.length;
  const paths = [...svg.querySelectorAll(":scope > path:not([d=''])")];
  return {
    texts: [...svg.querySelectorAll("text")].map((text) => text.textContent).sort(),
    sizes: paths.map((path) => [path.classList[0], numbers(path).length]),
    means: paths.map((path) => total(numbers(path))),
    places: total([...svg.querySelectorAll("text")].map((x) => x.getBBox().x + x.getBBox().y)),
    table: document.querySelector("#states, #levels").innerText.split(/\\s+/),
  };
}"""


def settled(visit, address, **options):
    page = visit(address, **options)
    page.wait_for_selector("#cursor path, #own", state="attached")
    return page


def centre(locator):
    box = locator.bounding_box()
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


def centre_of_text(texts, words):
    return centre(texts.filter(has_text=re.compile(f"^{words}$")))


def on_axes(page, ratio, energy):
    """The point of the screen at this Δ/B and E/B, read off the numbers on the axes."""
    across, up = (page.locator(f"#figure text[text-anchor={x}]") for x in ("middle", "end"))
    x0, x40 = (centre_of_text(across, value)[0] for value in (0, 40))
    y0, y40 = (centre_of_text(up, value)[1] for value in (0, 40))
    return x0 + (x40 - x0) * ratio / 40, y0 + (y40 - y0) * energy / 40


def kept(page):
    """Asks the page itself, since `page.url` hears of a change only later."""
    query = urlsplit(page.evaluate("location.href")).query
    return {name: value for name, [value] in parse_qs(query).items()}
