"""Deciding whether typed text names an element or a configuration."""

import re
from typing import NamedTuple

from ..configuration import Configuration
from ..elements import NAMES, OTHER_NAMES, SPECTRUM_NUMERALS, SYMBOLS, Species
from ..errors import ConfigurationError
from ..symbols import SUBSHELL_LETTERS
from .configurations import parse
from .messages import refusal, say
from .spelling import normalise
from .syntax import pattern

# Every symbol and name in lower case, with its atomic number.
ATOMIC_NUMBERS = {
    **{word: Z for Z, symbol in enumerate(SYMBOLS, 1) for word in (symbol.lower(), NAMES[symbol])},
    **{name: SYMBOLS.index(symbol) + 1 for name, symbol in OTHER_NAMES.items()},
}


class Query(NamedTuple):
    """What was asked for, and notes on how the text was read, the other reading among them."""

    subject: Configuration | Species
    notes: tuple[str, ...]


def read_query(text: str) -> Query:
    """Symbols in proper case, names and anything with a charge are elements.

    >>> read_query("Nd").subject.name, read_query("nd").subject.spelling
    ('neodymium', 'd1')
    """
    flat = re.sub(r"[\^{}]", "", normalise(text))
    return _species_query(flat) or _configuration_query(text, flat)


def _species_query(text: str) -> Query | None:
    joined = pattern("joined_spectrum").fullmatch(text)
    if joined and joined["name"] in NAMES:  # "FeIV", but "NI" could be nickel in capitals
        charge = _charge_of_spectrum(joined["spectrum"])
        other = _offer_element(text, 0) if text.lower() in ATOMIC_NUMBERS else ()
        return _query(text, ATOMIC_NUMBERS[joined["name"].lower()], charge, other)

    if not (match := pattern("species").fullmatch(text)):
        return None
    name = match["name"]
    Z = ATOMIC_NUMBERS.get(name.lower())
    spells_subshells = name not in NAMES and pattern("common_letters").fullmatch(name.lower())
    if name == text:
        return (
            _query(text, Z, 0, _offer_configuration(name)) if Z and not spells_subshells else None
        )
    negative = "-" in (match["charge"] or "")
    if spells_subshells and (negative or not Z):
        return None
    if not Z:
        raise refusal("unknown_element", name)
    if negative:
        raise refusal("anion", text)
    if match["spectrum"]:
        return _query(text, Z, _charge_of_spectrum(match["spectrum"]), ())
    if match["oxidation"]:
        charge = _charge_of_spectrum(match["oxidation"]) + 1
        return _query(text, Z, charge, (say("oxidation_state"),))
    digits = match["charge"].strip("+ ")
    return _query(text, Z, int(digits) if digits else len(match["charge"]), ())


def _charge_of_spectrum(numeral: str) -> int:
    if numeral.upper() not in SPECTRUM_NUMERALS:
        raise refusal("bad_numeral", numeral)
    return SPECTRUM_NUMERALS.index(numeral.upper())


def _query(text: str, Z: int, charge: int, notes: tuple[str, ...]) -> Query:
    if charge >= Z:
        raise refusal("no_electrons", text, symbol=SYMBOLS[Z - 1], charge=Z - 1)
    species = Species(Z, charge)
    reading = say("read_as_element", name=species.name, ion=species, spectrum=species.spectrum)
    return Query(species, (reading, *notes))


def _configuration_query(text: str, flat: str) -> Query:
    match = pattern("symbol_and_number").fullmatch(flat)
    if not match or match["name"].lower() not in ATOMIC_NUMBERS:
        return Query(*parse(text))
    name, charge = match["name"], int(match["number"] or 0)
    try:
        configuration, notes = parse(text)
    except ConfigurationError:
        if pattern("common_letters").fullmatch(name.lower()):
            raise
        raise refusal("ion_needs_sign", flat, symbol=name.capitalize(), charge=charge) from None
    # "f7" is the canonical spelling of a configuration; nobody means fluorine by it.
    if not (name.islower() and match["number"]) and charge < ATOMIC_NUMBERS[name.lower()]:
        notes += (say("read_as_configuration"), *_offer_element(name, charge))
    return Query(configuration, notes)


def _offer_element(symbol: str, charge: int) -> tuple[str, ...]:
    species = Species(ATOMIC_NUMBERS[symbol.lower()], charge)
    if charge:
        return (say("offer_element", name=species, other=f"{species.symbol}{charge}+"),)
    return (say("offer_element", name=species.name, other=species.symbol),)


def _offer_configuration(name: str) -> tuple[str, ...]:
    letters = name.lower()
    if letters.capitalize() not in NAMES or not set(letters) <= set(SUBSHELL_LETTERS):
        return ()
    if pattern("textbook_n").match(letters):
        letters = letters[1:]
    return (say("offer_configuration", other=" ".join(f"{letter}1" for letter in letters)),)
