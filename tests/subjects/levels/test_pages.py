"""The pages of real ions."""

import csv
import json
import re
from xml.etree import ElementTree

import numpy as np
import pytest

from tests.built import by_id, cells, page, read, text, tree
from tests.conftest import OXYGEN_LEVELS


@pytest.mark.parametrize("name", ["o-iii", "fe-iii", "mo-ii", "pr-iv"])
def test_the_columns_of_levels_subtract(site, name):
    _, *rows = cells(by_id(tree(site, f"ions/{name}"), "levels"))
    compared = [[float(x.replace("−", "-")) for x in row[1:4]] for row in rows if row[2]]
    assert len(compared) >= 5
    for computed, observed, residual in compared:
        assert residual == pytest.approx(observed - computed, abs=0.0501)


def test_a_long_table_is_folded_and_an_index_is_no_j(site):
    table = by_id(tree(site, "ions/eu-iv"), "levels")
    rows = table.findall("tbody/tr")
    assert [row.get("class") for row in rows] == [None] * 30 + ["more"] * 265
    assert (text(rows[7][0]), text(rows[7][-1])[:9]) == ("5D0", "46% 5D(3)")
    assert "1 with S = 11/2; 120 with S = 9/2;" in text(by_id(tree(site, "h11"), "roots"))


def test_mistyped_parameters_of_a_lanthanide_lose_their_error(site, build, project):
    assert "53 cm" in text(tree(site, "ions/pr-iv").find(".//dl"))
    header = "symbol,F2,F4,F6,zeta,alpha,beta,gamma,T2,T3,T4,T6,T7,T8,error"
    row = "Pr,68878,50347,32901,715.7,16.23,-566.6,1371,,,,,,,48"
    (project / "content/lanthanides.csv").write_text(f"{header}\n{row}\n")
    status, message = build("--max-l", "3", subjects="levels")
    assert (status, "Pr: these are not Carnall’s" in message) == (0, True)
    for address in ("ions/pr-iv", "lanthanides"):
        assert not re.search(r">48<|48(&nbsp;| )cm", page(project, address))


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


def test_a_maintainers_own_levels(build, project):
    own = OXYGEN_LEVELS.replace("NIST", "<b>Us</b>") + "O,2,<i>,4,500,Us\nHe,1,2S,1/2,0,Us\n"
    (project / "content/observed_levels.csv").write_text(own)
    status, message = build(subjects="levels")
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
    assert build(subjects="levels")[0] == 0
    assert "fit of O<sup>2+</sup> failed" in page(project, "ions")


def test_the_two_scales_of_the_dieke_diagram_agree(site):
    texts = ElementTree.parse(site / "lanthanides/dieke.svg").findall(".//{*}text")
    heights = {node.text: node.get("y") for node in texts}
    pairs = {"250": "40", "500": "20", "1000": "10", "5000": "2"}  # nm, and 10³ cm⁻¹
    assert [heights[nm] for nm in pairs] == [heights[x] for x in pairs.values()]


def test_the_pages_judd_ofelt_table_is_the_downloads(site):
    head, *rows = cells(by_id(tree(site, "ions/nd-iv"), "strengths"))
    assert head[2:] == ["U(2)", "U(4)", "U(6)"]
    levels = json.loads(read(site, "ions/nd-iv/levels.json"))["levels"]
    assert [list(map(float, row[2:])) for row in rows] == [
        pytest.approx([level[key] for key in ("U2", "U4", "U6")], abs=6e-5) for level in levels
    ]


def test_every_ion_with_one_open_subshell_leads_to_its_levels(site):
    states = json.loads(read(site, "data/elements.json"))
    predictions = json.loads(read(site, "ions/custom/w.json"))
    rows = (
        by_id(tree(site, "elements/w"), "w-ii"),
        *tree(site, "elements/w").findall(".//tr[@id]")[1:],
    )
    tungsten = [x for x in states if x["symbol"] == "W" and x["charge"]]
    for state, row in zip(tungsten, rows, strict=True):
        subshells = re.findall(r"([spdf])(\d+)(?: |$)", state["configuration"])
        open_ones = [x for x, n in subshells if int(n) != 4 * "spdf".index(x) + 2]
        links = [a.get("href") for a in row.iterfind(".//a") if "levels" in text(a)]
        assert len(links) == (len(open_ones) == 1 and open_ones != ["s"]), state
        assert all("custom" not in x or x.split("=")[1] in predictions for x in links)


def test_predicted_levels_are_never_shown_as_fitted(site):
    uranium = tree(site, "ions/u-v")
    assert "No error is known" in text(by_id(uranium, "standing"))
    assert cells(by_id(uranium, "levels"))[0][1].startswith("Predicted")
    assert "little more than predictions" in text(by_id(tree(site, "ions/eu-iii"), "standing"))
    assert 'id="standing"' not in read(site, "ions/fe-iv/index.html")
    rows = csv.DictReader(read(site, "ions/parameters.csv").splitlines())
    bases = {row["ion"]: row["basis"] for row in rows}
    assert [bases[x] for x in ("U V", "Eu III", "Eu IV")] == ["predicted", "fitted", "published"]


def test_the_sources_label_is_shown_where_it_differs(site):
    assert cells(by_id(tree(site, "ions/xe-xxix"), "levels"))[1][-1].endswith("NIST: (0,4)")
    assert "NIST:" not in text(by_id(tree(site, "ions/o-iii"), "levels"))


def test_an_elements_integrals(site):
    """Cowan's program gives Fe³⁺ 12.043, 7.535 and 0.059 eV."""
    row = next(x for x in cells(by_id(tree(site, "elements/fe"), "radial")) if x[0] == "Fe IV")
    expected = pytest.approx([12.043 * 8065.5, 7.535 * 8065.5, 0.059 * 8065.5], rel=0.01)
    assert list(map(float, row[2:5])) == expected
    rows = csv.DictReader(read(site, "elements/fe/integrals.csv").splitlines())
    own = {x["name"]: float(x["value"]) for x in rows if x["ion"] == "Fe IV"}
    assert [own[name] for name in ("F2(3d,3d)", "F4(3d,3d)", "zeta(3d)")] == expected
