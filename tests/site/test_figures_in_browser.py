"""What all figures have in common, and the ways to their pages."""

from urllib.parse import urlencode

import pytest
from playwright.sync_api import expect

from tests.figures import FIGURE, OVERLAPS, settled


@pytest.mark.parametrize(
    "address",
    [
        *(f"d{n}/ligand-field/" for n in (2, 4, 5, 6, 7)),
        *(f"ions/{name}/?" for name in ("o-iii", "fe-iv", "ce-iv", "er-iv", "eu-iv")),
    ],
)
def test_the_script_draws_what_the_build_drew(visit, address):
    for width in (360, 1280) if "field" in address else (360,):
        built = visit(address, width, java_script_enabled=False).evaluate(FIGURE)
        page = settled(visit, address + "x=1" * address.endswith("?"), width=width)
        if address.endswith("?"):  # it is answered as the levels are computed
            expect(page.locator("[role=alert]")).to_contain_text("left out")
        near = {key: pytest.approx(built[key], abs=0.1) for key in ("means", "places")}
        assert page.evaluate(FIGURE) == built | near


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
