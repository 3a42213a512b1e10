import re

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

EVERY_KIND = [
    *("./", "f/", "p2/", "f7/", "jj/", "jj/9-2/", "no/such/page/"),
    *("elements/", "elements/ce/", "exceptions/"),
    *("insets/", "guide/"),
    *("energies/", "d3/energies/", "f3/parentage/", "ligand-field/", "ions/"),
    *("d7/ligand-field/?bands=8100+19400", "ions/o-iii/?F2=x", "ions/pr-iv/", "lanthanides/"),
    *("ions/eu-iv/judd-ofelt/", "lines/?q=5007", "calculator/?q=Eu3%2B+5D0+->+7F"),
    *("calculator/", "calculator/?q=3d5+4s&label=3D4", "calculator/?q=Si", "calculator/?q=2p-1"),
    *("calculator/?q=2p2+1D2+->+3P2", "calculator/?q=4I15/2", "calculator/?q=t2g3+eg1"),
]
LARGEST = ["h/", "s0/", "h11/", "elements/w/", "elements/og/"]
LARGEST += ["f6/energies/", "f7/energies/", "h11/energies/", "f7/parentage/", "ions/gd-iv/"]
# Axe is slow, and the rows of a long list are all alike.
SHORTEN = """document.querySelectorAll(
  ":is(tr, td, li, tbody, svg text, label, .systems > *, dl > div, section > details)" +
  ":nth-child(n + 5)"
).forEach((element) => element.remove())"""
# Only these leave the page, for axe's whole report is slow to pass on.
VIOLATIONS = """async (options) => {
  const { violations } = await axe.run({ ...options, resultTypes: ["violations"] });
  return violations.flatMap(({ help, nodes }) => nodes.map(({ html }) => `${help}: ${html}`));
}"""


def status_of(address):
    return 404 if address == "no/such/page/" else 200


def unfold(page):
    if "ligand-field/?" in page.url or "ions/o-iii/?" in page.url:
        page.wait_for_load_state("networkidle")
    expect(page.locator("[aria-busy=true]")).to_have_count(0)
    page.evaluate("document.querySelectorAll('details').forEach(d => { d.open = true; })")


@pytest.mark.parametrize("address", EVERY_KIND)
def test_a_phone_scrolls_only_down_and_axe_finds_no_violation(visit, address):
    page = visit(address, status=status_of(address))
    unfold(page)
    assert page.evaluate("document.documentElement.scrollWidth") <= 360
    page.evaluate(SHORTEN)
    page.evaluate(Axe().axe_script)
    assert page.evaluate(VIOLATIONS, {}) == []
    page.emulate_media(color_scheme="dark")
    assert page.evaluate(VIOLATIONS, {"runOnly": ["color-contrast", "link-in-text-block"]}) == []


@pytest.mark.parametrize(
    "address",
    ["calculator/?q=4f7+5f7+5g9+6h11", f"calculator/?q={'x' * 99}", *LARGEST],
)
def test_no_sideways_scroll_on_a_phone(visit, address):
    page = visit(address)
    unfold(page)
    assert page.evaluate("document.documentElement.scrollWidth") <= 360


def test_the_404_page_leads_home_from_any_depth(visit, site_url):
    page = visit("a/b/c/", status=404)
    page.click("text=list of configurations")
    expect(page).to_have_url(site_url)


@pytest.mark.parametrize(("address", "has_formulas"), [("guide/", True), ("d5/", False)])
def test_the_math_font_loads_only_where_it_is_needed(visit, address, has_formulas):
    loaded = "document.fonts.ready.then((fonts) => [...fonts].some((f) => f.status === 'loaded'))"
    assert visit(address).evaluate(loaded) == has_formulas


def test_a_matrix_has_columns_and_a_cancelled_term_a_stroke(visit):
    page = visit("guide/equations/")
    one, two = (page.locator("mtd > mn", has_text=x).bounding_box() for x in "12")
    assert two["x"] - one["x"] > 2 * one["width"]
    expect(page.locator("menclose").first).to_have_css("background-image", re.compile("gradient"))


@pytest.mark.parametrize("address", ["h11/energies/", "f7/energies/", "ions/eu-iv/"])
def test_a_long_page_is_folded_and_nothing_scrolls_within_it(visit, address):
    page = visit(address)
    assert page.evaluate("document.documentElement.scrollHeight") < 5000
    hidden = "(boxes) => boxes.map((box) => box.scrollHeight - box.clientHeight)"
    assert max(page.locator(".scroll").evaluate_all(hidden)) <= 1


def test_folded_rows_open_without_javascript(visit):
    page = visit("ions/eu-iv/", java_script_enabled=False)
    assert page.locator("#levels tbody tr:visible").count() == 30
    page.locator("summary", has_text="All 295 levels").first.click()
    assert page.locator("#levels tbody tr:visible").count() == 295


def test_an_address_opens_the_folds_around_its_target(visit):
    expect(visit("h11/energies/#2S").locator("[id='2S']")).to_be_visible()
