"""The generated tables against their tools, and the levels that they predict."""

import json
import random
import re

import pytest

from sitegen.atoms.errors import MismatchError
from sitegen.atoms.reading.configurations import parse
from sitegen.ions.ground_states import load_ground_states
from sitegen.ions.integrals import (
    SAMPLE,
    _rows,
    ground_integrals,
    key_of,
    stored_integrals,
    verify_stored,
)
from sitegen.ions.level_tables import LevelTables
from sitegen.ions.lookup import resolve
from sitegen.ions.prediction import SCALING_PATH, predict
from sitegen.ions.real_ion import real_ion
from sitegen.notation.sources import bundled
from sitegen.spectra import radial_integrals
from tools.make_scaling import calibration


def test_the_scaling_is_what_its_tool_gives():
    """The last digit may depend on the processor."""
    number = r"-?\d+\.\d+(?:e-\d+)?"
    kept, fresh = SCALING_PATH.read_text().strip(), json.dumps(calibration(), indent=1)
    assert re.split(number, kept) == re.split(number, fresh)
    ours, theirs = (list(map(float, re.findall(number, text))) for text in (kept, fresh))
    assert ours == pytest.approx(theirs, rel=0.02)
    assert json.loads(fresh)["overall"][0] <= 2.5


def test_every_ground_configuration_is_stored_as_the_solver_gives_it():
    states = load_ground_states(bundled("content") / "ground_states.csv")
    wanted = [(ion.Z, state.configuration) for ion, state in states.items() if ion.Z <= 103]
    assert sum(bool(stored_integrals(*case)) for case in wanted) == 103 * 104 // 2
    for Z, whole in random.Random(103).sample(wanted, 25):
        verify_stored((Z, whole.spelling))


def test_a_stored_value_that_is_wrong_stops_the_build(monkeypatch):
    key = key_of(8, parse("1s2 2s2 2p2"))
    monkeypatch.setitem(_rows(), key, _rows()[key].replace("(2p)=21", "(2p)=22"))
    with pytest.raises(MismatchError, match="O III: the stored integrals"):
        verify_stored(SAMPLE[0])


def test_another_ground_configuration_is_computed():
    gadolinium = resolve("Gd2+").species  # listed as 4f⁷ 5d
    assert ground_integrals(gadolinium, parse("[Xe] 4f8")) == radial_integrals(64, "4f8")


@pytest.mark.parametrize(
    ("name", "level", "observed"),
    [
        ("O III", "1D2", 20_273),
        ("Fe IV", "4G11/2", 32_246),
        ("Fe X", "2P1/2", 15_683),
        ("Eu IV", "5D0", 17_270),
    ],
)
def test_with_no_observation_the_levels_come_near_nists(name, level, observed):
    reading = resolve(name)
    ion = real_ion(LevelTables({}, {}), reading.species, reading.subject)
    energy = next(x.energy for x in ion.model.levels if x.name == level)
    assert (ion.basis, energy) == ("predicted", pytest.approx(observed, rel=0.04))


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("Cu IV", "3d ions of charge 2 to 4"),
        ("Cu III", "the splitting"),
        ("U V", "No error is known"),
        ("U LXXXVII", "No error is known"),
    ],
)
def test_each_prediction_states_its_own_error(name, words):
    reading = resolve(name)
    assert words in predict(reading.species, reading.subject, *reading.subject.open_subshells).claim
