"""The words of a Judd–Ofelt analysis. The page's script gets this table too."""

from ...atoms.messages import Messages

MESSAGES = Messages({
    # What was typed
    "no_index": "Give the refractive index, such as 1.5, or a column n in the table.",
    "bad_index": "Cannot take “{piece}” as the refractive index: it is one number from {low} to "
    "{high}.",
    "bad_omega": "Cannot read “{piece}” as Ω₂, Ω₄ and Ω₆. Give the three in that order, as in "
    "2.92 1.46 1.18.",
    "omega_size": "“{piece}” is out by powers of ten: Ω is in 10⁻²⁰ cm², and mostly from 0.1 to "
    "30.",
    "bad_areas": "Cannot read the areas “{piece}”. Give each once, as in 7F1=1 7F2=4.1 7F4=0.9.",
    "areas_needed": "The areas must include ⁷F₁, which sets the scale, and one of ⁷F₂, ⁷F₄ and "
    "⁷F₆.",
    "areas_for_europium": "Emission areas give Ω only for Eu³⁺, which has a purely magnetic line "
    "to set the scale.",
    "omega_or_areas": "Give Ω or the areas that lead to it, not both.",
    "nothing_given": "Give a table of absorption bands, or Ω, or for Eu³⁺ the areas of its "
    "emission.",
    "no_errors": "The fit cannot be weighted by errors: the band in line {line} has none.",
    # A table of bands that cannot be read, after its line
    "no_header": "no header was found; above the rows, name the columns, as in: level, nm, f",
    "no_position": "the header has no column for the bands’ positions; call it nm or wavenumber",
    "no_strength_column": "the header has no column of measured strengths; call it f, S or "
    "cross_section",
    "two_columns": "the columns “{first}” and “{second}” could both be the {name}; rename or "
    "remove one",
    "bad_unit": "the column “{piece}” must be in {unit}",
    "no_bands": "no row below the header has a strength",
    "too_many_bands": "there are more bands than the limit of {limit}",
    "spaced_count": "this row does not have the header’s {expected} columns; part them with tabs "
    "or commas, or put a dash in each empty cell",
    "no_value": "the {name} '{piece}' is no number; write one as 1530 or 1.86e-6",
    "missing": "the {name} is missing",
    "bad_position": "no band lies at '{piece}' {unit}; check the column’s unit, and write "
    "thousands with no point",
    "not_positive": "the {name} must be above zero, not '{piece}'",
    "bad_index_in_row": "a refractive index is from {low} to {high}, not '{piece}'",
    "not_a_band": "“{piece}” is no band, and was left out",
    "columns_read": "Columns read: {columns}.",
    "column": "“{piece}” as {name}",
    "columns_unused": "Not used: {columns}.",
    # A row's level, after its line
    "bad_level": "cannot read the level “{piece}”; write it as 4I13/2, or a blend as 2H11/2+4S3/2",
    "no_start": "an absorption band starts from the lowest level, {lowest}, or from one just "
    "above it",
    "no_such_level": "{ion} has no excited level {typed}; check the ion and the name",
    "elsewhere": "{typed} of {ion} lies near {where} nm, not {nm} nm; check the level, and the "
    "column’s unit",
    "nothing_under": "no level of {ion} that another band has not taken lies near {nm} nm; check "
    "the ion, and the column’s unit",
    "one_power": "this strength is out by powers of ten: it is about 1e{power} times too {way} "
    "beside the others",
    "too_large": "The strengths are out by powers of ten: about 1e{power} times too large. If the "
    "table leaves out a factor, put it in the heading, as in “{kind} (1e-{power})”.",
    "too_small": "The strengths are out by powers of ten: about 1e{power} times too small. Check "
    "that the column is {kind}, and that no factor stands both in the heading and in the numbers.",
    # Warnings
    "no_strength": "The row in line {line} has no strength, and was left out.",
    "unusual": "These strengths are unusually {way}: check for a factor of ten, or the ions’ "
    "concentration.",
    "stray": "The strength in line {line} is about {factor} times {way} than the other bands "
    "imply: check its power of ten.",
    "left_out": "{name} lies under the band in line {line} and has strength, but is in no row. If "
    "it is part of that band, add it with a +.",
    "twice": "{name} stands in lines {earlier} and {line}. If those are parts of one band, add "
    "them up.",
    "far": "{name} lies near {where} nm, far from the band in line {line}.",
    "guessed": "Where no level was given, those that lie under the band were taken, and marked "
    "(?). Confirm them.",
    "loose": "The error of {name} is larger than its value: these bands hardly fix it.",
    "negative": "{name} is negative, which the theory does not allow. It is a known failure, "
    "above all for Pr³⁺; another weighting may avoid it.",
    "clipped": "Lines whose strength would be below zero were given none.",
    "unfixed": "The data do not fix {names}. The emission takes {them} as zero, and a lifetime "
    "that depends on {them} is an upper limit.",
    "no_spare": "No band is to spare, so the fit has no errors and tests nothing.",
    # Notes
    "renamed": "In line {line}, {typed} was taken by its J and position as the level at {energy} "
    "cm⁻¹, which is {name} here.",
    "some_errors": "The band in line {line} has no error, so the errors were not used.",
    "europium": "Each strength is taken per ion in its starting level. At room temperature about "
    "two thirds of Eu³⁺ is in ⁷F₀ and one third in ⁷F₁: divide by that share first.",
    "s_is_whole": "S was taken as the whole band’s. If its magnetic part is out already, choose "
    "to keep that part.",
    "in_photons": "The areas were taken to count photons; multiply areas of energy by the "
    "wavelength first.",
    "beyond_theory": "The theory gives ⁷F₀, ⁷F₃ and ⁷F₅ no strength. They are {percent}% of these "
    "areas, and shorten the lifetime by as much.",
    # The answer
    "omega": "{values}, in 10⁻²⁰\u00a0cm²{origin}.",
    "origin_bands": "",
    "origin_typed": ", as typed",
    "origin_areas": ", from the emission",
    "not_fixed": "{name} not fixed",
    "lifetimes": "Radiative lifetime: {lifetimes}.",
    # The method
    "carnall": "the parameters of Carnall, Goodman, Rajnak and Rana, J. Chem. Phys. 90, 3443 "
    "(1989), for LaF₃",
    "own_parameters": "this site’s own table of parameters",
    "changed": "{source}, but for {names}",
    "method_bands": "Ω₂, Ω₄ and Ω₆ of {ion} were fitted to {count} absorption bands, at their "
    "measured positions, by least squares on {weighting}, with the magnetic-dipole part {magnetic}",
    "method_typed": "Ω₂, Ω₄ and Ω₆ of {ion} were given",
    "method_areas": "The Ω of {ion} were found from the areas of its ⁵D₀ emission in photons, "
    "against the magnetic-dipole line to ⁷F₁",
    "method": "{start}; the local-field factors are (n² + 2)²/9n in absorption and n(n² + 2)²/9 "
    "in emission, and n and n³ for magnetic dipoles, with {index}; the matrix elements and the "
    "emission wavelengths were computed in intermediate coupling from {source}.",
    "weighting_S": "the line strengths S",
    "weighting_f": "the oscillator strengths f",
    "weighting_relative": "the misses relative to the measured f",
    "weighting_errors": "the misses divided by the stated errors",
    "short_S": "S",
    "short_f": "f",
    "short_relative": "relative f",
    "short_errors": "f / error",
    "subtracted": "subtracted",
    "kept": "not subtracted",
    "one_index": "n = {index}",
    "both_indices": "each band’s own n in absorption, and n = {index} in emission",
    "own_indices": "each band’s own n, interpolated for the emission",
})  # fmt: skip
say = MESSAGES.say
