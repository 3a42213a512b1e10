"""What the levels add to the pages of the terms: links to the ions, and the radial integrals."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from functools import partial
from itertools import groupby

from ...atoms.configuration import Configuration
from ...atoms.elements import Species
from ...ions.coverage import Coverage
from ...ions.integrals import ground_integrals
from ...site import addresses
from ...site.navigation import Link, ion_link, with_onward_links
from ...site.page import Addition, Files, Variables
from ...spectra.radial.result import within
from .integrals import figures, integrals_csv

Grounds = Mapping[Species, Configuration]


def links_from_subshells(ions: Coverage) -> Iterator[Addition]:
    """The page of each l^N lists the ions that have it and have a page."""
    links: dict[str, list[Link]] = defaultdict(list)
    for species, ion in ions.covered.items():
        _, ell, n = ion.model.subshell
        links[addresses.subshell(ell, n)].append(ion_link(species))
    for address, own in links.items():
        yield Addition(address, partial(_real_ions_view, own))


def _real_ions_view(links: list[Link], _: Variables) -> Variables:
    return {"real_ions": links}


def additions_to_elements(ions: Coverage) -> Iterator[Addition]:
    """An element's page leads to its ions' levels, and has their radial integrals."""
    with_levels = sorted([*ions.covered, *ions.only_predicted])
    for Z, own in groupby(with_levels, key=lambda species: species.Z):
        links = {species: _levels_link(species, ions) for species in own}
        yield Addition(addresses.element(Species(Z, 0)), partial(with_onward_links, links))
    for Z, own in groupby(ions.with_integrals, key=lambda species: species.Z):
        grounds = {species: ions.with_integrals[species] for species in own}
        yield Addition(
            addresses.element(Species(Z, 0)),
            partial(_integrals_view, grounds),
            partial(_integral_files, grounds),
        )


def _levels_link(species: Species, ions: Coverage) -> Link:
    if not (ion := ions.covered.get(species)):
        return Link("predicted levels", addresses.predicted_ion(species))
    text = "predicted levels" if ion.basis == "predicted" else "levels"
    return Link(text, addresses.ion(species))


def _integrals_view(grounds: Grounds, _: Variables) -> Variables:
    """A row for each open p, d or f subshell."""
    found = [
        (species, subshell, within(ground_integrals(species, ground), subshell))
        for species, ground in grounds.items()
        for subshell in ground.open_subshells
        if subshell.ell
    ]
    ranks = [k for k in (2, 4, 6) if any(f"F{k}" in own for _, _, own in found)]
    names = [*(f"F{k}" for k in ranks), "zeta", "r2"]
    rows = []
    for species, subshell, own in found:
        values = [figures(own[name], 4) if name in own else "" for name in names]
        rows.append((species.spectrum, str(subshell), values))
    return {"slater_ranks": ranks, "integrals": rows}


def _integral_files(grounds: Grounds) -> Files:
    every = (ground_integrals(species, ground) for species, ground in grounds.items())
    return {"integrals.csv": integrals_csv(every)}
