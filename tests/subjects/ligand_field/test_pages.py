"""The pages of ligand fields."""

import csv
import re
from collections import Counter
from xml.etree import ElementTree

import pytest

from tests.built import by_id, cells, read, text, tree

# The lines of the diagrams in textbooks; those of high spin first.
TEXTBOOK_LINES = {
    1: "2T2g 2Eg",
    2: "3T1g 3T2g 3T1g 3A2g 1T2g 1Eg 1A1g 1T2g",
    3: "4A2g 4T2g 4T1g 4T1g 2Eg 2T1g 2T2g 2A1g",
    4: "5Eg 5T2g 3T1g 3Eg 3T1g 3T2g 3A1g",
    5: "6A1g 4T1g 4T2g 4A1g 4Eg 4T2g 4Eg 2T2g 2A2g 2T1g 2T2g 2Eg",
    6: "5T2g 5Eg 3T1g 3T2g 3T1g 1A1g 1T1g 1T2g",
    7: "4T1g 4T2g 4T1g 4A2g 2Eg 2T1g 2T2g 2T1g",
    8: "3A2g 3T2g 3T1g 3T1g 1Eg 1A1g 1T2g 1T1g",
    9: "2Eg 2T2g",
}


def test_ground_terms_in_a_field(site):
    """Octahedral first, and high spin before low."""
    textbook = [
        *("2T2g 2E", "3T1g(F) 3A2", "4A2g 4T1(F) 2E", "5Eg 3T1g 5T2 1A1", "6A1g 2T2g 6A1 2T2"),
        *("5T2g 1A1g 5E 3T1", "4T1g(F) 2Eg 4A2", "3A2g 3T1(F)", "2Eg 2T2"),
    ]
    tables = [cells(by_id(tree(site, f"d{n}/ligand-field"), "ground"))[1:] for n in range(1, 10)]
    assert [" ".join(row[1] for row in table) for table in tables] == textbook
    assert [row[3] for row in tables[4][:2]] == ["5.92 μB", "1.73 μB"]
    assert [row[4] for row in tables[5]] == ["−0.4 Δ", "−2.4 Δ", "−0.6 Δ", "−1.6 Δ"]


def test_the_correlation_of_d2(site):
    assert cells(by_id(tree(site, "d2/ligand-field"), "octahedral"))[1:] == [
        ["3F", "3T1g(F) t2g2 3T2g t2g1 eg1 3A2g eg2"],
        ["1D", "1T2g t2g2 1Eg t2g2"],
        ["3P", "3T1g(P) t2g1 eg1"],
        ["1G", "1T2g t2g1 eg1 1Eg eg2 1T1g t2g1 eg1 1A1g t2g2"],
        ["1S", "1A1g eg2"],
    ]


@pytest.mark.parametrize(("n", "lines"), TEXTBOOK_LINES.items())
def test_a_diagram_draws_and_names_a_textbooks_lines(site, n, lines):
    found, expected = tree(site, f"d{n}/ligand-field"), Counter(lines.split())
    rows = by_id(found, "states").iterfind("tbody/tr")
    shown = (row for row in rows if "more" not in row.get("class"))
    assert (
        Counter(row.get("data-multiplicity") + row.get("data-irrep") for row in shown) == expected
    )
    download = ElementTree.parse(site / f"d{n}/ligand-field/tanabe-sugano.svg")
    for svg in [download, *by_id(found, "figure").findall("{*}svg")]:
        texts = [text(node) for node in svg.findall(".//{*}text")]
        named = Counter(re.findall(r"\d[AET]\d?g", " ".join(texts)))
        assert (named >= expected, named.keys()) == (True, expected.keys())
        if n in (2, 3, 7, 8):
            assert {x[1:] for x in texts} >= {"T1g(F)", "T1g(P)"}
        assert ("low spin" in texts) == (4 <= n <= 7)


def test_the_download_of_a_diagram(site):
    """The triplets of d² in closed form: Lever, Inorganic Electronic Spectroscopy (1984)."""
    rows = list(csv.DictReader(read(site, "d2/ligand-field/tanabe-sugano.csv").splitlines()))
    triplets = [row for row in rows if row["multiplicity"] == "3"]
    assert len(triplets) == 4 * 41
    for row in triplets:
        ratio = float(row["delta_over_B"])
        root = (225 + ratio**2 + 18 * ratio) ** 0.5
        first = (ratio - 15 + root) / 2
        expected = {"T1g 1": 0, "T2g 1": first, "A2g 1": first + ratio, "T1g 2": root}
        assert float(row["E_over_B"]) == pytest.approx(
            expected[f"{row['irrep']} {row['rank']}"], abs=1e-4
        )


def test_the_worked_example(site):
    """By the closed forms above, and the weak-field matrix of any textbook."""
    page = tree(site, "ligand-field")
    rows = [[float(x.replace("−", "-")) for x in row] for row in cells(by_id(page, "worked"))[1:]]
    assert [row[0] for row in rows] == [0, 10, 20, 30]
    for ratio, *energies in rows:
        root = (225 + ratio**2 + 18 * ratio) ** 0.5
        first = (ratio - 15 + root) / 2
        expected = [0.2 * ratio - first, first, root, first + ratio]
        assert energies == pytest.approx(expected, abs=0.051)
    words = text(page)
    assert all(x in words for x in ("15B", "−0.6Δ", "0.2Δ", "1.2Δ"))
