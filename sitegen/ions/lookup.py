"""From the name of an atom or ion to its electrons."""

from contextlib import suppress

from ..atoms.configuration import Configuration, Group
from ..atoms.elements import Species
from ..atoms.errors import ConfigurationError
from ..atoms.messages import quote
from ..atoms.reading.messages import refusal, say
from ..atoms.reading.query import read_query
from ..atoms.reading.result import Reading
from ..atoms.reading.spelling import flattened, normalise
from ..atoms.reading.syntax import pattern
from ..notation.sources import bundled
from .ground_states import GROUND_STATES_FILE, entry_notes, find_ground_state


def resolve(text: str) -> Reading:
    """What typed text stands for, with an element's or ion's configuration looked up."""
    reading = _read(text)
    if not isinstance(species := reading.subject, Species):
        return reading
    listed = species._replace(charge=max(species.charge, 0))
    state = find_ground_state(bundled("content") / GROUND_STATES_FILE, listed)
    if species.charge < 0:
        configuration = state and anion_configuration(state.configuration, -species.charge)
        if not configuration:
            raise refusal("no_anion_rule", ion=species)
        notes: tuple[str, ...] = (say("anion_by_rule"),)
    elif state:
        configuration, notes = state.configuration, entry_notes(species, state)
    else:
        raise refusal("no_entry", ion=species)
    groups = tuple(map(Group, configuration.subshells))
    found = reading._replace(subject=configuration, groups=groups, has_core=True, species=species)
    return found.noting(*notes)


def _read(text: str) -> Reading:
    """A question such as “the moment of Fe3+” gets the answer for its subject."""
    try:
        return read_query(text)
    except ConfigurationError:
        if asked := pattern("question").fullmatch(normalise(text)):
            with suppress(ConfigurationError):
                note = say("words_set_aside", pieces=quote(flattened(asked["words"])))
                return read_query(asked["subject"]).noting(note)
        raise


# The configuration of a negative ion, where a rule gives one.


def anion_configuration(atom: Configuration, added: int) -> Configuration | None:
    """The added electrons go into the atom's outer open s or p subshell, if it has room.

    >>> from sitegen.atoms.configuration import Subshell
    >>> print(anion_configuration(Configuration((Subshell(2, 1, 4),)), 2))
    2p⁶
    """
    outer = next((s for s in reversed(atom.open_subshells) if s.ell <= 1), None)
    if not outer or outer.electrons + added > outer.capacity:
        return None
    filled = outer._replace(electrons=outer.electrons + added)
    return Configuration(tuple(filled if s == outer else s for s in atom.subshells))
