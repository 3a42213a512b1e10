import gzip

import pytest
from playwright.sync_api import expect

from sitegen.subjects.lines.names import marked, with_unit
from sitegen.subjects.lines.search_report import described, matched_text, sentences
from tests.built import flat
from tests.cases import POSITIONS
from tests.subjects.lines.answers import searched

ROWS = """() => [...document.querySelectorAll("#lines tbody tr")].map(
  (row) => [row.dataset.ion, ...[...row.cells].map((cell) => cell.textContent)])"""


def row_of(match, has_unit):
    (ion, line, rate, kind), gap = described(match.entry), match.entry.line.gap
    cells = ion, line, *marked(with_unit(gap), gap), matched_text(match, has_unit), rate, kind
    return [match.entry.species.spectrum, *map(flat, cells)]


def test_the_page_finds_what_the_command_finds(visit):
    page = visit("lines/")
    for typed, first, _ in POSITIONS:
        question, result = searched(typed)
        page.fill("input[name=q]", typed)
        expect(page.locator("#answer")).to_have_text(flat(" ".join(sentences(question, result))))
        rows = page.evaluate(ROWS)
        assert rows == [row_of(x, len(question.positions) == 1) for x in result.matches], typed
        assert [row[0] for row in rows[:1]] == [first] * bool(first)


def test_the_index_loads_on_first_use_in_light_pieces(visit, site):
    def loaded(page):
        names = page.evaluate("performance.getEntriesByType('resource').map(entry => entry.name)")
        return [name for name in names if name.endswith(".json")]

    page = visit("lines/")
    expect(page.locator("#line-search")).to_have_attribute("aria-busy", "false")
    assert not loaded(page)
    page.fill("input[name=q]", "5007 A")
    expect(page.locator("#lines")).to_be_visible()
    pieces = list((site / "static/lines").iterdir())
    assert 2 <= len(loaded(page)) <= 3 < len(pieces)
    assert max(len(gzip.compress(piece.read_bytes())) for piece in pieces) <= 60_000


def test_the_filter_the_address_and_a_refusal(visit, site_url):
    page = visit("lines/?q=5007A")
    page.fill("input[name=element]", "ni")
    expect(page.locator("#lines tbody th")).to_have_text(["[Ni V]"])
    expect(page).to_have_url(f"{site_url}lines/?q=5007A&element=ni")
    page.fill("input[name=q]", "<img src=x>")
    expect(page.locator("[role=alert]")).to_contain_text("<img src=x>")
    expect(page.locator("main img, #lines")).to_have_count(0)


def test_each_reading_of_a_bare_number_and_each_ion_is_a_link(visit):
    page = visit("lines/?q=5007")
    page.click("#readings >> text=5007 Å")
    expect(page.locator("#readings")).to_have_count(0)
    page.click("#lines tbody a")
    expect(page.locator("#line-table")).to_contain_text("500.684")


@pytest.mark.parametrize("typed", ["5007 Å", "500.7nm", "[O III] 5007"])
def test_a_wavelength_in_the_search_field_and_in_the_calculator(visit, site_url, typed):
    page = visit("d5/")
    page.fill("input[name=q]", typed)
    page.keyboard.press("Enter")
    page.wait_for_url(f"{site_url}lines/?q=*")
    expect(page.locator("#lines tbody tr").first).to_have_attribute("data-ion", "O III")
    page.goto("calculator/")
    page.fill("input[name=q]", typed)
    expect(page.locator("#compact")).to_contain_text("[O III]")


def test_a_transition_reads_only_its_own_ion(visit):
    page = visit("calculator/?q=Na+2S1/2+->+2P3/2")
    expect(page.locator("#compact")).to_contain_text("589.158")
    names = page.evaluate("performance.getEntriesByType('resource').map(entry => entry.name)")
    assert [name.split("/static/")[1] for name in names if name.endswith(".json")] == [
        "levels/na-i.json"
    ]
