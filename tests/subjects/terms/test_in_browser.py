"""The pages of the term tables and of the elements, in a browser."""

import re

import pytest
from playwright.sync_api import expect

from tests.published import G9, H11, TEXTBOOK, read_compact

CLIPBOARD = ["clipboard-read", "clipboard-write"]


@pytest.mark.parametrize(("address", "published"), [("g9/", G9), ("h11/", H11)])
def test_the_papers_terms_can_be_read_off_the_page(visit, address, published):
    page = visit(address)
    box = page.locator("#compact").bounding_box()
    assert box["y"] + box["height"] < 740
    page.evaluate("getSelection().selectAllChildren(document.querySelector('#compact'))")
    assert read_compact(page.evaluate("getSelection().toString()")) == read_compact(published)


def test_every_number_is_there_without_javascript(visit):
    def numbers(page):
        return [
            part.text_content() for part in page.locator("#compact, dl, table, #arithmetic").all()
        ]

    plain = visit("f7/", java_script_enabled=False)
    assert numbers(plain) == numbers(visit("f7/"))
    assert read_compact(plain.inner_text("#compact")) == read_compact(TEXTBOOK[3][7])
    expect(plain.locator("main button:visible")).to_have_count(0)
    expect(plain.locator("td.plus, td.minus")).to_have_count(4)


def test_the_picker_by_mouse_touch_and_keyboard(visit):
    page = visit("p2/", has_touch=True)
    lit, arithmetic = page.locator("td.plus, td.minus"), page.locator("#arithmetic")
    page.click("[name=term][value='1D']")
    expect(arithmetic).to_have_text("1D: A(2, 0) − A(3, 0) − A(2, 1) + A(3, 1) = 1 − 0 − 0 + 0 = 1")
    expect(lit).to_have_text(["0", "0", "0", "1"])
    page.tap("[name=term][value='3S']")
    expect(arithmetic).to_contain_text("= 1 − 1 − 0 + 0 = 0, so there is no 3S")
    page.keyboard.press("ArrowRight")
    expect(arithmetic).to_have_text("3P: A(1, 1) − A(2, 1) − A(1, 2) + A(2, 2) = 1 − 0 − 0 + 0 = 1")
    expect(lit).to_have_count(4)


def test_the_pickers_arithmetic_gives_the_papers_table(visit):
    results = visit("h11/").evaluate(
        """[...document.querySelectorAll('[name=term]')].map((input) => {
            input.click();
            return input.value + document.querySelector('#arithmetic b').textContent;
        })"""
    )
    counts = {}
    for result in results:
        multiplicity, rest = re.fullmatch(r"(\d+)(.+)", result).groups()
        counts |= read_compact(f"{multiplicity}({rest})")
    assert {term: count for term, count in counts.items() if count} == read_compact(H11)


@pytest.mark.parametrize("address", ["p3/", "calculator/?q=2p3", "elements/n/"])
def test_copy_buttons(visit, address):
    page = visit(address, permissions=CLIPBOARD)
    latex = r"${}^{2}(\mathrm{P}\ \mathrm{D})^{\circ}$ ${}^{4}\mathrm{S}^{\circ}$"
    for index, expected in enumerate(["²(P D)° ⁴S°", latex]):
        button = page.locator("[data-copy]").nth(index)
        button.click()
        expect(button).to_have_text("Copied")
        assert page.evaluate("navigator.clipboard.readText()") == expected


def test_the_whole_periodic_table_shows_on_a_phone(visit):
    page = visit("elements/")
    boxes = page.evaluate(
        """[...document.querySelectorAll('.periodic a')].map((a) =>
            [a.getBoundingClientRect().right, a.scrollWidth - a.clientWidth])"""
    )
    assert len(boxes) == 118
    assert max(right for right, _ in boxes) <= 360
    assert max(overflow for _, overflow in boxes) <= 1
