import re

import numpy as np
import pytest

from sitegen.atoms import ConfigurationError
from sitegen.notation.sources import BuildError
from sitegen.subjects.judd_ofelt.analysis import read_areas, read_index, read_omega
from sitegen.subjects.judd_ofelt.assignment import sides_of
from sitegen.subjects.judd_ofelt.elements import IONS, elements_of
from sitegen.subjects.judd_ofelt.pages import example_omega, example_table
from tests.subjects.judd_ofelt.analyses import analysed, ion_of, made_up_bands
from tests.subjects.judd_ofelt.band_tables import (
    NUMBERS,
    PLAIN,
    REFUSED,
    REMARKED,
    ROWS,
    SAME,
    strength,
)

SYMBOLS = [species.symbol for species in IONS]
OMEGA = [5.3, 1.7, 2.9]


@pytest.mark.parametrize("symbol", SYMBOLS)
def test_made_up_bands_give_their_omega_back(symbol):
    analysis, report, _ = analysed(symbol, made_up_bands(symbol, OMEGA))
    expected = [5.3, None, 2.9] if symbol == "Gd" else OMEGA
    assert list(analysis.others) == ["S", "f", "relative"]
    for fit in analysis.others.values():
        assert fit.omega == pytest.approx(expected, abs=2e-3)
    assert not [warning for warning in report.warnings if "of ten" in warning]


@pytest.mark.parametrize("symbol", SYMBOLS)
def test_each_example_gives_its_stated_omega_to_its_three_figures(symbol):
    elements = elements_of(ion_of(symbol))
    analysis, _, _ = analysed(symbol, example_table(elements))
    for found, stated in zip(analysis.result.omega, example_omega(elements), strict=True):
        assert found == pytest.approx(stated, rel=0.02) or (symbol, found) == ("Gd", None)
    assert not analysis.warnings


@pytest.mark.parametrize("form", SAME)
def test_a_table_however_it_is_written(form):
    found, plain = analysed("Er", SAME[form])[0], analysed("Er", PLAIN)[0]
    assert [band.assigned.uppers for band in found.bands] == NUMBERS
    assert [band.f * 1e6 for band in found.bands] == pytest.approx(
        [row[2] for row in ROWS], rel=1e-4
    )
    assert found.result.omega == pytest.approx(plain.result.omega, rel=1e-4)


@pytest.mark.parametrize(("symbol", "text", "words"), REFUSED)
def test_each_refusal_names_its_cause(symbol, text, words):
    with pytest.raises(BuildError, match=re.escape(words)):
        analysed(symbol, text)


def test_every_bad_row_is_reported():
    with pytest.raises(BuildError) as refusal:
        analysed("Er", PLAIN.replace("976", "x").replace("521", "y"))
    assert [line.split(":")[1] for line in str(refusal.value).splitlines()] == ["3", "7"]


@pytest.mark.parametrize(("symbol", "text", "words"), REMARKED)
def test_what_is_remarked_on(symbol, text, words):
    _, report, _ = analysed(symbol, text)
    said = " ".join([*report.answer, *report.warnings, *report.notes, report.method])
    assert words in said.replace("\u00a0", " ")


def test_the_weightings_and_the_errors_against_numpy_s_own_least_squares():
    levels = ion_of("Er").model.levels[1:8]
    squares = np.array([(level.U2, level.U4, level.U6) for level in levels])
    f, lines = np.array([(f, strength(nm, f) * 1e20) for _, nm, f in ROWS]).T
    analysis, _, _ = analysed("Er", PLAIN, keeps_magnetic=True)
    for name, weights in {"S": f**0, "f": f / lines, "relative": 1 / lines}.items():
        design = squares * weights[:, None]
        omega, (misses,), *_ = np.linalg.lstsq(design, lines * weights)
        errors = np.sqrt(misses / (7 - 3) * (np.linalg.pinv(design) ** 2).sum(axis=1))
        assert analysis.others[name].omega == pytest.approx(omega, rel=1e-4)
        assert analysis.others[name].errors == pytest.approx(errors, rel=1e-3)


