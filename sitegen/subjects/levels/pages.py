"""The pages of real ions, and the files beside them."""

from collections.abc import Iterator, Mapping
from functools import partial
from itertools import groupby
from typing import Any, NamedTuple
from urllib.parse import urlencode

from markupsafe import Markup

from ...atoms.configuration import Configuration, Subshell
from ...atoms.elements import Species
from ...atoms.symbols import half
from ...ions.coverage import Coverage
from ...ions.ground_states import open_subshell
from ...ions.integrals import SAMPLE, ground_integrals, verify_stored
from ...ions.model import Model, between_levels
from ...ions.prediction import load_calibration, predict
from ...ions.real_ion import HIGHEST_PREDICTED_CHARGE, RealIon
from ...notation.html import typeset
from ...notation.numbers import difference, fixed
from ...notation.records import Record, csv_table, json_list, json_object, to_json
from ...site import addresses
from ...site.context import Site
from ...site.exact_tables import exact_checks, has_energies
from ...site.navigation import element_link, ion_link, subshell_link
from ...site.page import (
    Files,
    Offer,
    Page,
    Summary,
    Tab,
    Task,
    for_each,
)
from ...spectra.free_ion.parameters import EXAMPLES, magnetic_names, parameter_names
from ...spectra.free_ion.verification import verify_levels
from ...spectra.radial.result import within
from . import dieke
from .additions import additions_to_elements, links_from_subshells
from .diagram import LAYOUT, ion_diagram
from .dieke import dieke_diagram
from .report import (
    STRENGTHS,
    composition,
    fit_fields,
    g_text,
    ion_record,
    judd_ofelt_csv,
    level_name,
    level_nm,
    levels_csv,
    other_label,
    parameter_symbol,
    parameter_text,
    residual,
    source_term,
    standing,
    term_name,
)
from .scripts import SUBSHELLS, constants, matrices_address, matrices_file


def offer(site: Site) -> Offer:
    """A page of levels for each ion, their indexes, and the elements' radial integrals."""
    ions = list(site.ions.covered.values())
    has_lines = "lines" in site.subjects
    subshells = [subshell for subshell in SUBSHELLS if subshell.ell <= site.max_l]
    fits = [Task(partial(_fit_record, ion), ion.species) for ion in ions]
    return Offer(
        pages=[*_index_pages(site), *(_ion_page(ion, has_lines) for ion in ions)],
        additions=[*links_from_subshells(site.ions), *additions_to_elements(site.ions)],
        summaries=[Summary(fits, _summary_files)],
        script_data=[Task(constants), *for_each(matrices_file, subshells)],
        checks=[
            *exact_checks(subshells),
            *for_each(verify_levels, subshells),
            *for_each(verify_stored, SAMPLE),
        ],
    )


def _index_pages(site: Site) -> Iterator[Page]:
    lanthanides = [ion for ion in site.ions.covered.values() if ion.published]
    yield Page(
        addresses.IONS,
        "ions_index.html",
        "Levels of real ions",
        "The levels of atoms and ions, fitted to the observed ones or predicted.",
        partial(index_view, site.ions, site.max_l > 0),
    )
    yield Page(
        addresses.LANTHANIDES,
        "lanthanides.html",
        "The lanthanides: a computed Dieke diagram",
        "The levels of Ce3+ to Yb3+ from Carnall’s parameters, with a scale of wavelengths.",
        partial(lanthanides_view, lanthanides),
        downloads=partial(_lanthanide_files, lanthanides),
    )
    if site.max_l:
        yield Page(
            addresses.CUSTOM_ION,
            "custom_ion.html",
            "Levels at your own parameters",
            "The levels of any p, d or f subshell with spin–orbit coupling.",
            partial(custom_view, site.max_l),
            downloads=partial(prediction_files, site.ions.only_predicted),
        )


