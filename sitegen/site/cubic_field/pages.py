"""The pages of ligand fields, and the files beside them."""

from collections.abc import Iterator, Mapping
from functools import cache, partial

from ...atoms.elements import Species
from ...atoms.symbols import raised
from ...atoms.symmetry.point_groups import GROUPS
from ...atoms.symmetry.splitting import split_j, split_l
from ...formats import records
from ...formats.cubic_field import field_csv, field_record
from ...ions.real_ion import RealIon
from ...spectra.cubic_field.states import USUAL_C_OVER_B
from .. import addresses
from ..page import Page
from . import views
from .diagram import diagram
from .frame import LAYOUT
from .matrices import matrices_json
from .sweep import sweep


def field_pages(max_l: int, ions: Mapping[Species, RealIon]) -> Iterator[Page]:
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
            downloads=partial(_files_beside, n, ions),
        )


def _files_beside(n: int, ions: Mapping[Species, RealIon]) -> dict[str, str]:
    return _field_files(n) | {"matrices.json": matrices_json(n, ions)}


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
    }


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
