"""The build against its floor, and the commands that have no yardstick."""

from pathlib import Path

from .timing import compared, heading, milliseconds, python, row

RATIO_LIMIT = 30
MEMORY_LIMIT_MB = 500
ENERGIES_LIMIT_MS = 2000
FLOOR = "import jinja2, markdown, numpy, yaml, shutil, sys; shutil.copytree(*sys.argv[1:])"
# The peak is read inside the process: a parent's own size leaks into what it is told of a child.
PEAK_MEMORY = """
import sys
from sitegen.cli import main
main(sys.argv[1:])
print(open("/proc/self/status").read().split("VmHWM:")[1].split()[0])
"""


def build(site: Path) -> bool:
    megabytes = int(python("-c", PEAK_MEMORY, "build", "--output", site).split()[-1]) / 1000
    fresh = (site.with_name(str(number)) for number in range(100))
    times = milliseconds(
        lambda: python("-m", "sitegen", "build", "--output", next(fresh)),
        lambda: python("-c", FLOOR, site, next(fresh)),
        repeats=5,
    )
    heading("Task", "sitegen", "Floor", "Ratio", "Limit")
    within = compared("sitegen build", times, RATIO_LIMIT)
    terms, energies = milliseconds(
        lambda: python("-m", "sitegen", "terms", "3d5"),
        lambda: python("-m", "sitegen", "energies", "f7"),
        repeats=9,
    )
    heading("Task", "Takes", "Limit")
    row("sitegen build, peak memory", f"{megabytes:.0f} MB", f"{MEMORY_LIMIT_MB} MB")
    row("sitegen terms 3d5", f"{terms:.0f} ms", "none")
    row("sitegen energies f7", f"{energies:.0f} ms", f"{ENERGIES_LIMIT_MS:,} ms")
    return within and megabytes < MEMORY_LIMIT_MB and energies < ENERGIES_LIMIT_MS
