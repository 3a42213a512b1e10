"""Reading how Hartree–Fock integrals are scaled to predict levels, and how well that works."""

import json
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import NamedTuple

PATH = Path(__file__).with_name("computed") / "scaling.json"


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
    table = json.loads(PATH.read_text(encoding="utf-8"))
    return Calibration(
        {shell: Scaling(**own) for shell, own in table["scalings"].items()},
        [Accuracy(**own) for own in table["accuracies"]],
        tuple(table["overall"]),
    )
