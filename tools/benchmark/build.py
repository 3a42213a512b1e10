"""The build against its floor, and the commands that have no yardstick."""

from pathlib import Path

from .timing import compared, heading, milliseconds, python, row

RATIO_LIMIT = 20
MEMORY_LIMIT_MB = 330  # of any one process
ENERGIES_LIMIT_MS = 2000
FLOOR = "import jinja2, markdown, numpy, yaml, shutil, sys; shutil.copytree(*sys.argv[1:])"
# The peak is read inside the build: a parent's own size leaks into what it is told of a child. So a
# worker's peak counts as no less than the size of the build's main process when it was started.
PEAK_MEMORY = """
import resource, sys
from sitegen.cli import main
assert main(sys.argv[1:]) == 0
own = int(open("/proc/self/status").read().split("VmHWM:")[1].split()[0])
print(max(own, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss))
"""


def peak_megabytes(*options: str | Path) -> float:
    """Of the largest process of a build."""
    return int(python("-c", PEAK_MEMORY, "build", *options).split()[-1]) / 1000


def build(site: Path) -> bool:
    fresh = (site.with_name(str(number)) for number in range(100))
    megabytes = {
        "sitegen build, largest process": peak_megabytes("--output", site),
        "sitegen build --jobs 1": peak_megabytes("--output", next(fresh), "--jobs", "1"),
    }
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
    (terms_only,) = milliseconds(
        lambda: python("-m", "sitegen", "build", "--subjects", "terms", "--output", next(fresh)),
        repeats=5,
    )
    heading("Task", "Takes", "Limit")
    for name, peak in megabytes.items():
        row(name, f"{peak:.0f} MB", f"{MEMORY_LIMIT_MB} MB")
    row("sitegen build --subjects terms", f"{terms_only:,.0f} ms", "none")
    row("sitegen terms 3d5", f"{terms:.0f} ms", "none")
    row("sitegen energies f7", f"{energies:.0f} ms", f"{ENERGIES_LIMIT_MS:,} ms")
    return within and max(megabytes.values()) < MEMORY_LIMIT_MB and energies < ENERGIES_LIMIT_MS
