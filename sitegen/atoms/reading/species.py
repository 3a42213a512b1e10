"""Reading the name of an element or ion, alone or as a caption."""

from ..configuration import Configuration, JJConfiguration
from ..elements import NAMES, OTHER_NAMES, SPECTRUM_NUMERALS, SYMBOLS, Species
from ..errors import ConfigurationError
from ..messages import quote
from ..symbols import SUBSHELL_LETTERS
from .configurations import read_configuration
from .labels import label_in
from .messages import refusal, say
from .result import Reading
from .spelling import flattened
from .syntax import pattern

# Every symbol and name in lower case, with its atomic number.
ATOMIC_NUMBERS = {
    **{word: Z for Z, symbol in enumerate(SYMBOLS, 1) for word in (symbol.lower(), NAMES[symbol])},
    **{name: SYMBOLS.index(symbol) + 1 for name, symbol in OTHER_NAMES.items()},
}
LONGEST_CAPTION = 40
_LETTERS = set(SUBSHELL_LETTERS)


def read_species(plain: str) -> Reading | None:
    """Symbols in proper case, names, and anything with a charge, among plain words or not."""
    words = plain.split(" ")
    fillers = [word for word in words if pattern("filler").fullmatch(word.lower())]
    kept = " ".join(word for word in words if word not in fillers)
    if not (reading := _read_name(kept, proper=bool(fillers))):
        return None
    assert isinstance(reading.subject, Species)
    if not reading.subject.charge and {"ion", "cation", "anion"} & set(map(str.lower, fillers)):
        raise refusal("ion_needs_charge", plain, other=f"{reading.subject.symbol}+")
    return (
        reading.noting(say("words_set_aside", pieces=quote(" ".join(fillers))))
        if fillers
        else reading
    )


def read_caption(plain: str) -> Reading | None:
    """An element or ion, and then a label or a configuration."""
    for end in reversed(list(pattern("caption_end").finditer(plain, 0, LONGEST_CAPTION))):
        head, rest = plain[: end.start()], plain[end.end() :]
        # In "f d" and "nd 4s", the first word is a subshell.
        if not pattern("after_caption").fullmatch(rest) or (head.islower() and len(head) < 3):
            continue
        try:
            reading = read_species(head)
        except ConfigurationError:
            continue
        if not reading or not isinstance(species := reading.subject, Species):
            continue
        if label := label_in(rest):
            return reading._replace(label=label, notes=(reading.notes[0],))
        return _captioned(read_configuration(rest), species)
    return None


def read_look_alike(plain: str) -> Reading | None:
    """A symbol, perhaps with a number: "nd", "F7", "Si 3"."""
    flat = flattened(plain)
    match = pattern("symbol_and_number").fullmatch(flat)
    if not match or not (Z := ATOMIC_NUMBERS.get(match["name"].lower())):
        return None
    name, number, symbol = match["name"], int(match["number"] or 0), SYMBOLS[Z - 1]
    spells_subshells = pattern("common_letters").fullmatch(name.lower())
    # "f7" is the canonical spelling of a configuration; nobody means fluorine by it.
    if name.islower() and match["number"] and (spells_subshells or name in _LETTERS):
        return None
    if not number:
        # A bare symbol has been read as the element already, unless it also spells subshells.
        unread = match["number"] or (spells_subshells and name not in NAMES)
        offer = say("offer_element", name=NAMES[symbol], other=symbol)
        return _reading(flat, Z, 0)._replace(offer=offer) if unread and "(" not in flat else None
    offer = say("offer_element", name=Species(Z, number), other=f"{symbol}{number}+")
    if spells_subshells or name.lower() in _LETTERS or name.lower() == "ni":
        return Reading(None, offer=offer if number < Z else "")
    raise _either_ion(flat, Z, number)


def _either_ion(text: str, Z: int, number: int) -> ConfigurationError:
    symbol = SYMBOLS[Z - 1]
    if number > Z:
        return refusal("no_electrons", text, symbol=symbol, charge=Z - 1)
    spectrum = Species(Z, number - 1).spectrum
    return refusal(
        "ion_needs_sign",
        text,
        other=f"{symbol}{number}+",
        another=spectrum,
        ion=Species(Z, number - 1),
    )


