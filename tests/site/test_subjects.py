"""The pages of energies, parentage, ligand fields and real ions."""

import csv
import json
import sys
from collections import Counter
from dataclasses import replace
from fractions import Fraction
from xml.etree import ElementTree

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from sitegen.atoms.energies import verification
from sitegen.site.build import make_site
from sitegen.site.figures.labels import spread
from sitegen.site.options import checked_options
from tests.conftest import OXYGEN_LEVELS
from tests.site.built import by_id, cells, page, read, text, tree


def having(site, subpage):
    return {path.parent.name for path in site.glob(f"*/{subpage}")}


def test_which_configurations_have_which_pages(site):
    def names(letters, spare):
        return {f"{x}{n}" for x in letters for n in range(2, 4 * "spdfgh".index(x) + 1 + spare)}

    assert having(site, "energies") == names("pdfgh", 0)
    assert having(site, "parentage") == names("pdf", 1)
    assert having(site, "ligand-field") == {f"d{n}" for n in range(1, 10)}
    for address in ("d3", "d3/energies", "d3/parentage", "d3/ligand-field"):
        strip = tree(site, address).find(".//nav[@class='tabs']")
        assert text(strip) == "Terms Energies Parentage Ligand field"
        assert strip.find("a[@aria-current]").get("href").endswith(f"/{address}/")


def test_where_hunds_second_rule_fails(site):
    """Kutzelnigg and Morgan, Z. Phys. D 36, 197 (1996), have the case of h²."""
    failing = {
        x
        for x in having(site, "energies")
        if "rule fails" in read(site, f"{x}/energies/index.html")
    }
    assert failing == {f"h{twin}" for n in (2, 3, 8, 9) for twin in (n, 22 - n)}
    assert "predicts 3M, but at these ratios 3K lies lower" in text(
        by_id(tree(site, "h2/energies"), "order")
    )
    assert "prediction fails" in read(site, "h2/index.html")
    assert "prediction fails" not in read(site, "h4/index.html")


def test_the_energies_of_p2(site):
    found = tree(site, "p2/energies")
    assert cells(by_id(found, "hydrogenic"))[1:] == [
        ["3P", "0.0000"],
        ["1D", "0.2400"],
        ["1S", "0.6000"],
    ]
    assert cells(found.findall(".//table[@class='formulas']")[1]) == [
        ["3P", "F0−5F2"],
        ["1D", "F0+F2"],
        ["1S", "F0+10F2"],
    ]


def test_two_non_equivalent_electrons(site):
    pairs = json.loads(read(site, "energies/energies.json"))
    assert len(pairs) == 10
    by_term = {(x["multiplicity"], x["L"]): list(x["mean"].values()) for x in pairs[4]["blocks"]}
    assert by_term == {  # pp′, from Condon and Shortley (1935)
        (1, 0): ["1", "2/5", "1", "2/5"],
        (3, 0): ["1", "2/5", "-1", "-2/5"],
        (1, 1): ["1", "-1/5", "-1", "1/5"],
        (3, 1): ["1", "-1/5", "1", "-1/5"],
        (1, 2): ["1", "1/25", "1", "1/25"],
        (3, 2): ["1", "1/25", "-1", "-1/25"],
    }


def test_a_term_shows_only_its_parents(site):
    items = by_id(tree(site, "f3/parentage"), "4I").iter("li")
    assert list(map(text, items)) == ["3F −29", "3H 79"]  # −√(2/9) and √(7/9)
    rows = json.loads(read(site, "f7/parentage/parentage.json"))
    table = csv.DictReader(read(site, "f7/parentage/parentage.csv").splitlines())
    assert [Fraction(x["signed_square"]) for x in rows] == [
        Fraction(int(x["numerator"]), int(x["denominator"])) for x in table
    ]
    assert read(site, "f7/parentage/index.html").count("<li><b>") == len(rows)


