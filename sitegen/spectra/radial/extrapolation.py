"""Pulay's way to speed up an iteration (DIIS): Chem. Phys. Lett. 73, 393 (1980)."""

from collections import deque

import numpy as np

from ..angular import Floats

_KEPT = 8


class Extrapolation:
    def __init__(self) -> None:
        self._trials: deque[Floats] = deque(maxlen=_KEPT)
        self._errors: deque[Floats] = deque(maxlen=_KEPT)

    def improve(self, trial: Floats, error: Floats) -> Floats:
        """The mixture of the last few trials whose errors cancel best."""
        self._trials.append(trial)
        self._errors.append(error.ravel())
        errors = np.array(self._errors)
        overlaps = errors @ errors.T
        # The small addition keeps it solvable when two errors are all but parallel.
        overlaps += 1e-10 * np.diag(overlaps.diagonal())
        shares = np.linalg.solve(overlaps, np.ones(len(errors)))
        return np.tensordot(shares / shares.sum(), np.array(self._trials), 1)
