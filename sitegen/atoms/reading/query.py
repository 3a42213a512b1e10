"""Choosing among the notations that typed text may be in."""

from collections.abc import Callable

from ..configuration import Configuration, JJConfiguration
from ..elements import Species
from ..errors import ConfigurationError
from ..label import LSLabel
from . import cubic, messages, not_covered, species
from .configurations import read_configuration
from .labels import read_term
from .result import Reading
from .spelling import normalise

# A notation gives its reading, or None if the text is not of its kind, or refuses the text.
Notation = Callable[[str], Reading | None]

# Text that one of these recognises is theirs, even if they then refuse it.
_DISTINCT: tuple[Notation, ...] = (
    not_covered.refuse_several,
    cubic.read_metal,
    cubic.read_cubic,
    species.read_species,
    not_covered.refuse_molecule,
    species.read_caption,
)
# Almost any letters and digits spell subshells. These get the text where they do not.
_LOOK_ALIKES: tuple[Notation, ...] = (
    read_term,
    not_covered.read_look_alike,
    species.read_look_alike,
    cubic.read_look_alike,
)


def read_query(text: str) -> Reading:
    """The first reading wins, and no other is passed over in silence.

    >>> read_query("Nd").subject.name, read_query("nd").subject.spelling
    ('neodymium', 'd1')
    >>> read_query("5D4").notes
    ('Taken as a configuration. For the term ⁵D₄, type ^5D_4.',)
    """
    plain = normalise(text)
    chosen = next(filter(None, (notation(plain) for notation in _DISTINCT)), None)
    if chosen and chosen.metal:
        return chosen  # a formula looks like a molecule's, but is none
    refusal, offers = None, []
    for notation in _LOOK_ALIKES if chosen else (read_configuration, *_LOOK_ALIKES):
        try:
            reading = notation(plain)
        except ConfigurationError as error:
            refusal = error  # a look-alike knows better what is wrong
            continue
        if reading and chosen:
            offers.append(reading.offer)
        elif reading and reading.subject:
            chosen = reading
    if not chosen:
        assert refusal  # subshells are either read or refused
        raise refusal
    return chosen.noting(*filter(None, offers))


def electrons_of(reading: Reading, text: str) -> Configuration | JJConfiguration:
    """The subject, where only a configuration will do."""
    if isinstance(reading.subject, Configuration | JJConfiguration):
        return reading.subject
    keys: dict[type, str] = {Species: "not_a_configuration", LSLabel: "only_a_term"}
    raise messages.refusal(keys.get(type(reading.subject), "only_cubic"), text)


def as_named(reading: Reading, text: str) -> Configuration:
    """With the subshells that were said to be empty, where what is left out will be filled."""
    return Configuration(
        tuple(dict.fromkeys((*ls_configuration(reading, text).subshells, *reading.empty)))
    )


def ls_configuration(reading: Reading, text: str) -> Configuration:
    """The subject, where it must have LS terms."""
    if isinstance(subject := electrons_of(reading, text), JJConfiguration):
        raise messages.refusal("no_ls_terms", text)
    return subject
