"""The tables of observed levels and of parameters, and the models made from them."""

import pytest

from sitegen.atoms import ConfigurationError
from sitegen.ions.lookup import resolve
from sitegen.ions.real_ion import real_ion
from sitegen.reference.level_tables import load_level_tables
from sitegen.reference.observed import load_observed
from sitegen.reference.sources import BuildError
from tests.conftest import CONTENT, OXYGEN_LEVELS


def named_ion(name, folder=CONTENT):
    reading = resolve(name)
    return real_ion(load_level_tables(folder), reading.species, reading.subject)


@pytest.fixture
def oxygen(tmp_path):
    def model(text):
        (tmp_path / "observed_levels.csv").write_text(text, encoding="utf-8")
        return named_ion("O III", tmp_path).model

    return model


def test_the_fit_of_o_iii(oxygen):
    """Expected from a fit on Slater determinants."""
    model = oxygen(OXYGEN_LEVELS)
    assert model.parameters == pytest.approx(
        {"F2": 73621.8, "zeta": 202.26, "alpha": 598.71}, abs=0.05
    )
    assert (model.offset, model.rms) == pytest.approx((4.02, 3.41), abs=0.02)
    assert (len(model.observed), model.unknowns, model.doubts) == (5, 4, [])


@pytest.mark.parametrize(
    ("name", "two_j", "rank", "energy"),
    [("Eu3+", 0, 1, 17_293), ("Tb3+", 8, 1, 20_472), ("Tm3+", 8, 0, 5595), ("Ce3+", 7, 0, 2266)],
)
def test_the_lanthanides_lines(name, two_j, rank, energy):
    own = [level.energy for level in named_ion(name).model.levels if level.two_j == two_j]
    assert own[rank] == pytest.approx(energy, abs=70)


@pytest.mark.parametrize(
    "save",
    [
        lambda text: (
            text.replace(",", ";")
            .replace(".", ",")
            .replace("113,178", "113,1780")
            .replace("306,174", "306,1740")
        ),
        lambda text: text.replace(",", "\t"),
        lambda text: "\ufeff" + text.replace("\n", ",,\r\n") + ",,,,\r\n",
        lambda text: "\n".join(
            ",".join(f'"{x}"' for x in row.split(",")[::-1]) for row in text.split()
        ),
        lambda text: text.replace("20273.27", '"20,273.27"').replace("symbol", "Symbol "),
        lambda text: text.replace("O,2,", "o,2.0,"),
    ],
)
def test_as_spreadsheets_save_it(oxygen, save):
    def energies(model):
        return {place: row.energy for place, row in model.observed.items()}

    assert energies(oxygen(save(OXYGEN_LEVELS))) == energies(oxygen(OXYGEN_LEVELS))


@pytest.mark.parametrize("marked", ["[{}]", "({})", "{}+x", "{}?", "[{}]+x"])
def test_a_marked_level_is_no_observation(oxygen, marked):
    with pytest.raises(ConfigurationError, match=r"needs more than 4 .* has 4"):
        oxygen(OXYGEN_LEVELS.replace("43185.74", marked.format(43185.74)))


def test_a_level_too_many_is_flagged(oxygen):
    with pytest.raises(ConfigurationError, match="has 1 level with J = 1, but the table has 2"):
        oxygen(OXYGEN_LEVELS + "O,2,3P,1,500,Me\n")
    model = oxygen(OXYGEN_LEVELS + "O,2,3F,4,500,Me\n")
    assert model.flags == ["2p² has no level with J = 4, but the table has 1."]
    assert [(row.typed, why) for row, why in model.unused] == [("500", "flagged")]


@pytest.mark.parametrize(
    "energies", ["0 0 0 0 0", "900 500 0 20000 43000", "0 100 300 43000 400", "0 9e8 1 2 3"]
)
def test_an_unphysical_fit_is_said_to_be_so(oxygen, energies):
    header, *rows = (row.split(",") for row in OXYGEN_LEVELS.split())
    rows = [[*row[:4], x, "Me"] for row, x in zip(rows, energies.split(), strict=True)]
    assert oxygen("\n".join(map(",".join, [header, *rows]))).doubts


@pytest.mark.parametrize(
    ("row", "words"),
    [
        ("Xx,2,3P,0,0,Me", "no element"),
        ("O,8,3P,0,0,Me", "charge"),
        ("O,2,3P,03-Feb,0,Me", "spreadsheet"),
        ('O,2,3P,0,"20,273",Me', "two readings"),
        ("O,2,3P,0,20,273,Me", "expected 6 fields"),
        ("O,2,3P,0,n/a,Me", "'n/a' is no number"),
        ("O,2,3P,0,0,", "source"),
    ],
)
def test_a_mistake_is_reported_with_its_line(tmp_path, row, words):
    (path := tmp_path / "levels.csv").write_text(f"{OXYGEN_LEVELS}{row}\n")
    with pytest.raises(BuildError, match=f"levels.csv:7: .*{words}"):
        load_observed(path)


def test_a_label_that_misleads_does_not_spoil_the_fit():
    """In Ho III two levels of J = 7/2 are about half ⁴G; NIST's is the lower, as in Er³⁺."""
    model = named_ion("Ho III").model
    assert model.observed[7, 1].label == "4G*"
    assert (model.rms < 100, model.doubts) == (True, [])