def _read_name(plain: str, proper: bool) -> Reading | None:
    """With `proper`, letters that could spell subshells are known to be a symbol."""
    if match := pattern("astronomers").fullmatch(plain):
        plain = match["inside"]
    match = pattern("chianti").fullmatch(plain)
    if (
        match
        and (Z := ATOMIC_NUMBERS.get(match["name"].lower()))
        and not pattern("diatomic").fullmatch(plain)
    ):
        return _reading(plain, Z, int(match["number"]) - 1).noting(say("chianti"))
    text = flattened(plain)
    if (match := pattern("excited").fullmatch(text)) and match["name"] in NAMES:
        raise refusal("excited", text)
    match = pattern("symbol_and_number").fullmatch(text)
    if match and match["name"] in NAMES and match["gap"] and int(match["number"] or 0):
        raise _either_ion(text, ATOMIC_NUMBERS[match["name"].lower()], int(match["number"]))
    if (match := pattern("joined_spectrum").fullmatch(text)) and match["name"] in NAMES:
        reading = _reading(text, ATOMIC_NUMBERS[match["name"].lower()], _charge(match["spectrum"]))
        reading = reading._replace(is_spectrum=True)
        if Z := ATOMIC_NUMBERS.get(text.lower()):  # "NI" could be nickel in capitals
            symbol = SYMBOLS[Z - 1]
            return reading.noting(say("offer_other_element", name=NAMES[symbol], other=symbol))
        return reading

    if not (match := pattern("species").fullmatch(text)):
        return None
    name, charge = match["name"], match["charge"] or ""
    Z = ATOMIC_NUMBERS.get(name.lower())
    spells_subshells = name not in NAMES and pattern("common_letters").fullmatch(name.lower())
    if name == text:
        if not Z or (spells_subshells and not proper):
            return None
        return _reading(text, Z, 0).noting(*_offer_configuration(name))
    if (spells_subshells and ("-" in charge or not Z)) or (
        match["oxidation"] == "0" and name in _LETTERS
    ):
        return None
    if not Z:
        if pattern("formula").fullmatch(text) and not name.istitle():
            return None  # "OH-" is a molecule
        raise refusal("unknown_element", name)
    if match["spectrum"]:
        return _reading(text, Z, _charge(match["spectrum"]))._replace(is_spectrum=True)
    if match["oxidation"]:
        return _oxidation_state(text, Z, match["oxidation"])
    size = int(charge.strip("+- ")) if charge.strip("+- ") else len(charge)
    return _reading(text, Z, -size if "-" in charge else size)


def _oxidation_state(text: str, Z: int, numeral: str) -> Reading:
    species = Species(Z, 0 if numeral == "0" else _charge(numeral) + 1)
    reading = _reading(text, *species).noting(say("oxidation_state"))
    if species.charge <= 1 and species.d_count is not None:  # the free one keeps s electrons
        return reading.noting(say("in_a_complex", other=f"d{species.d_count}"))
    return reading


def _charge(numeral: str) -> int:
    if numeral.upper() not in SPECTRUM_NUMERALS:
        raise refusal("bad_numeral", numeral)
    return SPECTRUM_NUMERALS.index(numeral.upper())


def _reading(text: str, Z: int, charge: int) -> Reading:
    if charge >= Z:
        raise refusal("no_electrons", text, symbol=SYMBOLS[Z - 1], charge=Z - 1)
    species = Species(Z, charge)
    if charge < 0:
        return Reading(species, (say("read_as_anion", name=species.name, ion=species),))
    note = say("read_as_element", name=species.name, ion=species, spectrum=species.spectrum)
    return Reading(species, (note,))


def _captioned(reading: Reading, species: Species) -> Reading:
    assert isinstance(reading.subject, Configuration | JJConfiguration)
    whole = reading.subject.whole
    notes = [say("caption", ion=species)]
    if whole.electrons != (expected := species.Z - species.charge):
        notes.append(say("caption_miscount", ion=species, expected=expected, found=whole.electrons))
    return reading._replace(notes=(*notes, *reading.notes), caption=species)


def _offer_configuration(name: str) -> tuple[str, ...]:
    letters = name.lower()
    if letters.capitalize() not in NAMES or not set(letters) <= _LETTERS:
        return ()
    if pattern("textbook_n").match(letters):
        letters = letters[1:]
    return (say("offer_configuration", other=" ".join(f"{letter}1" for letter in letters)),)
