"""The counting engine beside python-flint, the paper's recursion and term-symbols."""

import io
import sys
from contextlib import redirect_stdout
from functools import partial

from flint import fmpz_poly
from term_symbols.terms import calc_term_symbols

from sitegen.atoms import subshell_terms, terms, xu_dai

from .timing import compared, heading, milliseconds, row

Rows = dict[int, tuple[int, ...]]

CASES = (("h11", 5, 11), ("l = 20, N = 41", 20, 41))
RATIO_LIMIT = 1.5


def with_flint(ell: int, n: int) -> Rows:
    """The products of Gaussian binomials and their differences, ending in Python integers too."""
    one, slots = fmpz_poly([1]), 2 * ell + 1
    gaussians = [one]
    for k in range(1, ell + 1):
        last = gaussians[-1]
        gaussians.append((last - last.left_shift(slots - k + 1)) // (one - one.left_shift(k)))
    gaussians += gaussians[::-1]
    rows, previous = {}, fmpz_poly()
    for down in range(n // 2 + 1):
        product = gaussians[down] * gaussians[n - down]
        of_this_spin = product - previous.left_shift(n - 2 * down + 1)
        counts = (of_this_spin - of_this_spin.left_shift(1)).truncate(product.degree() // 2 + 1)
        coefficients = list(map(int, counts.coeffs()))
        padding = [0] * (product.degree() // 2 + 1 - len(coefficients))
        rows[n - 2 * down + 1], previous = tuple(padding + coefficients[::-1]), product
    return rows


def with_recursion(ell: int, n: int) -> Rows:
    def counts(two_s: int) -> tuple[int, ...]:
        highest = xu_dai.f((n - two_s) // 2 - 1, ell) + xu_dai.f((n + two_s) // 2 - 1, ell)
        return tuple(xu_dai.X(n, ell, two_s, L) for L in range(highest + 1))

    return {two_s + 1: counts(two_s) for two_s in range(n % 2, n + 1, 2)}


def read_ours(ell: int, n: int) -> int:
    total = 0
    for _term, count in subshell_terms(ell, n).items():
        total += count
    return total


def read_flints(ell: int, n: int) -> int:
    total = 0
    for _multiplicity, counts in with_flint(ell, n).items():
        for _L, count in enumerate(counts):
            total += count
    return total


def engine() -> bool:
    heading("Subshell", "subshell_terms", "python-flint", "Ratio", "Limit")
    within = True
    for name, ell, n in CASES:
        if not subshell_terms(ell, n).rows == with_flint(ell, n) == with_recursion(ell, n):
            sys.exit(f"The three routes disagree on {name}")
        times = milliseconds(partial(read_ours, ell, n), partial(read_flints, ell, n), repeats=201)
        within &= compared(name, times, RATIO_LIMIT, digits=3)
    return within


def coupling() -> None:
    heading("Configuration", "terms", "term-symbols")
    for text in ("2p2", "3d5", "2p1 3d1", "3d3 4s1", "4f7 5d1", "4f7 5f7 5g9 6h11"):
        [ours] = milliseconds(partial(lambda text: list(terms(text).items()), text), repeats=51)
        theirs = "not run"  # it lists microstates, and f7 alone takes it too long
        if "f7" not in text:
            with redirect_stdout(io.StringIO()):
                [took] = milliseconds(partial(calc_term_symbols, text.replace(" ", ".")), repeats=3)
            theirs = f"{took:,.0f} ms"
        row(text, f"{ours:.2f} ms", theirs)
