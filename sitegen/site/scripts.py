"""How Python's words, patterns and numbers reach the pages' scripts, and those that they share.

Each constant is named here, or in a subject's own scripts.py. So one that is renamed or removed in
Python fails mypy and the build, and one that a script imports in vain fails `make lint`.
"""

import re
from collections.abc import Mapping, Sequence

from ..atoms import elements, ligands, limits, symbols
from ..atoms.configuration import CORES, NOBLE_CORES
from ..atoms.reading import labels, messages, metal, species, syntax
from ..atoms.rules import messages as verdicts
from ..atoms.rules import selection
from ..notation import html, latex, quantities, tables, transitions
from ..notation.records import to_json
from ..spectra import checks, radiation
from ..spectra.cubic_field.states import USUAL_C_OVER_B
from ..spectra.free_ion.eigensystem import TIE
from ..spectra.free_ion.levels import DIGITS, SMALLEST_WEIGHT
from .figures import drawing, on_lines
from .figures.labels import BRACKET, GAP, NARROW_GAP, NUDGE, REACH
from .page import Files


def script_module(path: str, **constants: object) -> dict[str, str]:
    """A module that exports these constants, by its address. `path` starts in static/js/."""
    # Left to itself, tsc would take a list of pairs for a list of lists of any length.
    lines = (
        f"/** @type {{any}} */ export const {name} = {to_json(value)};\n"
        for name, value in constants.items()
    )
    text = "// Written by the build, from the Python package.\n" + "".join(lines)
    return {f"/static/js/{path}": text}


def javascript_pattern(pattern: str) -> str:
    """A regular expression with its named groups as JavaScript spells them."""
    return pattern.replace("(?P<", "(?<")


def javascript_patterns(patterns: Mapping[str, str]) -> dict[str, str]:
    return {name: javascript_pattern(pattern) for name, pattern in patterns.items()}


def javascript_rules(rules: Sequence[tuple[str, str]]) -> list[tuple[str, str]]:
    """Pairs of a pattern and its replacement, in which JavaScript calls the first group $1."""
    return [(pattern, re.sub(r"\\(\d)", r"$\1", replacement)) for pattern, replacement in rules]


def shared_constants() -> Files:
    """Those of static/js/shared/, in several modules so that a page loads only what it needs."""
    return _of_atoms() | _of_notation() | _of_spectra() | _of_figures()


def _of_atoms() -> dict[str, str]:
    d_counts = {Z: elements.Species(Z, 2).d_count for Z in range(1, len(elements.SYMBOLS) + 1)}
    of_reader = script_module(
        "shared/atoms/constants.js",
        MAX_LENGTH=limits.MAX_LENGTH,
        MAX_QUOTE=limits.MAX_QUOTE,
        MAX_N=limits.MAX_N,
        MAX_SUBSHELLS=limits.MAX_SUBSHELLS,
        MAX_TOTAL_L=limits.MAX_TOTAL_L,
        MAX_STATE_DIGITS=limits.MAX_STATE_DIGITS,
        MAX_CORE_LEVELS=limits.MAX_CORE_LEVELS,
        MAX_PARENT_PAIRS=limits.MAX_PARENT_PAIRS,
        MESSAGES=messages.MESSAGES,
        PATTERNS=javascript_patterns(syntax.PATTERNS),
        ENTITIES=list(syntax.ENTITIES.items()),
        BEFORE_FOLDING=javascript_rules(syntax.BEFORE_FOLDING),
        AFTER_FOLDING=javascript_rules(syntax.AFTER_FOLDING),
        UNSEEN_BRACKETS=javascript_rules([html.UNSEEN_BRACKETS]),
        SCRIPT_RULES=javascript_rules(html.SCRIPT_RULES),
        UNBROKEN_TERMS=latex.UNBROKEN_TERMS,
        TERM_LETTERS=symbols.TERM_LETTERS,
        MULTIPLICITY_WORDS=symbols.MULTIPLICITY_WORDS,
        VOWEL_SOUNDS=symbols.VOWEL_SOUNDS,
        SUPERSCRIPTS=symbols.SUPERSCRIPTS,
        SUBSCRIPTS=symbols.SUBSCRIPTS,
        CORES=list(CORES.items()),
        NOBLE_CORES=list(NOBLE_CORES),
        ELEMENTS=list(elements.NAMES.items()),
        OTHER_NAMES=list(elements.OTHER_NAMES.items()),
        D_GROUPS={Z: count + 2 for Z, count in d_counts.items() if count is not None},
        SPECTRUM_NUMERALS=elements.SPECTRUM_NUMERALS,
        LONGEST_CAPTION=species.LONGEST_CAPTION,
        HIGHEST_INDEX=labels.HIGHEST_INDEX,
    )
    of_complexes = script_module(
        "shared/atoms/reading/metal_constants.js",
        MESSAGES=metal.MESSAGES,
        PATTERNS=javascript_patterns(metal.PATTERNS),
        LIGANDS=[(name, ligand._asdict()) for name, ligand in ligands.LIGANDS.items()],
        COUNTER_IONS=list(ligands.COUNTER_IONS.items()),
        LAST_3D=elements.SYMBOLS.index("Zn") + 1,
    )
    of_rules = script_module(
        "shared/atoms/rules/constants.js",
        MESSAGES=verdicts.MESSAGES,
        KINDS=selection.KINDS,
        RULES=selection.RULES,
    )
    return of_reader | of_complexes | of_rules


