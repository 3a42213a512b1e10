"""What the script of a ligand-field page looks up: it only diagonalises, and fits."""

from collections.abc import Mapping
from typing import get_args

from ...atoms.elements import Species
from ...atoms.strong_field import Geometry, Spin, has_spin_choice
from ...atoms.symbols import symbol
from ...ions.real_ion import RealIon
from ...notation.cubic import spin_only
from ...notation.html import typeset, typeset_cubic
from ...notation.records import Record, to_json
from ...notation.text import cubic_term
from ...site.page import Files
from ...site.scripts import javascript_patterns, script_module
from ...spectra.angular import Floats
from ...spectra.cubic_field.blocks import FieldBlock, free_ion_blocks
from ...spectra.cubic_field.states import blocks_of, irrep_name, strong_fields, written_origin
from . import assignments, fit, measurement, report
from .assignments import Rung, ladder
from .complexes import case_of, commonest_ion, free_ion_b, ions_with, spins_to_try
from .diagram import LAYOUT, featured, plot_height
from .messages import MESSAGES
from .report import rung_name


def constants() -> Files:
    return script_module(
        "ligand_field/constants.js",
        MESSAGES=MESSAGES,
        FIELD_LAYOUT=LAYOUT._asdict(),
        PATTERNS=javascript_patterns(measurement.PATTERNS),
        MOST_BANDS=measurement.MOST_BANDS,
        LARGEST_C_OVER_B=measurement.LARGEST_C_OVER_B,
        GRID=assignments.GRID,
        FORBIDDEN_SHIFTS=assignments.FORBIDDEN_SHIFTS,
        FORBIDDEN_WEIGHT=assignments.FORBIDDEN_WEIGHT,
        MOST_COMPONENTS=assignments.MOST_COMPONENTS,
        WIDEST_SPLIT=assignments.WIDEST_SPLIT,
        TWINS_SPLIT=assignments.TWINS_SPLIT,
        NAMES=fit.NAMES,
        MOST_STEPS=fit.MOST_STEPS,
        BAND_ERROR=fit.BAND_ERROR,
        MISFIT=fit.MISFIT,
        TAILS=fit.TAILS,
        COSTS=fit.COSTS,
        IN_EVERY_SPECTRUM=fit.IN_EVERY_SPECTRUM,
        LIMITS=fit.LIMITS,
        SYMBOLS=report.SYMBOLS,
        THRESHOLDS=report.THRESHOLDS,
    )


def matrices_json(n: int, ions: Mapping[Species, RealIon]) -> str:
    usual = {
        species.spelling: {
            geometry: {
                spin: _usual(species, geometry, spin, free_ion_b(ions.get(species)))
                for spin in _spins(n, geometry)
            }
            for geometry in get_args(Geometry)
        }
        for species in ions_with(n)
    }
    return to_json({**_of_electrons(n), "usual": usual})


def _of_electrons(n: int) -> Record:
    terms = [
        {"multiplicity": m, "html": typeset(symbol(m, L, None)), "b": _plain(b), "c": _plain(c)}
        for (m, L), (b, c) in free_ion_blocks(n).items()
    ]
    geometries = get_args(Geometry)
    return {
        "n": n,
        "height": plot_height(n),
        "terms": terms,
        **{x: [_block(n, x, block) for block in blocks_of(n, x)] for x in geometries},
        "ladders": {x: {spin: _ladder(n, x, spin) for spin in _spins(n, x)} for x in geometries},
        "spinsToTry": {x: spins_to_try(n, x) for x in geometries},
        "commonest": {spin: commonest_ion(n, spin).spelling for spin in get_args(Spin)},
    }


def _spins(n: int, geometry: Geometry) -> tuple[Spin, ...]:
    return get_args(Spin) if has_spin_choice(n, geometry) else ("high",)


def _block(n: int, geometry: Geometry, block: FieldBlock) -> Record:
    term, ranks = (block.multiplicity, irrep_name(block, geometry)), range(len(block.e_counts))
    fillings = list(strong_fields(n, block, geometry))
    return {
        "multiplicity": block.multiplicity,
        "irrep": irrep_name(block, geometry),
        "moment": spin_only(block.multiplicity),
        "names": [
            typeset_cubic(cubic_term(*term, written_origin(n, geometry, block, x))) for x in ranks
        ],
        "goesTo": [typeset_cubic(str(filling)) for filling in fillings],
        "stabilisation": [float(filling.stabilisation) for filling in fillings],
        "featured": [(*term, rank) in featured(n, geometry) for rank in ranks],
        "field": _plain(block.field),
        "b": _plain(block.racah_b),
        "c": _plain(block.racah_c),
    }


def _ladder(n: int, geometry: Geometry, spin: Spin) -> Record:
    def rung(own: Rung) -> Record:
        return {**own._asdict(), "html": typeset_cubic(rung_name(own))}

    found = ladder(n, geometry, spin)
    return {
        "ground": rung(found.ground),
        "excited": list(map(rung, found.excited)),
        "likely": found.likely,
        "allowed": found.allowed,
    }


def _usual(species: Species, geometry: Geometry, spin: Spin, free_b: float | None) -> Record:
    return {**case_of(species, geometry, spin, free_b).usual._asdict(), "ion": str(species)}


def _plain(matrix: Floats) -> object:
    return (matrix.round(10) + 0.0).tolist()
