"""The words of every refusal and note.

The calculator gets this table from the build, and makes links of `other` and `another`.
"""

from ..messages import Messages

MESSAGES = Messages({
    # Refusals of a configuration
    "empty": "Nothing was given. Type a configuration, such as 3d5 or [Ar] 3d6 4s2.",
    "too_long": "The text is longer than the limit of {limit} characters.",
    "too_many_subshells": "There are more subshells than the limit of {limit}.",
    "too_many_states": "This configuration is too large: the limit is 10^{limit} states.",
    "total_l_too_high": "This configuration is too large: L reaches {L}, and the limit is {limit}.",
    "n_too_high": "“{piece}”: n is above the limit of {limit}.",
    "unreadable": "Cannot read “{piece}”. Write a subshell as n, letter and occupancy: 3d5 4s.",
    "foreign_character": "Cannot read the character “{piece}” (U+{code}). "
    "Use Latin letters and digits, as in 3d5 4s.",
    "stray_number": "The number “{piece}” stands alone. "
    "Write n right before its letter and the occupancy right after it: 3d5 4s2.",
    "unknown_letter": "“{piece}” is no subshell and no element. The subshell letters are "
    "s p d f g h i k l m n o q r t u v w x y z.",
    "no_j": "“{piece}”: there is no j subshell. The letters skip j, so l = 7 is k.",
    "letters_joined": "“{piece}” is no element, and its letters cannot be told apart as "
    "subshells. Put a space between subshells: 4s 4p.",
    "digits_unclear": "In “{piece}” a digit could be an occupancy or an n. "
    "Put a space between subshells, or give each its n.",
    "overfull": "“{piece}”: {a} {letter} subshell holds {capacity} electrons at most.",
    "overfull_joined": "“{piece}”: {a} {letter} subshell holds {capacity} electrons at most. "
    "For n = {n}, put a space before it.",
    "n_too_low": "“{piece}”: l must be less than n. The first {letter} subshell is {n}{letter}.",
    "repeated": "{name} stands twice. For equivalent electrons write {name}{electrons}.",
    "repeated_overfull": "{name} stands twice, and it holds {capacity} electrons at most. "
    "Name each subshell once.",
    "in_core": "{name} is already full in [{core}]. Leave it out, or use a smaller core.",
    "second_core": "[{core}] is a second core. Give one core, and the other subshells by name.",
    "unknown_core": "“{piece}” is an unknown core. The known ones are {cores}.",
    "symbol_among_subshells": "“{piece}” is an element’s symbol. Put it first, as a caption, or "
    "in brackets as a core: [Ar] 3d6.",
    "hole": "“{piece}” could be a hole or a jj subshell. For the hole write {other}; "
    "for the jj subshell, {another}.",
    "only_hole": "“{piece}” counts holes. For the electrons write {other}.",
    "no_such_half": "“{piece}”: {a} {letter} electron has j = {values}.",
    "half_overfull": "“{piece}”: a subshell with j = {j} holds {capacity} electrons at most.",
    "orbital_overfull": "“{piece}”: one orbital holds 2 electrons at most.",
    "named_twice": "“{piece}” names electrons that stand here already. Name each once.",
    "unpaired_bracket": "A bracket is opened and not closed.",
    "fractional": "“{piece}”: an occupancy is a whole number, as in 3d2.",
    # Refusals of an element or ion
    "unknown_element": "“{piece}” is no element. Write an ion as Fe3+ or Fe IV.",
    "ion_needs_sign": "“{piece}” has two readings. For the charge, as chemists count, type "
    "{other}; for the spectrum, as Cloudy and CHIANTI count, {another}, which is {ion}.",
    "ion_needs_charge": "“{piece}”: which ion? Give its charge, as in {other}.",
    "no_anion_rule": "No rule gives the configuration of {ion}: the added electrons do not fit "
    "into an open s or p subshell. Type its configuration instead.",
    "excited": "“{piece}” is an excited atom or ion, and there are many. "
    "Type the configuration that you mean, such as 2s 2p3.",
    "bad_numeral": "“{piece}” is no Roman numeral. The neutral atom is I, the first ion II.",
    "no_electrons": "“{piece}” has no electrons: the highest charge of {symbol} that has terms "
    "is {charge}.",
    "no_entry": "NIST lists no ground state for {ion}. Type its configuration instead.",
    # Refusals of other subjects
    "molecule": "“{piece}” is a molecule or compound. Molecules are not covered, only atoms and "
    "their ions.",
    "molecular_orbitals": "“{piece}” belongs to a molecule. Molecules are not covered, only atoms "
    "and their ions.",
    "complex": "“{piece}” is a compound or a complex that cannot be read. Put a transition "
    "metal and its ligands in square brackets, as in [Ni(CO)4], or type the metal ion, as in Fe2+.",
    "mixture": "“{piece}” joins several configurations. Give one configuration at a time.",
    "transition": "“{piece}” is a transition. The command “sitegen transition” judges it.",
    "symmetry_label": "“{piece}” has a point group’s label. Of these, only configurations of a "
    "cubic field are read, by themselves: t2g3 eg1, or e2 t2^3. A state such as 2Eg is "
    "checked as a label beside one.",
    "cubic_overfull": "“{piece}”: the t₂ orbitals hold 6 electrons at most, and the e orbitals 4.",
    "not_a_configuration": "“{piece}” names an element. Give its configuration, "
    "or use the command “sitegen terms”, which looks it up.",
    "no_ls_terms": "“{piece}” has jj subshells, which have levels but no LS terms. "
    "Write each subshell whole.",
    "only_a_term": "“{piece}” is a term symbol. Give a configuration, such as 3d5.",
    "only_cubic": "“{piece}” is a configuration in a ligand field, which has no LS terms. "
    "Give the free ion’s, such as 3d5.",
    "pair_alone": "“{piece}” is a jj or jK label. Put its configuration before it, as in "
    "2p5 3p 2[5/2]3.",
    # Refusals of a label or a transition
    "empty_label": "No label was given. Type a term or a level, such as 3P or 2P3/2.",
    "bad_label": "Cannot read the label “{piece}”. Write multiplicity, letter and, "
    "if you like, J: 3P, 3P2 or 2P*3/2. In jK and jj coupling: 2[5/2]3, (3/2,1/2)2.",
    "bad_term_letter": "“{piece}”: {letter} is no term letter. They run S P D F G H I K L M N O Q, "
    "without J.",
    "zero_multiplicity": "“{piece}”: a multiplicity is 2S + 1, so it is at least 1.",
    "bad_j": "“{piece}”: J is a whole number or half of one, such as 2 or 3/2.",
    "impossible_term": "“{piece}” is no level: this term has J = {allowed}.",
    "two_sides": "A transition has two sides, as in 2p2 1D2 -> 2p2 3P2.",
    # Notes on how the text was read
    "parent_set_aside": "The parent term or coupling label {pieces} was set aside: "
    "these are the terms of the whole configuration.",
    "seniority_set_aside": "The {pieces} after a subshell, such as CHIANTI’s seniority, was set "
    "aside.",
    "doubt_set_aside": "The question mark was set aside.",
    "words_set_aside": "Set aside: {pieces}.",
    "taken_as_label": "“{piece}” was taken as the label. For a subshell, type {other}.",
    "taken_as_prefix": "In “{piece}”, {letter} was taken as the term’s prefix, not as an electron.",
    "taken_as_subshell": "“{piece}” was read as a subshell, though it has a capital. "
    "If it is a term, raise its multiplicity or put it in parentheses.",
    "may_be_term": "“{piece}” was read as a subshell, but it may be the term {term}. "
    "For that, write the subshells in lower case.",
    "wide_n": "In “{piece}” the digits were split to give n = {n}. "
    "Put in a space if you meant otherwise.",
    "narrow_n": "In “{piece}” the 1 was read as an occupancy. For n = {n}, type {other}.",
    "spaced_number": "A number after a space was read as the occupancy of the subshell before it.",
    "hyphen": "The hyphen after {name} was read as a space, not as a jj sign or a transition.",
    "orbitals_merged": "The single orbitals were merged: these are the whole subshell’s terms.",
    "whole_subshell": "“{piece}” was read as the whole subshell. In GRASP’s relativistic lists it "
    "stands for j = l + 1/2 alone; for that, type {other}.",
    "other_half": "{name} without a sign was read as j = {j}.",
    "either_half": "{name} has no j, so the levels of both are counted.",
    "oxidation_state": "A numeral in parentheses was read as the charge.",
    "chianti": "The number was read as the spectrum’s, as CHIANTI counts.",
    "in_a_complex": "This is the free atom or ion. In a complex it counts as {other}.",
    "read_as_element": "Taken as the element {name}: {ion}, or {spectrum}.",
    "read_as_anion": "Taken as the negative ion {ion} of {name}.",
    "anion_by_rule": "The added electrons fill the open s or p subshell. This is by rule, not from "
    "NIST, and does not say that the free ion is bound.",
    "caption": "{ion} was taken as a caption.",
    "caption_miscount": "The electrons do not add up: {ion} has {expected}, and the configuration "
    "{found}. That does no harm if the rest are in full subshells.",
    "nist_level": "NIST’s ground level: {level}.",
    "predicted": "This configuration is a prediction: NIST has no entry for the atom.",
    "flagged": "The entry cannot be right as listed. {fault}",
    "index_alone": "The digit was read as the index of a repeated term, not as J.",
    "offer_configuration": "For the configuration, type {other}.",
    "offer_element": "Taken as a configuration, not as an element. For {name}, type {other}.",
    "offer_other_element": "For {name}, type {other}.",
    "offer_term": "Taken as a configuration. For the term {term}, type {other}.",
    "offer_cubic": "For the orbitals of a tetrahedral field, type {other}.",
    "offer_molecule": "If you meant the molecule {piece}: molecules are not covered.",
    "parents_omitted": "Parent terms are listed for up to {limit} pairs of them.",
})  # fmt: skip
say, refusal = MESSAGES.say, MESSAGES.refusal
