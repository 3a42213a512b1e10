"""Where else an ion has a label than in its ground configuration."""

from ...atoms.configuration import Configuration
from ...atoms.elements import Species
from ...atoms.label import Label
from ...ions.known_levels import KnownIon
from ...notation.transitions import Wanted
from .finding import Fit, fitting_levels, term_of
from .messages import say
from .names import energy_text, full_name


def elsewhere(species: Species, ground: Configuration, label: Label) -> list[Fit] | None:
    """The lowest level of each term that has it, rising; None if the ion has no list."""
    if not (levels := KnownIon(species, ground, None).excited):
        return None
    bare = label._replace(parity=None, two_js=())
    wanted = Wanted("", label=bare, two_js=label.two_js, parity=label.parity)
    lowest: dict[object, Fit] = {}
    for fit in fitting_levels(levels, wanted):
        lowest.setdefault(term_of(fit), fit)
    return list(lowest.values())


MOST_PLACES = 3


def elsewhere_text(species: Species, label: Label, fits: list[Fit]) -> str:
    if not fits:
        return say("nowhere_else", label=label, ion=species)
    places = "; ".join(
        say("place", level=full_name(fit, bool(label.two_js)), energy=energy_text(fit.level))
        for fit in fits[:MOST_PLACES]
    )
    if len(fits) > MOST_PLACES:
        places = say("and_more", places=places, count=len(fits) - MOST_PLACES)
    return say("elsewhere", label=label, places=places)
