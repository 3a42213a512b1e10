"""The commands terms and check."""

import csv
import io
import json

import pytest

from tests.conftest import record_of
from tests.published import H11, read_compact


def test_text(run):
    assert run("terms", "3d5") == (
        0,
        "Read as  3d⁵\n"
        "Terms    ²(S P D₃ F₂ G₂ H I) ⁴(P D F G) ⁶S\n"
        "Total    16 terms, 37 levels, 252 states, even parity\n"
        "Lowest   ⁶S₅/₂ by Hund's rules\n"
        "Moment   5.92 μB spin-only, 5.92 μB free-ion\n"
        "Roots    1 sextet, 24 quartets, 75 doublets\n",
        "",
    )


def test_levels_and_parents(run):
    assert "³P: 0, 1 (3/2), 2 (3/2)" in run("terms", "p2", "--levels")[1]
    assert "⁷S from ⁶S + ²S" in run("terms", "3d5", "4s")[1]
    assert "⁹D° from ⁸S° + ²D" in run("terms", "4f7", "5d", "--parents")[1]


def test_json_of_p2(run):
    record = json.loads(run("terms", "p2", "--format", "json")[1])
    terms = [{"multiplicity": 1, "L": 0}, {"multiplicity": 1, "L": 2}, {"multiplicity": 3, "L": 1}]
    with_v = [term | {"v": v} for term, v in zip(terms, (0, 2, 2), strict=True)]

    def levels(*pairs):
        return [{"two_j": two_j, "count": count} for two_j, count in pairs]

    assert record == {
        "schema": 1,
        "configuration": "p2",
        "parity": "even",
        "states": 15,
        "term_count": 3,
        "level_count": 5,
        "terms": [term | {"count": 1} for term in terms],
        "levels": levels((0, 2), (2, 1), (4, 2)),
        "hund": {"multiplicity": 3, "L": 1, "two_j": 0},
        "moments": {"spin_only": 2.83, "free_ion": 0},
        "roots": [{"multiplicity": 1, "count": 6}, {"multiplicity": 3, "count": 3}],
        "seniority": [term | {"count": 1} for term in with_v],
        "labels": [term | {"index": None, "W": None, "U": None} for term in with_v],
        "lande": [
            terms[term] | {"two_j": two_j, "g": g}
            for term, two_j, g in [
                (0, 0, None),
                (1, 4, "1"),
                (2, 0, None),
                (2, 2, "3/2"),
                (2, 4, "3/2"),
            ]
        ],
        "microstates": [{"two_ms": 0, "counts": [3, 2, 1]}, {"two_ms": 2, "counts": [1, 1]}],
        "jj": [
            {"lower": 2, "upper": 0, "levels": levels((0, 1))},
            {"lower": 1, "upper": 1, "levels": levels((2, 1), (4, 1))},
            {"lower": 0, "upper": 2, "levels": levels((0, 1), (4, 1))},
        ],
    }


def test_json_of_two_subshells_keeps_notes_off_standard_output(run):
    _, out, err = run("terms", "2p5.(2P*).3d", "--format", "json")
    record = json.loads(out)
    assert record["hund"] == {"multiplicity": 3, "L": 3, "two_j": None}
    assert not {"seniority", "labels"} & set(record)
    assert record["parents"][0] == {
        "multiplicity": 1,
        "L": 1,
        "from": [
            {
                "first": {"multiplicity": 2, "L": 1},
                "second": {"multiplicity": 2, "L": 2},
                "count": 1,
            }
        ],
    }
    assert "set aside" in err


def test_an_ion_is_shown_with_its_core(run):
    assert run("terms", "Eu3+")[1].startswith("Read as  [Xe] 4f⁶\n")
    record = record_of(run, "terms", "Co2+")
    assert record["configuration"] == "1s2 2s2 2p6 3s2 3p6 3d7"
    assert record["roots"] == [{"multiplicity": 2, "count": 40}, {"multiplicity": 4, "count": 10}]
    assert record["moments"] == {"spin_only": 3.87, "free_ion": 6.63}


