"""Against the tables of J. S. Griffith, The Theory of Transition-Metal Ions (1961), and the
usual character tables.
"""

from collections import Counter
from itertools import product

import pytest

from sitegen.atoms import ConfigurationError
from sitegen.atoms.strong_field import StrongField
from sitegen.atoms.symmetry.cubic_terms import cubic_terms
from sitegen.atoms.symmetry.point_groups import GROUPS, point_group
from sitegen.atoms.symmetry.splitting import split_j, split_l
from sitegen.spectra import ligand_field

OCTAHEDRAL = [
    "A1g",
    "T1g",
    "Eg T2g",
    "A2g T1g T2g",
    "A1g Eg T1g T2g",
    "Eg T1g T1g T2g",
    "A1g A2g Eg T1g T2g T2g",
]
# The p, d and f orbitals.
ORBITALS = {
    "Oh": ("T1u", "Eg T2g", "A2u T1u T2u"),
    "Td": ("T2", "E T2", "A1 T1 T2"),
    "D4h": ("A2u Eu", "A1g B1g B2g Eg", "A2u B1u B2u Eu Eu"),
    "D3d": ("A2u Eu", "A1g Eg Eg", "A1u A2u A2u Eu Eu"),
    "D3h": ("A2'' E'", "A1' E' E''", "A1' A2' A2'' E' E''"),
    "D2d": ("B2 E", "A1 B1 B2 E", "A1 A2 B2 E E"),
    "D2h": ("B1u B2u B3u", "Ag Ag B1g B2g B3g", "Au B1u B1u B2u B2u B3u B3u"),
    "C4v": ("A1 E", "A1 B1 B2 E", "A1 B1 B2 E E"),
    "C3v": ("A1 E", "A1 E E", "A1 A1 A2 E E"),
    "C2v": ("A1 B1 B2", "A1 A1 A2 B1 B2", "A1 A1 A2 B1 B1 B2 B2"),
}
DOUBLE = {1: "6", 3: "8", 5: "78", 7: "678", 9: "688", 11: "6788", 13: "67788", 15: "67888"}
BETHE = {"6": "E1/2", "7": "E5/2", "8": "G3/2"}


def test_each_l_in_an_octahedron():
    found = [split_l(L, "even", GROUPS["Oh"]) for L in range(len(OCTAHEDRAL))]
    assert found == [Counter(row.split()) for row in OCTAHEDRAL]


@pytest.mark.parametrize("name", GROUPS)
def test_the_orbitals_in_each_group(name):
    found = [split_l(ell, "odd" if ell % 2 else "even", GROUPS[name]) for ell in (1, 2, 3)]
    assert found == [Counter(row.split()) for row in ORBITALS[name]]


@pytest.mark.parametrize(("two_j", "gammas"), DOUBLE.items())
def test_the_double_groups(two_j, gammas):
    swapped = gammas.translate(str.maketrans("67", "76"))
    assert split_j(two_j, "odd", GROUPS["Oh"]) == Counter(BETHE[x] + "u" for x in gammas)
    assert split_j(two_j, "even", GROUPS["Td"]) == Counter(map(BETHE.get, gammas))
    assert split_j(two_j, "odd", GROUPS["Td"]) == Counter(map(BETHE.get, swapped))


@pytest.mark.parametrize(
    ("t2", "e", "terms"),
    [
        (2, 0, "3T1 1A1 1E 1T2"),
        (3, 0, "4A2 2E 2T1 2T2"),
        (1, 1, "3T1 3T2 1T1 1T2"),
        (2, 1, "4T1 4T2 2A1 2A2 2E 2E 2T1 2T1 2T2 2T2"),
        (3, 1, "5E 3A1 3A2 3E 3E 3T1 3T1 3T2 3T2 1A1 1A2 1E 1T1 1T1 1T2 1T2"),
    ],
)
def test_strong_field_terms(t2, e, terms):
    expected = Counter((int(term[0]), term[1:]) for term in terms.split())
    assert cubic_terms(StrongField(t2, e, "tetrahedral")) == expected


@pytest.mark.parametrize("geometry", ["octahedral", "tetrahedral"])
def test_characters_and_matrices_give_every_configuration_the_same_terms(geometry):
    for t2, e in product(range(7), range(5)):
        configuration = StrongField(t2, e, geometry)
        states = ligand_field(t2 + e, 1e4, 800, None, geometry)
        own = (x for x in states if x.strong_field == configuration.spelling)
        assert cubic_terms(configuration) == Counter((x.multiplicity, x.irrep) for x in own)


def test_names_of_groups():
    assert {point_group(name).name for name in ("oh", "O_h", "Oₕ", " octahedral")} == {"Oh"}
    with pytest.raises(ConfigurationError, match="Oh, Td, D4h"):
        point_group("Ih")
