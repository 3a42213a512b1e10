"""An analysis of a pasted table, as the command puts it together."""

from pathlib import Path

from sitegen.spectra.free_ion.strengths import Strengths
from sitegen.subjects.judd_ofelt.analysis import Question, analyse
from sitegen.subjects.judd_ofelt.bands import read_bands
from sitegen.subjects.judd_ofelt.elements import elements_of
from sitegen.subjects.judd_ofelt.report import report_of
from tests.subjects.judd_ofelt.band_tables import COMPTON, INDEX, strength
from tests.subjects.lines.answers import ground_lines


def ion_of(symbol):
    return ground_lines(f"{symbol}3+").ion.modelled


def analysed(symbol, text, n=INDEX, **choices):
    """The analysis, its report, and the notes on the table."""
    notes = []
    table = read_bands(Path("bands"), text, notes.append) if text else None
    analysis = analyse(elements_of(ion_of(symbol)), Question(n, table, **choices))
    return analysis, report_of(analysis, False), notes


def made_up_bands(symbol, omega):
    """A band for each level from 4,000 to 40,000 cm⁻¹ that has strength, in SI units."""
    model = ion_of(symbol).model
    weight = model.levels[0].two_j + 1
    moments = Strengths(3, model.subshell.electrons, model.parameters).magnetic()[0]
    rows = ["level\tnm\tf"]
    for level, moment in zip(model.levels, moments, strict=True):
        squares = level.U2, level.U4, level.U6
        if 4000 < level.energy < 40_000 and sum(squares) > 1e-4:
            nm = 1e7 / level.energy
            line = sum(x * square for x, square in zip(omega, squares, strict=True)) * 1e-20
            electric = 1e-6 * line / strength(nm, 1) * 16 / weight
            magnetic = INDEX * COMPTON / (6 * nm * 1e-9) * moment / weight
            rows.append(f"{level.name}\t{nm:.4f}\t{electric + magnetic:.7e}")
    return "\n".join(rows)
