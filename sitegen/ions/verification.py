"""The check that the stored Hartree–Fock integrals are still those that the solver gives."""

from math import isclose

from ..atoms.counting.verification import require
from ..atoms.reading.configurations import parse
from ..reference.ground_integrals import stored_integrals
from ..spectra.radial.integrals import integrals_of

# Z and a ground configuration: light and heavy, neutral and stripped, and each kind of subshell.
SAMPLE = (
    (8, "1s2 2s2 2p2"),
    (26, "[Ar] 3d6 4s1"),
    (58, "[Xe] 4f1 5d1 6s2"),
    (74, "[Ar] 3d6"),
    (92, "[Rn] 5f2"),
)
_TOLERANCE = 1e-4  # the solver converges to about five figures


def verify_stored(case: tuple[int, str]) -> None:
    Z, whole = case[0], parse(case[1])
    fresh, stored = integrals_of(Z, whole), stored_integrals(Z, whole)
    ours, theirs = (
        {"energy": x.total_energy, **x.integrals, **x.moments} if x else {} for x in (fresh, stored)
    )
    agree = ours.keys() == theirs.keys() and all(
        isclose(value, theirs[name], rel_tol=_TOLERANCE) for name, value in ours.items()
    )
    complaint = "the stored integrals are not the solver’s; run tools/make_ground_integrals.py"
    require(agree, fresh.ion, complaint)
