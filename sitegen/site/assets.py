"""The files under /static/: those copied from the templates, and those made for the calculator."""

import re
from collections.abc import Iterator, Sequence
from pathlib import Path

from ..atoms import elements, limits, symbols
from ..atoms.configuration import CORES, Configuration
from ..atoms.reading import messages, query, syntax
from ..formats import html, latex
from ..formats.records import to_json
from ..reference.ground_state import entry_notes
from ..reference.sources import read_bytes, visible_files
from .content import Content


def assets(folders: Sequence[Path], content: Content, max_l: int) -> Iterator[tuple[str, bytes]]:
    """(address, data) of each file. Of two files with one name, the earlier folder's is taken."""
    paths = {
        path.relative_to(folder).as_posix(): path
        for folder in reversed(folders)
        for path in visible_files(folder / "static")
    }
    for name, path in paths.items():
        yield f"/{name}", read_bytes(path)
    yield "/static/js/constants.js", _constants(max_l).encode()
    yield "/static/ions.json", _ions(content).encode()


def _constants(max_l: int) -> str:
    constants = {
        "MAX_SHELL": max_l,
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
        "VOWEL_SOUNDS": symbols.VOWEL_SOUNDS,
        "SUPERSCRIPTS": symbols.SUPERSCRIPTS,
        "SUBSCRIPTS": symbols.SUBSCRIPTS,
        "CORES": list(CORES.items()),
        "ELEMENTS": list(elements.NAMES.items()),
        "ATOMIC_NUMBERS": list(query.ATOMIC_NUMBERS.items()),
        "SPECTRUM_NUMERALS": elements.SPECTRUM_NUMERALS,
    }
    lines = (f"export const {name} = {to_json(value)};\n" for name, value in constants.items())
    return "// Written by the build, from the Python package.\n" + "".join(lines)


def _javascript_rules(rules: list[tuple[str, str]]) -> list[tuple[str, str]]:
    return [(pattern, re.sub(r"\\(\d)", r"$\1", replacement)) for pattern, replacement in rules]


def _ions(content: Content) -> str:
    """Each distinct [configuration, notes] once, and for each Z and charge its place among them."""
    entries: dict[tuple[Configuration, tuple[str, ...]], int] = {}
    places: dict[int, dict[int, int]] = {}
    for species, state in content.ground_states.items():
        entry = state.configuration, entry_notes(species, state)
        places.setdefault(species.Z, {})[species.charge] = entries.setdefault(entry, len(entries))
    spelled = [(configuration.spelling, notes) for configuration, notes in entries]
    return to_json({"entries": spelled, "places": places})
