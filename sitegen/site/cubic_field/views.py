"""The variables of the pages of ligand fields."""

from collections import defaultdict
from functools import cache
from typing import get_args

import numpy as np

from ...atoms.configuration import Subshell
from ...atoms.elements import Species
from ...atoms.strong_field import Geometry, StrongField, filled
from ...atoms.symbols import Parity, half, letter, symbol
from ...atoms.symmetry.point_groups import GROUPS
from ...atoms.symmetry.splitting import split_j, split_l
from ...atoms.term import Level
from ...formats.cubic_field import FieldResult, in_three_units
from ...formats.splitting import direct_sum
from ...formats.text import cubic_term, moments, orbitals_text
from ...spectra.cubic_field.states import USUAL_C_OVER_B, curves, free_ion_terms, ligand_field
from .. import addresses
from ..navigation import Link, frame_view
from .diagram import diagram, thumbnail
from .frame import LAYOUT
from .sweep import featured, sweep

D_COUNTS = range(1, 10)
EXAMPLE_DELTA, EXAMPLE_B = 12_000.0, 800.0  # typical of a 3d ion among water molecules
SPLIT_LS, SPLIT_TWO_JS = range(13), range(18)
_TITANIUM_TO_COPPER = range(22, 30)
PARITIES: tuple[Parity, ...] = get_args(Parity)
CUBIC_GROUPS = [group for group in GROUPS.values() if group.is_cubic]


@cache
def example(n: int) -> FieldResult:
    delta, B, C = EXAMPLE_DELTA, EXAMPLE_B, USUAL_C_OVER_B * EXAMPLE_B
    return FieldResult(n, "octahedral", delta, B, C, ligand_field(n, delta, B, C))


@cache
def field_view(n: int) -> dict[str, object]:
    result, turn = example(n), sweep(n).crossover
    return frame_view(Subshell(None, 2, n), "Ligand field") | {
        "grounds": _ground_terms(n),
        "diagrams": [diagram(n, width).inline() for width in (LAYOUT.narrow, LAYOUT.wide)],
        "drawn": len(featured(n)),
        "c_over_b": USUAL_C_OVER_B,
        "crossover": turn and f"{turn:.1f}",
        "example": result,
        "states": [
            (
                state,
                cubic_term(state.multiplicity, state.irrep),
                in_three_units(state.energy),
                orbitals_text(state.strong_field),
                (state.multiplicity, state.irrep, state.rank) in featured(n),
            )
            for state in result.states
        ],
        "correlations": {geometry: _correlation(n, geometry) for geometry in get_args(Geometry)},
    }


def index_view(has_pages: bool) -> dict[str, object]:
    return {
        "thumbnails": [
            (
                Link(str(Subshell(None, 2, n)), addresses.ligand_field(n)),
                thumbnail(n).inline(),
                _common_ions(n),
            )
            for n in D_COUNTS
            if has_pages
        ],
        "c_over_b": USUAL_C_OVER_B,
        "reach": LAYOUT.reach,
        "groups": [
            (
                group,
                [
                    (letter(L), [direct_sum(split_l(L, parity, group)) for parity in PARITIES])
                    for L in SPLIT_LS
                ],
            )
            for group in GROUPS.values()
        ],
        "double_groups": [
            (
                group,
                [
                    (half(j), [direct_sum(split_j(j, parity, group)) for parity in PARITIES])
                    for j in SPLIT_TWO_JS
                ],
            )
            for group in CUBIC_GROUPS
        ],
    }


def _common_ions(n: int) -> str:
    ions = (Species(Z, charge) for charge in (2, 3) for Z in _TITANIUM_TO_COPPER)
    return ", ".join(str(ion) for ion in ions if ion.d_count == n)


def _ground_terms(n: int) -> list[tuple[str, str, str, str, float]]:
    """The geometry, the kind of spin, the term, its configuration and its spin-only moment."""
    rows = []
    for geometry in get_args(Geometry):
        kinds = {"high spin": filled(n, True, geometry), "low spin": filled(n, False, geometry)}
        if len(set(kinds.values())) == 1:
            kinds = {"": kinds["high spin"]}
        for kind, configuration in kinds.items():
            multiplicity, irrep = _lowest_of(n, configuration)
            moment = moments(Level(multiplicity, 0, None, None))[0]
            rows.append(
                (geometry, kind, cubic_term(multiplicity, irrep), str(configuration), moment)
            )
    return rows


def _lowest_of(n: int, configuration: StrongField) -> tuple[int, str]:
    states = ligand_field(n, LAYOUT.reach, 1, None, configuration.geometry)
    lowest = next(state for state in states if state.strong_field == configuration.spelling)
    return lowest.multiplicity, lowest.irrep


def _correlation(n: int, geometry: Geometry) -> list[tuple[list[str], list[tuple[str, str]]]]:
    """Free-ion terms, with their states and where each goes. Terms of one energy share a row."""
    terms, states = defaultdict(list), defaultdict(list)
    for energy, multiplicity, L in free_ion_terms(n, 1, USUAL_C_OVER_B):
        terms[round(energy, 4), multiplicity].append(symbol(multiplicity, L, None))
    found = curves(n, np.array([0.0, 1.0]), 1, USUAL_C_OVER_B, geometry)
    for curve in sorted(found, key=lambda curve: round(curve.energies[1], 6)):
        states[round(round(float(curve.energies[0]), 6), 4), curve.multiplicity].append(
            (cubic_term(curve.multiplicity, curve.irrep), str(curve.strong_field))
        )
    assert terms.keys() == states.keys()
    return [(names, states[key]) for key, names in terms.items()]
