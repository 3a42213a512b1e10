"""The page of an analysis for each of Pr³⁺ to Tm³⁺, which opens with a made-up example."""

from functools import partial
from pathlib import Path
from statistics import fmean

from ...atoms.elements import Species
from ...ions.real_ion import RealIon
from ...notation.sources import unheard
from ...notation.tables import folded
from ...site import addresses
from ...site.context import Site
from ...site.navigation import Link
from ...site.page import Addition, Offer, Page, Tab, Task, Variables
from .analysis import Analysis, Question, analyse
from .assignment import UNDER_A_BAND, Assigned, nm_of
from .bands import Band, read_bands
from .elements import IONS, Elements, elements_of
from .messages import say
from .plot import strengths_plot
from .report import OMEGAS, as_latex, as_text, compared, quantity_of, report_of
from .scripts import constants, elements_address, elements_file
from .theory import WEIGHTINGS, absorption


def offer(site: Site) -> Offer:
    """A page of Judd–Ofelt analysis for each lanthanide that has published parameters."""
    covered = site.ions.covered
    with_page = [covered[species] for species in IONS if species in covered]
    ions = [ion for ion in with_page if ion.published]
    analysed = [ion.species for ion in ions]
    return Offer(
        pages=[_page(ion, analysed) for ion in ions],
        additions=[Addition(addresses.LANTHANIDES, partial(_links_view, analysed))],
        script_data=[
            Task(constants),
            *(Task(partial(elements_file, ion), ion.species) for ion in ions),
        ],
    )


def _page(ion: RealIon, analysed: list[Species]) -> Page:
    species = ion.species
    return Page(
        addresses.judd_ofelt(species),
        "judd_ofelt.html",
        f"Judd–Ofelt analysis of {species}",
        f"Paste the absorption bands of {species.spelling} in a glass or crystal, and get the "
        "three Judd–Ofelt parameters, the branching ratios and the radiative lifetimes.",
        partial(_view, ion, analysed),
        downloads=partial(_files, ion),
        tab=Tab("Judd–Ofelt", addresses.ion(species)),
        about=species,
    )


def _links_view(analysed: list[Species], _: Variables) -> Variables:
    """For the page of the lanthanides."""
    return {"analysed": [Link(str(ion), addresses.judd_ofelt(ion)) for ion in analysed]}


def _example(elements: Elements) -> tuple[str, Analysis]:
    text = example_table(elements)
    table = read_bands(Path(f"the example for {elements.species}"), text, unheard)
    return text, analyse(elements, Question(INDEX, table))


def _view(ion: RealIon, analysed: list[Species]) -> dict[str, object]:
    elements = elements_of(ion)
    text, analysis = _example(elements)
    report, (kind, unit) = report_of(analysis, False), quantity_of(analysis)
    bands = [compared(analysis, band) for band in analysis.bands]
    return {
        "species": ion.species,
        "others": [Link(x.symbol, addresses.judd_ofelt(x)) for x in analysed],
        "example": text,
        "index": INDEX,
        "stated": list(zip(OMEGAS, example_omega(elements), strict=True)),
        "weightings": [(name, say(f"short_{name}")) for name in WEIGHTINGS],
        "omega": analysis.result.omega,
        "report": report,
        "plot": strengths_plot(bands, f"{kind} in {unit}").inline(),
        "copies": (as_text(report), as_latex(report)),
        "elements": elements_address(elements.species).removeprefix("/static/"),
    }


def _files(ion: RealIon) -> dict[str, str]:
    return {"example.csv": example_table(elements_of(ion)) + "\n"}


# A made-up table of bands for each ion, computed from stated Ω.

INDEX = 1.5
_MOST_BANDS = 9
_LOWEST = 4400  # cm⁻¹: where a laboratory's spectrometer ends
_HIGHEST, _HIGHEST_IF_FEW = 29_000, 42_000


def example_omega(elements: Elements) -> list[float]:
    """Round values for a glass. Ω₄ and Ω₆ fall along the series."""
    return [3, 4, 5] if elements.species.Z < 64 else [4, 1.5, 1.2]


def example_table(elements: Elements) -> str:
    """The strongest bands, to three figures."""
    blends = _blends(elements, _HIGHEST) or _blends(elements, _HIGHEST_IF_FEW)
    rows = []
    for uppers in blends:
        nm = nm_of(fmean(elements.levels[upper].energy for upper in uppers))
        band = Assigned(Band(0, "", 1e7 / nm, 1), 0, uppers)
        f = absorption(elements, band, "f", INDEX, False).calculated(example_omega(elements))
        names = "+".join(folded(elements.levels[upper].name).upper() for upper in uppers)
        rows.append((f, f"{names}, {nm}, {f * 1e6:#.3g}".rstrip(".")))
    strongest = sorted(rows, reverse=True)[:_MOST_BANDS]
    return "\n".join(["level, nm, f (1e-6)", *(row[1] for row in rows if row in strongest)])


def _blends(elements: Elements, highest: float) -> list[list[int]]:
    """Levels that lie close make one band, if they can be reached from the lowest."""
    blends: list[list[int]] = []
    for number, level in enumerate(elements.levels):
        if _LOWEST <= level.energy <= highest and sum(elements.between(number, 0)) > 1e-4:
            if blends and level.energy - elements.levels[blends[-1][-1]].energy <= UNDER_A_BAND:
                blends[-1].append(number)
            else:
                blends.append([number])
    return blends