def test_a_band_with_no_level_gets_every_level_under_it():
    analysis, _, _ = analysed("Nd", "nm,f\n875,2e-6\n801,6.5e-6\n745,6.8e-6\n583,14e-6")
    names = [
        [analysis.elements.levels[x].name for x in band.assigned.uppers] for band in analysis.bands
    ]
    assert names == [["⁴F₃/₂"], ["⁴F₅/₂", "²H₉/₂"], ["⁴F₇/₂", "⁴S₃/₂"], ["⁴G₅/₂", "²G₇/₂"]]


def test_europium_from_its_emission():
    """By the usual formula: A = 14.65 n³ s⁻¹ for ⁷F₁, and U² = 0.0032, U⁴ = 0.0023."""
    analysis, _, _ = analysed("Eu", "", areas={1: 2, 2: 8.2, 4: 1.8})
    magnetic, field = 14.65 * 1.5**3, 1.5 * (1.5**2 + 2) ** 2 / 9
    usual = [
        magnetic * ratio / (7.235e-10 * field * (1e7 / nm) ** 3 * square)
        for ratio, nm, square in ((4.1, 615, 0.0032), (0.9, 698, 0.0023))
    ]
    assert analysis.result.omega == [*(pytest.approx(x, rel=0.06) for x in usual), None]
    emitter = next(x for x in analysis.emitters if x.number == 7)
    assert emitter.rate == pytest.approx(magnetic * 6, rel=0.02) and not emitter.is_a_limit


def test_a_negative_omega_is_kept_and_no_rate_is_negative():
    analysis, report, _ = analysed("Pr", "", omega=[-1, 4, 6])
    assert analysis.result.omega == [-1, 4, 6]
    assert min(line.electric for x in analysis.emitters for line in x.lines) == 0
    assert "is negative" in report.warnings[0] and "below zero" in report.warnings[1]


def test_a_strength_below_zero_takes_nothing_from_a_magnetic_dipole():
    """⁵D₄ → ⁷F₅ of Tb³⁺ has both kinds of strength, the induced one mostly through Ω₂."""
    analysis, _, _ = analysed("Tb", "", omega=[-1, 0.1, 0.1])
    names = [level.name for level in analysis.elements.levels]
    emitter = next(x for x in analysis.emitters if x.number == names.index("⁵D₄"))
    green = next(line for line in emitter.lines if names[line.lower] == "⁷F₅")
    assert green.electric == 0 < green.magnetic


@pytest.mark.parametrize(
    ("cell", "names"),
    [
        ("⁴I₁₅/₂→²H₁₁/₂⁴S₃/₂", "4I15/2 | 2H11/2 4S3/2"),
        ("4I15/2-4I13/2", "4I15/2 | 4I13/2"),
        ("→ 2H(2)11/2, 4S3/2", "2H11/2 4S3/2"),
        ("2H2 11/2 and 4 S 3/2", "2H11/2 4S3/2"),
        ("4G5/2,2G7/2", "4G5/2 2G7/2"),
        ("4G5/2,7/2", "4G5/2 4G7/2"),
        ("3F3,4", "3F3 3F4"),
        ("3P1 1I6", "3P1 1I6"),
        ("(2H,4G)11/2", "2H11/2"),
        ("(5F4, 5S2)", "5F4 5S2"),
        ("6IJ + 6D", "6I 6D"),
        ("4i6.5", "4I13/2"),
        ("5L10", "5L10"),
    ],
)
def test_the_names_in_a_cell(cell, names):
    assert " | ".join(" ".join(map(str, side)) for side in sides_of(cell)) == names


@pytest.mark.parametrize(
    ("read", "text", "words"),
    [
        (read_index, "15", "from 1 to 4"),
        (read_index, "glass", "“glass”"),
        (read_omega, "2.9 1.5", "the three in that order"),
        (read_omega, "o2=1 o2=2 o6=3", "the three in that order"),
        (read_omega, "2.9e-6 1.5e-6 1.2e-6", "powers of ten"),
        (read_areas, "7F1=1 7F1=2", "each once"),
        (read_areas, "7F2=4", "must include ⁷F₁"),
    ],
)
def test_what_is_typed_wrongly(read, text, words):
    with pytest.raises(ConfigurationError, match=words):
        read(text)
