"""The figures and their controls, against Python."""

import random
import re
from urllib.parse import parse_qs, urlencode, urlsplit
from xml.etree import ElementTree

import pytest
from playwright.sync_api import expect

from sitegen.atoms import ConfigurationError
from sitegen.formats.text import PLAIN_DIGITS
from sitegen.spectra import levels, ligand_field
from sitegen.spectra.cubic_field.bands import fit_bands
from sitegen.spectra.free_ion.parameters import parameter_names
from sitegen.spectra.quantities import read_quantities
from tests.spectra.quantities import READ, REFUSED

GEOMETRIES = ("octahedral", "tetrahedral")
# Types values into fields, the last with an event, and reads back what the page then shows.
TYPE = """async (values) => {
  const fields = Object.entries(values).map(([name, value]) =>
    Object.assign(document.querySelector(`main [name=${name}]`), { value }));
  for (const field of fields) field.dispatchEvent(new Event("input", { bubbles: true }));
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
  const svg = document.querySelector("svg.plot");
  const numbers = (path) => path.getAttribute("d").match(/-?[\\d.]+/g).map(Number);
  const total = (values) => values.reduce((a, b) => a + b) / values.length;
  const paths = [...svg.querySelectorAll(":scope > path:not([d=''])")];
  return {
    texts: [...svg.querySelectorAll("text")].map((text) => text.textContent).sort(),
    sizes: paths.map((path) => [path.classList[0], numbers(path).length]),
    means: paths.map((path) => total(numbers(path))),
    table: document.querySelector("#states, #levels").innerText.split(/\\s+/),
  };
}"""


def settled(visit, address, **options):
    page = visit(address, **options)
    page.wait_for_selector("#cursor path, #own", state="attached")
    return page


def kept(page):
    """Asks the page itself, since `page.url` hears of a change only later."""
    query = urlsplit(page.evaluate("location.href")).query
    return {name: value for name, [value] in parse_qs(query).items()}


@pytest.mark.parametrize("n", range(1, 10))
def test_states_agree_with_python(visit, n):
    page, seeded = settled(visit, f"d{n}/ligand-field/"), random.Random(n)
    for _ in range(6):
        values = {"delta": seeded.randint(100, 60_000), "B": seeded.randint(200, 1400)}
        values |= {"C": seeded.randint(500, 7000), "geometry": seeded.choice(GEOMETRIES)}
        rows = page.evaluate(TYPE, values)["rows"]
        assert [(int(x["multiplicity"]), x["irrep"], float(x["energy"])) for x in rows] == [
            (x.multiplicity, x.irrep, pytest.approx(x.energy, abs=0.051))
            for x in ligand_field(n, *values.values())
        ]
        assert page.evaluate(OVERLAPS) == []


@pytest.mark.parametrize("n", [1, 2, 3, 4, 6, 7, 8])
def test_fits_and_refusals_agree_with_python(visit, n):
    page, seeded = settled(visit, f"d{n}/ligand-field/"), random.Random(n)
    texts = [*READ, *REFUSED] if n == 8 else []
    for _ in range(10):
        first = seeded.randint(4000, 22_000)
        bands = [first, first * seeded.uniform(1.2, 2.2), first * seeded.uniform(2.2, 3.2)]
        texts.append(" ".join(f"{band:.0f}" for band in bands[: seeded.randint(1, 3)]))
    for text in texts:
        geometry = seeded.choice(GEOMETRIES)
        shown = page.evaluate(TYPE, {"geometry": geometry, "bands": text})
        try:
            solutions, _ = fit_bands(n, read_quantities("Band", text)[0], geometry)
        except ConfigurationError as error:
            assert (shown["fit"], shown["alert"]) == ({}, str(error).translate(PLAIN_DIGITS))
        else:
            best = {key: x for key, x in zip(("delta", "b"), solutions[0], strict=False) if x}
            assert {key: float(x) for key, x in shown["fit"].items()} == pytest.approx(
                best, abs=0.1
            )
            assert (shown["solutions"], shown["alert"]) == (len(solutions), "")


@pytest.mark.parametrize(
    "address",
    [
        *(f"d{n}/ligand-field/" for n in (2, 4, 5, 6, 7)),
        *(f"ions/{name}/?" for name in ("o-iii", "fe-iv", "ce-iv", "er-iv", "eu-iv")),
    ],
)
def test_the_script_draws_what_the_build_drew(visit, address):
    built = visit(address, java_script_enabled=False).evaluate(FIGURE)
    page = settled(visit, address + "x=1" * address.endswith("?"))
    expect(page.locator("svg.plot text[text-anchor=start]").first).to_be_attached()
    assert page.evaluate(FIGURE) == built | {"means": pytest.approx(built["means"], abs=0.1)}


@pytest.mark.parametrize(
    "address",
    [
        *(f"{name}/energies/" for name in ("p3", "d3", "d4", "d5", "f7", "g9", "h11")),
        *(f"ions/{name}/" for name in ("fe-iv", "gd-iv", "nd-iv", "ce-iv", "w-i")),
        "lanthanides/",
    ],
)
def test_no_label_lies_on_another(visit, address):
    assert visit(address, 1280).evaluate(OVERLAPS) == []


