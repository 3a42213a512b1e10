"""What a notation makes of typed text."""

from typing import NamedTuple

from ..configuration import Configuration, Group, JJConfiguration, Subshell
from ..elements import Species
from ..label import Label, LSLabel
from ..metal import Metal
from ..strong_field import StrongField

Subject = Configuration | JJConfiguration | Species | LSLabel | StrongField


class Reading(NamedTuple):
    """One way to read the text.

    `notes` say what was assumed or set aside. `offer` is the note to show if another reading wins.
    `groups` are the electrons in the order typed, which jj and jK labels refer to.
    `label_note` is the one of the notes that is idle where a label is expected. `is_spectrum` says
    that an ion was named as in Fe III. With a `metal`, the subject is the first of its fillings.
    """

    subject: Subject | None
    notes: tuple[str, ...] = ()
    offer: str = ""
    label: Label | None = None
    label_note: str = ""
    groups: tuple[Group, ...] = ()
    has_core: bool = False
    species: Species | None = None
    is_spectrum: bool = False
    metal: Metal | None = None
    caption: Species | None = None  # the ion named before a configuration
    empty: tuple[Subshell, ...] = ()  # typed with no electrons, and so left out of the subject

    def noting(self, *notes: str) -> "Reading":
        return self._replace(notes=(*self.notes, *notes))
