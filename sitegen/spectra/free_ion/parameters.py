"""The names of the Hamiltonian's parameters."""

from ...atoms.energies.electrostatic import ranks

THREE_BODY = ("T2", "T3", "T4", "T6", "T7", "T8")
# By l, round values near those of O²⁺, Cr³⁺ and Pr³⁺.
EXAMPLES = {
    1: {"F2": 74_000, "zeta": 220},
    2: {"F2": 72_000, "F4": 44_000, "zeta": 270},
    3: {"F2": 69_000, "F4": 50_000, "F6": 33_000, "zeta": 750},
}
# Carnall fitted M⁰ and P², and tied the others to them.
TIED = {"M2": ("M0", 0.56), "M4": ("M0", 0.31), "P4": ("P2", 0.5), "P6": ("P2", 0.1)}


def slater_ranks(ell: int) -> dict[str, int]:
    """
    >>> slater_ranks(2)
    {'F2': 2, 'F4': 4}
    """
    return {f"F{k}": k for k in ranks(ell)}


def magnetic_names(ell: int) -> tuple[str, ...]:
    """
    >>> magnetic_names(2)
    ('M0', 'M2', 'P2', 'P4')
    """
    return (*(f"M{k - 2}" for k in ranks(ell)), *(f"P{k}" for k in ranks(ell)))


def scalar_names(ell: int) -> tuple[str, ...]:
    """Those that shift whole terms. The others split them."""
    return (*slater_ranks(ell), "alpha", *(("beta", "gamma", *THREE_BODY) if ell == 3 else ()))


def parameter_names(ell: int) -> tuple[str, ...]:
    others = scalar_names(ell)[ell:]
    return (*slater_ranks(ell), "zeta", *others, *magnetic_names(ell))
