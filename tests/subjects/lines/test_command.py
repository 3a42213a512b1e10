import csv

import pytest

from tests.conftest import OXYGEN_LEVELS, record_of


def test_the_answer_leads_with_the_wavelength(run):
    status, out, _ = run("transition", "Na", "2S1/2", "->", "2P3/2")
    assert status == 0
    assert (
        "589.158 nm in vacuum, 588.995 nm in air (16973.4 cm⁻¹, 2.10443 eV)" in out.split("\n")[0]
    )
    assert "physics.nist.gov" in out


@pytest.mark.parametrize(
    "words",
    [["Na 3s-3p3/2"], ["Na", "2S1/2", "2P3/2"], ["Na", "3S1/2-3P3/2"], ["Na 2S1/2", "Na 2P3/2"]],
)
def test_the_two_sides_however_they_are_parted(run, words):
    assert record_of(run, "transition", *words)["vacuum_nm"] == 589.158


def test_the_fields_of_a_transition(run):
    record = record_of(run, "transition", "[O III] 3P2 -> 1D2")
    assert [level["energy"] for level in record["levels"]] == [306.174, 20273.27]
    assert [record[x] for x in ("wavenumber", "vacuum_nm", "air_nm")] == [19967.1, 500.824, 500.684]
    assert record["rates"]["A_M1"] == pytest.approx(0.0205, rel=0.03)
    assert (record["induced"], record["other_parity"], record["observed"]) == (None, None, True)
    laser = record_of(run, "transition", "Nd3+ 4F3/2 -> 4I11/2")
    assert laser["induced"]["U2"] == 0 < laser["induced"]["U4"] < laser["induced"]["U6"]
    telecom = record_of(run, "transition", "Er3+ 4I13/2 -> 4I15/2")
    # Caspary's, for ZBLAN.
    assert telecom["induced"] == pytest.approx({"U2": 0.0195, "U4": 0.1173, "U6": 1.4328}, rel=0.01)
    assert "induced in a host" in laser["summary"] and not laser["observed"]
    rows = list(csv.DictReader(run("transition", "Na 2S -> 2P", "--format", "csv")[1].splitlines()))
    assert [(row["air_nm"], row["kinds"]) for row in rows] == [("588.995", "E1"), ("589.592", "E1")]


def test_with_no_parity_the_released_fields_stay_and_the_first_line_has_both(run):
    record = record_of(run, "transition", "2S1/2 -> 2P3/2")
    assert (record["rigorous"], record["ls"]) == (["M1", "E2"], [])
    assert record["summary"].startswith("A weak forbidden line")
    assert (record["other_parity"]["ls"], record["vacuum_nm"]) == (["E1"], None)
    first = run("transition", "2S1/2 -> 2P3/2")[1].split("\n")[0]
    assert "allowed" in first and "forbidden" in first


def test_check_keeps_its_verdict_and_says_where_else(run):
    status, out, _ = run("check", "Na", "2P3/2")
    assert status == 1
    assert "is not allowed" in out and "2p⁶ 3p ²P°₃/₂, at 16973 cm⁻¹" in out
    assert "lists no ⁷F" in run("check", "O III", "7F")[1]
    assert "Also" not in run("check", "2p2", "3P")[1]


def test_the_lines_of_an_ion_are_those_beside_its_page(run, site):
    for form in ("json", "csv"):
        out = run("lines", "O", "III", "--format", form)[1]
        assert out == (site / f"ions/o-iii/lines.{form}").read_text(encoding="utf-8")
    line = next(
        x for x in record_of(run, "lines", "O III")["lines"] if x["upper"] == 3 == x["lower"] + 1
    )
    assert list(line.items())[2:6] == [
        ("wavenumber", 19967.1),
        ("vacuum_nm", 500.824),
        ("air_nm", 500.684),
        ("observed", True),
    ]
    assert "36 s" in run("lines", "O III")[1]


def test_several_open_subshells_have_wavelengths_but_no_rates(run):
    first = record_of(run, "lines", "Fe II")["lines"][0]
    assert (round(first["vacuum_nm"]), first["A_M1"]) == (25988, None)


@pytest.mark.parametrize(
    ("words", "said"),
    [
        ([], "Name one"),
        (["Na"], "has one level"),
        (["3d5"], "no atom or ion"),
        (["--near", "x"], "Cannot read"),
    ],
)
def test_what_has_no_lines(run, words, said):
    status, _, error = run("lines", *words)
    assert status == 2 and said in error


def test_a_search_in_each_format(run):
    (line,) = record_of(run, "lines", "O", "--near", "5007A")["lines"]
    assert (line["ion"], line["matched"], line["air_nm"]) == ("O III", "air", 500.684)
    (row,) = csv.DictReader(
        run("lines", "O", "--near", "5007", "A", "--format", "csv")[1].splitlines()
    )
    assert (row["ion"], row["upper"], row["lower"]) == ("O III", "3", "2")
    out = run("lines", "--near", "O", "5007A")[1]
    assert "[O III]" in out.split("\n")[0] and "Only lines within ground configurations" in out


def test_a_maintainer_s_levels_stand_and_one_left_out_stays_out(run, project, monkeypatch):
    own = OXYGEN_LEVELS.replace("20273.27,NIST", "20306.174,Ours").replace(
        "O,2,1S,0,43185.74,NIST\n", ""
    )
    (project / "content/observed_levels.csv").write_text(own)
    monkeypatch.chdir(project)
    assert record_of(run, "transition", "O III 1D2 -> 3P2")["vacuum_nm"] == 500
    assert record_of(run, "transition", "O III 1S0 -> 1D2")["observed"] is False
    assert record_of(run, "transition", "O III 3D3 -> 3P2")["observed"] is True


@pytest.mark.parametrize(
    ("words", "status", "rigorous", "ls"),
    [
        (["3s 2S1/2", "3p 2P3/2"], 0, ["E1"], ["E1"]),
        (["2p2", "1D2", "2p2", "3P2"], 1, ["M1", "E2"], []),
        (["O", "III", "1S0", "->", "1D2"], 0, ["E2"], ["E2"]),
    ],
)
def test_transition(run, words, status, rigorous, ls):
    record = record_of(run, "transition", *words)
    assert (run("transition", *words)[0], record["rigorous"], record["ls"]) == (
        status,
        rigorous,
        ls,
    )
