"""sitegen field, and what terms and check say of a complex."""

import json
import re

import pytest

from tests.subjects.ligand_field.cases import PUBLISHED, TYPED


@pytest.fixture
def record(run):
    def record(*words):
        status, out, err = run(*words, "--format", "json")
        assert status == 0, err
        return json.loads(out)

    return record


@pytest.fixture
def said(run):
    return lambda command: " ".join(" ".join(run(*command.split())[1:]).split())


@pytest.mark.parametrize("case", TYPED, ids=str)
def test_as_chemists_type_it(record, said, case):
    options = " ".join(f"--{name} {value}" for name, value in case.options.items())
    command = f"field {case.subject} {options}"
    found, text = record(*command.split()), said(command)
    assert {name: found[name] for name in case.answer} == pytest.approx(case.answer, rel=0.005)
    assert found["configuration"] == f"d{case.n}"
    assert float(re.search(r"Δ = (\d+)", text)[1]) == pytest.approx(found["delta"], abs=0.51)
    assert case.words in text


@pytest.mark.parametrize("labelled", [False, True])
@pytest.mark.parametrize("source", PUBLISHED)
def test_published_assignments_come_first(record, source, labelled):
    """Authors fit in their own ways, so their Δ is only near."""
    ion, geometry, bands, delta = PUBLISHED[source]
    typed = bands if labelled else re.sub(r"\S+=", "", bands)
    found = record("field", ion, "--geometry", geometry, "--bands", typed)
    taken = [
        f"{x['multiplicity']}{x['irrep']}{'({})'.format(x['origin']) if 'origin' in x else ''}"
        f"={x['observed']:.0f}"
        for x in found["bands"]
    ]
    assert sorted(taken) == sorted(bands.split())
    assert found["delta"] == pytest.approx(delta, rel=0.065)


def test_the_states_follow_the_solution_that_is_taken(record):
    first, second = (
        record("field", "Ni2+", "--bands", "8500 16500", "--geometry", "Td", "--solution", number)
        for number in "12"
    )
    assert (first["other_solutions"][0]["delta"], first["delta"]) == (
        second["delta"],
        second["other_solutions"][0]["delta"],
    )
    for found, irrep in ((first, "A2"), (second, "T2")):
        (state,) = (x for x in found["states"] if (x["multiplicity"], x["irrep"]) == (3, irrep))
        assert state["energy"] == 8500


def test_what_they_ask_next(record):
    found = record("field", "Fe3+", "--delta", "35000", "--B", "600")
    assert (found["ion"], found["cfse"], found["spin_only"]) == ("Fe3+", -2.0, 1.73)
    found = record("field", "Ni2+", "--bands", "570 360 nm")
    # Textbooks give the free ion from 1,030 to 1,080.
    assert found["free_ion_B"] == pytest.approx(1080, rel=0.03)
    assert found["beta"] == pytest.approx(776 / found["free_ion_B"], abs=0.001)
    assert (found["cfse"], found["spin_only"]) == (-1.2, 2.83)
    # A B that was only assumed gives no ratio.
    assert record("field", "Cr3+", "--bands", "17400")["beta"] is None


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("K3[Fe(CN)6]", ("Fe3+", 5, "octahedral", "low")),
        ("K3[Cr(ox)3]", ("Cr3+", 3, "octahedral", None)),
        ("[Co(NH3)5Cl]Cl2", ("Co3+", 6, "octahedral", "low")),
        ("[CoF6]3-", ("Co3+", 6, "octahedral", "high")),
        ("[Fe(phen)2(NCS)2]", ("Fe2+", 6, "octahedral", None)),
        ("[FeCl4]-", ("Fe3+", 5, "tetrahedral", "high")),
    ],
)
def test_the_record_of_a_complex(record, formula, expected):
    found = record("terms", formula)["complex"]
    assert found == dict(zip(("ion", "d", "geometry", "spin"), expected, strict=True))


@pytest.mark.parametrize(
    ("command", "words", "absent"),
    [
        ("terms Mn3+ high spin", ["Ground ⁵Eg", "4.90 μB", "−0.6 Δ"], []),
        ("terms d7 tetrahedral", ["⁴A₂", "3.87 μB"], ["no element"]),
        ("terms [Fe(phen)2(NCS)2]", ["⁵T₂g", "¹A₁g", "no rule of thumb"], []),
        ("terms [Fe(CN)6]4-", ["rule of thumb", "6 CN at −1", "Fe²⁺"], ["⁵T₂g"]),
        ("terms Co(II)", ["3d⁷"], ["molecule"]),
        ("field Co(II) --bands 8100 19400", ["⁴T₁g(F)", "⁴T₁g(P)"], ["molecule"]),
        ("field CrIII --bands 14000", ["Cr²⁺", "Cr(III)"], []),
        ("field d8 --bands 570 360 nm", ["Ni²⁺ assumed"], ["lowest states"]),
        ("field Cr3+ --bands 17400 --B 700", ["B was held"], ["two unknowns"]),
        ("field Co3+ --bands 21000 29500", ["C is not fixed"], ["fix Δ, B and C"]),
        ("field [Fe(CN)6]3- --bands 420 320 nm", ["low spin: Δ"], ["high spin, Δ", "B = 8965"]),
        ("field ruby --bands 556 405 nm", ["ion such as Cr3+"], []),
        ("field Co3+ --bands 16600", ["low spin: Δ"], ["nearly as likely"]),
        ("field Rh3+ --bands 25500", ["low spin", "assumed"], []),
        ("field Cr3+ --delta 17400 --B 700 --zeta 200", ["no spin–orbit coupling"], []),
        ("field Cu2+ tetragonal --bands 12600", ["no lower symmetry"], []),
        ("field Ni2+ --bands 570 360 nm --solution 9", ["no solution 9"], []),
        ("field [Co(NH3)6]3+ --geometry Td --bands 21000", ["not tetrahedral"], []),
    ],
)
def test_what_is_said(said, command, words, absent):
    text = said(command)
    assert ([x for x in words if x not in text], [x for x in absent if x in text]) == ([], [])


@pytest.mark.parametrize(("label", "status"), [("2Eg", 0), ("4T2g", 1)])
def test_check_in_a_field(run, label, status):
    assert run("check", "t2g3", label)[0] == status


def test_the_columns_of_a_fit_subtract(run):
    out = run("field", "d8", "--bands", "8500", "13800", "25300")[1].replace("−", "-")
    rows = [list(map(int, row)) for row in re.findall(r"(\d+) +(\d+) +([+-]\d+)$", out, re.M)]
    assert len(rows) >= 3
    assert [observed - fitted for observed, fitted, _ in rows] == [row[2] for row in rows]


def test_states_at_given_values_and_their_fit(record):
    found = record(*["field", "Cr3+", "--delta", "17,400", "--B", "700", "--C", "3e3"])
    ground = {"multiplicity": 4, "irrep": "A2g", "energy": 0.0, "strong_field": "t2g3"}
    assert (found["configuration"], found["delta"], found["states"][0]) == ("d3", 17400, ground)
    quartets = [x["energy"] for x in found["states"] if x["multiplicity"] == 4]
    assert quartets == [0, 17400, 24389.9, 38310.1]
    fitted = record(*["field", "d3", "--bands", "17400", "24389.9", "38310.1"])
    assert (fitted["delta"], fitted["B"]) == pytest.approx((17400, 700), abs=0.1)
    assert [x["irrep"] for x in fitted["bands"]] == ["T2g", "T1g", "T1g"]
    assert record(*["field", "d1", "--bands", "500", "nm"])["delta"] == 20_000
