"""The variables of the pages of real ions."""

from itertools import groupby
from typing import NamedTuple
from urllib.parse import urlencode

from markupsafe import Markup

from ...atoms.elements import Species
from ...atoms.symbols import half
from ...formats.html import typeset
from ...formats.ions import (
    STRENGTHS,
    composition,
    g_text,
    level_name,
    parameter_symbol,
    parameter_text,
    residual,
)
from ...ions.model import Model
from ...ions.real_ion import RealIon
from ...spectra.free_ion.parameters import parameter_names
from .. import addresses
from ..navigation import element_link, subshell_link, tabs
from . import dieke
from .coverage import Coverage, ion_link
from .diagram import LAYOUT, ion_diagram
from .matrices import matrices_address


class LevelRow(NamedTuple):
    two_j: int
    name: Markup
    energy: str
    observed: str
    observed_value: float | None
    residual: str
    g: str
    composition: Markup


def ion_view(ion: RealIon) -> dict[str, object]:
    model, species = ion.model, ion.species
    _, ell, n = model.subshell
    fit = ion.free_ion_fit
    return {
        "ion": ion,
        "species": species,
        "model": model,
        "element": element_link(Species(species.Z, 0))._replace(address=addresses.element(species)),
        "configuration": subshell_link(ell, n),
        "energies": tabs(ell, n).get("Energies"),
        "diagram": ion_diagram(str(species), model).inline(),
        "drawn": min(len(model.levels), LAYOUT.most_levels),
        "offset": parameter_text(round(model.offset, 1) + 0.0),
        "rows": _rows(model),
        "parameters": [
            (
                name,
                parameter_symbol(name),
                parameter_text(model.parameters.get(name, 0)),
            )
            for name in parameter_names(ell)
            if 2 <= n <= 4 * ell or name == "zeta"
        ],
        "matrices": matrices_address(ell, n).removeprefix("/static/"),
        "free_ion_query": fit
        and urlencode(dict.fromkeys(model.parameters, 0) | dict(fit.parameters)),
        "unused": [
            (row.label, "" if row.two_j is None else half(row.two_j), row.typed, why)
            for row, why in model.unused
        ],
        "strengths": [
            (
                typeset(level_name(level)),
                f"{level.energy:.0f}",
                [f"{getattr(level, key):.4f}" for key in STRENGTHS],
            )
            for level in model.levels
            if ell == 3
        ],
    }


def index_view(ions: Coverage) -> dict[str, object]:
    def atom(species: Species) -> Species:
        return Species(species.Z, 0)

    return {
        "count": len(ions.covered),
        "unsound": sum(bool(ion.model.doubts) for ion in ions.covered.values()),
        "elements": [
            (
                element_link(element),
                [(ion_link(x), bool(ions.covered[x].model.doubts)) for x in own],
            )
            for element, own in groupby(ions.covered, key=atom)
        ],
        "left_out": list(ions.left_out.values()),
    }


def lanthanides_view(ions: list[RealIon]) -> dict[str, object]:
    errors = [ion.published.error for ion in ions if ion.published and ion.published.error]
    return {
        "diagram": dieke.dieke_diagram(ions).inline(),
        "highest": dieke.HIGHEST,
        "visible": dieke.VISIBLE_NM,
        "errors": errors and (min(errors), max(errors)),
        "ions": [
            (
                ion_link(ion.species),
                ion,
                level_name(ion.model.levels[0]),
                sum(level.energy <= dieke.HIGHEST for level in ion.model.levels),
            )
            for ion in ions
        ],
    }


def _rows(model: Model) -> list[LevelRow]:
    offset = model.offset
    return [
        LevelRow(
            level.two_j,
            typeset(level_name(level)),
            f"{level.energy:.1f}",
            row.typed.rstrip(".") if row else "",
            row and row.energy,
            residual(level, row, offset),
            g_text(level),
            typeset(composition(level)),
        )
        for level, row in model.paired
    ]
