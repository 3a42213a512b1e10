"""An ion's parameters with no observation at all: Hartree–Fock, scaled as other ions need it."""

import json
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import NamedTuple

from ..atoms.configuration import Configuration, Subshell
from ..atoms.elements import Species
from ..spectra.free_ion.parameters import parameter_names
from ..spectra.radial.result import within
from .integrals import ground_integrals

SCALING_PATH = Path(__file__).with_name("computed") / "scaling.json"


class Scaling(NamedTuple):
    """For one shell. F^k is multiplied by a − b/(charge + 2), and `slater` has each (a, b).

    The parameters in `of_f2` are those multiples of the scaled F².
    """

    slater: Mapping[str, tuple[float, float]]
    of_f2: Mapping[str, float]


class Accuracy(NamedTuple):
    """Of predicted levels, each ion being left out of the scaling in turn, in per cent.

    It holds for charges from `lowest` to `highest`. The levels are those outside the ground term,
    or with `is_splitting` the upper one of a single electron or hole.
    """

    shell: str
    is_splitting: bool
    lowest: int
    highest: int
    ions: int
    median: float
    nine_in_ten: float


class Calibration(NamedTuple):
    """`overall` is the median error of every level outside a ground term, and their number."""

    scalings: Mapping[str, Scaling]
    accuracies: list[Accuracy]
    overall: tuple[float, int]


@cache
def load_calibration() -> Calibration:
    table = json.loads(SCALING_PATH.read_text(encoding="utf-8"))
    return Calibration(
        {shell: Scaling(**own) for shell, own in table["scalings"].items()},
        [Accuracy(**own) for own in table["accuracies"]],
        tuple(table["overall"]),
    )


class Prediction(NamedTuple):
    """`accuracy` is None where none was measured for this shell and charge."""

    subshell: Subshell
    parameters: tuple[tuple[str, float], ...]
    accuracy: Accuracy | None

    @property
    def warning(self) -> str:
        return f"These levels are predicted, not fitted or observed. {self.claim}"

    @property
    def claim(self) -> str:
        shell = self.subshell.name
        if not (own := self.accuracy):
            return f"No error is known: too few {shell} ions of such a charge have observed levels."
        charges = f"charge {own.lowest}" + f" to {own.highest}" * (own.highest > own.lowest)
        what = "the splitting" if own.is_splitting else "a level outside the ground term"
        return (
            f"In {own.ions} observed {shell} ions of {charges}, each left out in turn, {what} was "
            f"off by a median of {own.median:g}%, and by over {own.nine_in_ten:g}% one time in ten."
        )


def predict(species: Species, ground: Configuration, subshell: Subshell) -> Prediction:
    scalings, accuracies, _ = load_calibration()
    own = within(ground_integrals(species, ground), subshell)
    parameters = scaled(own, subshell, species.charge, scaling_of(subshell, scalings))
    kind = subshell.name, subshell.particles == 1
    measured = (x for x in accuracies if x[:2] == kind and x.lowest <= species.charge <= x.highest)
    return Prediction(subshell, tuple(parameters.items()), next(measured, None))


def scaling_of(subshell: Subshell, scalings: Mapping[str, Scaling]) -> Scaling:
    """A shell with no observed ions, as 5f, borrows from the last of its l that has some."""
    alike = sorted(shell for shell in scalings if shell[-1] == subshell.name[-1])
    return scalings[subshell.name if subshell.name in scalings else alike[-1]]


def scaled(
    integrals: Mapping[str, float], subshell: Subshell, charge: int, scaling: Scaling
) -> dict[str, float]:
    """ζ is left as it is. So is M⁰, which matters in a p shell and does little for d."""
    found = {"zeta": integrals["zeta"]}
    if subshell.particles > 1:
        found |= {x: integrals[x] * (a - b / (charge + 2)) for x, (a, b) in scaling.slater.items()}
        found |= {name: ratio * found["F2"] for name, ratio in scaling.of_f2.items()}
        found |= {"M0": integrals["M0"]} if subshell.ell == 1 else {}
    names = (name for name in parameter_names(subshell.ell) if name in found)
    return {name: float(f"{found[name]:.4g}") for name in names}
