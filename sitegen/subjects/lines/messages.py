"""The words for the lines of real ions. The scripts get this table too."""

from ...atoms.messages import Messages

NIST_LINES = "https://physics.nist.gov/PhysRefData/ASD/lines_form.html"

MESSAGES = Messages({
    # Refusals
    "wrong_kind_of_j": "“{piece}” is no level of {ion}: an {electrons} number of electrons has "
    "{kind} J. If you meant another ion, give its charge, as in {example}.",
    "nothing_to_judge": "No level of {ion} that fits “{piece}” is listed. Give its term or its "
    "configuration.",
    "one_level": "Both sides are the same level of {ion}, and no other that fits is listed.",
    # The wavelength
    "in_both": "{vacuum} in vacuum, {air} in air",
    "in_either": "{vacuum} in vacuum or air",
    "in_vacuum": "{vacuum} in vacuum",
    "position": "{wavelength} ({wavenumber} cm⁻¹, {electronvolts} eV)",
    "rough": "About {position}",
    "several": "{count} lines, from {first} to {last} in vacuum",
    "several_in_air": "{lines} ({first} to {last} in air)",
    "unresolved": "No wavelength: the listed energies do not tell these levels apart",
    "free_ion_only": "{lead}, for the free ion; in a host it may lie far from there",
    "for_crystal": "{lead}, computed for a crystal of LaF₃",
    "from_computed": "{lead}, from computed levels",
    "of_free_ion": "{lead}, for the free ion",
    "lowest_of_many": "{lead}, between the lowest levels; there are {count} lines",
    "crystal_first": "About {crystal} in a crystal; for the free ion, {lead}",
    "also_in_crystal": "{lead}, for the free ion; about {crystal} in a crystal",
    "not_listed": "No wavelength: the level {levels} of {ion} is not listed in our table",
    "both_not_listed": "No wavelength: the levels {levels} of {ion} are not listed in our table",
    # The verdict on an f–f line
    "induced": "An f–f line: forbidden as E1 in the free ion, and induced in a host{elements}.",
    "elements": ", with U² = {u2}, U⁴ = {u4} and U⁶ = {u6}",
    "also_magnetic": "It can also occur as a magnetic dipole (M1).",
    "magnetic_only": "An f–f line, and a magnetic dipole (M1): E1 is forbidden in the free ion, "
    "and hardly induced in a host, since U², U⁴ and U⁶ are zero.",
    "by_mixing": "A weak f–f line: forbidden in the free ion, and U², U⁴ and U⁶ are zero, so it "
    "is induced in a host only where that mixes levels of different J.",
    # Notes
    "number_is_n": "The number before each letter was read as n, not as a multiplicity.",
    "one_number_is_n": "One number before a letter was read as n, and the other as a multiplicity.",
    "run_together": "The digits before each letter were read as n and then the multiplicity.",
    "rival": "Another reading of those numbers is {first} → {second}; for a multiplicity type "
    "^4P, and for n, 4p.",
    "next": "“{piece}” was taken as the lowest that fits. The next is {level}, at {energy} cm⁻¹.",
    "passed_over": "{term} lies lower, but is not listed with the J of “{piece}”. If you meant "
    "it, leave J out.",
    "shell": "The fine structure is not listed, so a level has the energy of its shell or term.",
    "doubted": "NIST doubts one of these levels, or its name.",
    "estimated": "NIST’s energy of one of these levels is calculated or estimated, not observed.",
    "offset": "NIST knows one of these levels only up to an offset, which it has estimated.",
    "computed": "A wavelength from computed levels is good to a per cent or so.",
    "predicted": "A wavelength from predicted levels may be out by several per cent, or more.",
    "crystal": "Computed levels are those in LaF₃. Each host splits and moves a line by up to a "
    "few hundred cm⁻¹.",
    "unlisted": "The table holds only NIST’s levels, and not of every ion: the level may well "
    "exist.",
    "clock": "A nuclear spin or a magnetic field lets such a line through, as in optical clocks.",
    "see_nist": "See NIST’s tables of lines",
    "e1_rates": "Electric-dipole rates are not computed here.",
    "other_rates": "Rates are computed only within a ground configuration of one open subshell, "
    "for its observed and lowest levels.",
    "more_rows": "These are the {shown} lines between the lowest levels, of {count}.",
    # Rates
    "rates": "Computed for the free ion: {rates}. Kind of line: {kind}.",
    "M1 within": "M1 within a term",
    "M1": "M1 between terms",
    "E2": "E2",
    "trust_p": "In p ions, M1 rates within a term are good to about 10%; over nine in ten of the "
    "others are within a factor of 1.5 of NIST’s.",
    "trust_p3": "In p³, a slow line can be out by a factor of two or more.",
    "trust_d": "In d ions, M1 rates within a term are good to about 20%. Of the others, five in "
    "six are within a factor of 1.5 of NIST’s, and some are far out.",
    "trust_f": "The rates of f ions have not been compared with a published table. M1 within a "
    "term hardly depends on the model; the others do.",
    "trust_predicted": "This ion’s parameters are predicted or not sound, so its rates are less "
    "sure.",
    # The lines of one ion
    "in_a_glass": "The order is that of emission in a glass: by the branching if the three Ω are "
    "equal, and the gap below the upper level. The rates are the free ion’s; in a host, induced "
    "lines are mostly far faster.",
    "marked": "{mark} marks a line whose levels are not both observed.",
    "kept": "Of its {total} levels, only the {count} that are observed or lowest are taken.",
    "lifetime_whole": "Each lifetime is the free ion’s, from every M1 and E2 line of the level.",
    "lifetime_unchecked": "Each lifetime is the free ion’s, from its M1 and E2 lines. No other "
    "configuration is listed; a level above one would live less long.",
    "lifetime_limit": "Each lifetime is the free ion’s, from its M1 and E2 lines. < marks a level "
    "that lies above another configuration, and may decay into it far sooner.",
    # A label on an ion
    "elsewhere": "Outside the ground configuration, {label} is listed as {places}.",
    "place": "{level}, at {energy} cm⁻¹",
    "and_more": "{places}; and {count} more",
    "nowhere_else": "Our table lists no {label} of {ion} outside the ground configuration.",
    # The search
    "scope": "Only lines within ground configurations are searched: the forbidden lines of "
    "nebulae and plasmas, and the f–f lines of lanthanides. Allowed lines, such as Hα and those "
    "of lamps, are not.",
    "no_position": "Cannot read “{piece}”. Type a wavelength or an energy, as in 5007 Å, 157.74 "
    "µm or 2.476 eV, and if you like an element before it.",
    "no_element": "“{piece}” is no element or ion.",
    "best": "{position} matches {line}, at {wavelength}.",
    "best_in_host": "In a crystal or glass, {position} may be {line}, at about {wavelength}.",
    "only_rare": "{position} matches no line that is often seen within a ground configuration.",
    "one_match": "One rarer line lies there.",
    "matches": "In all, {count} lines lie there.",
    "in_host": "f–f, in a host",
    "no_match": "{position} matches no line within a ground configuration.",
    "nearest": "The nearest is {line}, at {wavelength}.",
    "no_unit": "{number} has no unit, so each reading was tried.",
    "tolerance": "The tolerance is one in the last digit typed, plus the levels’ own uncertainty; "
    "for a lanthanide in a host, up to {host} cm⁻¹.",
})  # fmt: skip
say = MESSAGES.say
