"""The pages of the term tables and of the elements."""

import csv
import json
import re

from tests.built import Links, by_id, cells, read, text, tree
from tests.published import G9, H11, TEXTBOOK, read_compact

CONFIGURATIONS = [f"{x}{n}" for ell, x in enumerate("spdfgh") for n in range(4 * ell + 3)]


def test_the_home_page_reaches_all_78_configurations(site):
    assert len(CONFIGURATIONS) == 78
    assert {f"./{name}/" for name in CONFIGURATIONS} <= set(Links(read(site, "index.html")).links)


def test_moments_and_roots(site):
    page = tree(site, "d7")
    assert "3.87 μB from the spin alone, and 6.63 μB" in text(by_id(page, "moments"))
    assert "10 quartets, 40 doublets" in text(by_id(page, "roots"))


def test_pages_and_downloads_hold_the_published_tables(site):
    published = {"g9": G9, "h11": H11}
    for ell, shell in enumerate(TEXTBOOK):
        for n, terms in enumerate(shell):
            published |= {f"{'spdf'[ell]}{twin}": terms for twin in (n, 4 * ell + 2 - n)}
    for name, terms in published.items():
        page, expected = tree(site, name), read_compact(terms)
        assert read_compact(text(by_id(page, "compact"))) == expected
        heat = next(table for table in page.iter("table") if "heat" in table.get("class"))
        assert expected == {
            (int(row[0]), L): int(count)
            for row in cells(heat)[1:]
            for L, count in enumerate(row[1:-1])
            if count
        }
        record = json.loads(read(site, f"{name}/terms.json"))
        for rows in (record["terms"], csv.DictReader(read(site, f"{name}/terms.csv").splitlines())):
            assert {
                (int(r["multiplicity"]), int(r["L"])): int(r["count"]) for r in rows
            } == expected


def test_the_shell_page_is_the_classic_table(site):
    rows = cells(by_id(tree(site, "f"), "terms"))[1:]
    assert [row[0] for row in rows] == [*(f"f{n} f{14 - n}" for n in range(7)), "f7"]
    assert [row[1].replace("°", "") for row in rows] == TEXTBOOK[3]


def test_every_configuration_page_has_the_same_sections(site):
    pages = (read(site, f"{name}/index.html") for name in CONFIGURATIONS)
    orders = {tuple(re.findall('<h2 id="(.+?)"', html)) for html in pages}
    assert orders == {
        ("counts", "lowest", "levels", "labels", "derivation", "jj", "atoms", "downloads")
    }


def test_the_homework_for_p2(site):
    page = tree(site, "p2")
    assert cells(by_id(page, "microstate-counts"))[1:] == [
        ["+3", "0", "0", "0", "0"],
        ["+2", "0", "0", "1", "0"],
        ["+1", "0", "1", "2", "1"],
        ["0", "0", "1", "3", "1"],
        ["−1", "0", "1", "2", "1"],
        ["−2", "0", "0", "1", "0"],
    ]
    listing = cells(by_id(page, "microstates"))[1:]
    assert len(set(map(tuple, listing))) == len(listing) == 15
    for ml, ms, *boxes in listing:
        spins = "".join(boxes)
        assert int(ml.replace("−", "-")) == len(boxes[0]) - len(boxes[2])
        assert 2 * int(ms.replace("−", "-")) == spins.count("↑") - spins.count("↓")
    assert cells(by_id(page, "jj-levels"))[1:] == [
        ["0", "1", "", "1", "2"],
        ["1", "", "1", "", "1"],
        ["2", "", "1", "1", "2"],
    ]


def test_microstates_are_listed_up_to_120(site):
    assert len(cells(by_id(tree(site, "d3"), "microstates"))) == 1 + 120
    assert by_id(tree(site, "g2"), "microstates") is None


def test_hunds_steps_for_d7(site):
    steps = text(tree(site, "d7").find(".//ol"))
    for words in ("5 up and 2 down", "S = 3/2", "m = +2, +1, for", "L = 3", "J = L + S = 9/2"):
        assert words in steps


def test_the_combined_downloads(site):
    records = json.loads(read(site, "data/terms.json"))
    assert records == [json.loads(read(site, f"{name}/terms.json")) for name in CONFIGURATIONS]
    for file, total in (("terms.csv", "term_count"), ("levels.csv", "level_count")):
        rows = csv.DictReader(read(site, f"data/{file}").splitlines())
        assert sum(int(row["count"]) for row in rows) == sum(record[total] for record in records)


def test_jj_pages(site):
    rows = [(0, 0, 0), (1, 3, 1), (2, 0, 0), (2, 4, 2), (3, 3, 1), (4, 0, 0)]
    assert json.loads(read(site, "jj/3-2/levels.json")) == [
        {"n": n, "two_j": two_j, "v": v, "count": 1} for n, two_j, v in rows
    ]
    assert ["4", "0, 2, 3, 4 ×2, 5, 6 ×2, 7, 8, 9, 10, 12"] in cells(tree(site, "jj/9-2"))


def test_elements_json(site):
    ions = {(r["symbol"], r["charge"]): r for r in json.loads(read(site, "data/elements.json"))}
    level = {"multiplicity": 6, "L": 0, "two_j": 5}
    assert ions["Fe", 3] == {
        **{"Z": 26, "symbol": "Fe", "charge": 3, "configuration": "1s2 2s2 2p6 3s2 3p6 3d5"},
        **{"nist": level, "hund": level, "predicted": False},
    }
    assert ions["Pb", 0]["nist"] == {"multiplicity": None, "L": None, "two_j": 0}
    assert ions["Og", 0]["predicted"]
    assert set(ions["Og", 0]["nist"].values()) == {None}
