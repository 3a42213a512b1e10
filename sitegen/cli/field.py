"""sitegen field"""

from argparse import Namespace
from contextlib import suppress

from ..atoms.configuration import Configuration
from ..atoms.elements import Species
from ..atoms.errors import ConfigurationError
from ..atoms.reading.query import read_query
from ..atoms.strong_field import Geometry
from ..atoms.symmetry.point_groups import point_group
from ..formats.cubic_field import FieldResult, field_csv, field_record, field_text
from ..spectra.cubic_field.bands import Solution, fit_bands
from ..spectra.cubic_field.states import USUAL_C_OVER_B, ligand_field
from ..spectra.messages import say
from ..spectra.quantities import read_quantities, read_quantity
from .console import DONE, Output, show_result


def run(arguments: Namespace) -> int:
    n, notes = _electrons(" ".join(arguments.words))
    geometry = _geometry(arguments.geometry)
    typed = {"Δ": arguments.delta, "B": arguments.B, "C": arguments.C}
    delta, B, C = (words and read_quantity(name, " ".join(words)) for name, words in typed.items())
    solutions: list[Solution] = []
    if (delta is None) == (arguments.bands is None):
        raise ConfigurationError("Give either --delta and --B, or the --bands to fit them to.")
    if arguments.bands:
        bands, on_units = read_quantities("Band", " ".join(arguments.bands))
        solutions, on_fit = fit_bands(n, bands, geometry)
        if solutions[0].B and (B or (C is not None and n == 6)):
            raise ConfigurationError(
                f"These bands fix {'B' if B else 'B, and C with it'}; leave that option out."
            )
        delta, B = solutions[0].delta, solutions[0].B or B
        notes += on_units + on_fit
    elif B is None and n not in (1, 9):
        raise ConfigurationError(f"d{n} needs Racah’s B as well, as in --B 700.")

    if B is None:
        states = [
            x
            for x in ligand_field(n, delta, delta, None, geometry)
            if x.multiplicity == 1 + min(n, 10 - n)
        ]
        notes += ["Give --B to see the states of lower spin too."] * (n not in (1, 9))
    else:
        if C is None:
            C = USUAL_C_OVER_B * B
            already_said = any(solution.low_spin for solution in solutions)
            notes += [say("usual_c", ratio=USUAL_C_OVER_B)] * (1 < n < 9 and not already_said)
        states = ligand_field(n, delta, B, C, geometry)
    result = FieldResult(n, geometry, delta, B, C, states, solutions)
    output: Output = field_text(result, notes)
    if arguments.format != "text":
        output = field_record(result) if arguments.format == "json" else field_csv(result)
    show_result(
        output, arguments.format, notes + [doubt for x in solutions[:1] for doubt in x.doubts]
    )
    return DONE


def _electrons(text: str) -> tuple[int, list[str]]:
    reading = read_query(text)
    subject = reading.subject
    if isinstance(subject, Species) and 0 < (n := subject.d_count or 0) < 10:
        return n, [f"In a complex, {subject} counts as d{n}."]
    subshells = subject.open_subshells if isinstance(subject, Configuration) else ()
    if len(subshells) != 1 or subshells[0].ell != 2:
        raise ConfigurationError(
            "Ligand fields are computed for d1 to d9, or a transition metal’s ion such as Cr3+."
        )
    return subshells[0].electrons, list(reading.notes)


def _geometry(name: str) -> Geometry:
    with suppress(ConfigurationError):
        if (group := point_group(name)).is_cubic:
            return "octahedral" if group.has_centre else "tetrahedral"
    raise ConfigurationError("--geometry is octahedral or tetrahedral.")
