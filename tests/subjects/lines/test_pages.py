import json

from tests.built import by_id, cells, read, text, tree


def test_the_page_has_its_lines_lifetimes_and_other_configurations(site):
    page = tree(site, "ions/o-iii")
    _, *rows = cells(by_id(page, "line-table"))
    assert len(rows) == len(json.loads(read(site, "ions/o-iii/lines.json"))["lines"]) == 9
    # NIST, in air: 4363.209, 2320.951 and 5006.843 Å.
    assert [(row[0], row[2], row[-1]) for row in rows[:3]] == [
        ("1S0 → 1D2", "436.321", "E2"),
        ("1S0 → 3P1", "232.095", "M1 between terms"),
        ("1D2 → 3P2", "500.684", "M1 between terms"),
    ]
    assert "1D236 s" in text(page.find(".//dl[@class='facts lifetimes']"))
    assert cells(by_id(page, "configurations"))[1] == [
        "2s1 2p3",
        "10 of 10",
        "60325",
        "5S°2",
        "odd",
    ]
    assert [row[4] for row in cells(by_id(page, "levels"))[1:]] == [
        "",
        "88356",
        "32661",
        "493.26",
        "231.56",
    ]


def drawn(site, name):
    groups = by_id(tree(site, f"ions/{name}"), "diagram").iter("{http://www.w3.org/2000/svg}g")
    return {
        text(label) for group in groups if group.get("class") == "wavelength" for label in group
    }


def test_the_lines_that_people_know_are_drawn(site):
    assert {"500.7", "495.9", "436.3"} <= drawn(site, "o-iii")
    assert "465.8" in drawn(site, "fe-iii")
    assert {"≈1540", "≈544"} <= drawn(site, "er-iv")


def test_computed_lines_are_marked_and_rounded(site):
    _, *rows = cells(by_id(tree(site, "ions/u-v"), "line-table"))
    assert rows and all(
        row[1][0] == "≈" and len(row[1].strip("≈0").replace(".", "")) <= 3 for row in rows
    )
    assert not any(
        line["observed"] for line in json.loads(read(site, "ions/u-v/lines.json"))["lines"]
    )
