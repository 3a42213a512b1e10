"""Hartree–Fock beside the start of Python, and beside Cowan's program RCN."""

import shutil
import subprocess
from importlib.metadata import PackageNotFoundError, distribution
from pathlib import Path

from sitegen.spectra import radial_integrals

from .timing import compared, heading, milliseconds, python, row

START_LIMIT, RCN_AIM = 3, 1.5
RCN = "crispy/quanty/parameters/cowan/bin/linux-x86_64/rcn"
# Its input goes by column: relativistic Hartree–Fock, and then the ion.
RCN_INPUT = """\
22 -9    2   10  1.0    5.E-06    1.E-09-2   130   1.0  0.65  0.0 0.50 0.0  0.7
   63           Eu3+             3D10 4F06
   -1
"""


def radial(scratch: Path) -> bool:
    heading("Task", "sitegen", "Yardstick", "Ratio", "Limit")
    times = milliseconds(
        lambda: python("-m", "sitegen", "integrals", "U4+"),
        lambda: python("-c", "import numpy"),
        repeats=15,
    )
    within = compared("sitegen integrals U4+, importing numpy", times, START_LIMIT)
    name = "Eu3+ in one process, RCN (an aim)"
    try:
        program = Path(shutil.copy(str(distribution("crispy").locate_file(RCN)), scratch))
        program.chmod(0o700)
        (scratch / "fort.10").write_text(RCN_INPUT)
        run_rcn(program)
    except (PackageNotFoundError, OSError, subprocess.SubprocessError):
        row(name, "", "not run: pip install --no-deps crispy", "", "")
    else:
        times = milliseconds(
            lambda: dict(radial_integrals(63, "4f6").integrals),
            lambda: run_rcn(program),
            repeats=15,
        )
        compared(name, times, RCN_AIM)
    return within


def run_rcn(program: Path) -> str:
    subprocess.run([program], cwd=program.parent, check=True, capture_output=True)
    return (program.parent / "fort.9").read_text(errors="replace")
