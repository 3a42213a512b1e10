"""The words of every refusal, note and verdict. The calculator gets this table from the build."""

import re

from ..errors import ConfigurationError
from ..limits import MAX_QUOTE
from .syntax import PATTERNS

MESSAGES = {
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
    "symbol_among_subshells": "“{piece}” is an element’s symbol. Give an element or a "
    "configuration, not both; a core goes in brackets, as in [Ar] 3d6.",
    "hole": "“{piece}” could be a hole or a jj subshell. For the hole write {suggestion}; "
    "for a jj subshell see the jj tables (/jj/ on the site).",
    "jj_subshell": "“{piece}” is a jj subshell, which has no LS terms. "
    "Write the whole subshell, or see the jj tables (/jj/ on the site).",
    "fractional": "“{piece}”: an occupancy is a whole number, as in 3d2.",
    "term_among_subshells": "“{piece}” looks like a term. Write a subshell in lower case, put a "
    "parent term in parentheses, and give a term to check as the label.",
    # Refusals of an element or ion
    "not_a_configuration": "“{piece}” names an element. Give its configuration, "
    "or use the command “sitegen terms”, which looks it up.",
    "unknown_element": "“{piece}” is no element. Write an ion as Fe3+ or Fe IV.",
    "ion_needs_sign": "“{piece}” is no configuration. For the ion write {symbol}{charge}+.",
    "anion": "“{piece}”: the NIST table has no negative ions. Type the configuration, such as 2p6.",
    "bad_numeral": "“{piece}” is no Roman numeral. The neutral atom is I, the first ion II.",
    "no_electrons": "“{piece}” has no electrons: the highest charge of {symbol} that has terms "
    "is {charge}.",
    "no_entry": "NIST lists no ground state for {ion}. Type its configuration instead.",
    # Refusals of a label
    "empty_label": "No label was given. Type a term or a level, such as 3P or 2P3/2.",
    "bad_label": "Cannot read the label “{piece}”. Write multiplicity, letter and, "
    "if you like, J: 3P, 3P2 or 2P*3/2.",
    "not_ls": "“{piece}” is a jj or jK label. Only LS labels, such as 3P2, can be checked.",
    "bad_term_letter": "“{piece}”: {letter} is no term letter. They run S P D F G H I K L M N O Q, "
    "without J.",
    "zero_multiplicity": "“{piece}”: a multiplicity is 2S + 1, so it is at least 1.",
    "bad_j": "“{piece}”: J is a whole number or half of one, such as 2 or 3/2.",
    # Notes on how the text was read
    "parent_set_aside": "The parent term or coupling label {pieces} was set aside: "
    "these are the terms of the whole configuration.",
    "doubt_set_aside": "The question mark was set aside.",
    "wide_n": "In “{piece}” the digits were split to give n = {n}. "
    "Put in a space if you meant otherwise.",
    "whole_subshell": "“{piece}” was read as the whole subshell. In GRASP’s relativistic lists it "
    "stands for j = l + 1/2 alone; for that see the jj tables (/jj/ on the site).",
    "oxidation_state": "A numeral in parentheses was read as the charge.",
    "read_as_element": "Taken as the element {name}: {ion}, or {spectrum}.",
    "nist_level": "NIST’s ground level: {level}.",
    "predicted": "This configuration is a prediction: NIST has no entry for the atom.",
    "flagged": "The entry cannot be right as listed. {fault}",
    "offer_configuration": "For the configuration, type {other}.",
    "offer_element": "For {name}, type {other}.",
    "read_as_configuration": "Taken as a configuration, not as an element.",
    "parents_omitted": "Parent terms are listed for up to {limit} pairs of them.",
    # Verdicts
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
}


def say(key: str, **values: object) -> str:
    return MESSAGES[key].format(**values)


def quote(piece: str) -> str:
    """Typed text made fit to repeat in a message: short, and without control characters."""
    shown = re.sub(PATTERNS["unprintable"], "\ufffd", piece[:MAX_QUOTE])
    return shown + "…" if len(piece) > MAX_QUOTE else shown


def refusal(key: str, piece: str = "", **values: object) -> ConfigurationError:
    return ConfigurationError(say(key, piece=quote(piece), **values))
