"""The fit to bands on a ligand-field page, against the shared cases and against the command."""

import json
import random
import re
from urllib.parse import urlencode

import pytest
from playwright.sync_api import expect

from sitegen.cli import main
from sitegen.notation.text import PLAIN_DIGITS
from sitegen.subjects.ligand_field.complexes import ions_with
from tests.figures import TYPE, kept, settled
from tests.notation.quantities import READ, REFUSED
from tests.subjects.ligand_field.cases import PUBLISHED, TYPED

VALUES = re.compile(r"Δ = ([\d.]+), B = ([\d.]+) and C = ([\d.]+)")


def words(page, selector):
    return " ".join(page.locator(selector).text_content().split())


def address_of(case):
    ion, spin = re.fullmatch(r"(?:d\d|(.+?))(?: (high|low) spin)?", case.subject).groups()
    query = {"ion": ion, "spin": spin, **case.options}
    return f"d{case.n}/ligand-field/?{urlencode({key: x for key, x in query.items() if x})}"


@pytest.mark.parametrize("case", TYPED, ids=str)
def test_as_chemists_type_it(visit, case):
    page = settled(visit, address_of(case))
    values = map(float, VALUES.search(words(page, "#values")).groups())
    places = [dict(zip(("delta", "b", "c"), values, strict=True))]
    if "bands" in case.options:
        places.append(page.evaluate("({ ...document.querySelector('#fit').dataset })"))
    for place in places:
        found = {name: float(place[name.lower()]) for name in case.answer}
        assert found == pytest.approx(case.answer, rel=0.005)
    assert case.words in words(page, "#fit")
    assert not words(page, "[role=alert]")


def questions(n):
    """Published bands, and seeded ones that may or may not fit."""
    seeded, ions = random.Random(n), [ion.spelling for ion in ions_with(n)]
    found = [
        {"ion": ion, "geometry": "octahedral" if group == "Oh" else "tetrahedral", "bands": typed}
        for ion, group, bands, _ in PUBLISHED.values()
        for typed in (bands, re.sub(r"\S+=", "", bands))
        if ion in ions
    ]
    found += [{"bands": text} for text in [*READ, *REFUSED] * (n == 8)]
    for _ in range(10):
        bands = [seeded.randint(5000, 22_000)]
        for _ in range(seeded.choice([0, 1, 1, 2, 3])):
            bands.append(round(bands[-1] * seeded.uniform(1.1, 1.6)))
        question = {
            "bands": seeded.choice(["", "", "", "v1="]) + " ".join(map(str, bands)),
            "ion": seeded.choice(["", *ions[:5], ions[-2]]),
            "geometry": seeded.choice(["octahedral", "octahedral", "tetrahedral"]),
            "spin": seeded.choice(["", "", "high", "low"]),
        }
        held = {"heldB": seeded.choice(["", "", "700"]), "heldC": seeded.choice(["", "", "4B"])}
        found.append(question | held if 1 < n < 9 else question)
    return found


def command_of(n, ion, geometry, bands, spin, heldB, heldC):
    subject = f"{ion or f'd{n}'} {spin and f'{spin} spin'}".strip()
    options = {"geometry": geometry, "bands": bands, "B": heldB, "C": heldC, "format": "json"}
    return ["field", subject, *(f"--{name}={x}" for name, x in options.items() if x)]


@pytest.mark.parametrize("n", range(1, 10))
def test_fits_and_refusals_agree_with_the_command(visit, capsys, n):
    page = settled(visit, f"d{n}/ligand-field/")
    page.add_style_tag(content="body { visibility: hidden }")  # painting takes longer than a fit
    blank = {"geometry": "octahedral"} | dict.fromkeys(("ion", "spin", "heldB", "heldC"), "")
    for question in (blank | own for own in questions(n)):
        shown = page.evaluate(TYPE, question)
        status = main(command_of(n, **question))
        out, err = capsys.readouterr()
        if status:
            assert (shown["fit"], bool(shown["alert"])) == ({}, True), question
            assert shown["alert"] in " ".join(err.split()).translate(PLAIN_DIGITS), question
            continue
        record = json.loads(out)
        assert not shown["alert"], question
        assert shown["solutions"] == 1 + len(record["other_solutions"]), question
        for name in ("delta", *record["errors"]):
            assert float(shown["fit"][name.lower()]) == pytest.approx(record[name], rel=1e-4)
        text = words(page, "#fit")
        assert all(doubt.translate(PLAIN_DIGITS) in text for doubt in record["doubts"]), question
        assert ("Nearly as likely" in text) == record["close"], question


def test_one_click_takes_another_solution(visit):
    page = settled(visit, "d8/ligand-field/?ion=Ni2+&geometry=tetrahedral&bands=8500+16500")
    expect(page.locator("#states [data-energy='8500.0'] th")).to_have_text("3A2")
    before = page.locator("#cursor path").first.get_attribute("d")
    page.get_by_role("button", name="Solution 2").click()
    for _ in range(2):
        expect(page.locator("#states [data-energy='8500.0'] th")).to_have_text("3T2")
        expect(page.locator("#fit [aria-pressed=true]")).to_have_text("Solution 2")
        assert page.locator("#cursor path").first.get_attribute("d") != before
        assert (kept(page)["solution"], kept(page)["ion"]) == ("2", "Ni2+")
        page.reload()


def test_from_a_formula_to_its_fit(visit):
    page = visit(f"calculator/?{urlencode({'q': '[Co(NH3)6]Cl3'})}")
    expect(page.locator("#compact")).to_contain_text("Co3+, d6, low spin: 1A1g")
    page.get_by_role("link", name="fit its bands").click()
    page.fill("[name=bands]", "476 339 nm")
    expect(page.locator("#fit .answer")).to_contain_text("For Co3+, low spin.")


@pytest.mark.parametrize(
    ("ion", "message"),
    [("Cr3+", "no d8 ion"), ("[Ni(salen)]", "unknown ligand"), ("<b>x</b>", "<b>x</b>")],
)
def test_an_ion_that_is_left_out_is_named(visit, ion, message):
    page = settled(visit, f"d8/ligand-field/?{urlencode({'ion': ion, 'bands': '570 360 nm'})}")
    expect(page.locator("[role=alert]")).to_contain_text(message)
    expect(page.locator("#fit .answer")).to_contain_text("(assumed)")
