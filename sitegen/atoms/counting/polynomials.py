"""Polynomials in q packed into one integer, by setting q = 2**bits.

Adding or multiplying two such integers does the same to the polynomials. Coefficients may go
negative on the way: only those that are read out need to lie in 0 … 2**bits − 1.
"""

import struct

_STRUCT_CODES = {8: "B", 16: "H", 32: "I", 64: "Q"}


def bits_for(largest: int) -> int:
    """A coefficient width that holds `largest` and unpacks quickly."""
    needed = largest.bit_length()
    for bits in _STRUCT_CODES:
        if needed <= bits:
            return bits
    return -(-needed // 8) * 8


def unpack(polynomial: int, length: int, bits: int) -> tuple[int, ...]:
    """The coefficients of q**(length − 1) down to q**0, less the zeros at the end.

    >>> unpack(0x07_05_00, 3, 8)
    (7, 5)
    """
    polynomial &= (1 << length * bits) - 1
    if not polynomial:
        return ()
    width = bits // 8
    data = polynomial.to_bytes(length * width)
    kept = -(-len(data.rstrip(b"\0")) // width)
    if bits in _STRUCT_CODES:
        return struct.unpack_from(f">{kept}{_STRUCT_CODES[bits]}", data)
    return tuple(map(int.from_bytes, struct.unpack_from(f"{width}s" * kept, data)))


def times_ratio(polynomial: int, up: int, down: int, length: int, bits: int) -> int:
    """The first `length` coefficients of polynomial × (1 − q**up) / (1 − q**down)."""
    polynomial -= polynomial << up * bits
    # 1 / (1 − x) = (1 + x)(1 + x²)(1 + x⁴)…, which is much faster than a long division.
    while down < length:
        polynomial += polynomial << down * bits
        down *= 2
    return polynomial & ((1 << length * bits) - 1)


def gaussian_binomial(slots: int, k: int, bits: int) -> int:
    """The Gaussian binomial [slots, k].

    The coefficient of q**d counts the ways to choose k of `slots` consecutive values so that
    their sum lies d below the highest possible.

    >>> unpack(gaussian_binomial(4, 2, 8), 5, 8)
    (1, 1, 2, 1, 1)
    """
    polynomial = 1
    for i in range(1, min(k, slots - k) + 1):
        polynomial = times_ratio(polynomial, slots - i + 1, i, i * (slots - i) + 1, bits)
    return polynomial
