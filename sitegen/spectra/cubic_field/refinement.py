"""Least squares for Δ, B and C with one assignment, and how firmly the bands fix them."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ..angular import Floats
from .assignments import Assignment
from .ladder import Ladder
from .measurement import Held

NAMES = ("delta", "B", "C")
MOST_STEPS = 40
BAND_ERROR = 0.01  # how well the maximum of a broad band is known

Values = dict[str, float]


class Refined(NamedTuple):
    """`errors` has each fitted parameter's, if every band is uncertain by BAND_ERROR."""

    values: Values
    calculated: Floats
    errors: Values


def unknowns(ladder: Ladder, assignment: Assignment, held: Held) -> list[str]:
    """No more than there are states: Δ unless no band moves with it, then B, then C.

    Only a spin-forbidden band is worth using for C.
    """
    rungs = [ladder.excited[place] for place in set(assignment)]
    wanted = {
        "delta": not all(rung.is_flat for rung in rungs),
        "B": held.B is None,
        "C": not held.has_c and any(rung.spin_change for rung in rungs),
    }
    return [name for name in NAMES if wanted[name]][: len(rungs)]


def refine(
    ladder: Ladder,
    assignment: Assignment,
    observed: Floats,
    held: Held,
    start: Values,
    free: list[str],
) -> Refined:
    """`start` has Δ and B, which stay as they are unless they are among the `free`."""

    def values_at(point: Floats) -> Values:
        values = start | dict(zip(free, point.tolist(), strict=True))
        return {"C": held.c_at(values["B"])} | values

    def model(point: Floats) -> Floats:
        return ladder.energies(assignment, *(values_at(point)[name] for name in NAMES))

    first = {"C": held.c_at(start["B"])} | start
    point = _descend(model, observed, np.array([first[name] for name in free]))
    slopes = _slopes(model, point)
    # How each parameter moves with each band. The small addition keeps a singular case finite.
    response = np.linalg.solve(slopes.T @ slopes + 1e-12 * np.eye(len(free)), slopes.T)
    errors = BAND_ERROR * np.linalg.norm(response * observed, axis=1)
    return Refined(values_at(point), model(point), dict(zip(free, errors.tolist(), strict=True)))


def _descend(model: Callable[[Floats], Floats], observed: Floats, point: Floats) -> Floats:
    """Levenberg and Marquardt's method, keeping every parameter above zero."""
    misses, damping = observed - model(point), 1e-6
    for _ in range(MOST_STEPS if len(point) else 0):
        slopes = _slopes(model, point)
        normal = slopes.T @ slopes
        while True:
            damped = normal + np.diag(damping * normal.diagonal() + 1e-12)
            step = np.linalg.solve(damped, slopes.T @ misses)
            if abs(step / point).max() < 1e-7:
                return point
            if (point + step > 0).all():
                trial = observed - model(point + step)
                if trial @ trial < misses @ misses:
                    break
            damping *= 10
        point, misses, damping = point + step, trial, damping / 10
    return point


def _slopes(model: Callable[[Floats], Floats], point: Floats) -> Floats:
    """A row for each band. A step of a hundredth of a cm⁻¹ is far above the rounding errors."""
    here, step = model(point), 0.01
    columns = [(model(point + step * axis) - here) / step for axis in np.eye(len(point))]
    return np.reshape(columns, (len(point), len(here))).T
