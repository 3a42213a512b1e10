"""The pages of ligand fields, and the files beside them."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from functools import cache, partial
from typing import get_args

import numpy as np

from ...atoms.configuration import Subshell
from ...atoms.elements import Species
from ...atoms.metal import Metal
from ...atoms.strong_field import Geometry, Spin, has_spin_choice
from ...atoms.symbols import Parity, half, letter, raised, symbol
from ...atoms.symmetry.point_groups import GROUPS
from ...atoms.symmetry.splitting import split_j, split_l
from ...ions.coverage import Modelled
from ...ions.real_ion import RealIon
from ...notation.cubic import direct_sum, lowest_names, moment_of, stabilisation_text
from ...notation.numbers import fixed
from ...notation.records import csv_table, json_list, json_object, to_json
from ...notation.text import cubic_term, orbitals_text
from ...site import addresses
from ...site.context import Site
from ...site.exact_tables import exact_checks
from ...site.navigation import Link, frame_view, with_onward_links
from ...site.page import (
    Addition,
    Offer,
    Page,
    Tab,
    Task,
    for_each,
)
from ...spectra.cubic_field.blocks import field_blocks
from ...spectra.cubic_field.states import USUAL_C_OVER_B, curves, free_ion_terms, ligand_field
from ...spectra.cubic_field.verification import verify_field
from .complexes import FieldResult, commonest_ion, ions_with
from .diagram import LAYOUT, diagram, featured, sweep, thumbnail
from .report import field_csv, field_record, in_three_units, state_name
from .scripts import constants, matrices_json


def offer(site: Site) -> Offer:
    """The pages of d¹ to d⁹ in a cubic field, and their index."""
    index = Page(
        addresses.LIGAND_FIELD,
        "ligand_field_index.html",
        "Ligand fields",
        "Tanabe–Sugano diagrams for d1 to d9, and how each L and J splits in each point group.",
        partial(index_view, site.max_l >= 2),
        downloads=_splitting_files,
    )
    if site.max_l < 2:
        return Offer(pages=[index], script_data=[Task(constants)])
    subshells = [Subshell(None, 2, n) for n in D_COUNTS]
    metals = [ion for n in D_COUNTS for ion in ions_with(n)]
    fitted = site.model(ion for ion in metals if ion in site.level_tables.listed)
    return Offer(
        pages=[index, *(_field_page(n, fitted) for n in D_COUNTS)],
        additions=list(_links_from_elements(site.ground_states)),
        script_data=[Task(constants)],
        checks=[*exact_checks(subshells), *for_each(verify_field, subshells)],
    )


def _field_page(n: int, fitted: Modelled) -> Page:
    """The page of d^n. Its script is given the fitted free ions that have this d count."""
    free_ions = {}
    for species in ions_with(n):
        ion = fitted.get(species)
        if isinstance(ion, RealIon):
            free_ions[species] = ion
    return Page(
        addresses.ligand_field(n),
        "ligand_field.html",
        f"Ligand field and Tanabe–Sugano diagram of d{raised(n)}",
        f"The states of d{n} in an octahedral or tetrahedral field: the Tanabe–Sugano diagram, "
        "and Δ and B from the bands of a spectrum.",
        partial(field_view, n),
        downloads=partial(_files_beside, n, free_ions),
        tab=Tab("Ligand field", addresses.subshell(2, n)),
    )


def _links_from_elements(ions: Iterable[Species]) -> Iterator[Addition]:
    """On its element's page, each ion that forms complexes leads to its ligand field."""
    links: dict[int, dict[Species, Link]] = defaultdict(dict)
    for ion in ions:
        n = ion.d_count
        if n and n in D_COUNTS and 0 < ion.charge <= HIGHEST_IN_A_COMPLEX:
            links[ion.Z][ion] = Link("ligand field", addresses.ligand_field(n))
    for Z, own in links.items():
        yield Addition(addresses.element(Species(Z, 0)), partial(with_onward_links, own))


def _files_beside(n: int, ions: Mapping[Species, RealIon]) -> dict[str, str]:
    return _field_files(n) | {"matrices.json": matrices_json(n, ions)}


