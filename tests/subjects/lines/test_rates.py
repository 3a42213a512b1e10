import pytest

from sitegen.subjects.lines.names import ground_name
from tests.subjects.lines.answers import ground_lines

# (upper, lower, M1, E2) in s⁻¹, from the NIST Atomic Spectra Database of 2013–14.
NIST = {
    "Ca V": [
        ("¹S₀", "³P₂", None, 0.16),
        ("¹S₀", "³P₁", 24.0, None),
        ("¹S₀", "¹D₂", None, 4.6),
        ("¹D₂", "³P₂", 1.93, 0.0063),
        ("¹D₂", "³P₁", 0.431, 0.00046),
        ("¹D₂", "³P₀", None, 0.00011),
        ("³P₀", "³P₂", None, 4.5e-05),
        ("³P₁", "³P₂", 0.311, 7.1e-06),
        ("³P₀", "³P₁", 0.0354, None),
    ],
    "Cl III": [
        ("²P₃/₂", "⁴S₃/₂", 0.96, 4.9e-06),
        ("²P₁/₂", "⁴S₃/₂", 0.374, 4e-05),
        ("²D₅/₂", "⁴S₃/₂", 0.000146, 0.00086),
        ("²D₃/₂", "⁴S₃/₂", 0.0065, 0.00055),
        ("²P₃/₂", "²D₃/₂", 0.306, 0.084),
        ("²P₃/₂", "²D₅/₂", 0.169, 0.195),
        ("²P₁/₂", "²D₃/₂", 0.186, 0.165),
        ("²P₁/₂", "²D₅/₂", None, 0.108),
        ("²P₃/₂", "²P₁/₂", 7.7e-06, 1.9e-14),
        ("²D₅/₂", "²D₃/₂", 3.05e-06, 4.9e-15),
    ],
    "N II": [
        ("¹S₀", "³P₁", 0.0318, None),
        ("¹S₀", "³P₂", None, 0.000155),
        ("¹S₀", "¹D₂", None, 1.14),
        ("¹D₂", "³P₀", None, 5.25e-07),
        ("¹D₂", "³P₁", 0.000984, 9.22e-07),
        ("¹D₂", "³P₂", 0.00291, 8.65e-06),
        ("³P₂", "³P₀", None, 1.12e-12),
        ("³P₂", "³P₁", 7.46e-06, None),
        ("³P₁", "³P₀", 2.08e-06, None),
    ],
}


def rates_of(name):
    lines = ground_lines(name).lines
    return {(ground_name(line.upper), ground_name(line.lower)): line.rates for line in lines}


@pytest.mark.parametrize(("kind", "least_share"), [(0, 0.92), (1, 0.85)])
def test_nist_s_rates_are_mostly_met_within_a_factor_of_one_and_a_half(kind, least_share):
    ratios = [
        rates_of(name)[upper, lower][kind] / published[kind]
        for name, rows in NIST.items()
        for upper, lower, *published in rows
        if published[kind]
    ]
    factors = [max(ratio, 1 / ratio) for ratio in ratios]
    assert sum(factor < 1.5 for factor in factors) >= least_share * len(factors) > 15
    assert max(factors) < 3


def test_the_lines_are_those_that_the_rules_on_j_allow_and_the_fastest_is_first():
    rates = rates_of("O III")
    assert {pair for pair, (m1, _) in rates.items() if m1} == {
        ("¹S₀", "³P₁"), ("¹D₂", "³P₂"), ("¹D₂", "³P₁"), ("³P₂", "³P₁"), ("³P₁", "³P₀"),
    }  # fmt: skip
    assert len(rates) == 9
    assert list(map(sum, rates.values())) == sorted(map(sum, rates.values()), reverse=True)


def test_the_ratio_of_the_nebular_lines():
    """Storey and Zeippen (2000) have 3.01 for [O III], as photons."""
    rates = rates_of("O III")
    assert sum(rates["¹D₂", "³P₂"]) / sum(rates["¹D₂", "³P₁"]) == pytest.approx(3.01, rel=0.04)


@pytest.mark.parametrize(
    ("name", "level", "published", "within"),
    [
        ("Fe XIV", "²P₃/₂", [60.2], 0.02),
        ("Ar XI", "³P₁", [66.5, 0.00039], 0.02),
        ("Ca XIII", "¹D₂", [850, 0.3, 111, 0.0089, 0.0068], 0.1),
        ("N II", "¹S₀", [0.0318, 0.000155, 1.14], 0.1),
    ],
)
def test_a_lifetime_is_one_over_the_sum_of_nist_s_rates(name, level, published, within):
    (lifetime,) = (x for x in ground_lines(name).lifetimes if ground_name(x.level) == level)
    assert lifetime.seconds == pytest.approx(1 / sum(published), rel=within)
    assert not lifetime.is_a_limit


def test_a_level_above_another_configuration_has_only_a_limit():
    """3d⁵ 4s of Fe III starts at 30,089 cm⁻¹."""
    lifetimes = ground_lines("Fe III").lifetimes
    assert [x.is_a_limit for x in lifetimes] == [x.level.energy > 30_089 for x in lifetimes]
    assert {x.is_a_limit for x in lifetimes} == {True, False}


def test_europium_has_the_textbook_magnetic_rate():
    """A = 14.6 n³ s⁻¹, against which the other lines of ⁵D₀ are measured."""
    assert rates_of("Eu3+")["⁵D₀", "⁷F₁"].m1 == pytest.approx(14.6, rel=0.02)


@pytest.mark.parametrize(
    ("name", "line"),
    [("Er3+", ("⁴I₁₃/₂", "⁴I₁₅/₂")), ("Tb3+", ("⁵D₄", "⁷F₅")), ("Nd3+", ("⁴F₃/₂", "⁴I₁₁/₂"))],
)
def test_a_lanthanide_s_best_known_line_is_among_its_first(name, line):
    assert line in list(rates_of(name))[:4]


def test_where_nothing_is_observed_only_the_lowest_levels_have_lines():
    ground = ground_lines("Eu3+")
    assert {level.number for line in ground.lines for level in line[:2]} == set(range(30))
    assert {line.gap.standing for line in ground.lines} == {"computed"}


def test_the_census_of_excited_configurations():
    """sp³ has ⁵S, ³D, ³P, ³S, ¹D and ¹P, and NIST has all ten levels from 60,325 cm⁻¹ up."""
    first, second, *_ = ground_lines("O III").ion.excited_configurations(8)
    assert (first.configuration.spelling, round(first.lowest.energy)) == ("1s2 2s1 2p3", 60325)
    assert (first[2:], second[2:]) == ((10, 10), (4, 4))
