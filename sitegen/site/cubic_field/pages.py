"""The pages of ligand fields, and the files beside them."""

from collections.abc import Iterator
from functools import cache, partial
from typing import get_args

from ...atoms.strong_field import Geometry
from ...atoms.symbols import raised, symbol
from ...atoms.symmetry.point_groups import GROUPS
from ...atoms.symmetry.splitting import split_j, split_l
from ...formats import records
from ...formats.cubic_field import field_csv, field_record
from ...formats.html import typeset, typeset_cubic
from ...formats.text import cubic_term
from ...spectra.angular import Floats
from ...spectra.cubic_field.blocks import free_ion_blocks
from ...spectra.cubic_field.states import USUAL_C_OVER_B, blocks_of, irrep_name, strong_fields
from .. import addresses
from ..page import Page
from . import views
from .diagram import diagram, plot_height
from .frame import LAYOUT
from .sweep import featured, sweep


def field_pages(max_l: int) -> Iterator[Page]:
    yield Page(
        addresses.LIGAND_FIELD,
        "ligand_field_index.html",
        "Ligand fields",
        "Tanabe–Sugano diagrams for d1 to d9, and how each L and J splits in each point group.",
        partial(views.index_view, max_l >= 2),
        downloads=_splitting_files,
    )
    for n in views.D_COUNTS if max_l >= 2 else ():
        yield Page(
            addresses.ligand_field(n),
            "ligand_field.html",
            f"Ligand field and Tanabe–Sugano diagram of d{raised(n)}",
            f"The states of d{n} in an octahedral or tetrahedral field: the Tanabe–Sugano diagram, "
            "and Δ and B from the bands of a spectrum.",
            partial(views.field_view, n),
            downloads=partial(_field_files, n),
        )


@cache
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
    result = views.example(n)
    return {
        "ligand-field.json": records.json_object(field_record(result) | {"diagram": figure}),
        "ligand-field.csv": field_csv(result),
        "tanabe-sugano.csv": records.csv_table([*lines[0], "delta_over_B", "E_over_B"], points),
        "tanabe-sugano.svg": diagram(n, LAYOUT.wide).file(),
        "matrices.json": _matrices(n),
    }


def _matrices(n: int) -> str:
    """For the page's script, which only diagonalises them."""
    data: records.Record = {"n": n, "height": plot_height(n)}
    data["terms"] = [
        {
            "multiplicity": term[0],
            "html": typeset(symbol(*term, None)),
            "b": _plain(b),
            "c": _plain(c),
        }
        for term, (b, c) in free_ion_blocks(n).items()
    ]
    for geometry in get_args(Geometry):
        data[geometry] = [
            {
                "multiplicity": block.multiplicity,
                "irrep": irrep_name(block, geometry),
                "names": [
                    typeset_cubic(cubic_term(block.multiplicity, irrep_name(block, geometry)))
                ]
                * len(block.e_counts),
                "goesTo": [typeset_cubic(str(x)) for x in strong_fields(n, block, geometry)],
                "featured": [
                    (block.multiplicity, irrep_name(block, geometry), rank) in featured(n, geometry)
                    for rank in range(len(block.e_counts))
                ],
                "field": _plain(block.field),
                "b": _plain(block.racah_b),
                "c": _plain(block.racah_c),
            }
            for block in blocks_of(n, geometry)
        ]
    return records.to_json(data)


def _plain(matrix: Floats) -> object:
    return (matrix.round(10) + 0.0).tolist()


def _splitting_files() -> dict[str, str]:
    columns = ("group", "parity", "L", "two_j", "irrep", "count")
    rows: list[tuple[object, ...]] = [
        (group.name, parity, L, None, *part)
        for group in GROUPS.values()
        for parity in views.PARITIES
        for L in views.SPLIT_LS
        for part in split_l(L, parity, group).items()
    ]
    rows += [
        (group.name, parity, None, two_j, *part)
        for group in views.CUBIC_GROUPS
        for parity in views.PARITIES
        for two_j in views.SPLIT_TWO_JS
        for part in split_j(two_j, parity, group).items()
    ]
    objects = (records.to_json(dict(zip(columns, row, strict=True))) for row in rows)
    return {
        "splittings.json": records.json_list(objects),
        "splittings.csv": records.csv_table(columns, rows),
    }