def _ion_page(ion: RealIon, has_lines: bool) -> Page:
    species, address = ion.species, addresses.ion(ion.species)
    how = "predicted from Hartree–Fock" if ion.basis == "predicted" else "beside those observed"
    name, ending = "Levels", "."
    if has_lines:
        name, ending = "Levels and lines", "; and the lines between them."
    return Page(
        address,
        "ion.html",
        f"{name} of {species} ({species.spectrum})",
        f"Every level of {ion.model.subshell.spelling} in {species.spectrum}, "
        f"with spin–orbit coupling, {how}{ending}",
        partial(ion_view, ion),
        downloads=partial(_ion_files, ion),
        tab=Tab(name, address),
        about=species,
    )


def _ion_files(ion: RealIon) -> Files:
    model = ion.model
    files = {"levels.json": json_object(ion_record(ion)), "levels.csv": levels_csv(model)}
    if has_all_strengths(ion):
        files["judd-ofelt.csv"] = judd_ofelt_csv(model.levels, between_levels(model))
    return files


def _fit_record(ion: RealIon) -> Record:
    names = {"ion": ion.species.spectrum, "configuration": ion.model.subshell.spelling}
    return {**names, "basis": ion.basis, **fit_fields(ion.model)}


def _summary_files(fits: list[dict[str, Any]]) -> Files:
    columns = ["ion", "configuration", "rms", "offset", "observed_count", "unknowns"]
    columns += [name for name in parameter_names(3) if name not in magnetic_names(3)]
    columns += ["doubts", *magnetic_names(3), "basis"]
    cells = ({**fit, **fit["parameters"], "doubts": "; ".join(fit["doubts"])} for fit in fits)
    rows = ([own.get(column) for column in columns] for own in cells)
    return {
        f"{addresses.IONS}parameters.json": json_list(map(to_json, fits)),
        f"{addresses.IONS}parameters.csv": csv_table(columns, rows),
    }


def _lanthanide_files(ions: list[RealIon]) -> dict[str, str]:
    rows = (
        (ion.species.spectrum, level.terms[0][0], level.two_j, round(level.energy, 1))
        for ion in ions
        for level in ion.model.levels
    )
    return {
        "dieke.svg": dieke_diagram(ions).file(),
        "levels.json": json_list(to_json(ion_record(ion)) for ion in ions),
        "levels.csv": csv_table(("ion", "term", "two_j", "energy"), rows),
    }


# The variables of the pages of real ions.


UNFOLDED_STRENGTHS = 12  # rows of the table of matrix elements


class LevelRow(NamedTuple):
    two_j: int
    name: Markup
    energy: str
    observed: str
    residual: str
    nm: str
    g: str
    composition: Markup
    other_label: Markup


