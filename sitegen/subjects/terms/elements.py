"""The periodic table, the page of each element, and the exceptions to Hund's rules."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from functools import lru_cache, partial
from typing import NamedTuple

from markupsafe import Markup

from ...atoms.configuration import Configuration
from ...atoms.elements import SYMBOLS, Species, place
from ...atoms.rules.hund import hund_level
from ...ions.ground_states import Agreement, GroundState, agreement, faults
from ...notation.html import typeset
from ...notation.text import moments, with_core
from ...site import addresses
from ...site.navigation import Link, element_link
from ...site.page import Page
from .subshell import HIGHEST_COMMON_CHARGE, answer_view

_GROUPS = 18

States = Mapping[Species, GroundState]


class Entry(NamedTuple):
    """A ground state as a row of a table shows it."""

    configuration: Markup
    address: str
    nist: Markup
    hund: Markup
    verdict: Agreement


def by_element(states: States) -> Mapping[int, States]:
    grouped: dict[int, dict[Species, GroundState]] = {Z: {} for Z in range(1, len(SYMBOLS) + 1)}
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


def element_view(atom: Species, states: States, max_l: int) -> dict[str, object]:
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
        "ground_moments": {addresses.ion_anchor(x): _moments(state) for x, state in states.items()},
        "ions": ions,
        "unlisted": atom.Z - 1 - len(ions),
        "previous": element_link(Species(atom.Z - 1, 0)) if atom.Z > 1 else None,
        "next": element_link(Species(atom.Z + 1, 0)) if len(SYMBOLS) > atom.Z else None,
        # Other subjects fill these in, if the site has them.
        "onward": {addresses.ion_anchor(species): [] for species in states},
        "integrals": [],
    }


def exceptions_view(states: States, max_l: int) -> dict[str, object]:
    """The entries that Hund's rules miss, gathered by open subshells and level."""
    groups: dict[tuple[str, Markup], tuple[Entry, list[Link]]] = {}
    labelled = agreeing = 0
    for species, state in sorted(states.items(), key=lambda item: item[0].charge):
        entry = _entry(state, max_l)
        if state.ls_level:
            labelled += 1
            agreeing += entry.verdict != "term differs"
        if entry.verdict in ("term differs", "J differs"):
            key = str(Configuration(state.configuration.open_subshells)), entry.nist
            link = Link(species.spectrum, addresses.element(species))
            groups.setdefault(key, (entry, []))[1].append(link)
    rows = [(name, entry, links) for (name, _), (entry, links) in groups.items()]
    return {"labelled": labelled, "agreeing": agreeing, "missed": labelled - agreeing, "rows": rows}


@lru_cache(maxsize=2048)
def _moments(state: GroundState) -> tuple[float, float | None]:
    return moments(state.ls_level or hund_level(state.configuration))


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
        agreement(state, hund),
    )


def exceptions_page(states: States, max_l: int) -> Page:
    return Page(
        "/exceptions/",
        "exceptions.html",
        "Where Hund’s rules fail",
        "The atoms and ions whose ground level is not the one that Hund’s rules predict.",
        partial(exceptions_view, states, max_l),
    )


def element_pages(states: States, max_l: int) -> Iterator[Page]:
    yield Page(
        "/elements/",
        "periodic_table.html",
        "The elements",
        "A periodic table of ground levels, leading to the terms of every atom and ion.",
        partial(periodic_table_view, states),
    )
    for Z, entries in by_element(states).items():
        atom = Species(Z, 0)
        yield Page(
            addresses.element(atom),
            "element.html",
            f"{atom.name.capitalize()} ({atom.symbol})",
            f"The terms of {atom.name}, and the ground configurations and levels of its ions.",
            partial(element_view, atom, entries, max_l),
        )
