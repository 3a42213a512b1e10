"""The commands energies and parentage."""


def test_energies(record):
    doublet_d = next(x for x in record("energies d3")["blocks"] if x["count"] == 2)
    assert doublet_d.pop("matrix")["F2"] == [["1/7", "3/49*sqrt(21)"], ["3/49*sqrt(21)", "3/49"]]
    assert doublet_d == {
        **{"multiplicity": 2, "L": 2, "count": 2, "labels": ["2D1", "2D2"]},
        "mean": {"F0": "3", "F2": "5/49", "F4": "1/147"},
    }
    assert [x["mean"] for x in record("energies 1s2 2s 2p")["blocks"]] == [
        {"F0(2s,2p)": "1", "G1(2s,2p)": "1/3"},
        {"F0(2s,2p)": "1", "G1(2s,2p)": "-1/3"},
    ]


def test_parentage(record):
    assert {"term": "2D1", "parent": "3P", "signed_square": "-3/20"} in record("parentage 3d3")
