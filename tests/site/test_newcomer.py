"""Six questions, each answered within three steps of the home page, on a phone and on a desk."""

import re

import pytest
from playwright.sync_api import expect


def search(text):
    def step(page):
        page.fill("#search input", text)
        page.keyboard.press("Enter")

    return step


def follow(name):
    return lambda page: page.locator("main a").filter(has_text=re.compile(name)).last.click()


def bands(page):
    page.fill("input[name=bands]", "570 360 nm")


# The steps, where the answer stands, and what it says.
WALKS = {
    "terms": ([follow("^h11$")], "#compact", "12S"),
    "moment": ([search("moment of [Fe(CN)₆]³⁻")], "#compact", "1.73"),
    "bands": ([follow("bands of a complex"), follow("Ni2"), bands], "#fit", "776"),
    "bands, typed": ([search("Ni2+ 570 360 nm"), follow("from these bands")], "#fit", "776"),
    "line": ([search("5007 Å")], "#answer", "[O III]"),
    "integral": ([search("F² of U⁴⁺"), follow("Its Fk")], "#unscaled", "F2 = 76"),
    "lifetime": (
        [follow("Judd–Ofelt"), lambda page: page.click("[href*=er-iv][href*=judd]")],
        "#omega",
        "4I13/2, 8.",
    ),
    "lifetime, typed": (
        [search("lifetime of Er³⁺ ⁴I₁₃/₂ in a glass"), follow("in a glass")],
        "#omega",
        "4I13/2, 8.",
    ),
}


@pytest.mark.parametrize("width", [360, 1280])
@pytest.mark.parametrize("question", WALKS)
def test_the_walk(visit, question, width):
    page, (steps, place, words) = visit("./", width), WALKS[question]
    for step in steps:
        step(page)
    expect(page.locator(place)).to_contain_text(words)
