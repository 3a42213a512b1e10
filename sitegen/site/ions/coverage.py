"""Which ions get a page of levels, and why the others do not."""

from typing import NamedTuple

from ...atoms.elements import Species
from ...atoms.errors import ConfigurationError
from ...ions.real_ion import RealIon, real_ion, subshell_of
from ...reference import lanthanides, observed
from ...reference.nist_export import NIST
from ...reference.sources import Report
from .. import addresses
from ..content import Content
from ..navigation import Link
from ..progress import Progress


class Coverage(NamedTuple):
    """`left_out` has the reason for each ion that has listed levels but no page."""

    covered: dict[Species, RealIon]
    left_out: dict[Species, str]

    def links(self, ell: int, n: int) -> list[Link]:
        ions = (x for x, ion in self.covered.items() if ion.model.subshell[1:] == (ell, n))
        return list(map(ion_link, ions))


def ion_link(species: Species) -> Link:
    return Link(str(species), addresses.ion(species))


def cover_ions(content: Content, max_l: int, progress: Progress, warn: Report) -> Coverage:
    tables, found = content.level_tables, Coverage({}, {})
    for species in progress("Fitting ions", sorted({*tables.listed, *tables.published})):
        state = content.ground_states.get(species)
        ground = state and state.configuration
        subshell = subshell_of(tables, species, ground)
        if subshell and subshell.ell > max_l:
            continue
        try:
            found.covered[species] = real_ion(tables, species, ground)
            faults = found.covered[species].model.flags
        except ConfigurationError as error:
            found.left_out[species] = str(error)
            faults = [f"It gets no page. {error}"]
        if (ion := found.covered.get(species)) and ion.published and not ion.is_carnalls:
            complaint = "these are not Carnall’s parameters, so their error is not shown"
            warn(f"{lanthanides.FILE_NAME}, {species.symbol}: {complaint}")
        # The site itself lists what is wrong with NIST's rows; whoever adds others is told at once.
        if any(row.source != NIST for row in tables.listed.get(species, ())):
            for fault in faults:
                warn(f"{observed.FILE_NAME}, {species.spectrum}: {fault}")
    return found
