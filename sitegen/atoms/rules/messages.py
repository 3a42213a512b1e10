"""The words of every verdict. The calculator gets this table from the build."""

from ..messages import Messages

MESSAGES = Messages({
    # Labels
    "allowed": "{label} is allowed: it occurs {times}.",
    "forbidden": "{label} is not allowed.",
    "wrong_parity": "The parity is wrong: the sum of l over the electrons is {parity}, "
    "so every term is {parity}.",
    "wrong_spin_kind": "That spin is out of reach: an {electrons} number of electrons gives only "
    "{multiplicities} multiplicities.",
    "spin_too_high": "That spin is out of reach: the highest multiplicity here is {multiplicity}.",
    "l_too_high": "L = {L} is out of reach: the highest L here is {limit}.",
    "l_too_low": "L = {L} is out of reach: the lowest L here is {limit}.",
    "pauli": "The Pauli principle excludes it: equivalent electrons cannot have this L together "
    "with this S. Multiplicity {multiplicity} comes only with {letters}.",
    "no_such_j": "The configuration has no level with J = {J}.",
    "miscount": "The configuration has {found} electrons, where Z less the charge is {expected}.",
    "j_outside": "J = {J} is not among |L−S| … L+S, which gives J = {allowed}.",
    "pair_allowed": "{label} is allowed.",
    "no_such_index": "There is no index {index}: {term} occurs {times}.",
    "digit_is_index": "The digit cannot be J, so it was read as the index of the repeated term.",
    "digit_is_j": "The digit was read as J. It may be the index of the repeated term; "
    "to give both, write {example}.",
    "outside_triangle": "J = {J} is out of reach: {first} and {second} couple to J = {allowed}.",
    "wrong_j_kind": "An {electrons} number of electrons cannot have {first} and {second} together.",
    "no_such_pair": "The parts cannot have these angular momenta: {first} has J = {first_values}, "
    "and {second} has J = {second_values}.",
    "no_such_k": "K = {K} is out of reach: {first} with {second} gives K = {values}.",
    "no_outer_spin": "No outer part of this configuration has multiplicity {multiplicity}.",
    "no_division": "No division of the electrons into two parts has these angular momenta.",
    "pair_pauli": "The Pauli principle excludes it: two equivalent electrons with the same j have "
    "only even J.",
    "parts_unknown": "The label does not say which electrons form each part. It fits {first} with "
    "{second}; that this is the division meant was not checked.",
    "pauli_unchecked": "The parts share a subshell, so whether the Pauli principle allows this "
    "pairing was not checked.",
    "j_unchecked": "No J was given, so none was checked.",
    # Transitions
    "different_electrons": "The two sides have {first} and {second} electrons. A transition keeps "
    "their number; name the same subshells on both sides.",
    "spins_apart": "One side has an even number of electrons and the other an odd one, so they "
    "are not levels of one atom or ion.",
    "even_beside_odd": "{label} has no parity mark where the other level has one, so it is even.",
    "taken_as_even": "{label} has no parity mark and no configuration; the table of rules takes it "
    "as even. Mark an odd level with * or °, or give its configuration.",
    "same_configuration": "{label} has no configuration; the table of rules puts it in that of the "
    "other level.",
    "both_parities": "The parity decides, and it is not given. If the two levels differ in parity, "
    "this is {differing}; if they have the same, {same}.",
    "no_terms": "Without a term on each side, only parity and the configurations were judged.",
    "filled_in": "{names}, named on one side only, counted as full on the other.",
    "any_j": "Where no single J is given, a rule passes if some pair of levels passes it.",
    "no_configuration": "The rule on configurations was not checked, for want of both.",
    "no_ls_labels": "The rules on S and L were not checked, for want of two LS labels.",
    "e1_by_configuration": "Allowed by the configurations: one electron moves and the parity "
    "changes, so there are E1 lines. Which levels they join depends on the terms.",
    "forbidden_by_configuration": "Forbidden lines only: the parity stays, so E1 is ruled out for "
    "every pair of levels, and {kinds} is left.",
    "e1_allowed": "Allowed: this is an electric dipole (E1) line.",
    "intercombination": "Weak, but not impossible: an intercombination line. E1 passes the "
    "rigorous rules, and spin–orbit coupling relaxes the rule on S.",
    "e1_weak": "Weak, but not impossible: E1 passes the rigorous rules, and can occur where terms "
    "or configurations mix.",
    "forbidden_line": "A forbidden line: E1 is ruled out, but it can occur as {kinds}, far more "
    "slowly.",
    "forbidden_weak": "A weak forbidden line, but not impossible: E1 is ruled out, and {kinds} can "
    "occur only where terms or configurations mix.",
    "strictly_forbidden": "Strictly forbidden: no single photon can join two levels with J = 0.",
    "none_passes": "None of E1, M1 and E2 can occur. Only a higher multipole remains.",
    # The same, as one of two cases
    "brief_e1_by_configuration": "an allowed E1 line for some of the terms",
    "brief_forbidden_by_configuration": "a forbidden line, by {kinds}",
    "brief_e1_allowed": "an allowed electric dipole (E1) line",
    "brief_intercombination": "a weak intercombination line, by E1",
    "brief_e1_weak": "a weak E1 line, through mixing",
    "brief_forbidden_line": "a forbidden line, by {kinds}",
    "brief_forbidden_weak": "a weak forbidden line, by {kinds}",
    "brief_strictly_forbidden": "strictly forbidden",
    "brief_none_passes": "a line of a higher multipole only",
})  # fmt: skip
say = MESSAGES.say