def test_a_pasted_label_is_checked(run):
    assert "Pauli" in run("terms", "2p2 3D")[1]
    assert "Pauli" in run("terms", "2p2 3D", "--format", "json")[2]


def test_jj_and_jk(run):
    record = record_of(run, "terms", "2p-2 2p+1")
    assert (record["coupling"], record["terms"], record["level_count"]) == ("jj", [], 1)
    assert record["levels"] == [{"two_j": 3, "count": 1}]
    rows = record_of(run, "terms", "6p 7s", "--coupling", "jj")["coupled_levels"]
    labels = ["(1/2,1/2)*0", "(1/2,1/2)*1", "(3/2,1/2)*1", "(3/2,1/2)*2"]
    assert [row["label"] for row in rows] == labels
    assert "²P°₃/₂: ²[3/2]°₁,₂" in run("terms", "2p5 3s", "--coupling", "jk")[1]


def test_a_term_alone(run):
    record = record_of(run, "terms", "8S7/2")
    assert [record[key] for key in ("S", "L", "two_j", "g", "degeneracy")] == ["7/2", 0, 7, "2", 8]
    assert record["configurations"][0] == {"configuration": "f7", "count": 1}
    assert "Found in p³, f³" in run("terms", "4S*")[1]


@pytest.mark.parametrize("form", ["text", "json", "csv", "latex"])
@pytest.mark.parametrize(
    "words",
    [["2p3/2"], ["4I15/2"], ["t2g3"], ["2p5 3p", "--coupling", "jK"], ["d3", "--group", "D3h"]],
)
def test_every_subject_comes_in_every_format(run, words, form):
    status, out, _ = run("terms", *words, "--format", form)
    assert status == 0
    assert {"text": "Read as", "json": '"schema":1', "csv": "\n", "latex": "$"}[form] in out[:-1]


def test_csv(run):
    rows = csv.DictReader(io.StringIO(run("terms", "h11", "--format", "csv")[1]))
    table = {(int(row["multiplicity"]), int(row["L"])): int(row["count"]) for row in rows}
    assert table == read_compact(H11)
    assert run("terms", "2p", "--format", "csv", "--levels")[1] == (
        "configuration,term,multiplicity,L,parity,count,two_j,g_numerator,g_denominator\n"
        "2p1,2P,2,1,odd,1,1,2,3\n2p1,2P,2,1,odd,1,3,4,3\n"
    )


def test_latex(run):
    assert run("terms", "2p2", "--format", "latex")[1] == (
        r"$\mathrm{2p}^{2}$: ${}^{1}(\mathrm{S}\ \mathrm{D})$ ${}^{3}\mathrm{P}$" "\n"
    )


@pytest.mark.parametrize(
    ("words", "status", "answer"),
    [
        (["3d6", "4s2", "a 5D"], 0, "once"),
        (["3d6", "5F"], 1, "Pauli"),
        (["Fe", "IV", "6S"], 0, "once"),
        (["3d6", "z", "5D"], 0, "prefix"),
        (["3d6", "s", "6D"], 0, "3d⁶ s¹"),
        (["3d4", "1G2", "J=4"], 0, "¹G(2)₄"),
        (["2p5", "3p", "2[7/2]3"], 1, "K = 7/2"),
    ],
)
def test_check(run, words, status, answer):
    found, out, _ = run("check", *words)
    assert found == status
    assert answer in out


def test_terms_in_a_group(record):
    assert record("terms d2 --group O_h")["split"] == [
        {"multiplicity": m, "irrep": irrep, "count": count}
        for m, irrep, count in [
            *((1, "A1g", 2), (1, "Eg", 2), (1, "T1g", 1), (1, "T2g", 2)),
            *((3, "A2g", 1), (3, "T1g", 2), (3, "T2g", 1)),
        ]
    ]
    assert record("terms d6 low spin")["split"] == [{"multiplicity": 1, "irrep": "A1g", "count": 1}]
