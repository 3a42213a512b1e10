import csv
import io
import json
from fractions import Fraction
from statistics import fmean

import pytest

from sitegen.spectra import levels
from tests.magnetic_pairs import LIKE_ZETA
from tests.subjects.judd_ofelt.band_tables import PLAIN, SAME
from tests.subjects.judd_ofelt.zblan import ZBLAN, index_at


@pytest.fixture
def bands(tmp_path):
    (path := tmp_path / "bands.csv").write_text(PLAIN)
    return path


def record_of(run, *words):
    status, out, error = run("judd-ofelt", *map(str, words), "--format", "json")
    assert status == 0, error
    return json.loads(out)


def parameters_of(published):
    """The thesis ties M^k and P^k in other ratios, and leaves in them the part that imitates ζ."""
    own = {name: float(x) for name, x in (item.split("=") for item in published.parameters.split())}
    own.setdefault("T2", 0)
    m, p = own["M0"], own["P2"]
    own |= {"M2": 0.56 * m, "M4": 0.38 * m, "P4": 0.75 * p, "P6": 0.5 * p}
    factors = LIKE_ZETA[3]
    own["zeta"] += (published.electrons - 1) * sum(x * own[name] for name, x in factors.items())
    return own


@pytest.mark.parametrize("ion", ZBLAN)
def test_the_analyses_of_zblan_glass(run, tmp_path, ion):
    published = ZBLAN[ion]
    own = parameters_of(published)
    computed = levels(3, published.electrons, **own)

    def number(place):
        j, rank = place.split(":")
        return [n for n, x in enumerate(computed) if x.two_j == 2 * Fraction(j)][int(rank) - 1]

    rows, numbers = ["level,wavenumber,f (1e-8),error,n"], []
    for name, places, f, error in map(str.split, published.bands.strip().split("\n")):
        numbers.append(sorted(map(number, places.split("+"))))
        blend = [computed[n] for n in numbers[-1]]
        position = fmean([x.energy for x in blend], [x.two_j + 1 for x in blend])
        rows.append(f"{name},{position},{f},{error},{index_at(position)}")
    (path := tmp_path / "bands.csv").write_text("\n".join(rows))
    record = record_of(
        run, ion, "--bands", path, "--set", *(f"{x}={y:.6f}" for x, y in own.items())
    )
    assert [band["levels"] for band in record["bands"]] == numbers
    assert (record["fit"], len(record["warnings"])) == ("errors", ion == "Pr3+")  # its Ω₂ is loose
    assert [record[f"Omega{k}"] for k in (2, 4, 6)] == pytest.approx(published.omega, rel=0.01)
    ours = {row["level"]: row["ms"] for row in record["lifetimes"]}
    theirs = {
        number(x): 1000 / int(rate) for x, rate in (y.split("=") for y in published.rates.split())
    }
    assert {level: ours[level] for level in theirs} == pytest.approx(theirs, rel=0.01)


def test_the_first_line_is_omega_and_the_method_names_each_choice(run, bands):
    status, out, _ = run(
        "judd-ofelt", "Er3+", "--bands", str(bands), "--index", "1,5", "--fit", "f", "--keep-md"
    )
    assert status == 0 and out.startswith("Ω₂ = ")
    for words in (
        "oscillator strengths f",
        "part not subtracted",
        "(n² + 2)²/9n",
        "n = 1.5",
        "Carnall",
        "f (chosen)",
    ):
        assert words in out


def test_the_fields_of_an_analysis(run, bands):
    record = record_of(run, "Er3+", "--bands", bands, "--index", 1.5)
    assert (record["schema"], record["ion"], record["fit"]) == (1, "Er IV", "S")
    assert record["bands"][0]["observed"] == 1.863e-6 and set(record["errors"]) == {
        "Omega2",
        "Omega4",
        "Omega6",
    }
    first = record["emission"][0]
    assert (first["upper"], first["lower"], first["branching"]) == (1, 0, 1)
    # Caspary has 34 s⁻¹ in ZBLAN, whose index is 1.498 there.
    assert first["A_MD"] == pytest.approx(34, rel=0.02)
    assert record["lifetimes"][0]["ms"] == pytest.approx(
        1000 / (first["A_ED"] + first["A_MD"]), rel=1e-5
    )
    kept = record_of(run, "Er3+", "--bands", bands, "--index", 1.5, "--keep-md")
    assert kept["Omega6"] > 1.2 * record["Omega6"]


def test_typed_omega_skips_the_fit(run, bands):
    typed = ["--omega", "2.92e-20", "1.46e-20", "1.18e-20", "--index", "1.5"]
    alone, beside = (
        record_of(run, "Er", *typed),
        record_of(run, "Er:ZBLAN", *typed, "--bands", bands),
    )
    assert (alone["Omega2"], alone["bands"], alone["errors"]["Omega2"]) == (2.92, [], None)
    assert (beside["lifetimes"], len(beside["bands"])) == (alone["lifetimes"], 7)
    rows = csv.DictReader(run("judd-ofelt", "Er3+", *typed, "--format", "csv")[1].splitlines())
    assert [float(row["A_ED"]) for row in rows] == [line["A_ED"] for line in alone["emission"]]


def test_a_table_from_standard_input_in_utf_16(run, bands, monkeypatch):
    monkeypatch.setattr(
        "sys.stdin", io.TextIOWrapper(io.BytesIO(SAME["spreadsheet"].encode("utf-16")))
    )
    piped, saved = (record_of(run, "Er3+", "--bands", x, "--index", 1.5) for x in ("-", bands))
    assert piped["Omega2"] == saved["Omega2"]


def test_the_latex_is_ascii_with_its_formulas_closed(run, bands):
    out = run("judd-ofelt", "Er3+", "--bands", str(bands), "--index", "1.5", "--format", "latex")[1]
    assert out.isascii() and "$$" not in out and r"${}^{4}$I$_{13/2}$ & 1519 & 1.86" in out
    assert all(cell.count("$") % 2 == 0 for line in out.splitlines() for cell in line.split("&"))
    assert "%" not in out.replace(r"\%", "")


@pytest.mark.parametrize(
    ("words", "said"),
    [
        ("Er3+ --index 1.5", "--bands, --omega and --areas"),
        ("Er3+ --omega 3 2 1", "Give the refractive index"),
        ("Yb3+ --omega 3 2 1 --index 1.5", "is for Pr³⁺ to Tm³⁺"),
        ("Er_III --omega 3 2 1 --index 1.5", "is Er²⁺"),
        ("Er3+ --areas 7F1=1 7F2=4 --index 1.5", "only for Eu³⁺"),
        ("Er3+ --bands BANDS --index 1.5 --fit errors", "line 2 has none"),
        ("Er3+ --bands nowhere.csv --index 1.5", "nowhere.csv: cannot read it"),
    ],
)
def test_what_cannot_be_analysed(run, bands, words, said):
    status, out, error = run("judd-ofelt", *words.replace("BANDS", str(bands)).split())
    assert (status, out) == (2, "") and said in error
