"""How well Carnall's parameters meet the levels in LaF₃, and whether a model still is theirs.

Each error is the rms, with no offset, by which the computed levels miss the centres of gravity in
W. T. Carnall, G. L. Goodman, K. Rajnak and R. S. Rana, J. Chem. Phys. 90, 3443 (1989). Those 180
levels are not in this project, so an error cannot be computed afresh. It is kept with the mean of
the levels that it was measured on, and holds only for a model that gives that mean.
"""

from statistics import fmean
from typing import NamedTuple

from ..atoms.elements import Species
from .model import Model

# Published parameters were fitted up to about here, in cm⁻¹; ¹S₀ of Pr³⁺ and ⁶G of Gd³⁺ lie below.
HIGHEST_IN_A_HOST = 52_000
LEAST_GAP = 1500  # cm⁻¹: with less below it, a level decays by phonons alone in any host


class Measured(NamedTuple):
    """In cm⁻¹. The paper has no levels of Pm³⁺."""

    mean_level: float
    error: int | None


_WHOLE = {
    "Ce": Measured(1132.77, 43),
    "Pr": Measured(14091.88, 53),
    "Nd": Measured(25318.25, 42),
    "Pm": Measured(39598.43, None),
    "Sm": Measured(49525.25, 49),
    "Eu": Measured(66309.11, 24),
    "Gd": Measured(90287.63, 21),
    "Tb": Measured(71199.73, 46),
    "Dy": Measured(58670.89, 17),
    "Ho": Measured(52297.99, 13),
    "Er": Measured(37788.57, 22),
    "Tm": Measured(24920.18, 12),
    "Yb": Measured(5124.00, 25),
}
# A table with no columns for M^k and P^k gives these.
_WITHOUT_MAGNETIC = {
    "Ce": Measured(1132.77, 43),
    "Pr": Measured(14111.73, 48),
    "Nd": Measured(25335.18, 37),
    "Pm": Measured(39657.20, None),
    "Sm": Measured(49595.70, 64),
    "Eu": Measured(66331.40, 33),
    "Gd": Measured(90288.17, 64),
    "Tb": Measured(71165.53, 56),
    "Dy": Measured(58638.64, 52),
    "Ho": Measured(52302.10, 26),
    "Er": Measured(37783.15, 48),
    "Tm": Measured(24920.39, 50),
    "Yb": Measured(5124.00, 26),
}


def measured_for(species: Species, model: Model) -> Measured | None:
    """None unless the model has Carnall's parameters."""
    mean = fmean(level.energy for level in model.levels)
    return next((x for x in _both(species) if abs(mean - x.mean_level) < 0.01), None)


def is_carnalls_error(species: Species, error: float) -> bool:
    return any(error == measured.error for measured in _both(species))


def _both(species: Species) -> tuple[Measured, Measured]:
    return _WHOLE[species.symbol], _WITHOUT_MAGNETIC[species.symbol]
