"""What the calculator looks up instead of working it out: words, patterns and tables."""

import re
from collections.abc import Container, Iterator, Mapping
from itertools import product
from typing import get_args

from ..atoms import elements, limits, symbols
from ..atoms.configuration import CORES, NOBLE_CORES, Configuration
from ..atoms.reading import labels, messages, species, syntax
from ..atoms.rules import homes, selection
from ..atoms.rules import messages as verdicts
from ..atoms.strong_field import Geometry, StrongField
from ..atoms.symmetry.cubic_terms import cubic_level_count, cubic_terms
from ..formats import html, latex, splitting
from ..formats.records import to_json
from ..reference.ground_state import entry_notes
from . import addresses
from .content import Content
from .views.navigation import calculator_links


def script_data(content: Content, pages: Container[str], max_l: int) -> Iterator[tuple[str, str]]:
    """(address, text) of each file. `pages` holds the addresses that may be linked to."""
    yield "/static/js/constants.js", _constants(max_l)
    yield "/static/js/rules/constants.js", _rule_constants(pages)
    yield "/static/ions.json", _ions(content, pages)
    yield "/static/strong-field.json", _strong_field()


def _constants(max_l: int) -> str:
    groups = {Z: elements.Species(Z, 2).d_count for Z in range(1, len(elements.SYMBOLS) + 1)}
    constants = {
        "MAX_SHELL": max_l,
        "SUBPAGES": calculator_links(max_l),
        "LIMITS": {name: value for name, value in vars(limits).items() if name.isupper()},
        "MESSAGES": messages.MESSAGES,
        "PATTERNS": {name: text.replace("(?P<", "(?<") for name, text in syntax.PATTERNS.items()},
        "ENTITIES": list(syntax.ENTITIES.items()),
        "BEFORE_FOLDING": _javascript_rules(syntax.BEFORE_FOLDING),
        "AFTER_FOLDING": _javascript_rules(syntax.AFTER_FOLDING),
        "UNSEEN_BRACKETS": _javascript_rules([html.UNSEEN_BRACKETS]),
        "SCRIPT_RULES": _javascript_rules(html.SCRIPT_RULES),
        "UNBROKEN_TERMS": latex.UNBROKEN_TERMS,
        "TERM_LETTERS": symbols.TERM_LETTERS,
        "MULTIPLICITY_WORDS": symbols.MULTIPLICITY_WORDS,
        "VOWEL_SOUNDS": symbols.VOWEL_SOUNDS,
        "SUPERSCRIPTS": symbols.SUPERSCRIPTS,
        "SUBSCRIPTS": symbols.SUBSCRIPTS,
        "CORES": list(CORES.items()),
        "NOBLE_CORES": list(NOBLE_CORES),
        "ELEMENTS": list(elements.NAMES.items()),
        "OTHER_NAMES": list(elements.OTHER_NAMES.items()),
        "D_GROUPS": {Z: count + 2 for Z, count in groups.items() if count is not None},
        "SPECTRUM_NUMERALS": elements.SPECTRUM_NUMERALS,
        "LONGEST_CAPTION": species.LONGEST_CAPTION,
        "HIGHEST_INDEX": labels.HIGHEST_INDEX,
        "HIGHEST_HOME_ELL": homes.HIGHEST_ELL,
    }
    return _module(constants)


def _rule_constants(pages: Container[str]) -> str:
    explained = addresses.SELECTION_RULES
    return _module(
        {
            "MESSAGES": verdicts.MESSAGES,
            "KINDS": selection.KINDS,
            "RULES": selection.RULES,
            "RULES_PAGE": explained if explained in pages else None,
        }
    )


def _module(constants: Mapping[str, object]) -> str:
    lines = (f"export const {name} = {to_json(value)};\n" for name, value in constants.items())
    return "// Written by the build, from the Python package.\n" + "".join(lines)


def _javascript_rules(rules: list[tuple[str, str]]) -> list[tuple[str, str]]:
    return [(pattern, re.sub(r"\\(\d)", r"$\1", replacement)) for pattern, replacement in rules]


def _ions(content: Content, pages: Container[str]) -> str:
    """Each distinct [configuration, notes] once, and for each Z and charge its place among them."""
    entries: dict[tuple[Configuration, tuple[str, ...]], int] = {}
    places: dict[int, dict[int, int]] = {}
    for ion, state in content.ground_states.items():
        entry = state.configuration, entry_notes(ion, state)
        places.setdefault(ion.Z, {})[ion.charge] = entries.setdefault(entry, len(entries))
    spelled = [(configuration.spelling, notes) for configuration, notes in entries]
    linked = {
        ion.spectrum: at for ion in content.ground_states if (at := addresses.ion(ion)) in pages
    }
    return to_json({"entries": spelled, "places": places, "pages": linked})


def _strong_field() -> str:
    every = map(StrongField._make, product(range(7), range(5), get_args(Geometry)))
    return to_json(
        {
            f"{each.geometry} {each.t2} {each.e}": {
                "name": str(each),
                "spelling": each.spelling,
                "spins": splitting.by_spin(cubic_terms(each)),
                "latex": splitting.cubic_latex(each),
                "states": splitting.cubic_states(each),
                "terms": sum(cubic_terms(each).values()),
                "levels": cubic_level_count(each),
            }
            for each in every
        }
    )
