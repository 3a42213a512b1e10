"""The ligand-field page and its controls, against Python."""

import random
import re
from xml.etree import ElementTree

import pytest
from playwright.sync_api import expect

from sitegen.spectra import ligand_field
from tests.figures import OVERLAPS, TYPE, centre, kept, on_axes, settled

GEOMETRIES = ("octahedral", "tetrahedral")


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
        return on_axes(page, int(ratio), 75)

    page.mouse.click(*tick("10"))
    assert float(kept(page)["delta"]) == pytest.approx(10_000, abs=300)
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


def test_the_cursors_dots_stand_at_e_over_b(visit):
    """The quartets of d³ in Lever's closed form, at Δ/B = 20."""
    page = settled(visit, "d3/ligand-field/?delta=14000&B=700&C=3000", width=1280)
    half_root = (225 + 20**2 - 18 * 20) ** 0.5 / 2
    dots = sorted(map(centre, page.locator("#cursor circle").all()), key=lambda dot: -dot[1])
    expected = [on_axes(page, 20, E) for E in (0, 20, 37.5 - half_root, 37.5 + half_root)]
    assert dots == [pytest.approx(point, abs=1.5) for point in expected]


def test_a_line_and_its_row_light_each_other(visit):
    page = settled(visit, "d3/ligand-field/?delta=14000&B=700", width=1280, has_touch=True)
    page.locator("#figure svg").scroll_into_view_if_needed()
    lit = page.locator("#states .lit th")
    page.mouse.move(*on_axes(page, 27, 27))  # ⁴T₂g lies at Δ
    expect(lit).to_have_text("4T2g")
    page.mouse.move(*on_axes(page, 5, 70))
    expect(lit).to_have_count(0)
    page.touchscreen.tap(*on_axes(page, 27, 27))
    expect(lit).to_have_text("4T2g")
    expect(page.locator("#readout")).to_have_text("Δ = 14000 4A2g → 4T2g 14000 cm−1, 714 nm")
    row = page.locator("#states [data-irrep=Eg]").first
    row.hover()
    expected = on_axes(page, 20, float(row.get_attribute("data-energy")) / 700)
    assert centre(page.locator("#lit circle")) == pytest.approx(expected, abs=1.5)
    expect(page.locator("#lit path")).to_have_count(1)


def test_all_states_is_a_switch(visit):
    page = settled(visit, "d5/ligand-field/")
    rows, lines = page.locator("#states tbody tr:visible"), page.locator("#figure path.light")
    expect(rows).to_have_count(12)
    few = lines.get_attribute("d").count("M")
    page.check("#all-states")
    expect(rows).to_have_count(43)
    assert lines.get_attribute("d").count("M") >= few + 31
    assert (kept(page)["states"], page.evaluate(OVERLAPS)) == ("all", [])
    page.click("#all-rows summary")
    expect(page.locator("#all-states")).not_to_be_checked()


def test_the_download_is_the_diagram_as_shown(visit):
    page = settled(visit, "d3/ligand-field/?geometry=tetrahedral")
    with page.expect_download() as download:
        page.click("#figure a[download]")
    svg = ElementTree.parse(download.value.path())
    assert "tetrahedral d³" in svg.find("{http://www.w3.org/2000/svg}title").text
    assert "4A2" in {"".join(node.itertext()) for node in svg.findall(".//{*}text")}
