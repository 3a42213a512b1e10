"""An ion's parameters with no observation at all: Hartree–Fock, scaled as other ions need it."""

from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple

from ..atoms.configuration import Configuration, Subshell
from ..atoms.elements import Species
from ..reference.ground_integrals import stored_integrals
from ..reference.scaling import Accuracy, Scaling, load_calibration
from ..spectra.free_ion.parameters import parameter_names
from ..spectra.radial.filling import filled_for_ion
from ..spectra.radial.integrals import integrals_of
from ..spectra.radial.result import RadialIntegrals, within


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


@lru_cache(maxsize=8192)
def ground_integrals(species: Species, ground: Configuration) -> RadialIntegrals:
    """From the table if it has this very configuration, and otherwise computed."""
    if ground.electrons != species.Z - species.charge:
        ground = filled_for_ion(species, ground)
    return stored_integrals(species.Z, ground) or integrals_of(species.Z, ground)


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
