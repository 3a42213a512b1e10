"""Prints every table, and exits with 1 if a limit is passed."""

import compileall
import os
import platform
import sys
import tempfile
from pathlib import Path

from sitegen.notation.sources import PACKAGE

from .browser import redraw
from .build import build
from .counting import coupling, engine
from .peers import peers
from .radial import radial


def main() -> int:
    print(f"Python {platform.python_version()}, {platform.machine()}, {os.cpu_count()} cores")
    compileall.compile_dir(PACKAGE, quiet=1)  # as installing does; the yardsticks have it too
    within = [engine()]
    coupling()
    with tempfile.TemporaryDirectory() as scratch:
        site = Path(scratch, "site")
        within += [peers(Path(scratch)), radial(Path(scratch)), build(site), redraw(site)]
    return 0 if all(within) else 1


sys.exit(main())