def _of_notation() -> dict[str, str]:
    of_transitions = script_module(
        "shared/notation/transition_constants.js",
        MESSAGES=transitions.MESSAGES,
        PATTERNS=javascript_patterns(transitions.PATTERNS),
        LANTHANIDES=list(elements.LANTHANIDES),
    )
    of_quantities = script_module(
        "shared/notation/quantity_constants.js",
        MESSAGES=quantities.MESSAGES,
        PATTERNS=javascript_patterns(quantities.PATTERNS),
        RANGES=quantities.RANGES,
        UNITS={name: unit._asdict() for name, unit in quantities.UNITS.items()},
        PER_ELECTRONVOLT=quantities.PER_ELECTRONVOLT,
        PER_KJ_MOL=quantities.PER_KJ_MOL,
    )
    of_tables = script_module(
        "shared/notation/table_constants.js",
        MESSAGES=tables.MESSAGES,
        EMPTY_LINE=tables.EMPTY_LINE,
        MOST_TITLE_LINES=tables.MOST_TITLE_LINES,
        MOST_LINES_IN_A_ROW=tables.MOST_LINES_IN_A_ROW,
        TWO_READINGS=javascript_pattern(tables.TWO_READINGS.pattern),
        FORMS={mark: form.pattern for mark, form in tables.FORMS.items()},
    )
    return of_transitions | of_quantities | of_tables


def _of_spectra() -> dict[str, str]:
    return script_module(
        "shared/spectra/constants.js",
        LARGEST=checks.LARGEST,
        USUAL_C_OVER_B=USUAL_C_OVER_B,
        SMALLEST_WEIGHT=SMALLEST_WEIGHT,
        TIE=TIE,
        DIGITS=DIGITS,
        IN_AIR=radiation.IN_AIR,
        AIR=radiation.AIR,
    )


def _of_figures() -> dict[str, str]:
    return script_module(
        "shared/site/constants.js",
        FONT=drawing.FONT._asdict(),
        LINES=drawing.LINES,
        TEXTS=drawing.TEXTS,
        GAP=GAP,
        NARROW_GAP=NARROW_GAP,
        LABEL_REACH=REACH,
        NUDGE=NUDGE,
        BRACKET=BRACKET,
        LABEL_HEIGHT=on_lines.HEIGHT,
        SCORES=on_lines.SCORES,
        STUB=on_lines.STUB,
        STEEPEST=on_lines.STEEPEST,
        CLEARANCES=on_lines.CLEARANCES,
    )
