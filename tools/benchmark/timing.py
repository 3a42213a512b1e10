"""Timing, with the package's caches empty, and printing a row of results."""

import statistics
import subprocess
import sys
import time
from collections.abc import Callable
from pathlib import Path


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


def python(*arguments: str | Path, cwd: Path | None = None) -> bytes:
    return subprocess.check_output([sys.executable, *arguments], cwd=cwd)


def heading(*columns: str) -> None:
    print(f"\n| {' | '.join(columns)} |\n{'|---' * len(columns)}|")


def row(*cells: object) -> None:
    print(f"| {' | '.join(map(str, cells))} |", flush=True)


def compared(name: str, times: list[float], limit: float, digits: int = 0) -> bool:
    """Prints our time, the yardstick's and their ratio, and says whether that is within limit."""
    ours, theirs = times
    row(name, *(f"{took:,.{digits}f} ms" for took in times), f"{ours / theirs:.2f}", limit)
    return ours / theirs <= limit