def test_the_address_sets_the_page_and_keeps_what_is_typed(visit):
    page = settled(visit, "d3/ligand-field/?delta=17400&B=700&C=3000&geometry=octahedral")
    expect(page.locator("#states tbody tr").nth(1)).to_have_attribute("data-energy", "14157.2")
    page.fill("[name=delta]", "500 nm")
    expect(page.locator("#states .allowed").nth(1)).to_have_text(re.compile(r"20000\s*500\s*2.480"))
    assert kept(page) == {"delta": "500 nm", "B": "700", "C": "3000", "geometry": "octahedral"}
    page.fill("[name=bands]", "17400 24389.9")
    expect(page.locator("#fit")).to_have_attribute("data-b", "700.0")
    page.reload()
    expect(page.locator("[name=delta]")).to_have_value("17400")


@pytest.mark.parametrize(
    "query", ["delta=-1", "B=0", "C=inf", "delta=17,4", "geometry=<b>", "bands=x"]
)
def test_a_bad_value_gets_a_message_and_leaves_the_figure(visit, query):
    page = settled(visit, f"d3/ligand-field/?{query}")
    expect(page.locator("[role=alert]")).not_to_be_empty()
    expect(page.locator("[role=alert] b")).to_have_count(0)
    expect(page.locator("#states tbody tr")).to_have_count(20)
    expect(page.locator("#cursor circle")).to_have_count(4)


def test_what_is_typed_while_the_matrices_load_is_kept(browser, site_url):
    with browser.new_page() as page:
        held = []
        page.route("**/matrices.json", lambda route: held.append(route))
        with page.expect_request("**/matrices.json"):
            page.goto(f"{site_url}d3/ligand-field/")
        page.fill("[name=bands]", "17400 24389.9")
        held[0].continue_()
        expect(page.locator("[name=B]")).to_have_value("700")


def test_the_cursor_by_mouse_touch_and_keyboard(visit):
    page = settled(visit, "d6/ligand-field/?B=1000", has_touch=True)
    ground = page.locator("#states tbody th").first
    page.locator("#figure svg").scroll_into_view_if_needed()

    def tick(ratio):
        box = page.locator("#figure .haloed text", has_text=ratio).bounding_box()
        return box["x"] + box["width"] / 2, box["y"] - 60

    page.mouse.move(*tick("10"))
    page.mouse.down()
    expect(ground).to_have_text("5T2g")
    page.mouse.move(*tick("30"), steps=3)
    expect(ground).to_have_text("1A1g")
    page.mouse.up()
    assert float(kept(page)["delta"]) == pytest.approx(30_000, abs=300)
    page.touchscreen.tap(*tick("10"))
    expect(ground).to_have_text("5T2g")
    page.locator("[name=ratio]").press("End")
    page.keyboard.press("ArrowLeft")
    expect(page.locator("[name=delta]")).to_have_value("39900")


def test_the_download_is_the_diagram_as_shown(visit):
    page = settled(visit, "d3/ligand-field/?geometry=tetrahedral")
    with page.expect_download() as download:
        page.click("#figure a[download]")
    svg = ElementTree.parse(download.value.path())
    assert "tetrahedral d3" in svg.find("{http://www.w3.org/2000/svg}title").text
    assert "4A2" in {"".join(node.itertext()) for node in svg.findall(".//{*}text")}


@pytest.mark.parametrize(("name", "ell", "n"), [("s-ii", 1, 3), ("fe-iii", 2, 6), ("tb-iv", 3, 8)])
def test_levels_agree_with_python(visit, name, ell, n):
    seeded = random.Random(name)
    values = {
        key: seeded.randint(30_000, 90_000) if key[0] == "F" else seeded.randint(-900, 2000)
        for key in parameter_names(ell)
    }
    page = settled(visit, f"ions/{name}/?{urlencode(values)}")
    expect(page.locator("#changed")).to_be_visible()
    assert [(int(x["twoJ"]), float(x["energy"])) for x in page.evaluate(TYPE, {})["rows"]] == [
        (x.two_j, pytest.approx(x.energy, abs=0.051)) for x in levels(ell, n, **values)
    ]
    assert page.evaluate(OVERLAPS) == []


def test_matrices_load_once_and_only_when_a_parameter_changes(visit):
    page = settled(visit, "ions/ce-iv/")
    page.wait_for_load_state("networkidle")
    fetched = (
        "performance.getEntriesByType('resource').filter((x) => /matrices/.test(x.name)).length"
    )
    upper = page.locator("#levels tbody tr").last
    assert page.evaluate(fetched) == 0
    for zeta, energy in (("600", "2100.0"), ("1e3", "3500.0"), ("1,5", "3500.0")):
        page.fill("[name=zeta]", zeta)
        expect(upper).to_have_attribute("data-energy", energy)
    expect(page.locator("[role=alert]")).to_contain_text("no comma")
    assert page.evaluate(fetched) == 1
    page.click("text=Reset")
    expect(page.locator("#changed")).to_be_hidden()
    assert kept(page) == {}


def test_a_term_of_f7_is_found_in_one_tap(visit):
    page = visit("f7/parentage/")
    page.click("nav a[href='#6I']")
    expect(page.locator("#parentage li:visible")).to_have_count(9)


@pytest.mark.parametrize(
    ("query", "text", "address"),
    [
        ("3d3", "Parentage", "d3/parentage/"),
        ("4d 5p", "Energies", "energies/#pd"),
        ("d6 low spin", "Ligand field", "d6/ligand-field/"),
        ("Fe3+", "Levels of Fe3+", "ions/fe-iv/"),
    ],
)
def test_the_calculator_leads_on(visit, site_url, query, text, address):
    page = visit(f"calculator/?{urlencode({'q': query})}")
    page.locator("#pages a", has_text=text).click()
    expect(page).to_have_url(site_url + address)
