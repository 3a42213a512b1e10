"""The answer to whether a label can occur."""

from typing import NamedTuple

from ..label import Label


class Verdict(NamedTuple):
    """`allowed` and `reason` are public.

    `label` is as it was understood, and None for a cubic state. `faults` are the rules that it
    breaks, and `remarks` say what was assumed or not checked.
    """

    label: Label | None
    summary: str
    faults: tuple[str, ...]
    remarks: tuple[str, ...]

    @property
    def allowed(self) -> bool:
        return not self.faults

    @property
    def reason(self) -> str:
        return " ".join((self.summary, *self.faults, *self.remarks))

    def __bool__(self) -> bool:
        return self.allowed
