from sitegen.atoms.elements import Species
from sitegen.atoms.reading.configurations import parse
from sitegen.ions.listed_levels import FOLDER, UNKNOWN, listed_levels, path_of
from tests.subjects.lines.answers import tables
from tools.import_level_lists import rows_of, table_of

LISTING = """\
3d6.(5D).4s  | a 6D  |  9/2    |     0.0000 | L18349
             |       |  7/2?   |   384.7872 |
             |       |         |            |
3d7          | a 2D2 | 3/2,5/2 | [20 516.9] |
             |       |         |            |
             | 1*    |  1.2    |  70000+x   |
"""


def test_the_import_keeps_the_marks_and_fills_the_core():
    assert table_of(Species(26, 1), parse("[Ar] 3d6 4s"), list(rows_of(LISTING))).splitlines() == [
        "configuration,as_listed,term,J,energy",
        "[Ar] 3d6 4s1,3d6.(5D).4s,a 6D,9/2,0.0000",
        ",,a 6D,7/2,384.7872?",
        '[Ar] 3d7,3d7,a 2D2,"3/2,5/2",[20516.9]',
        f'{UNKNOWN},,1*,"1,2",70000+x',
    ]


def test_every_list_reads_and_agrees_with_the_other_tables():
    states, (observed, _) = tables()
    listed = [species for species in states if path_of(species).is_file()]
    assert len(listed) == len(list(FOLDER.iterdir())) > 950
    count = 0
    for species in listed:
        levels, ground = listed_levels(species), states[species].configuration
        count += len(levels)
        assert (levels[0].energy, levels[0].term.configuration) == (0, ground), species
        known = {level.term.configuration for level in levels} - {None}
        assert {whole.electrons for whole in known} == {species.Z - species.charge}, species
        energies = {level.energy for level in levels if level.standing == "observed"}
        rows = observed.get(species, ())
        assert {row.energy for row in rows if row.is_observation} <= energies, species
    assert count > 65_000
