"""The tables of observed levels and of parameters, and the models made from them."""

import pytest

from sitegen.ions.level_tables import load_level_tables
from sitegen.ions.lookup import resolve
from sitegen.ions.real_ion import real_ion
from sitegen.notation.sources import bundled
from tests.conftest import CONTENT, OXYGEN_LEVELS

LANTHANIDES = bundled("content") / "lanthanides.csv"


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
    """F² and α are those of a fit on Slater determinants. Without M⁰, that missed by 3.4 cm⁻¹."""
    model = oxygen(OXYGEN_LEVELS)
    assert [model.parameters[x] for x in ("F2", "alpha")] == pytest.approx(
        [73621.8, 598.71], rel=1e-3
    )
    assert model.rms < 1
    assert (len(model.observed), model.unknowns, model.doubts) == (5, 4, [])


@pytest.mark.parametrize(
    ("name", "zeta"), [("Cu III", 2071.69 / 2.5), ("Fe XIV", 18852.5 / 1.5), ("Tl I", 7792.7 / 1.5)]
)
def test_two_levels_are_enough(name, zeta):
    """NIST's splitting is (l + ½)ζ."""
    ion = named_ion(name)
    assert (ion.basis, ion.model.parameters) == ("fitted", {"zeta": pytest.approx(zeta, rel=1e-4)})


def test_a_fit_with_few_levels_does_not_wander():
    assert 150 < named_ion("O II").model.parameters["zeta"] < 230
    europium = named_ion("Eu III").model
    assert 0.6 < europium.parameters["F4"] / europium.parameters["F2"] < 0.75
    assert "F2" in europium.loose


def test_a_nearly_pure_level_has_its_own_terms_observation():
    levels = {row.energy: level.name for level, row in named_ion("Mo II").model.paired if row}
    assert levels[15199.25] == "4G5/2"


def test_a_label_drags_no_level_to_a_far_repeat_of_its_term():
    """³P₂ and ³F₂ of Ni VII are predicted in the wrong order."""
    assert named_ion("Ni VII").model.rms < 70


def test_levels_spelled_in_jj_form_are_imported():
    assert [len(named_ion(name).model.observed) for name in ("Xe XXIX", "W LI")] == [6, 9]


@pytest.mark.parametrize(
    ("name", "two_j", "rank", "energy"),
    [("Eu3+", 0, 1, 17_293), ("Tb3+", 8, 1, 20_472), ("Tm3+", 8, 0, 5595), ("Ce3+", 7, 0, 2266)],
)
def test_the_lanthanides_lines(name, two_j, rank, energy):
    own = [level.energy for level in named_ion(name).model.levels if level.two_j == two_j]
    assert own[rank] == pytest.approx(energy, abs=70)


@pytest.mark.parametrize("marked", ["[{}]", "({})", "{}+x", "{}?", "[{}]+x"])
def test_a_marked_level_is_no_observation(oxygen, marked):
    model = oxygen(OXYGEN_LEVELS.replace("43185.74", marked.format(43185.74)))
    assert (len(model.observed), model.is_tested) == (4, False)
    assert [why for _, why in model.unused] == ["not an observation"]


def test_a_level_too_many_is_flagged(oxygen):
    model = oxygen(OXYGEN_LEVELS + "O,2,3P,1,500,Me\n")
    assert model.flags == ["2p² has 1 level with J = 1, but the table has 2."]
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


def test_a_label_that_misleads_does_not_spoil_the_fit():
    """In Ho III two levels of J = 7/2 are about half ⁴G; NIST's is the lower, as in Er³⁺."""
    model = named_ion("Ho III").model
    assert model.observed[7, 1].name == "4G*"
    assert (model.rms < 100, model.doubts) == (True, [])


@pytest.mark.parametrize("name", ["Pm I", "Sm I", "Eu III", "Tb III", "Os I"])
def test_labels_decide_where_energies_cannot(name):
    """Most levels are missing, and by energy alone many observations go to another term."""
    pairs = [(level, row.ls_term) for level, row in named_ion(name).model.paired if row]
    own = [sum(x for label, x in level.composition if label.term == term) for level, term in pairs]
    assert len(pairs) >= 8
    assert min(own) > 0.45  # one level of Os I is half ³G and half ³H


def test_overlapping_terms_are_not_mismatched_wholesale():
    """Mixing with 4d⁴ 5s limits the fit of Mo II to about 900 cm⁻¹. A bad matching trebles it."""
    assert named_ion("Mo II").model.rms < 1000


@pytest.fixture
def europium(tmp_path):
    """With its row of the built-in table changed, and a column of errors as format 2 has it."""

    def ion(typed, meant, error):
        header, *rows = (x for x in LANTHANIDES.read_text("utf-8").splitlines() if x[0] != "#")
        row = next(row for row in rows if row.startswith("Eu")).replace(meant, typed)
        (tmp_path / "lanthanides.csv").write_text(f"{header},error\n{row},{error}\n")
        return named_ion("Eu3+", tmp_path)

    return ion


def test_a_table_without_the_magnetic_terms_keeps_its_own_errors(tmp_path):
    rows = (row.rsplit(",", 2)[0] for row in LANTHANIDES.read_text("utf-8").splitlines())
    (tmp_path / "lanthanides.csv").write_text("\n".join(rows), encoding="utf-8")
    old = named_ion("Eu3+", tmp_path)
    assert (old.crystal_error, "M0" in old.model.parameters) == (33, False)
    assert named_ion("Eu3+").model.parameters["M2"] == pytest.approx(0.56 * 2.1)


def test_every_built_in_lanthanide_is_carnalls():
    tables = load_level_tables(CONTENT)
    assert [real_ion(tables, species, None).is_carnalls for species in tables.published] == [
        True
    ] * 13


@pytest.mark.parametrize(("typed", "meant"), [("81325", "83125"), ("1383", "1338"), ("307", "370")])
def test_an_error_is_not_shown_for_mistyped_parameters(europium, typed, meant):
    assert europium(meant, meant, 33).crystal_error == 24
    mistyped = europium(typed, meant, 33)
    assert (mistyped.crystal_error, mistyped.stated_error) == (None, None)
    assert "differ from Carnall" in mistyped.source
    assert europium(typed, meant, 21).stated_error == 21
