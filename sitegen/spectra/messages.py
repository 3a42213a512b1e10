"""The words for typed numbers and for fitted bands. The pages' scripts get this table too."""

from ..atoms.errors import ConfigurationError

MESSAGES = {
    # Numbers
    "no_number": "{name}: cannot read “{piece}”. Write a number, as in 17400, 575 nm or 2.16 eV.",
    "one_number": "{name} takes one number, but “{piece}” holds several.",
    "comma": "{name}: the comma in “{piece}” could be a decimal mark or part of a list. Write a "
    "decimal point, and part the values with spaces.",
    "negative": "{name} cannot be negative.",
    "out_of_range": "{name}: “{piece}” is outside the range of {low} to {high} cm⁻¹. "
    "A number without a unit is in cm⁻¹; add nm or eV if it is not.",
    "shared_unit": "The unit {unit} was taken for every band.",
    # Bands
    "no_band": "High-spin d⁵ has no spin-allowed band, so none can give Δ or B. "
    "Set them by hand until the spin-forbidden states match.",
    "one_band": "{name} has one spin-allowed band, which gives Δ alone. Give that one; a second "
    "peak beside it usually comes from a Jahn–Teller distortion.",
    "delta_alone": "{name} has one spin-allowed band, which gives Δ alone, and not B.",
    "two_or_three": "Give two or three spin-allowed bands: there are two unknowns, Δ and B.",
    "low_spin": "High-spin d⁶ has one spin-allowed band, so these two were taken for those of low "
    "spin, with C = {ratio} B.",
    "no_solution": "There is no solution: no Δ and B put the spin-allowed states at these bands. "
    "One may be spin-forbidden or a charge transfer, or the geometry may be another.",
    "several": "There is more than one solution. The first takes the bands for the lowest states.",
    "least_squares": "With more bands than unknowns, this is the least-squares fit; "
    "textbooks’ closed formulas give slightly different values.",
    "odd_b": "This B is outside the usual {low} to {high} cm⁻¹.",
    "past_crossover": "At these values the ground state has another spin than was assumed.",
    "usual_c": "C was not given, and was taken as {ratio} B. Spin-forbidden states depend on it.",
}


def say(key: str, **values: object) -> str:
    return MESSAGES[key].format(**values)


def refusal(key: str, **values: object) -> ConfigurationError:
    return ConfigurationError(say(key, **values))
