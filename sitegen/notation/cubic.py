"""Terms in a point group, and the ground term of a strong-field configuration, as text."""

from collections.abc import Mapping

from ..atoms.strong_field import StrongField, filled
from ..atoms.symmetry.cubic_terms import of_highest_spin
from ..atoms.symmetry.splitting import Split
from ..atoms.term import Level
from .text import cubic_term, moments


def direct_sum(counts: Mapping[str, int], multiplicity: int | str = "") -> str:
    """
    >>> direct_sum({"Eg": 1, "T1g": 2}, 2)
    '²Eg + 2×²T₁g'
    """
    return " + ".join(
        f"{count}×" * (count > 1) + cubic_term(multiplicity, irrep)
        for irrep, count in counts.items()
    )


def by_spin(split: Split) -> list[str]:
    return [
        direct_sum({irrep: count for (m, irrep), count in split.items() if m == spin}, spin)
        for spin in dict.fromkeys(m for m, _ in split)
    ]


def lowest_names(filling: StrongField) -> str:
    """
    >>> lowest_names(StrongField(5, 2, "octahedral")), lowest_names(StrongField(1, 1, "octahedral"))
    ('⁴T₁g(F)', '³T₁g or ³T₂g')
    """
    n = filling.t2 + filling.e
    # The ground term of high spin comes from the free ion's, which for these is an F.
    from_f = min(n, 10 - n) in (2, 3) and filling == filled(n, True, filling.geometry)
    return " or ".join(
        cubic_term(multiplicity, irrep, "F" * (from_f and irrep.startswith("T1")))
        for multiplicity, irrep in of_highest_spin(filling)
    )


def spin_only(multiplicity: int) -> float:
    return moments(Level(multiplicity, 0, None, None))[0]


def moment_of(filling: StrongField) -> float:
    return spin_only(of_highest_spin(filling)[0][0])


def stabilisation_text(filling: StrongField) -> str:
    return f"{float(filling.stabilisation):g} Δ".replace("-", "−")
