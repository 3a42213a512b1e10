"""The command integrals, and radial integrals as text, JSON and CSV."""

from argparse import ArgumentParser, Namespace
from collections.abc import Iterable, Iterator, Sequence

from ...atoms.configuration import Configuration
from ...atoms.elements import Species
from ...atoms.errors import ConfigurationError
from ...atoms.reading.query import as_named, read_query
from ...atoms.symbols import raised
from ...ions.ground_states import ground_configuration
from ...ions.level_tables import tables_folder
from ...notation.columns import field, heading, table
from ...notation.console import DONE, Output, add_words_and_format, show_result
from ...notation.numbers import figures_of
from ...notation.parameters import GREEK, racah_parameters
from ...notation.quantities import PER_ELECTRONVOLT
from ...notation.records import SCHEMA, Record, csv_table
from ...spectra.radial.filling import filled_for_ion
from ...spectra.radial.integrals import integrals_of, require_element
from ...spectra.radial.result import RadialIntegrals, within


def define(parser: ArgumentParser) -> None:
    add_words_and_format(parser, "Fe3+, or Ni2+ 2p5 3d9", "csv")
    parser.add_argument(
        "--non-relativistic", action="store_true", help="as in tables of total energies"
    )
    parser.set_defaults(run=run)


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


# The answer in each format.

_METHOD = (
    "Hartree–Fock for the configuration’s average, {kind}. Nothing is scaled: real ions need F^k "
    "and G^k at about 0.7 to 0.9 of these. As in Cowan’s program, an orbital ignores those of its "
    "l further out. ζ is Blume and Watson’s{mass}."
)


def figures(value: float, count: int = 5) -> str:
    """
    >>> figures(92814.2), figures(0.0832149), figures(1234567.8), figures(3.2e-9)
    ('92814', '0.083215', '1234568', '3.2000e-09')
    """
    return f"{value:.0f}" if abs(value) >= 10 ** (count - 1) else f"{value:#.{count}g}"


def integrals_text(
    ion: Species, whole: Configuration, found: RadialIntegrals, notes: Sequence[str]
) -> str:
    def rows(values: dict[str, float]) -> list[tuple[str, str, str]]:
        return [(_symbol(x), figures(v), figures(v / PER_ELECTRONVOLT)) for x, v in values.items()]

    racah = _racah(whole, found)
    lines = table([("", "cm⁻¹", "eV"), *rows(dict(found.integrals)), *rows(racah)], "<>>")
    moments = [(_symbol(name), figures(value, 4)) for name, value in found.moments.items()]
    method = _METHOD.format(
        kind="scalar relativistic" if found.relativistic else "non-relativistic",
        mass=", with an empirical factor for the relativistic mass" * found.relativistic,
    )
    return "\n".join(
        heading(f"{ion} ({ion.spectrum}): {whole}", notes)
        + field("Warning", found.warnings)
        + field("Slater", lines[: len(lines) - len(racah)], wrap=False)
        + field("Racah", lines[len(lines) - len(racah) :], wrap=False)
        + field("In bohr", table(moments, "<>"), wrap=False)
        + field("Energy", [f"{_energy(found)} hartree".replace("-", "−")])
        + field("Method", [method])
    )


def integrals_record(whole: Configuration, found: RadialIntegrals) -> Record:
    groups = {"integrals": found.integrals, "moments": found.moments, "racah": _racah(whole, found)}
    return {
        "schema": SCHEMA,
        "ion": found.ion,
        "configuration": found.configuration,
        "relativistic": found.relativistic,
        "total_energy": _energy(found),
        **{key: {x: figures_of(v, 6) for x, v in own.items()} for key, own in groups.items()},
        "warnings": found.warnings,
    }


def integrals_csv(every: Iterable[RadialIntegrals]) -> str:
    rows = ((x.ion, x.configuration, *row) for x in every for row in _with_units(x))
    return csv_table(("ion", "configuration", "name", "value", "unit"), rows)


def _with_units(found: RadialIntegrals) -> Iterator[tuple[str, object, str]]:
    yield from ((name, f"{value:.6g}", "cm-1") for name, value in found.integrals.items())
    yield from ((name, f"{value:.6g}", f"bohr{name[1]}") for name, value in found.moments.items())
    yield "total_energy", _energy(found), "hartree"


def _energy(found: RadialIntegrals) -> float:
    """A point nucleus and the grid leave the relativistic one fewer figures."""
    return figures_of(found.total_energy, 7 if found.relativistic else 10)


def _racah(whole: Configuration, found: RadialIntegrals) -> dict[str, float]:
    return {
        f"{name}({subshell.name})": value
        for subshell in whole.subshells
        if (own := within(found, subshell))
        for name, value in racah_parameters(subshell.ell, own).items()
    }


def _symbol(name: str) -> str:
    """
    >>> [_symbol(name) for name in ("G1(2p,3d)", "zeta(2p)", "r2(3d)", "B(3d)")]
    ['G¹(2p,3d)', 'ζ(2p)', '⟨r²⟩(3d)', 'B(3d)']
    """
    bare, place = name.split("(")
    letter = GREEK.get(bare) or bare[0] + raised(bare[1:])
    return f"⟨{letter}⟩({place}" if bare[0] == "r" else f"{letter}({place}"
