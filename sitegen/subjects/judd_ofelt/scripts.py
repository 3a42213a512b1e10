"""What the script of an analysis looks up: the words and constants, and each ion's elements."""

from ...atoms.elements import Species
from ...ions.carnall import LEAST_GAP
from ...ions.real_ion import RealIon
from ...notation.records import to_json
from ...site import addresses
from ...site.page import Files
from ...site.scripts import javascript_patterns, javascript_rules, script_module
from ...spectra import radiation
from . import analysis, assignment, bands, messages, plot, report, theory, warnings
from .elements import Elements, elements_of


def constants() -> Files:
    return script_module(
        "judd_ofelt/constants.js",
        HEADING_PATTERNS=javascript_patterns(bands.HEADING_PATTERNS),
        CELL_PATTERNS=javascript_patterns(bands.CELL_PATTERNS),
        ROW_PATTERNS=javascript_patterns(bands.ROW_PATTERNS),
        LEVEL_PATTERNS=javascript_patterns(assignment.LEVEL_PATTERNS),
        TYPED_PATTERNS=javascript_patterns(analysis.TYPED_PATTERNS),
        LATEX_RULES=javascript_rules(report.LATEX_RULES),
        PLOT=plot.LAYOUT._asdict(),
        MESSAGES=messages.MESSAGES,
        NAMES=bands.NAMES,
        STRENGTHS=bands.STRENGTHS,
        STRENGTH_UNITS=bands.STRENGTH_UNITS,
        INDEX_RANGE=bands.INDEX_RANGE,
        POSITION_RANGE=bands.POSITION_RANGE,
        VALUE_RANGE=bands.VALUE_RANGE,
        MOST_BANDS=bands.MOST_BANDS,
        BAND_DELIMITERS=bands.BAND_DELIMITERS,
        NEAR=assignment.NEAR,
        WIDEST_BLEND=assignment.WIDEST_BLEND,
        UNDER_A_BAND=assignment.UNDER_A_BAND,
        LEAST_SHARE=assignment.LEAST_SHARE,
        PULL_OF_A_NAME=assignment.PULL_OF_A_NAME,
        HIGHEST_START=assignment.HIGHEST_START,
        M1_FACTOR=radiation.M1_FACTOR,
        INDUCED_FACTOR=radiation.INDUCED_FACTOR,
        OMEGA_UNIT=theory.OMEGA_UNIT,
        ELECTRIC_FACTOR=theory.ELECTRIC_FACTOR,
        MAGNETIC_FACTOR=theory.MAGNETIC_FACTOR,
        CROSS_SECTION_FACTOR=theory.CROSS_SECTION_FACTOR,
        RIDGE=theory.RIDGE,
        WEIGHTINGS=theory.WEIGHTINGS,
        USUAL_ERROR=theory.USUAL_ERROR,
        UNFIXED_BEYOND=theory.UNFIXED_BEYOND,
        WIDE_GAP=theory.WIDE_GAP,
        HIGHEST_EMITTER=theory.HIGHEST_EMITTER,
        NOTICEABLE=theory.NOTICEABLE,
        LEAST_GAP=LEAST_GAP,
        USUAL_OMEGA=warnings.USUAL_OMEGA,
        LEAST_SQUARES=warnings.LEAST_SQUARES,
        UNDOUBTED=warnings.UNDOUBTED,
        TABLE_REFUSED=warnings.TABLE_REFUSED,
        BAND_REFUSED=warnings.BAND_REFUSED,
        USUAL_POWERS=warnings.USUAL_POWERS,
        STRAY_FACTOR=warnings.STRAY_FACTOR,
        MINOR_PART=warnings.MINOR_PART,
        EUROPIUM_5D0=analysis.EUROPIUM_5D0,
        LARGEST_OMEGA=analysis.LARGEST_OMEGA,
        OMEGAS=report.OMEGAS,
        MOST_IN_THE_ANSWER=report.MOST_IN_THE_ANSWER,
        LATEX_SYMBOLS=report.LATEX_SYMBOLS,
    )


def elements_address(species: Species) -> str:
    return f"/static/judd-ofelt/{addresses.ion_anchor(species)}.json"


def elements_file(ion: RealIon) -> Files:
    return {elements_address(ion.species): _elements_json(elements_of(ion))}


def _elements_json(elements: Elements) -> str:
    levels = [
        (name, two_j, energy, [(*term, weight) for term, weight in weights.items()])
        for name, two_j, energy, weights in elements.levels
    ]
    squares = [[[x or 0 for x in four] for four in row] for row in elements.squares]
    return to_json(
        {
            "species": elements.species,
            "source": elements.source,
            "levels": levels,
            "squares": squares,
        }
    )