def test_ground_terms_in_a_field(site):
    """Octahedral first, and high spin before low."""
    textbook = [
        *("2T2g 2E", "3T1g 3A2", "4A2g 4T1 2E", "5Eg 3T1g 5T2 1A1", "6A1g 2T2g 6A1 2T2"),
        *("5T2g 1A1g 5E 3T1", "4T1g 2Eg 4A2", "3A2g 3T1", "2Eg 2T2"),
    ]
    tables = [cells(by_id(tree(site, f"d{n}/ligand-field"), "ground"))[1:] for n in range(1, 10)]
    assert [" ".join(row[1] for row in table) for table in tables] == textbook
    assert [row[3] for row in tables[4][:2]] == ["5.92 μB", "1.73 μB"]


def test_the_correlation_of_d2(site):
    assert cells(by_id(tree(site, "d2/ligand-field"), "octahedral"))[1:] == [
        ["3F", "3T1g t2g2 3T2g t2g1 eg1 3A2g eg2"],
        ["1D", "1T2g t2g2 1Eg t2g2"],
        ["3P", "3T1g t2g1 eg1"],
        ["1G", "1T2g t2g1 eg1 1Eg eg2 1T1g t2g1 eg1 1A1g t2g2"],
        ["1S", "1A1g eg2"],
    ]


@pytest.mark.parametrize("n", range(1, 10))
def test_every_line_of_a_diagram_is_named(site, n):
    svg = ElementTree.parse(site / f"d{n}/ligand-field/tanabe-sugano.svg")
    texts = Counter("".join(node.itertext()) for node in svg.findall(".//{*}text"))
    ceiling = max(int(word) for word in texts if word.isdigit())
    lines = json.loads(read(site, f"d{n}/ligand-field/ligand-field.json"))["diagram"]["lines"]
    drawn = Counter(
        f"{x['multiplicity']}{x['irrep']}" for x in lines if min(x["E_over_B"]) < ceiling
    )
    assert {word: count for word, count in texts.items() if word.endswith("g")} == drawn
    assert texts["low\u00a0spin"] == (4 <= n <= 7)


def test_an_ions_page_and_its_links(site):
    rows = cells(by_id(tree(site, "ions/o-iii"), "levels"))[1:]
    assert [(row[0], row[2]) for row in rows] == [
        *(("3P0", "0.000"), ("3P1", "113.178"), ("3P2", "306.174")),
        *(("1D2", "20273.27"), ("1S0", "43185.74")),
    ]
    record = json.loads(read(site, "ions/o-iii/levels.json"))
    assert [row[1] for row in rows] == [f"{x['energy']:.1f}" for x in record["levels"]]
    misses = [x["observed"] - x["energy"] - record["offset"] for x in record["levels"]]
    assert record["rms"] == pytest.approx(np.sqrt(np.mean(np.square(misses))), abs=0.05)
    for address in ("elements/o", "p2", "ions"):
        assert "/ions/o-iii/" in read(site, f"{address}/index.html")
    assert "/d8/ligand-field/" in ElementTree.tostring(
        by_id(tree(site, "elements/ni"), "ni-iii"), "unicode"
    )


def test_the_whole_judd_ofelt_table_obeys_its_sum_rule(site):
    """Over all pairs of levels, each squared U^λ adds up to 2 C(12, N − 1), here with N = 3."""
    rows = list(csv.DictReader(read(site, "ions/nd-iv/judd-ofelt.csv").splitlines()))
    levels = json.loads(read(site, "ions/nd-iv/levels.json"))["levels"]
    for key in ("U2", "U4", "U6"):
        total = sum(float(x[key]) * (1 + (x["lower"] != x["upper"])) for x in rows)
        assert total == pytest.approx(2 * 66, abs=0.01)
        lowest = {int(x["upper"]): float(x[key]) for x in rows if x["lower"] == "0"}
        assert [lowest.get(i, 0) for i in range(len(levels))] == [x[key] for x in levels]


