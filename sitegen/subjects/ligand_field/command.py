"""The command field."""

from argparse import SUPPRESS, ArgumentParser, Namespace
from contextlib import suppress
from functools import partial

from ...atoms.configuration import Configuration
from ...atoms.elements import Species
from ...atoms.errors import ConfigurationError
from ...atoms.messages import quote
from ...atoms.metal import Metal
from ...atoms.reading.metal import chemists_reading, find, read_formula, read_metal
from ...atoms.reading.query import read_query
from ...atoms.reading.result import Reading
from ...atoms.reading.spelling import normalise
from ...atoms.strong_field import Geometry, StrongField
from ...atoms.symmetry.point_groups import point_group
from ...ions.ground_states import ground_configuration
from ...ions.level_tables import load_level_tables, tables_folder
from ...ions.real_ion import real_ion
from ...notation.console import DONE, Output, add_words_and_format, show_result
from ...notation.quantities import read_quantity
from ...spectra.cubic_field.states import USUAL_C_OVER_B
from .complexes import FieldResult, at_values, free_ion_b, from_bands
from .measurement import read_bands, read_held
from .messages import refusal, say
from .report import field_csv, field_record, field_text, remarks

_SUBJECTS = (
    "Ligand fields are computed for d1 to d9, a transition metal’s ion such as Cr3+, or a complex "
    "such as [Cr(ox)3]3-."
)


def define(parser: ArgumentParser) -> None:
    add_words_and_format(parser, "d3, Cr3+, d6 low spin, or [Ni(en)3]2+", "csv")
    for flag, meaning in (
        ("--delta", "the splitting, 10 Dq"),
        ("--Dq", "a tenth of the splitting"),
        ("--B", "Racah's B; a fit holds it"),
        ("--C", "Racah's C, or a multiple as in 4.25B; default: 4.5B"),
        ("--bands", "bands to fit, perhaps labelled: 570 360 nm, v2=570nm, 2Eg=14157"),
    ):
        parser.add_argument(flag, nargs="+", metavar="ENERGY", help=meaning)
    parser.add_argument("--geometry", help="octahedral, the default, or tetrahedral")
    parser.add_argument("--solution", type=int, default=1, metavar="N", help="take the N-th fit")
    # Other spellings, and options that get an explanation. --d has always been short for --delta.
    for name, flags in (
        ("delta", ("--d", "--10Dq", "--Delta")),
        ("Dq", ("--dq",)),
        ("not_computed", ("--zeta", "--xi", "--lambda", "--Ds", "--Dt")),
    ):
        parser.add_argument(*flags, dest=name, nargs="+", help=SUPPRESS)
    parser.epilog = "An energy is in cm-1, or ends in kK, eV, meV, kJ/mol, nm, A or um."
    parser.set_defaults(run=run)


def run(arguments: Namespace) -> int:
    if arguments.not_computed is not None:
        raise refusal("not_cubic", piece="ζ, Ds or Dt")
    metal, notes = _metal(" ".join(arguments.words), arguments.geometry)
    result = _result(metal, arguments, notes)
    notes = list(dict.fromkeys(notes))
    output: Output
    if arguments.format == "text":
        output = field_text(result, notes)
    elif arguments.format == "json":
        output = field_record(result)
    else:
        output = field_csv(result)
    show_result(output, arguments.format, notes + remarks(result))
    return DONE


def _result(metal: Metal, arguments: Namespace, notes: list[str]) -> FieldResult:
    typed = (arguments.delta, arguments.Dq, arguments.bands, arguments.B, arguments.C)
    delta, dq, bands, B, C = (words and " ".join(words) for words in typed)
    if [delta, dq, bands].count(None) != 2:
        raise ConfigurationError("Give either --delta (or --Dq) and --B, or the --bands to fit.")
    held, n, free_b = read_held(B, C), metal.electrons, partial(_free_ion_b, notes)
    if bands is not None:
        measured, on_units = read_bands(bands)
        notes += on_units
        result = from_bands(metal, measured, held, free_b, arguments.solution)
        notes += [say("assumed_ion", ion=result.ion)] * (not metal.species and n not in (1, 9))
        notes += ["Give --B to see the states of lower spin too."] * (not result.B and 1 < n < 9)
        return result
    if arguments.solution != 1:
        raise ConfigurationError("--solution chooses among the fits to --bands.")
    if held.B is None and n not in (1, 9):
        raise ConfigurationError(f"d{n} needs Racah’s B as well, as in --B 700.")
    splitting = read_quantity("Δ", delta) if dq is None else 10 * read_quantity("Dq", dq)
    result = at_values(metal, splitting, held, free_b)
    notes += [say("usual_c", ratio=USUAL_C_OVER_B)] * (1 < n < 9 and not held.has_c)
    if metal.spin and result.filling not in metal.fillings.values():
        notes.append(f"At these values the ground state does not have {metal.spin} spin.")
    return result


def _free_ion_b(notes: list[str], species: Species) -> float | None:
    if species.d_count in (1, 9):
        return None
    folder = tables_folder(notes.append)
    ground = ground_configuration(folder, species, notes.append)
    with suppress(ConfigurationError):
        return free_ion_b(
            real_ion(load_level_tables(folder, species, notes.append), species, ground)
        )
    return None


def _metal(text: str, geometry_flag: str | None) -> tuple[Metal, list[str]]:
    geometry = None if geometry_flag is None else _geometry(geometry_flag)
    plain = normalise(text)
    if geometry and (find("spin_state", plain) or find("geometry", plain) or read_formula(plain)):
        text = f"{text} {geometry}"  # what is said of these depends on the shape
    metal, notes = _read(text)
    if not 0 < metal.electrons < 10:
        what = f"{metal.species or 'This'} is d{metal.electrons}, which has no d–d bands."
        raise ConfigurationError(" ".join([what, "Ligand fields are for d1 to d9.", *notes]))
    if geometry and metal.geometry_is_stated and geometry != metal.geometry:
        raise ConfigurationError(f"“{quote(text)}” is {metal.geometry}, but --geometry is not.")
    return metal._replace(geometry=geometry or metal.geometry), notes


def _read(text: str) -> tuple[Metal, list[str]]:
    reading = read_metal(normalise(text)) or _read_plainly(text)
    subject = reading.subject
    if reading.metal:
        return reading.metal, list(reading.notes)
    offer = list(chemists_reading(reading))
    if isinstance(subject, Species) and (n := subject.d_count) is not None:
        return Metal(n, species=subject), offer or [f"In a complex, {subject} counts as d{n}."]
    if isinstance(subject, StrongField):
        metal = Metal(subject.t2 + subject.e, subject.geometry, geometry_is_stated=True)
        spins = {filling: spin for spin, filling in metal.fillings.items()}
        return metal._replace(spin=spins.get(subject)), [
            f"{subject} belongs to d{metal.electrons}."
        ]
    subshells = subject.open_subshells if isinstance(subject, Configuration) else ()
    if len(subshells) != 1 or subshells[0].ell != 2:
        raise ConfigurationError(" ".join([_SUBJECTS, *offer]))
    return Metal(subshells[0].electrons), list(reading.notes)


def _read_plainly(text: str) -> Reading:
    try:
        return read_query(text)
    except ConfigurationError as error:
        raise ConfigurationError(f"{_SUBJECTS} {error}") from error


def _geometry(name: str) -> Geometry:
    with suppress(ConfigurationError):
        if (group := point_group(name)).is_cubic:
            return "octahedral" if group.has_centre else "tetrahedral"
    raise refusal("not_cubic", piece=f"--geometry {quote(name)}")