def ion_view(ion: RealIon) -> dict[str, object]:
    model, species = ion.model, ion.species
    _, ell, n = model.subshell
    element = element_link(Species(species.Z, 0))
    fit, leading = ion.free_ion_fit, (level.composition[0][0] for level in model.levels)
    kind = "predicted" if ion.basis == "predicted" else "computed"
    return {
        "ion": ion,
        "species": species,
        "model": model,
        # A lanthanide has a page even where the table of ground states has no row for it.
        "element": element
        if ion.published
        else element._replace(address=addresses.element(species)),
        "configuration": subshell_link(ell, n),
        "energies": addresses.energies(ell, n) if has_energies(model.subshell) else None,
        "diagram": ion_diagram(str(species), model, kind),
        "unfolded_strengths": UNFOLDED_STRENGTHS,
        "kind": kind,
        "standing": standing(ion),
        "loose": [parameter_symbol(name) for name in model.loose],
        "has_magnetic": "M0" in model.parameters,
        "has_all_strengths": has_all_strengths(ion),
        "drawn": min(len(model.levels), LAYOUT.most_levels),
        "offset": difference(model.offset, 0, 1),
        "rms": "" if model.rms is None else fixed(model.rms, 1),
        "observations": [
            (*place, x.energy, x.typed.rstrip("."), x.source, source_term(x))
            for place, x in model.observed.items()
        ],
        "indexed": next((term_name(x) for x in leading if x.number), ""),
        "rows": level_rows(model),
        "parameters": [
            (
                name,
                parameter_symbol(name),
                parameter_text(model.parameters.get(name, 0)),
            )
            for name in parameter_names(ell)
            if 2 <= n <= 4 * ell or name == "zeta"
        ],
        "unscaled": [
            (parameter_symbol(name), fixed(value))
            for name, value in within(ground_integrals(species, ion.ground), model.subshell).items()
            if name in model.parameters and name != "M0"
        ],
        "matrices": matrices_address(ell, n).removeprefix("/static/"),
        "free_ion_query": fit
        and urlencode(dict.fromkeys(model.parameters, 0) | dict(fit.parameters)),
        "unused": [
            (row.name, "" if row.two_j is None else half(row.two_j), row.typed, why)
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


def has_all_strengths(ion: RealIon) -> bool:
    """The table of every pair of levels takes megabytes, which a prediction is not worth."""
    return ion.model.subshell.ell == 3 and ion.basis != "predicted"


def index_view(ions: Coverage, has_custom: bool) -> dict[str, object]:
    def atom(species: Species) -> Species:
        return Species(species.Z, 0)

    return {
        "count": len(ions.covered),
        "has_custom": has_custom,
        "only_predicted": len(ions.only_predicted),
        "highest_charge": HIGHEST_PREDICTED_CHARGE,
        "calibration": load_calibration(),
        "unsound": sum(bool(ion.model.doubts) for ion in ions.covered.values()),
        "elements": [
            (
                element_link(element),
                [(ion_link(x), ions.covered[x]) for x in own],
            )
            for element, own in groupby(ions.covered, key=atom)
        ],
        "left_out": list(ions.left_out.values()),
    }


def lanthanides_view(ions: list[RealIon]) -> dict[str, object]:
    errors = [ion.crystal_error for ion in ions if ion.crystal_error]
    return {
        "diagram": dieke.dieke_diagram(ions).inline(),
        "highest": dieke.HIGHEST,
        "visible": dieke.VISIBLE_NM,
        "altered": [str(ion.species) for ion in ions if not ion.is_carnalls],
        "has_magnetic": any("M0" in ion.model.parameters for ion in ions),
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


def level_rows(model: Model) -> list[LevelRow]:
    return [
        LevelRow(
            level.two_j,
            typeset(level_name(level)),
            fixed(level.energy, 1),
            row.typed.rstrip(".") if row else "",
            residual(level, row),
            level_nm(level, row),
            g_text(level),
            typeset(composition(level)),
            typeset(other_label(level, row)),
        )
        for level, row in model.paired
    ]


# The page for any parameters, and the predictions that it can show.


def custom_view(max_l: int) -> dict[str, object]:
    first = Subshell(None, min(max_l, 3), 2)
    model = Model(first, EXAMPLES[first.ell])
    return {
        "subshells": [subshell for subshell in SUBSHELLS if subshell.ell <= max_l],
        "model": model,
        "diagram": ion_diagram("this configuration", model),
        "rows": level_rows(model),
        "parameters": [
            (name, parameter_symbol(name), model.parameters.get(name, ""))
            for name in parameter_names(3)
        ],
    }


def prediction_files(grounds: Mapping[Species, Configuration]) -> dict[str, str]:
    """One for each element, by each ion's name in an address."""

    def entry(species: Species) -> dict[str, object]:
        subshell = open_subshell(grounds[species])
        assert subshell  # no other ion is predicted
        prediction = predict(species, grounds[species], subshell)
        return {
            "name": str(species),
            "spectrum": species.spectrum,
            "subshell": str(subshell),
            "configuration": subshell._replace(n=None).spelling,
            "parameters": dict(prediction.parameters),
            "warning": prediction.warning,
        }

    return {
        f"{symbol.lower()}.json": to_json({addresses.ion_anchor(ion): entry(ion) for ion in ions})
        for symbol, ions in groupby(grounds, key=lambda species: species.symbol)
    }
