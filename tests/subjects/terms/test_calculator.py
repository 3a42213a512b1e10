import gzip

import pytest
from playwright.sync_api import expect


def test_typing_updates_the_answer_and_the_address(visit, site_url):
    page = visit("calculator/")
    page.locator("input[name=q]").press_sequentially("3d5 4s")
    expect(page.locator("#result")).to_have_attribute("data-levels", "74")
    expect(page).to_have_url(f"{site_url}calculator/?q=3d5+4s")
    page.reload()
    expect(page.locator("#result")).to_have_attribute("data-terms", "32")
    page.click("text=More on d5")
    expect(page).to_have_url(f"{site_url}d5/")


def test_what_is_typed_while_the_script_loads_is_kept(visit):
    page, held = visit("./"), []
    page.route("**/terms/calculator.js", lambda route: held.append(route))
    with page.expect_request("**/terms/calculator.js"):
        page.goto("calculator/?q=p2", wait_until="commit")
    page.fill("input[name=label]", "3D")
    held.pop().continue_()
    expect(page.locator("#verdict")).to_contain_text("Pauli")


def test_a_refusal_takes_the_old_answer_away_and_stays_text(visit):
    page = visit("calculator/?q=2p2")
    page.fill("input[name=label]", "<img src=x>")
    expect(page.locator("#verdict")).to_contain_text("<img src=x>")
    page.fill("input[name=q]", "<script>")
    expect(page.locator("[role=alert]")).to_contain_text("<script>")
    expect(page.locator("main img, main script, [data-terms]")).to_have_count(0)


def test_every_example_has_an_answer(visit):
    page = visit("calculator/")
    for index in range(len(page.locator("#example-list a").all())):
        with page.expect_navigation():
            page.locator("#example-list a").nth(index).click()
        expect(page.locator("#compact")).to_be_visible()
    expect(page.locator("#compact")).to_contain_text("forbidden line")


def test_the_other_reading_is_a_click_away(visit):
    page = visit("calculator/?q=nd")
    page.click("#notes a")
    expect(page.locator("#notes")).to_contain_text("the element neodymium")


def test_the_ions_load_only_when_needed_and_may_be_retried(visit):
    page = visit("calculator/?q=3d5")
    expect(page.locator("#compact")).to_be_visible()
    loaded = page.evaluate("performance.getEntriesByType('resource').map(entry => entry.name)")
    assert not [name for name in loaded if name.endswith(".json")]
    page.route("**/ions.json", lambda route: route.abort(), times=1)
    page.fill("input[name=q]", "Fe")
    expect(page.locator("[role=alert]")).to_contain_text("could not be loaded")
    page.fill("input[name=q]", "Fe+")
    expect(page.locator("#reading")).to_contain_text("3d6 4s1")


@pytest.mark.parametrize(
    ("typed", "address", "terms"),
    [
        ("Fe3+", "calculator/?q=Fe3%2B", "2(S P D3 F2 G2 H I) 4(P D F G) 6S"),
        ("3d⁵", "d5/", "2(S P D3 F2 G2 H I) 4(P D F G) 6S"),
        ("1s 2p", "calculator/?q=1s+2p", "1P° 3P°"),
        ("7i", "calculator/?q=7i", "2I"),
    ],
)
def test_the_search_field(visit, site_url, typed, address, terms):
    page = visit("elements/c/")
    page.fill("input[name=q]", typed)
    page.keyboard.press("Enter")
    expect(page).to_have_url(site_url + address)
    expect(page.locator("#compact")).to_have_text(terms)


def test_a_refusal_offers_each_reading_as_a_link(visit):
    page = visit("calculator/?q=Si+3")
    expect(page.locator("[role=alert] a")).to_have_text(["Si3+", "Si III"])
    page.click("text=Si III")
    expect(page.locator("#reading")).to_contain_text("[Ne] 3s2")


@pytest.mark.parametrize("failure", [{"status": 404}, {"body": "not ( a script"}])
def test_a_failed_script_is_reported(browser, site_url, failure):
    with browser.new_page() as page:
        reply = {"content_type": "text/javascript", **failure}
        page.route("**/subshells.js", lambda route: route.fulfill(**reply))
        page.goto(f"{site_url}calculator/?q=d5")
        expect(page.locator("[role=alert]")).to_contain_text("script failed")


def test_the_weight_of_the_first_load(visit, site, site_url):
    page = visit("calculator/?q=3d5")
    expect(page.locator("#compact")).to_be_visible()
    loaded = page.evaluate("performance.getEntriesByType('resource').map(entry => entry.name)")
    paths = ["calculator/index.html", *(url.removeprefix(site_url) for url in loaded)]
    assert sum(len(gzip.compress((site / path).read_bytes())) for path in paths) < 45_000
