"""An ion's page, and its parameters."""

import json
import random
from urllib.parse import urlencode

import numpy as np
import pytest
from playwright.sync_api import expect

from sitegen.cli import main
from sitegen.notation.text import PLAIN_DIGITS
from sitegen.spectra import levels
from sitegen.spectra.free_ion.parameters import parameter_names
from sitegen.subjects.levels.report import composition, g_text
from tests.figures import OVERLAPS, TYPE, centre_of_text, kept, settled


@pytest.mark.parametrize(
    ("name", "label", "energy"), [("eu-iv", "5D0", 17.3), ("fe-iii", "1F3", 42.9)]
)
def test_a_levels_label_stands_at_its_line(visit, name, label, energy):
    """The energies are Carnall's and NIST's, in thousands."""
    texts = visit(f"ions/{name}/", 1280).locator("#diagram text")
    zero, ten, own = (centre_of_text(texts, words)[1] for words in (0, 10, label))
    assert 10 * (own - zero) / (ten - zero) == pytest.approx(energy, abs=0.3)


def test_the_heading_and_the_rms_follow_the_parameters(visit):
    """With ζ, α and M⁰ at zero, ¹D and ¹S of p² lie 0.24 F² and 0.6 F² above ³P."""
    misses = np.subtract([0, 113.178, 306.174, 20273.27, 43185.74], [0, 0, 0, 19_200, 48_000])
    page = settled(visit, "ions/o-iii/?F2=80000&zeta=0&alpha=0&M0=0")
    expect(page.locator("#changed")).to_be_visible()
    heading = " ".join(page.locator("dl.facts").first.inner_text().split())
    heading = heading.replace(" Lines 9", "")  # where the site has the lines
    assert heading == f"Levels 5 Observed 5 rms at your parameters {misses.std():.1f} cm−1"
    figures = f"−{-misses.mean():.1f}, and an rms about it of {misses.std():.1f}"
    expect(page.locator("#misses")).to_contain_text(figures)
    residuals = page.locator("#levels td:nth-child(4)").all_inner_texts()
    assert [float(x.replace("−", "-")) for x in residuals] == pytest.approx(misses, abs=0.051)
    page = settled(visit, "ions/ce-iv/?zeta=600")
    expect(page.get_by_text("Error in LaF")).to_be_hidden()


@pytest.mark.parametrize(("name", "ell", "n"), [("fe-iv", 2, 5), ("nd-iv", 3, 3)])
@pytest.mark.parametrize("given", [{"zeta": 400}, {"F2": 70_000}])
def test_degenerate_levels_are_named_alike_in_both_languages(visit, name, ell, n, given):
    query = urlencode(dict.fromkeys(parameter_names(ell), 0) | given)
    page = settled(visit, f"ions/{name}/?{query}")
    expect(page.locator("#changed")).to_be_visible()
    rows = page.locator("#levels tbody tr")
    cells = rows.evaluate_all("(all) => all.map((row) => [...row.cells].map((x) => x.textContent))")
    assert [(row[0], row[-2], row[-1].split(" NIST")[0]) for row in cells] == [
        (x.name, g_text(x), composition(x).translate(PLAIN_DIGITS)) for x in levels(ell, n, **given)
    ]


@pytest.mark.parametrize(("name", "ell", "n"), [("s-ii", 1, 3), ("fe-iii", 2, 6), ("tb-iv", 3, 8)])
def test_levels_agree_with_python(visit, name, ell, n):
    seeded = random.Random(name)
    values = {
        key: seeded.randint(30_000, 90_000) if key[0] == "F" else seeded.randint(-900, 2000)
        for key in parameter_names(ell)
    }
    values |= {key: x / 100 for key, x in values.items() if key[0] == "M"}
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


def shown_levels(page):
    return [(int(x["twoJ"]), float(x["energy"])) for x in page.evaluate(TYPE, {})["rows"]]


@pytest.mark.parametrize(
    ("query", "ell", "n", "parameters"),
    [
        ("configuration=f2&F2=42253&zeta=1783", 3, 2, {"F2": 42253, "zeta": 1783}),
        (
            "configuration=3d³&B=900&C=4000&xi=0.03eV",
            2,
            3,
            {"F2": 72100, "F4": 50400, "zeta": 241.966},
        ),
        ("configuration=p4&F_2=3000&M0=5", 1, 4, {"F2": 75000, "M0": 5}),
        ("configuration=f13&zeta=2900", 3, 13, {"zeta": 2900}),
    ],
)
def test_any_parameters(visit, query, ell, n, parameters):
    page = settled(visit, f"ions/custom/?{query}")
    expect(page.locator("#standing")).to_be_hidden()
    assert shown_levels(page) == [
        (x.two_j, pytest.approx(x.energy, abs=0.051)) for x in levels(ell, n, **parameters)
    ]
    assert page.evaluate(OVERLAPS) == []


def test_from_an_element_to_a_prediction_and_on(visit, capsys):
    page = visit("elements/w/")
    page.click("#w-xxvi >> text=predicted levels")
    expect(page.locator("#standing")).to_contain_text("predicted, not fitted or observed")
    main(["levels", "W XXVI", "--format", "json"])
    expected = json.loads(capsys.readouterr().out)["levels"]
    assert shown_levels(page) == [
        (x["two_j"], pytest.approx(x["energy"], abs=0.11)) for x in expected
    ]
    page.fill("[name=zeta]", "9000")
    expect(page.locator("#standing")).to_be_hidden()
    expect(page.locator("#kind")).to_have_text("Computed")
    assert (kept(page)["configuration"], kept(page)["zeta"]) == ("f3", "9000")
    page.select_option("[name=configuration]", "d5")
    expect(page.locator("#standing")).to_contain_text("example values")
    expect(page.locator("#all-levels")).to_have_text("All 37 levels")


@pytest.mark.parametrize(
    ("address", "place", "words"),
    [
        ("eu-iv/?F2=401", "#slip", "Condon and Shortley"),
        ("ni-iii/?F2=12.234", "#slip", "12.234 eV"),
        ("custom/?configuration=d2&F2=50000", "#slip", "at zero"),
        ("cr-iv/?B=700", "#message", "became Slater’s"),
        ("custom/?configuration=<b>g2", "#message", "“<b>g2” is no open"),
        ("custom/?ion=fe-iv", "#message", "no prediction here"),
        ("custom/?configuration=d2&F6=1", "#message", "was left out"),
    ],
)
def test_what_is_said_of_an_address(visit, address, place, words):
    expect(visit(f"ions/{address}").locator(place)).to_contain_text(words)
