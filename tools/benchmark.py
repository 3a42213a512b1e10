"""Measure the engine and the build against their yardsticks. docs/performance.md has the figures.

Every timing starts with the package's caches empty. Exits with 1 if a limit is passed.
"""

import compileall
import io
import os
import platform
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from contextlib import redirect_stdout
from functools import partial
from pathlib import Path

from flint import fmpz_poly
from term_symbols.terms import calc_term_symbols

from sitegen.atoms import subshell_terms, terms, xu_dai
from sitegen.reference.sources import PACKAGE

Rows = dict[int, tuple[int, ...]]

ENGINE_CASES = (("h11", 5, 11), ("l = 20, N = 41", 20, 41))
ENGINE_RATIO_LIMIT = 1.5
BUILD_RATIO_LIMIT = 8
MEMORY_LIMIT_MB = 200
FLOOR = "import jinja2, markdown, yaml, shutil, sys; shutil.copytree(*sys.argv[1:])"
# The peak is read inside the process: a parent's own size leaks into what it is told of a child.
PEAK_MEMORY = """
import sys
from sitegen.cli import main
main(sys.argv[1:])
print(open("/proc/self/status").read().split("VmHWM:")[1].split()[0])
"""


def clear_caches() -> None:
    for name, module in list(sys.modules.items()):
        if name.startswith("sitegen"):
            for value in vars(module).values():
                # Compiled patterns are code, not results.
                if hasattr(value, "cache_clear") and value.__name__ != "pattern":
                    value.cache_clear()


def milliseconds(*tasks: Callable[[], object], repeats: int) -> list[float]:
    """Each task's median. They take turns, so that a busy moment slows them alike."""
    samples: list[list[float]] = [[] for _ in tasks]
    for _ in range(repeats):
        for task, times in zip(tasks, samples, strict=True):
            clear_caches()
            started = time.perf_counter()
            task()
            times.append(time.perf_counter() - started)
    return [1000 * statistics.median(times) for times in samples]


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
    def row(two_s: int) -> tuple[int, ...]:
        highest = xu_dai.f((n - two_s) // 2 - 1, ell) + xu_dai.f((n + two_s) // 2 - 1, ell)
        return tuple(xu_dai.X(n, ell, two_s, L) for L in range(highest + 1))

    return {two_s + 1: row(two_s) for two_s in range(n % 2, n + 1, 2)}


def read_ours(ell: int, n: int) -> int:
    total = 0
    for _term, count in subshell_terms(ell, n).items():
        total += count
    return total


def read_flints(ell: int, n: int) -> int:
    total = 0
    for _multiplicity, row in with_flint(ell, n).items():
        for _L, count in enumerate(row):
            total += count
    return total


def engine() -> bool:
    print("\n| Subshell | subshell_terms | python-flint | Ratio | Limit | Paper's recursion |")
    print("|---|---|---|---|---|---|")
    within = True
    limit = ENGINE_RATIO_LIMIT
    for name, ell, n in ENGINE_CASES:
        if not subshell_terms(ell, n).rows == with_flint(ell, n) == with_recursion(ell, n):
            sys.exit(f"The three routes disagree on {name}")
        ours, flint = milliseconds(
            partial(read_ours, ell, n), partial(read_flints, ell, n), repeats=201
        )
        [paper] = milliseconds(partial(with_recursion, ell, n), repeats=3)
        ratio = ours / flint
        print(
            f"| {name} | {ours:.3f} ms | {flint:.3f} ms | {ratio:.2f} | {limit} | {paper:,.1f} ms |"
        )
        within &= ratio <= limit
    return within


def coupling() -> None:
    print("\n| Configuration | terms | term-symbols 0.1.6 |\n|---|---|---|")
    for text in ("2p2", "3d5", "2p1 3d1", "3d3 4s1", "4f7 5d1", "4f7 5f7 5g9 6h11"):
        [ours] = milliseconds(partial(lambda text: list(terms(text).items()), text), repeats=51)
        theirs = "not run"  # it lists microstates, and f7 alone takes it too long
        if "f7" not in text:
            with redirect_stdout(io.StringIO()):
                [took] = milliseconds(partial(calc_term_symbols, text.replace(" ", ".")), repeats=3)
            theirs = f"{took:,.0f} ms"
        print(f"| {text} | {ours:.2f} ms | {theirs} |")


def python(*arguments: str | Path) -> bytes:
    return subprocess.check_output([sys.executable, *arguments])


def build() -> bool:
    compileall.compile_dir(PACKAGE, quiet=1)  # as installing does; the floor's imports have it too
    with tempfile.TemporaryDirectory() as scratch:
        site = Path(scratch, "site")
        fresh = (Path(scratch, str(number)) for number in range(100))
        python("-m", "sitegen", "build", "--output", site)
        ours, floor, command = milliseconds(
            lambda: python("-m", "sitegen", "build", "--output", next(fresh)),
            lambda: python("-c", FLOOR, site, next(fresh)),
            lambda: python("-m", "sitegen", "terms", "3d5"),
            repeats=9,
        )
        megabytes = int(python("-c", PEAK_MEMORY, "build", "--output", site).split()[-1]) / 1000
    print("\n| Build | Floor | Ratio | Limit | Peak memory | Limit | sitegen terms 3d5 |")
    print("|---|---|---|---|---|---|---|")
    print(
        f"| {ours:.0f} ms | {floor:.0f} ms | {ours / floor:.1f} | {BUILD_RATIO_LIMIT} "
        f"| {megabytes:.0f} MB | {MEMORY_LIMIT_MB} MB | {command:.0f} ms |"
    )
    return ours / floor <= BUILD_RATIO_LIMIT and megabytes < MEMORY_LIMIT_MB


def main() -> int:
    print(f"Python {platform.python_version()}, {platform.machine()}, {os.cpu_count()} cores")
    engine_within = engine()
    coupling()
    return 0 if build() and engine_within else 1


if __name__ == "__main__":
    sys.exit(main())
