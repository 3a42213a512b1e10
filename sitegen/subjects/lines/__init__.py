"""At which wavelength does a transition lie, how fast is it, and which line is a measured one?

The levels come from `ions/known_levels.py`. There are three questions, each with a report beside
it: `in_ground.py` lists the lines of one ion, `transition.py` judges a typed one whose levels
`finding.py` has looked up, and `search.py` starts from a wavelength. `names.py` and `messages.py`
have the words. `command.py`, `pages.py`, `arrows.py` and `scripts.py` present them.
"""

from ...atoms.configuration import Configuration
from ...atoms.elements import Species
from ...atoms.label import Label
from ...site.subject import Command, Subject

SUBJECT = Subject(
    "lines",
    offer=f"{__name__}.pages:offer",
    commands=(
        Command(
            "transition",
            "give a line's wavelength and selection rules",
            f"{__name__}.command:define_transition",
        ),
        Command(
            "lines",
            "print an ion's forbidden lines, or find those near a wavelength",
            f"{__name__}.command:define_lines",
        ),
    ),
    needs=("levels",),
)


def where_else(species: Species, ground: Configuration, label: Label) -> str:
    """A sentence on where else than in its ground configuration an ion is listed with a label.

    It is blank for an ion that has no list.
    """
    from .elsewhere import elsewhere, elsewhere_text  # with numpy, which few commands wait for

    fits = elsewhere(species, ground, label)
    return "" if fits is None else elsewhere_text(species, label, fits)
