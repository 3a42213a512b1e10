"""The page “What is this line?”, and what an ion's page shows of its lines."""

from functools import partial
from typing import NamedTuple

from markupsafe import Markup

from ...atoms.configuration import Subshell
from ...ions.known_levels import Census
from ...ions.listed_levels import path_of
from ...ions.real_ion import RealIon
from ...notation.html import typeset
from ...notation.records import json_object
from ...site import addresses
from ...site.context import Site
from ...site.navigation import Link
from ...site.page import Addition, Files, Offer, Page, Summary, Task, Variables
from .arrows import draw_lines
from .in_ground import ground_lines
from .in_ground_report import (
    lifetime_remark,
    lifetime_text,
    line_record,
    line_row,
    lines_csv,
    lines_record,
    remarks,
)
from .messages import NIST_LINES, say
from .names import energy_text, ground_name, short_name
from .scripts import constants, index_files, index_rows, levels_file
from .search import IN_A_HOST

EXAMPLES = ("5007 Å", "372.88 nm", "157.74 µm", "5303", "Fe 4658 Å", "1064 nm", "2.22 eV")


def offer(site: Site) -> Offer:
    """The search by wavelength, and the lines on each ion's page."""
    covered = site.ions.covered
    with_nist_list = {species for species in site.ground_states if path_of(species).is_file()}
    listed = sorted(with_nist_list | set(covered))
    level_files, index_parts = [], []
    for species in listed:
        model = covered.get(species)
        ground = model.ground if model else site.ground_states[species].configuration
        level_files.append(Task(partial(levels_file, species, ground, model), species))
        index_parts.append(Task(partial(index_rows, species, ground, model), species))
    search_page = Page(
        addresses.LINES,
        "lines.html",
        "What is this line?",
        "Find the forbidden or f–f line of an atom or ion from its wavelength, in air or vacuum.",
        _search_view,
    )
    return Offer(
        pages=[search_page],
        additions=[
            Addition(addresses.ion(species), partial(lines_view, ion), partial(line_files, ion))
            for species, ion in covered.items()
        ],
        script_data=[Task(partial(constants, listed)), *level_files],
        summaries=[Summary(index_parts, index_files)],
    )


def _search_view() -> Variables:
    return {
        "examples": EXAMPLES,
        "scope": say("scope"),
        "tolerance": say("tolerance", host=IN_A_HOST),
        "nist_lines": NIST_LINES,
        "see_nist": say("see_nist"),
    }


# What an ion's page shows of its lines and of its other configurations.

UNFOLDED_LINES = 12
MOST_CONFIGURATIONS = 8


class ConfigurationRow(NamedTuple):
    link: Link
    parity: str
    lowest: str
    energy: str
    observed: int
    allowed: int


def lines_view(ion: RealIon, variables: Variables) -> Variables:
    """The section on lines. The brightest of them are also drawn on the page's diagram."""
    ground = ground_lines(ion.species, ion.ground, ion)
    draw_lines(variables["diagram"], ground.lines)
    excited = ground.ion.excited_configurations(MOST_CONFIGURATIONS)
    shared = set(ground.ion.ground.subshells).intersection(
        *(x.configuration.subshells for x in excited)
    )
    core = {subshell for subshell in shared if not subshell.particles}
    configurations = [_configuration_row(census, core) for census in excited]
    # Each level's name is set once, for there are far more lines than levels.
    names = {level.number: typeset(ground_name(level)) for level in ground.kept}
    lines = [
        (Markup(f"{names[line.upper.number]} → {names[line.lower.number]}"), line_row(line))
        for line in ground.lines
    ]
    return {
        "lines": lines,
        "has_air": any(row.air for _, row in lines),
        "unfolded_lines": UNFOLDED_LINES,
        "has_induced": ground.ion.has_induced_lines,
        "line_remarks": remarks(ground),
        "lifetimes": [(ground_name(x.level), lifetime_text(x)) for x in ground.lifetimes],
        "lifetime_remark": lifetime_remark(ground),
        "configurations": configurations,
        "is_overcounted": any(row.observed > row.allowed for row in configurations),
        "nist_lines": NIST_LINES,
    }


def _configuration_row(census: Census, core: set[Subshell]) -> ConfigurationRow:
    whole, lowest, observed, allowed = census
    name = " ".join(str(subshell) for subshell in whole.subshells if subshell not in core)
    link = Link(name, addresses.calculator(whole.spelling))
    return ConfigurationRow(
        link, whole.parity, short_name(lowest), energy_text(lowest), observed, allowed
    )


def line_files(ion: RealIon) -> Files:
    ground = ground_lines(ion.species, ion.ground, ion)
    lines = list(map(line_record, ground.lines))
    return {
        "lines.json": json_object(lines_record(ground, lines)),
        "lines.csv": lines_csv(lines),
    }