def test_the_dieke_diagram(site):
    columns = by_id(tree(site, "lanthanides"), "diagram").findall(".//{*}a")
    symbols = " ".join(a.get("href").removeprefix("../ions/").removesuffix("-iv/") for a in columns)
    assert symbols == "ce pr nd pm sm eu gd tb dy ho er tm yb"
    svg = ElementTree.parse(site / "lanthanides/dieke.svg")
    texts = {"".join(node.itertext()) for node in svg.findall(".//{*}text")}
    assert {"5D0", "5D4", "4S3/2", "4F3/2", "4G5/2", "4F9/2", "6P7/2", "3F4", "500"} <= texts


@given(st.lists(st.floats(0, 300), max_size=30))
def test_labels_keep_their_order_and_their_distance(wanted):
    places = spread(wanted, 10, 0, 300)
    ordered = [
        place for _, place in sorted(zip((round(x, 3) for x in wanted), places, strict=True))
    ]
    assert all(np.diff([-10, *ordered, 310]) > 10 - 1e-9)


def test_a_maintainers_own_levels(build, project):
    own = OXYGEN_LEVELS.replace("NIST", "<b>Us</b>") + "O,2,<i>,4,500,Us\nHe,1,2S,1/2,0,Us\n"
    (project / "content/observed_levels.csv").write_text(own)
    status, message = build()
    assert status == 0
    assert "O III: 2p² has no level with J = 4" in message
    assert "He II: It gets no page" in message
    html = page(project, "ions/o-iii")
    assert all(words in html for words in ("Flagged", "&lt;b&gt;Us&lt;/b&gt;", "&lt;i&gt;"))
    assert not (project / "out/observed_levels.csv").exists()


def test_a_fit_that_fails_does_not_stop_the_build(build, project, monkeypatch):
    def fail(*_):
        raise np.linalg.LinAlgError

    monkeypatch.setattr("sitegen.spectra.free_ion.fitting.fit", fail)
    (project / "content/observed_levels.csv").write_text(OXYGEN_LEVELS.replace("113.178", "114"))
    assert build()[0] == 0
    assert "fit of O<sup>2+</sup> failed" in page(project, "ions")


@pytest.mark.parametrize(
    "address", ["energies", "ions", "ions/o-iii", "p2/parentage", "lanthanides"]
)
def test_markdown_at_the_address_of_a_subject_is_kept(build, project, address):
    (path := project / f"content/{address}.md").parent.mkdir(exist_ok=True)
    path.write_text("# Our notes\n\nOur words.\n")
    assert build()[0] == 0
    assert "<h2>Our notes</h2>\n<p>Our words.</p>" in page(project, address)


@pytest.mark.parametrize(
    ("name", "fault", "words"),
    [
        ("coefficients", lambda found: {**found, next(iter(found)): Fraction(1, 3)}, "orthonormal"),
        ("coefficients", lambda found: {key: abs(x) for key, x in found.items()}, "orthonormal"),
        ("energy_blocks", lambda found: [replace(x, count=2) for x in found], "sum rule"),
    ],
)
def test_a_mismatch_stops_the_build(build, monkeypatch, name, fault, words):
    real = getattr(verification, name)
    monkeypatch.setattr(verification, name, lambda *arguments: fault(real(*arguments)))
    status, message = build("--max-l", "2")
    assert (status, words in message) == (2, True)


def test_a_rebuild_after_an_edit_does_no_physics(project):
    options, passed = checked_options(project / "content", project / "templates", "", 2), set()
    make_site(options, print, passed)
    (project / "content/index.md").write_text("Reworded.")
    called = set()
    sys.setprofile(lambda frame, *_: called.add(frame.f_code.co_name))
    try:
        files = make_site(options, print, passed)
    finally:
        sys.setprofile(None)
    assert b"Reworded." in files["index.html"]
    assert "render" in called
    assert not called & {"eigh", "eigvalsh", "mean_energies", "verify_matrices", "verify_subshell"}
