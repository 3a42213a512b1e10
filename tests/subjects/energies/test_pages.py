"""The pages of energies and parentage."""

import csv
import json
from fractions import Fraction

from tests.built import by_id, cells, read, text, tree


def having(site, subpage):
    return {path.parent.name for path in site.glob(f"*/{subpage}")}


def test_which_configurations_have_which_pages(site):
    def names(letters, spare):
        return {f"{x}{n}" for x in letters for n in range(2, 4 * "spdfgh".index(x) + 1 + spare)}

    assert having(site, "energies") == names("pdfgh", 0)
    assert having(site, "parentage") == names("pdf", 1)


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
