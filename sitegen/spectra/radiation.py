"""The wavelength and the rate of a line."""

from typing import TypeVar

from .angular import Floats

# From a wavenumber in cm⁻¹ to a wavelength in nm.

IN_AIR = (5_000, 50_000)  # cm⁻¹: the range in which NIST gives wavelengths in air
# 10⁸(n − 1) = A + B/(C − s²) + D/(E − s²) for standard air, with s in µm⁻¹: E. R. Peck and
# K. Reeder, J. Opt. Soc. Am. 62, 958 (1972).
AIR = (8060.51, 2_480_990, 132.274, 17_455.7, 39.32957)


def vacuum_nm(wavenumber: float) -> float:
    return 1e7 / wavenumber


def air_nm(wavenumber: float) -> float | None:
    """
    >>> round(air_nm(20273.27 - 306.174), 4), air_nm(82259)
    (500.6843, None)
    """
    if not IN_AIR[0] <= wavenumber <= IN_AIR[1]:
        return None
    a, b, c, d, e = AIR
    s_squared = (wavenumber / 1e4) ** 2
    refractive_index = 1 + 1e-8 * (a + b / (c - s_squared) + d / (e - s_squared))
    return vacuum_nm(wavenumber) / refractive_index


# Spontaneous rates in s⁻¹, from line strengths in atomic units and wavenumbers in cm⁻¹.

Number = TypeVar("Number", float, Floats)

# 64π⁴μB²/3h and 64π⁶e²a₀⁴/15h, in Gaussian units.
M1_FACTOR, E2_FACTOR = 2.69735e-11, 1.11995e-22
# 64π⁴e²/3h, for a strength in cm²: its value for atomic units, over the Bohr radius squared.
INDUCED_FACTOR = 2.02613e-6 / 5.29177e-9**2


def m1_rate(wavenumber: Number, strength: Number, upper_weight: Number) -> Number:
    """The weight is 2J + 1.

    >>> round(m1_rate(18852.5, 4 / 3, 4), 1)  # [Fe XIV], the green line of the corona
    60.2
    """
    return M1_FACTOR * wavenumber**3 * strength / upper_weight


def e2_rate(wavenumber: Number, strength: Number, upper_weight: Number) -> Number:
    return E2_FACTOR * wavenumber**5 * strength / upper_weight


def induced_rate(
    wavenumber: Number, strength: Number, upper_weight: Number, index: float
) -> Number:
    """Of an electric dipole in a host, with Lorentz's local field. The strength is in cm²."""
    local_field = index * (index**2 + 2) ** 2 / 9
    return INDUCED_FACTOR * local_field * wavenumber**3 * strength / upper_weight
