"""The calculator and the search field on a site that has the terms and no other subject."""

from urllib.parse import quote

import pytest
from playwright.sync_api import expect

from sitegen.cli import main
from tests.conftest import CONTENT, served


@pytest.fixture(scope="module")
def url(tmp_path_factory):
    folder = tmp_path_factory.mktemp("terms") / "repo"
    options = ["--subjects", "terms", "--max-l", "3", "--content", str(CONTENT)]
    assert main(["build", "--output", str(folder), *options]) == 0
    with served(folder) as url:
        yield url


@pytest.mark.parametrize(
    ("typed", "words"),
    [
        ("5007 Å", "does not have the search for spectral lines"),
        ("Fe 4658", "does not have the search for spectral lines"),
        ("What is the line at 589 nm?", "does not have the search for spectral lines"),
        ("Ni2+ 570 360 nm", "does not have ligand fields"),
        ("Na 2S1/2 -> 2P3/2", "does not have the lines of real ions"),
        ("3d 123", "“123”"),
    ],
)
def test_what_the_site_does_not_have(visit, url, typed, words):
    page = visit(url)
    page.fill("input[name=q]", typed)
    page.keyboard.press("Enter")
    expect(page.locator("[role=alert]")).to_contain_text(words)


@pytest.mark.parametrize(
    ("query", "words"),
    [
        (quote("Er3+") + "&label=4I", "allowed"),
        (quote("[Fe(CN)6]3-"), "low spin"),
        (quote("3s 2S1/2 -> 3p 2P3/2"), "electric dipole"),
        (quote("2p 3d"), "3(P D F)"),
    ],
)
def test_the_rest_is_answered_and_leads_only_to_what_is_there(visit, url, query, words):
    page = visit(f"{url}calculator/?q={query}")
    expect(page.locator("#result")).to_be_visible()
    expect(page.locator("#verdict, #compact").filter(has_text=words)).to_have_count(1)
    for address in page.locator("#result a").evaluate_all("(links) => links.map((a) => a.href)"):
        assert page.request.get(address).ok, address
