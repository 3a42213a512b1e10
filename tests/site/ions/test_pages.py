"""The pages of real ions."""

import csv
import json
import re
from xml.etree import ElementTree

import numpy as np
import pytest

from tests.conftest import OXYGEN_LEVELS
from tests.site.built import by_id, cells, page, read, text, tree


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
    assert "48 cm" in text(tree(site, "ions/pr-iv").find(".//dl"))
    header = "symbol,F2,F4,F6,zeta,alpha,beta,gamma,T2,T3,T4,T6,T7,T8,error"
    row = "Pr,68878,50347,32901,715.7,16.23,-566.6,1371,,,,,,,48"
    (project / "content/lanthanides.csv").write_text(f"{header}\n{row}\n")
    status, message = build("--max-l", "3")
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
