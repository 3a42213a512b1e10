"""Where everything lives. Addresses start at the site's root; `links` makes them relative."""

import re
from urllib.parse import quote_plus

from ..atoms.configuration import Configuration
from ..atoms.elements import Species
from ..atoms.symbols import SUBSHELL_LETTERS

NOT_FOUND = "/404.html"
SELECTION_RULES = "/transitions/"
ENERGIES = "/energies/"
LIGAND_FIELD = "/ligand-field/"
IONS = "/ions/"
CUSTOM_ION = "/ions/custom/"
LANTHANIDES = "/lanthanides/"
LINES = "/lines/"

# The addresses of each subject that may be left out. A subject that lies within another's pages
# stands before that one. The table is here so that it still answers for a subject that is gone.
_OF_SUBJECTS = {
    "judd-ofelt": r"/ions/[^/]+/judd-ofelt/|/lanthanides/#judd-ofelt$|/static/js/judd_ofelt/",
    "lines": r"/lines/|/ions/[^/]+/(lines\.|#(lines|lifetimes|excited)$)|/static/js/lines/",
    "levels": r"/ions/|/lanthanides/|/elements/\w+/(integrals\.|#integrals$)|/static/js/levels/",
    "ligand-field": r"(/d\d)?/ligand-field/|/static/js/ligand_field/",
    "energies": r"/energies/|/[a-z]\d+/(energies|parentage)/",
}
OPTIONAL_SUBJECTS = frozenset(_OF_SUBJECTS)


def subject_of(address: str) -> str | None:
    """The subject that has this address, unless every site has it.

    >>> subject_of("/ions/o-iii/"), subject_of("/ions/o-iii/#lines"), subject_of("/d5/")
    ('levels', 'lines', None)
    """
    return next((name for name, start in _OF_SUBJECTS.items() if re.match(start, address)), None)


def shell(ell: int) -> str:
    return f"/{SUBSHELL_LETTERS[ell]}/"


def subshell(ell: int, n: int) -> str:
    return f"/{SUBSHELL_LETTERS[ell]}{n}/"


def energies(ell: int, n: int) -> str:
    return f"{subshell(ell, n)}energies/"


def parentage(ell: int, n: int) -> str:
    return f"{subshell(ell, n)}parentage/"


def ligand_field(n: int) -> str:
    return f"{subshell(2, n)}ligand-field/"


def pair_anchor(ell: int, other_ell: int) -> str:
    """Of two electrons in different subshells, on the page of energies."""
    return SUBSHELL_LETTERS[ell] + SUBSHELL_LETTERS[other_ell]


def j_shell(two_j: int) -> str:
    return f"/jj/{two_j}-2/"


def element(species: Species) -> str:
    page = f"/elements/{species.symbol.lower()}/"
    return f"{page}#{ion_anchor(species)}" if species.charge else page


def ion(species: Species) -> str:
    return f"/ions/{ion_anchor(species)}/"


def judd_ofelt(species: Species) -> str:
    return f"{ion(species)}judd-ofelt/"


def predicted_ion(species: Species) -> str:
    return f"{CUSTOM_ION}?ion={ion_anchor(species)}"


def ion_anchor(species: Species) -> str:
    return species.spectrum.lower().replace(" ", "-")


def calculator(query: str) -> str:
    return f"/calculator/?q={quote_plus(query)}"


def terms_of(configuration: Configuration, max_l: int) -> str:
    """The page of the one open subshell if the site has it, or else the calculator."""
    sole = configuration.sole_subshell
    if sole and sole.ell <= max_l:
        return subshell(sole.ell, sole.electrons)
    return calculator(configuration.spelling)


def file_of(address: str) -> str:
    """The file that answers an address, relative to the output folder."""
    return address[1:] + "index.html" if address.endswith("/") else address[1:]
