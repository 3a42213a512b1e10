"""The periodic table, the page of one element, and the exceptions to Hund's rules."""

from collections import defaultdict
from functools import lru_cache
from typing import NamedTuple

from markupsafe import Markup

from ...atoms.configuration import Configuration
from ...atoms.elements import SYMBOLS, Species, place
from ...atoms.rules.hund import hund_level
from ...formats.html import typeset
from ...formats.text import moments, with_core
from ...ions.ground_state import Agreement, agreement, faults
from ...reference.ground_states import GroundState
from .. import addresses
from ..ions.coverage import Coverage
from ..navigation import Link, element_link
from ..terms.answer import answer_view
from .integrals import integrals_view

HIGHEST_COMMON_CHARGE = 4
HIGHEST_IN_A_COMPLEX = 7
_GROUPS = 18

States = dict[Species, GroundState]


class Entry(NamedTuple):
    """A ground state as a row of a table shows it."""

    configuration: Markup
    address: str
    nist: Markup
    hund: Markup
    verdict: Agreement


def by_element(states: States) -> dict[int, States]:
    grouped: dict[int, States] = {Z: {} for Z in range(1, len(SYMBOLS) + 1)}
    for species, state in states.items():
        grouped[species.Z][species] = state
    return grouped


def species_by_subshell(states: States) -> dict[tuple[int, int], list[Species]]:
    """For each (l, N), the atoms and low ions in which NIST has it as the only open subshell."""
    found = defaultdict(list)
    common = (species for species in states if species.charge <= HIGHEST_COMMON_CHARGE)
    for species in sorted(common, key=lambda species: species.charge):
        state = states[species]
        if not state.predicted and (sole := state.configuration.sole_subshell) and sole.particles:
            found[sole.ell, sole.electrons].append(species)
    return found


def periodic_table_view(states: States) -> dict[str, object]:
    rows: dict[tuple[bool, int], list[object]] = defaultdict(lambda: [None] * _GROUPS)
    atoms = [Species(Z, 0) for Z in range(1, len(SYMBOLS) + 1)]
    for atom in atoms:
        period, column, below = place(atom.Z)
        state = states.get(atom)
        listed = str(state.nist) if state else ""
        rows[below, period][column + 1 if below else column - 1] = {
            "atom": atom,
            "address": addresses.element(atom),
            "level": listed or (str(hund_level(state.configuration)) if state else ""),
            "listed": bool(listed),
            "block": "f" if below else "s" if column < 3 or atom.Z == 2 else "dp"[column > 12],
        }
    return {
        "groups": range(1, _GROUPS + 1),
        "periods": [(period, cells) for (below, period), cells in rows.items() if not below],
        "f_block": [(period, cells) for (below, period), cells in rows.items() if below],
        "by_name": sorted(map(element_link, atoms)),
    }


def element_view(
    atom: Species, states: States, max_l: int, coverage: Coverage
) -> dict[str, object]:
    ions = [
        (
            addresses.ion_anchor(species),
            species.symbol,
            species.charge_mark,
            species.spectrum,
            _entry(state, max_l),
            state.predicted,
            faults(species, state),
        )
        for species, state in states.items()
        if species.charge
    ]
    return {
        "atom": atom,
        "anchor": addresses.ion_anchor(atom),
        "neutral": _neutral(atom, states[atom], max_l) if atom in states else None,
        "onward": {addresses.ion_anchor(x): _onward(x, max_l, coverage) for x in states},
        "ground_moments": {addresses.ion_anchor(x): _moments(state) for x, state in states.items()},
        "ions": ions,
        **integrals_view(states, coverage),
        "unlisted": atom.Z - 1 - len(ions),
        "previous": element_link(Species(atom.Z - 1, 0)) if atom.Z > 1 else None,
        "next": element_link(Species(atom.Z + 1, 0)) if len(SYMBOLS) > atom.Z else None,
    }


def exceptions_view(states: States, max_l: int) -> dict[str, object]:
    """The entries that Hund's rules miss, gathered by open subshells and level."""
    groups: dict[tuple[str, Markup], tuple[Entry, list[Link]]] = {}
    labelled = agreeing = 0
    for species, state in sorted(states.items(), key=lambda item: item[0].charge):
        entry = _entry(state, max_l)
        if state.nist.L is not None:
            labelled += 1
            agreeing += entry.verdict != "term differs"
        if entry.verdict in ("term differs", "J differs"):
            key = str(Configuration(state.configuration.open_subshells)), entry.nist
            link = Link(species.spectrum, addresses.element(species))
            groups.setdefault(key, (entry, []))[1].append(link)
    rows = [(name, entry, links) for (name, _), (entry, links) in groups.items()]
    return {"labelled": labelled, "agreeing": agreeing, "missed": labelled - agreeing, "rows": rows}


def _onward(species: Species, max_l: int, coverage: Coverage) -> list[Link]:
    links = [link] if (link := coverage.levels_link(species)) else []
    if (
        max_l >= 2
        and 0 < species.charge <= HIGHEST_IN_A_COMPLEX
        and 0 < (n := species.d_count or 0) < 10
    ):
        links.append(Link("ligand field", addresses.ligand_field(n)))
    return links


@lru_cache(maxsize=2048)
def _moments(state: GroundState) -> tuple[float, float | None]:
    return moments(state.nist.ls_level or hund_level(state.configuration))


def _neutral(atom: Species, state: GroundState, max_l: int) -> dict[str, object]:
    sole = state.configuration.sole_subshell
    return answer_view(state.configuration) | {
        "entry": _entry(state, max_l),
        "predicted": state.predicted,
        "faults": faults(atom, state),
        "page_of": str(sole._replace(n=None)) if sole and sole.ell <= max_l else None,
    }


@lru_cache(maxsize=2048)
def _entry(state: GroundState, max_l: int) -> Entry:
    hund = hund_level(state.configuration)
    return Entry(
        typeset(with_core(state.configuration)),
        addresses.terms_of(state.configuration, max_l),
        typeset(str(state.nist)),
        typeset(str(hund)),
        agreement(state.nist, hund),
    )
