"""The variables of the pages of ligand fields."""

from collections import defaultdict
from functools import cache
from typing import get_args

import numpy as np

from ...atoms.configuration import Subshell
from ...atoms.elements import Species
from ...atoms.metal import Metal
from ...atoms.strong_field import Geometry, Spin, has_spin_choice
from ...atoms.symbols import Parity, half, letter, symbol
from ...atoms.symmetry.point_groups import GROUPS
from ...atoms.symmetry.splitting import split_j, split_l
from ...formats.cubic_field import in_three_units, state_name
from ...formats.splitting import direct_sum
from ...formats.strong_field import lowest_names, moment_of, stabilisation_text
from ...formats.text import cubic_term, orbitals_text
from ...ions.complexes import commonest_ion, ions_with
from ...ions.in_a_field import FieldResult
from ...spectra.cubic_field.states import USUAL_C_OVER_B, curves, free_ion_terms, ligand_field
from .. import addresses
from ..navigation import Link, frame_view
from .diagram import diagram, thumbnail
from .frame import LAYOUT
from .sweep import featured, sweep
from .worked_example import worked_example

D_COUNTS = range(1, 10)
EXAMPLE_DELTA, EXAMPLE_B = 12_000.0, 800.0  # typical of a 3d ion among water molecules
SPLIT_LS, SPLIT_TWO_JS = range(13), range(18)
_TITANIUM_TO_COPPER = range(22, 30)
# To show how bands are typed, from common aqua and ammine complexes.
_EXAMPLE_BANDS = dict(
    enumerate(
        (
            "493 nm",
            "17200 25600",
            "575 407 nm",
            "714 nm",
            "18870 23120 24960",
            "476 339 nm",
            "8100 19400",
            "570 360 nm",
            "794 nm",
        ),
        1,
    )
)
PARITIES: tuple[Parity, ...] = get_args(Parity)
CUBIC_GROUPS = [group for group in GROUPS.values() if group.is_cubic]


@cache
def example(n: int) -> FieldResult:
    delta, B, C = EXAMPLE_DELTA, EXAMPLE_B, USUAL_C_OVER_B * EXAMPLE_B
    return FieldResult(Metal(n), delta, B, C, ligand_field(n, delta, B, C))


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
        "ions": [(ion.spelling, str(ion)) for ion in ions_with(n)],
        "commonest": " or ".join(dict.fromkeys(str(commonest_ion(n, x)) for x in get_args(Spin))),
        "has_spin_choice": any(has_spin_choice(n, geometry) for geometry in get_args(Geometry)),
        "example_bands": _EXAMPLE_BANDS[n],
        "example_label": {4: "5T2g=714nm", 5: "4T1g=18870", 6: "1T1g=476nm"}.get(n, "v2=570nm"),
        "states": [
            (
                state,
                state_name(state),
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
        "worked": worked_example(),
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


def _ground_terms(n: int) -> list[tuple[str, Spin | None, str, str, float, str]]:
    """The geometry, the spin, the term, its configuration, its moment and its stabilisation."""
    return [
        (geometry, spin, lowest_names(x), str(x), moment_of(x), stabilisation_text(x))
        for geometry in get_args(Geometry)
        for spin, x in Metal(n, geometry).fillings.items()
    ]


def _correlation(n: int, geometry: Geometry) -> list[tuple[list[str], list[tuple[str, str]]]]:
    """Free-ion terms, with their states and where each goes. Terms of one energy share a row."""
    terms, states = defaultdict(list), defaultdict(list)
    for energy, multiplicity, L in free_ion_terms(n, 1, USUAL_C_OVER_B):
        terms[round(energy, 4), multiplicity].append(symbol(multiplicity, L, None))
    found = curves(n, np.array([0.0, 1.0]), 1, USUAL_C_OVER_B, geometry)
    for curve in sorted(found, key=lambda curve: round(curve.energies[1], 6)):
        states[round(round(float(curve.energies[0]), 6), 4), curve.multiplicity].append(
            (cubic_term(curve.multiplicity, curve.irrep, curve.origin), str(curve.strong_field))
        )
    assert terms.keys() == states.keys()
    return [(names, states[key]) for key, names in terms.items()]
