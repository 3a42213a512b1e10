"""The names of the Hamiltonian's parameters."""

from ...atoms.energies.electrostatic import ranks

THREE_BODY = ("T2", "T3", "T4", "T6", "T7", "T8")


def slater_ranks(ell: int) -> dict[str, int]:
    """
    >>> slater_ranks(2)
    {'F2': 2, 'F4': 4}
    """
    return {f"F{k}": k for k in ranks(ell)}


def parameter_names(ell: int) -> tuple[str, ...]:
    names = (*slater_ranks(ell), "zeta", "alpha")
    return (*names, "beta", "gamma", *THREE_BODY) if ell == 3 else names
