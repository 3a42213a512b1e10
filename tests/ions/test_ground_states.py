import pytest

from sitegen.atoms.elements import SYMBOLS, Species, place
from sitegen.atoms.label import BareLabel, LSLabel, PairLabel
from sitegen.atoms.rules.hund import hund_level
from sitegen.ions.ground_states import (
    GROUND_STATES_FILE,
    agreement,
    faults,
    load_ground_states,
    parse_nist_level,
)
from sitegen.ions.lookup import resolve
from sitegen.notation.sources import BuildError, bundled

HEADER = "symbol,charge,configuration,level,source\n"


@pytest.fixture(scope="module")
def states():
    return load_ground_states(bundled("content") / GROUND_STATES_FILE)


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
    assert (str(state.nist), str(hund), agreement(state, hund)) == (
        "¹G°₄",
        "³H°₄",
        "term differs",
    )


@pytest.mark.parametrize(
    ("text", "level"),
    [
        ("", BareLabel()),
        ("*", BareLabel("odd")),
        ("0", BareLabel(None, (0,))),
        ("<5/2>", BareLabel(None, (5,))),
        ("*<3/2>", BareLabel("odd", (3,))),
        ("(9/2,1/2)*<4>", PairLabel("jj", 9, 1, "odd", (8,))),
        ("(1/2,1/2)0", PairLabel("jj", 1, 1, None, (0,))),
        ("3F<2.000>", LSLabel(3, 3, None, (4,))),
        ("5D     0", LSLabel(5, 2, None, (0,))),
        ("2P*<1/2>", LSLabel(2, 1, "odd", (1,))),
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
    (tmp_path / GROUND_STATES_FILE).write_text(HEADER + row)
    [(carbon, state)] = load_ground_states(tmp_path / GROUND_STATES_FILE).items()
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
    (tmp_path / GROUND_STATES_FILE).write_text(f"# credit\n{HEADER}H,0,1s,,NIST\n{row}\n")
    with pytest.raises(BuildError, match=f"{GROUND_STATES_FILE}:4: "):
        load_ground_states(tmp_path / GROUND_STATES_FILE)


def test_places_in_the_periodic_table():
    assert len({place(Z) for Z in range(1, 119)}) == 118
    groups = {"H": 1, "He": 18, "Be": 2, "B": 13, "Sc": 3, "Lu": 3, "Au": 11, "Lr": 3, "Og": 18}
    assert {symbol: place(species(symbol).Z).column for symbol in groups} == groups
    assert (place(57), place(102)) == ((6, 1, True), (7, 14, True))
