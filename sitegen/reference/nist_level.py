"""A ground level as NIST spells it."""

import re
from typing import NamedTuple

from ..atoms.label import LSLabel
from ..atoms.reading.labels import parse_label, parse_two_j
from ..atoms.symbols import half, lowered, symbol
from ..atoms.term import Level

_NOT_LS = (
    r"(?P<pair>\([\d/]+,[\d/]+\))?(?P<odd>\*)?(?:<(?P<j>\d+(?:[/.]\d+)?)>|(?P<bare>\d+(?:/2)?))?"
)


class NistLevel(NamedTuple):
    """As much of a level as NIST states. `pair` is a jj label such as "(9/2,1/2)"."""

    multiplicity: int | None = None
    L: int | None = None
    two_j: int | None = None
    odd: bool = False
    pair: str = ""

    @property
    def ls_level(self) -> Level | None:
        if self.multiplicity is None or self.L is None:
            return None
        return Level(self.multiplicity, self.L, "odd" if self.odd else None, self.two_j)

    def __str__(self) -> str:
        if level := self.ls_level:
            return symbol(*level)
        j = "" if self.two_j is None else half(self.two_j)
        if self.pair:
            return f"{self.pair}{'°' * self.odd}{lowered(j)}"
        return ", ".join(filter(None, (j and f"J = {j}", "odd" * self.odd)))


def parse_nist_level(text: str) -> NistLevel:
    """Read an LS label, a jj label, a J or a parity alone, or a blank.

    >>> [str(parse_nist_level(text)) for text in ("3F<2.000>", "(9/2,1/2)*<4>", "*<3/2>", "*")]
    ['³F₂', '(9/2,1/2)°₄', 'J = 3/2, odd', 'odd']
    """
    if match := re.fullmatch(_NOT_LS, text, re.ASCII):
        j = match["j"] or match["bare"]
        two_j = parse_two_j(j, text) if j else None
        return NistLevel(None, None, two_j, bool(match["odd"]), match["pair"] or "")
    label = parse_label(text)
    two_j = label.two_js[0] if len(label.two_js) == 1 else None
    if isinstance(label, LSLabel):
        return NistLevel(label.multiplicity, label.L, two_j, label.parity == "odd")
    return NistLevel(
        None, None, two_j, label.parity == "odd", str(label._replace(parity=None, two_js=()))
    )
