import pytest

from sitegen.atoms.elements import SYMBOLS, Species, place
from sitegen.atoms.rules.hund import hund_level
from sitegen.ions.ground_state import agreement, faults
from sitegen.ions.lookup import resolve
from sitegen.reference.ground_states import FILE_NAME, load_ground_states
from sitegen.reference.nist_level import NistLevel, parse_nist_level
from sitegen.reference.sources import BuildError, bundled

HEADER = "symbol,charge,configuration,level,source\n"


@pytest.fixture(scope="module")
def states():
    return load_ground_states(bundled("content") / FILE_NAME)


def species(symbol, charge=0):
    return Species(SYMBOLS.index(symbol) + 1, charge)


@pytest.mark.parametrize(
    ("symbol", "charge", "level"),
    [
        *[("C", 0, "³P₀"), ("Cr", 0, "⁷S₃"), ("Fe", 0, "⁵D₄"), ("Fe", 3, "⁶S₅/₂")],
        *[("Nd", 3, "⁴I°₉/₂"), ("Gd", 0, "⁹D°₂"), ("Pt", 0, "³D₃"), ("Lr", 0, "²P°₁/₂")],
    ],
)
def test_known_ground_levels(states, symbol, charge, level):
    state = states[species(symbol, charge)]
    assert str(state.nist) == str(hund_level(state.configuration)) == level


def test_cerium_is_an_exception(states):
    state = states[species("Ce")]
    hund = hund_level(state.configuration)
    assert (str(state.nist), str(hund), agreement(state.nist, hund)) == (
        "¹G°₄",
        "³H°₄",
        "term differs",
    )


@pytest.mark.parametrize(
    ("text", "level"),
    [
        ("", NistLevel()),
        ("*", NistLevel(odd=True)),
        ("0", NistLevel(two_j=0)),
        ("<5/2>", NistLevel(two_j=5)),
        ("*<3/2>", NistLevel(two_j=3, odd=True)),
        ("(9/2,1/2)*<4>", NistLevel(two_j=8, odd=True, pair="(9/2,1/2)")),
        ("(1/2,1/2)0", NistLevel(two_j=0, pair="(1/2,1/2)")),
        ("3F<2.000>", NistLevel(3, 3, 4)),
        ("5D     0", NistLevel(5, 2, 0)),
        ("2P*<1/2>", NistLevel(2, 1, 1, odd=True)),
    ],
)
def test_each_kind_of_level(text, level):
    assert parse_nist_level(text) == level


def test_a_prediction_says_so():
    assert any("prediction" in note for note in resolve("Og").notes)


@pytest.mark.parametrize(
    ("row", "words"),
    [
        ("C,0,1s2 2s2 2p,2P*<1/2>,NIST", "has 5 electrons"),
        ("C,0,1s2 2s2 2p2,3D1,NIST", "Pauli"),
        ("C,0,1s2 2s2 2p2,*,NIST", "parity"),
        ("C,0,1s2 2s2 2p2,<3>,NIST", "no level with J = 3"),
    ],
)
def test_unsound_entries_are_kept_and_faulted(tmp_path, row, words):
    (tmp_path / FILE_NAME).write_text(HEADER + row)
    [(carbon, state)] = load_ground_states(tmp_path / FILE_NAME).items()
    [fault] = faults(carbon, state)
    assert words in fault


@pytest.mark.parametrize(
    "row",
    [
        "Xx,0,1s,,NIST",
        "H,1,1s,,NIST",
        "He,0,1s3,,NIST",
        "He,0,1s2,x,NIST",
        "He,0",
        'He,0,"1s2,,NIST',
        "H,0,1s,,NIST",
    ],
)
def test_unreadable_rows_are_reported_with_their_line(tmp_path, row):
    (tmp_path / FILE_NAME).write_text(f"# credit\n{HEADER}H,0,1s,,NIST\n{row}\n")
    with pytest.raises(BuildError, match=f"{FILE_NAME}:4: "):
        load_ground_states(tmp_path / FILE_NAME)


def test_places_in_the_periodic_table():
    assert len({place(Z) for Z in range(1, 119)}) == 118
    groups = {"H": 1, "He": 18, "Be": 2, "B": 13, "Sc": 3, "Lu": 3, "Au": 11, "Lr": 3, "Og": 18}
    assert {symbol: place(species(symbol).Z).column for symbol in groups} == groups
    assert (place(57), place(102)) == ((6, 1, True), (7, 14, True))
