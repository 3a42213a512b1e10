"""The commands levels and integrals."""

import re

import pytest

from tests.conftest import OXYGEN_LEVELS


def test_levels(record):
    given = record("levels f1 --set zeta=600")
    assert [(x["two_j"], x["energy"], x["observed"], x["g"]) for x in given["levels"]] == [
        (5, 0, None, round(6 / 7, 5)),
        (7, 2100, None, round(8 / 7, 5)),
    ]
    assert given["rms"] is None
    changed = record("levels Ce3+ --set ζ=600")
    assert [x["energy"] for x in changed["levels"]] == [0, 2100]
    assert "but for zeta" in changed["source"]


def test_integrals(record):
    """Cowan's G¹ is 5.787 eV, and Froese Fischer's energy of beryllium −14.573023."""
    found = record("integrals Ni2+ 2p5 3d9")
    assert (found["ion"], found["configuration"]) == ("Ni III", "1s2 2s2 2p5 3s2 3p6 3d9")
    assert found["integrals"]["G1(2p,3d)"] == pytest.approx(5.787 * 8065.5, rel=0.005)
    assert found["racah"]["C(3d)"] == pytest.approx(
        found["integrals"]["F4(3d,3d)"] * 5 / 63, rel=1e-5
    )
    plain = record("integrals Be --non-relativistic")
    assert (plain["relativistic"], plain["total_energy"]) == (False, pytest.approx(-14.573023))
    assert record("integrals Ar2+ 2s0 3p6")["configuration"] == "1s2 2p6 3s2 3p6"
    assert record("integrals Ba+ 5d")["configuration"].endswith("4d10 5s2 5p6 5d1")


def test_the_basis_of_an_ions_levels(record, run):
    bases = [record(f"levels {x}")["basis"] for x in ("Pr3+", "O III", "U4+", "O III --predicted")]
    assert bases == ["published", "fitted", "predicted", "predicted"]
    ground = record("levels Xe XXIX")["levels"][0]
    assert (ground["name"], ground["listed_as"]) == ("3F4", "(0,4)")
    assert "predicted, not fitted or observed" in run("levels", "U4+")[1].splitlines()[1]


@pytest.mark.parametrize(
    ("typed", "slater"),
    [
        ("d3 --set B=918 C=4133", {"F2": 49 * 918 + 7 * 4133, "F4": 12.6 * 4133}),
        ("d3 --set B=900 C=4B", {"F2": 77 * 900, "F4": 12.6 * 3600}),
        ("f2 --set F_2=300 F₄=46 f_6=4.4", {"F2": 67_500, "F4": 50_094, "F6": 32_391.216}),
        ("p2 --set F^2=8eV xi=20meV M0=2", {"F2": 64_524.35, "zeta": 161.311, "M0": 2}),
        ("d8 --set F2=12 F4=7 eV", {"F2": 96_786.5, "F4": 56_458.8}),
        # Carnall, Fields and Rajnak (1968) give Pr³⁺ both ways.
        (
            "f2 --set E1=4548.2 E2=21.937 E3=466.73",
            {"F2": 68_674.4, "F4": 50_395.4, "F6": 32_647.5},
        ),
        (
            "U4+ --set F2=4e4 F4=3e4 F6=2e4 zeta=1783",
            {"F2": 4e4, "F4": 3e4, "F6": 2e4, "zeta": 1783},
        ),
    ],
)
def test_parameters_as_papers_print_them(record, typed, slater):
    assert record(f"levels {typed}")["parameters"] == pytest.approx(slater, rel=1e-4)


def test_one_of_racahs_parameters_leaves_the_other(record):
    before, after = (record(f"levels Cr3+{x}")["parameters"] for x in ("", " --set B=700"))
    assert after == pytest.approx(before | {"F2": 49 * 700 + before["F4"] * 5 / 9})


@pytest.mark.parametrize(
    ("typed", "suggested", "ground"),
    [
        ("Eu3+ --set F2=401", "F_2=401", "7F0"),
        ("Ni2+ --set F2=12.234", "F2=12.234eV", "3F4"),
        ("d8 --set zeta=0.083 F2=12.234 F4=7.598", "zeta=0.083eV", "3F4"),
        ("Eu3+ --set F2=401 F4=59 F6=5.3 zeta=1320", "F_2=401 F_4=59 F_6=5.3 zeta=1320", "7F0"),
        (
            "d8 --set F2=12.234 F4=61000 zeta=650 alpha=80",
            "F2=12.234eV F4=61000 zeta=650 alpha",
            "3F4",
        ),
        ("d8 --set F2=1700 F4=120 zeta=0.08eV", "F_2=1700 F_4=120 zeta=0.08eV", "3F4"),
        ("f6 --set F2=401 zeta=1320", "F6=", "7F0"),
        ("d5 --set F2=80000 zeta=400", "F4=", "6S5/2"),
        ("d3 --set B=918 zeta=270", "C=4.5B", "4F3/2"),
    ],
)
def test_a_miscopied_parameter_is_answered_and_corrected(run, record, typed, suggested, ground):
    status, out, _ = run("levels", *typed.split())
    assert (status, out.splitlines()[1][:7]) == (0, "Warning")
    command = re.search("You may want: sitegen (.*)", out)[1]
    assert suggested in command
    assert "Warning" not in run(*command.split())[1]
    assert record(command)["levels"][0]["name"] == ground


def test_no_senseless_command_is_suggested(run):
    out = run("levels", "d8", "--set", "F2=1000", "F4=700")[1]
    assert ("looks like Condon" in out, "You may want" in out) == (True, False)


def test_a_sites_own_levels_are_used_and_named(run, project, monkeypatch):
    (project / "content/observed_levels.csv").write_text(OXYGEN_LEVELS.replace("NIST", "Ours"))
    monkeypatch.chdir(project)
    status, out, _ = run("levels", "O III")
    assert (status, "Tables in content/" in out, "Observed levels: Ours" in out) == (0, True, True)
