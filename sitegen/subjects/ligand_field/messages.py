"""The words for fitted bands. The page's script gets this table too."""

from ...atoms.messages import Messages

MESSAGES = Messages({
    # Parameters
    "ratio_too_large": "C: a multiple of B can be {limit} at most; it is usually 4 to 5.",
    # Bands that cannot be fitted
    "too_many_bands": "There are more bands than the limit of {limit}.",
    "bad_band_label": "Cannot read the label “{piece}”. Write a band as v2=570nm, or with its "
    "upper state as 4T1g(P)=24390.",
    "no_such_band": "There is no {label}: this complex has fewer spin-allowed bands. Label a "
    "spin-forbidden one with its upper state, as in 4T1g=18870.",
    "no_such_state": "This complex has no excited state {label}. A band is labelled with its upper "
    "state.",
    "no_solution_as_labelled": "There is no solution: no Δ, B and C put the states where these "
    "labels have them. Check the labels, or leave them out.",
    "no_solution": "There is no solution: no plausible Δ, B and C put d–d states at these bands. "
    "One may be a charge transfer or an overtone, or the geometry may be another. If you know a "
    "band’s state, label it, as in 2Eg=14157.",
    "no_such_solution": "There is no solution {number}: these bands have {count}.",
    "not_cubic": "“{piece}” is not computed. The field is octahedral or tetrahedral, with no lower "
    "symmetry and no spin–orbit coupling.",
    # What the bands fix
    "assumed_ion": "No ion was named, so the commonest was assumed: {ion}.",
    "fixed": "The bands fix {names}, to {errors} cm⁻¹ if each band is good to {percent}%.",
    "fixed_by_one": "The band fixes {names}, but one band cannot show that it is rightly assigned.",
    "held": "{name} was held as given.",
    "delta_alone": "The one spin-allowed band lies at Δ, and says nothing of B.",
    "assumed_delta": "Δ is not fixed, for these bands hardly move with it; a usual one was taken.",
    "assumed_b": "B is not fixed by one band, and a usual one was taken. Give B if you know it.",
    "assumed_c": "C is not fixed, and was taken as {ratio} B.",
    "c_from_forbidden": "A spin-forbidden band would give it.",
    "usual_c": "C was not given, and was taken as {ratio} B. Spin-forbidden states depend on it.",
    "least_squares": "With more bands than unknowns, this is the least-squares fit; "
    "textbooks’ closed formulas give slightly different values.",
    "jahn_teller": "{bands} were taken as one band, split by a Jahn–Teller distortion, and their "
    "mean was used. The distortion itself is not computed.",
    "twins": "{bands} were taken as two states that coincide in a cubic field.",
    # Doubts
    "poorly": "The bands fix {names} only poorly: {bands} for {unknowns}, with little to tell "
    "them apart.",
    "b_above_free": "B is more than the free ion’s {free} cm⁻¹, and ligands only ever lower it.",
    "odd_b": "This B is far from the {usual} cm⁻¹ or so that is usual for {ion}.",
    "odd_delta": "This Δ is far from the {usual} cm⁻¹ or so that is usual for {ion}.",
    "poor_fit": "The fit misses the bands by {percent}%. A lower symmetry or spin–orbit coupling "
    "can do that, and neither is computed.",
    "past_crossover": "At these values the ground state has another spin than was assumed.",
    # Why one solution comes first. The keys after because_ are the causes of a surprise.
    "preferred": "Solution 1 is preferred to solution 2 because {reason}.",
    "close": "Solutions 1 and 2 are close, and the positions alone cannot decide: label the bands "
    "if you can. The first leads only because {reason}.",
    "because_delta": "its Δ is nearer the {delta} cm⁻¹ that is usual for {ion}",
    "because_B": "its B is nearer the {B} cm⁻¹ that is usual for {ion}",
    "because_C": "its C is nearer the usual one",
    "because_spin": "{spin} spin is the usual one here",
    "because_forbidden": "it needs fewer or lower spin-forbidden bands, which are weak",
    "because_split": "it needs no band to be split",
    "because_misfit": "it meets the bands better",
    "because_skipped": "it leaves no strong band unseen",
    "because_crossover": "the other would change the ground state’s spin",
})  # fmt: skip
say, refusal = MESSAGES.say, MESSAGES.refusal
