"""sitegen integrals"""

from argparse import Namespace

from ..atoms.configuration import Configuration
from ..atoms.elements import Species
from ..atoms.errors import ConfigurationError
from ..atoms.reading.query import as_named, read_query
from ..formats.integrals import integrals_csv, integrals_record, integrals_text
from ..reference.ground_states import ground_configuration
from ..spectra.radial.filling import filled_for_ion
from ..spectra.radial.integrals import integrals_of, require_element
from .console import DONE, Output, show_result
from .tables import tables_folder


def run(arguments: Namespace) -> int:
    ion, whole, notes = _read(" ".join(arguments.words))
    found = integrals_of(ion.Z, whole, not arguments.non_relativistic)
    output: Output
    if arguments.format == "text":
        output = integrals_text(ion, whole, found, notes)
    elif arguments.format == "json":
        output = integrals_record(whole, found)
    else:
        output = integrals_csv([found])
    show_result(output, arguments.format, [*notes, *found.warnings])
    return DONE


def _read(text: str) -> tuple[Species, Configuration, list[str]]:
    reading = read_query(text)
    ion = reading.subject if isinstance(reading.subject, Species) else reading.caption
    if not ion:
        raise ConfigurationError(
            "Radial integrals depend on the nucleus. Name an atom or ion, alone or before a "
            "configuration, as in Fe3+ or Ni2+ 2p5 3d9."
        )
    require_element(ion.Z)
    if ion.charge < 0:
        raise ConfigurationError(
            f"{ion} is not computed: Hartree–Fock binds a negative ion’s last electron too weakly."
        )
    if reading.caption:
        named = as_named(reading, text)
        whole = filled_for_ion(ion, named)
        added = " ".join(x.name for x in whole.subshells if x not in named.subshells)
        return ion, whole, [f"Taken as full: {added}."] * bool(added)
    notes = list(reading.notes)
    if not (ground := ground_configuration(tables_folder(notes.append), ion, notes.append)):
        raise ConfigurationError(f"{ion} has no ground configuration listed. Give one after it.")
    return ion, filled_for_ion(ion, ground), notes
