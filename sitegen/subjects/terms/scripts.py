"""What the calculator looks up instead of working it out."""

from collections.abc import Container, Mapping, Sequence
from itertools import product
from typing import get_args

from ...atoms.configuration import Configuration, Subshell
from ...atoms.elements import LANTHANIDES, Species
from ...atoms.rules import homes
from ...atoms.strong_field import Geometry, StrongField
from ...atoms.symmetry.cubic_terms import cubic_level_count, cubic_terms
from ...ions.ground_states import GroundState, entry_notes
from ...notation import html
from ...notation.cubic import by_spin, lowest_names, moment_of, stabilisation_text
from ...notation.records import to_json
from ...site import addresses
from ...site.navigation import ELECTRON_PAIRS, Link
from ...site.page import Files, Outline
from ...site.scripts import script_module
from . import strong_field
from .point_groups import split_latex


def calculator_data(
    states: Mapping[Species, GroundState],
    subshells: Sequence[Subshell],
    subjects: Sequence[str],
    outline: Outline,
) -> Files:
    """Which pages the calculator may link to, and each ion's ground configuration."""
    trivalent = (Species(Z, 3) for Z in LANTHANIDES)
    explained = addresses.SELECTION_RULES
    constants = script_module(
        "terms/constants.js",
        SUBJECTS=subjects,
        MAX_SHELL=max(subshell.ell for subshell in subshells),
        SUBPAGES=_subpages(subshells, outline),
        ANALYSED=[ion.spectrum for ion in trivalent if addresses.judd_ofelt(ion) in outline],
        RULES_PAGE=explained if explained in outline else None,
        HIGHEST_HOME_ELL=homes.HIGHEST_ELL,
    )
    return constants | {"/static/ions.json": _ions(states, outline)}


def _subpages(subshells: Sequence[Subshell], outline: Outline) -> dict[str, list[Link]]:
    """The other tabs of each configuration that has any, by its spelling with no n."""
    links = {}
    for subshell in subshells:
        tabs = outline[addresses.subshell(subshell.ell, subshell.electrons)]
        _terms, *others = (Link(name, address) for name, address in tabs.items())
        if others:
            links[subshell.spelling] = others
    if addresses.ENERGIES in outline:
        for pair in ELECTRON_PAIRS:
            spelling = " ".join(Subshell(None, ell, 1).spelling for ell in pair)
            address = f"{addresses.ENERGIES}#{addresses.pair_anchor(*pair)}"
            links[spelling] = [Link("Energies", address)]
    return links


def _ions(states: Mapping[Species, GroundState], pages: Container[str]) -> str:
    """Each distinct [configuration, notes] once, and for each Z and charge its place among them."""
    entries: dict[tuple[Configuration, tuple[str, ...]], int] = {}
    places: dict[int, dict[int, int]] = {}
    for ion, state in states.items():
        entry = state.configuration, entry_notes(ion, state)
        places.setdefault(ion.Z, {})[ion.charge] = entries.setdefault(entry, len(entries))
    spelled = [(configuration.spelling, notes) for configuration, notes in entries]
    linked = {ion.spectrum: addresses.ion(ion) for ion in states if addresses.ion(ion) in pages}
    return to_json({"entries": spelled, "places": places, "pages": linked})


def strong_field_file() -> Files:
    """The whole answer for each strong-field configuration."""

    def entry(filling: StrongField) -> dict[str, object]:
        split = cubic_terms(filling)
        return {
            "spelling": filling.spelling,
            "name": str(filling),
            "nameHtml": html.typeset_cubic(str(filling)),
            "split": [(*term, count) for term, count in split.items()],
            "spins": by_spin(split),
            "spinsHtml": list(map(html.typeset_cubic, by_spin(split))),
            "latex": split_latex(split),
            "states": strong_field.cubic_states(filling),
            "terms": sum(split.values()),
            "levels": cubic_level_count(filling),
            "isGround": strong_field.is_ground(filling),
            "lowestHtml": html.typeset_cubic(lowest_names(filling)),
            "moment": f"{moment_of(filling):.2f}",
            "stabilisation": stabilisation_text(filling),
        }

    every = map(StrongField._make, product(range(7), range(5), get_args(Geometry)))
    text = to_json({f"{each.geometry} {each.t2} {each.e}": entry(each) for each in every})
    return {"/static/strong-field.json": text}