def _field_files(n: int) -> dict[str, str]:
    states = sweep(n)
    ratios = [round(ratio, 4) for ratio in states.ratios]
    lines = [
        {
            "multiplicity": curve.multiplicity,
            "irrep": curve.irrep,
            "rank": curve.rank + 1,
            "strong_field": curve.strong_field.spelling,
        }
        for curve in states.curves
    ]
    energies = [[round(E, 4) for E in curve.energies.tolist()] for curve in states.curves]
    figure = {
        "C_over_B": USUAL_C_OVER_B,
        "crossover": states.crossover and round(states.crossover, 4),
        "delta_over_B": ratios,
        "lines": [line | {"E_over_B": own} for line, own in zip(lines, energies, strict=True)],
    }
    points = (
        (*line.values(), *point)
        for line, own in zip(lines, energies, strict=True)
        for point in zip(ratios, own, strict=True)
    )
    result = example(n)
    return {
        "ligand-field.json": json_object(field_record(result) | {"diagram": figure}),
        "ligand-field.csv": field_csv(result),
        "tanabe-sugano.csv": csv_table([*lines[0], "delta_over_B", "E_over_B"], points),
        "tanabe-sugano.svg": diagram(n, LAYOUT.wide).file(),
    }


def _splitting_files() -> dict[str, str]:
    columns = ("group", "parity", "L", "two_j", "irrep", "count")
    rows: list[tuple[object, ...]] = [
        (group.name, parity, L, None, *part)
        for group in GROUPS.values()
        for parity in PARITIES
        for L in SPLIT_LS
        for part in split_l(L, parity, group).items()
    ]
    rows += [
        (group.name, parity, None, two_j, *part)
        for group in CUBIC_GROUPS
        for parity in PARITIES
        for two_j in SPLIT_TWO_JS
        for part in split_j(two_j, parity, group).items()
    ]
    objects = (to_json(dict(zip(columns, row, strict=True))) for row in rows)
    return {
        "splittings.json": json_list(objects),
        "splittings.csv": csv_table(columns, rows),
    }


# The variables of the pages of ligand fields.

D_COUNTS = range(1, 10)
HIGHEST_IN_A_COMPLEX = 7  # charge, as in permanganate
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


def field_view(n: int) -> dict[str, object]:
    result, turn = example(n), sweep(n).crossover
    same_tab = {count: addresses.ligand_field(count) for count in D_COUNTS}
    return frame_view(Subshell(None, 2, n), same_tab) | {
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


# How the bold lines of d² arise, with numbers from the matrices that draw them.

RATIOS = (0, 10, 20, 30)  # Δ/B
_READ_AT, _B = 30, 620  # near those of V³⁺ among water


def worked_example() -> dict[str, object]:
    """Energies are from the free ion's ³F, with the field's mean left out, as in textbooks."""
    triplets = {block.irrep: block for block in field_blocks(2) if block.multiplicity == 3}
    mean_field, of_f = 2 * 0.4, triplets["T2"].racah_b[0, 0]  # each electron is in e for 2/5
    field = {
        x: block.field - mean_field * np.eye(len(block.field)) for x, block in triplets.items()
    }
    repulsion = {
        x: block.racah_b - of_f * np.eye(len(block.field)) for x, block in triplets.items()
    }
    f, p = repulsion["T1"].diagonal().argsort()

    def energies(ratio: float) -> list[float]:
        lower, upper = np.linalg.eigvalsh(repulsion["T1"] + ratio * field["T1"]).tolist()
        return [lower, ratio * field["T2"][0, 0], upper, ratio * field["A2"][0, 0]]

    ground, *excited = energies(_READ_AT)
    names = [("T1g", "F"), ("T2g", ""), ("T1g", "P"), ("A2g", "")]
    return {
        "gap": fixed(repulsion["T1"][p, p]),
        "shifts": {
            "T1": fixed(-field["T1"][f, f], 1),
            **{x: fixed(field[x][0, 0], 1) for x in ("T2", "A2")},
        },
        "between": fixed(abs(field["T1"][f, p]), 1),
        "names": [cubic_term(3, *name) for name in names],
        "rows": [
            (ratio, fixed(own[0], 1), [fixed(energy - own[0], 1) for energy in own[1:]])
            for ratio, own in zip(RATIOS, map(energies, RATIOS), strict=True)
        ],
        "B": _B,
        "delta": _READ_AT * _B,
        "bands": [fixed(round(_B * (energy - ground), -2)) for energy in excited[:2]],
    }
