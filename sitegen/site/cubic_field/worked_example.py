"""How the bold lines of d² arise, with numbers from the matrices that draw them."""

from functools import cache

import numpy as np

from ...formats.numbers import fixed
from ...formats.text import cubic_term
from ...spectra.cubic_field.blocks import field_blocks

RATIOS = (0, 10, 20, 30)  # Δ/B
_READ_AT, _B = 30, 620  # near those of V³⁺ among water


@cache
def worked_example() -> dict[str, object]:
    """Energies are from the free ion's ³F, with the field's mean left out, as in textbooks."""
    triplets = {block.irrep: block for block in field_blocks(2) if block.multiplicity == 3}
    mean_field, of_f = 2 * 0.4, triplets["T2"].racah_b[0, 0]  # each electron is in e for 2/5
    field = {
        x: block.field - mean_field * np.eye(len(block.field)) for x, block in triplets.items()
    }
    repulsion = {
        x: block.racah_b - of_f * np.eye(len(block.field)) for x, block in triplets.items()
    }
    f, p = repulsion["T1"].diagonal().argsort()

    def energies(ratio: float) -> list[float]:
        lower, upper = np.linalg.eigvalsh(repulsion["T1"] + ratio * field["T1"]).tolist()
        return [lower, ratio * field["T2"][0, 0], upper, ratio * field["A2"][0, 0]]

    ground, *excited = energies(_READ_AT)
    names = [("T1g", "F"), ("T2g", ""), ("T1g", "P"), ("A2g", "")]
    return {
        "gap": fixed(repulsion["T1"][p, p]),
        "shifts": {
            "T1": fixed(-field["T1"][f, f], 1),
            **{x: fixed(field[x][0, 0], 1) for x in ("T2", "A2")},
        },
        "between": fixed(abs(field["T1"][f, p]), 1),
        "names": [cubic_term(3, *name) for name in names],
        "rows": [
            (ratio, fixed(own[0], 1), [fixed(energy - own[0], 1) for energy in own[1:]])
            for ratio, own in zip(RATIOS, map(energies, RATIOS), strict=True)
        ],
        "B": _B,
        "delta": _READ_AT * _B,
        "bands": [fixed(round(_B * (energy - ground), -2)) for energy in excited[:2]],
    }
