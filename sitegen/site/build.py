"""The whole pipeline: make every file in memory, and only then write any."""

import time
from pathlib import Path

from ..reference.sources import (
    PACKAGE,
    Report,
    bundled,
)
from .draft import Draft
from .options import Options
from .output import checked_target, write_site
from .progress import Progress


def build(options: Options, output: Path, warn: Report) -> str:
    """Write the site, and return a line that sums it up."""
    started = time.monotonic()
    sources = (
        options.content,
        options.templates,
        bundled("content"),
        bundled("templates"),
        PACKAGE,
    )
    checked_target(output, sources)
    with Progress() as progress:
        files = Draft(options, warn, progress).every_file(progress, set())
    write_site(files, checked_target(output, sources))  # it may have been filled meanwhile
    pages = sum(name.endswith(".html") for name in files)
    megabytes = sum(map(len, files.values())) / 1e6
    seconds = time.monotonic() - started
    return (
        f"Built {pages} pages ({len(files)} files, {megabytes:.1f} MB) in {output}, "
        f"{seconds:.1f} s, {options.folders_used}"
    )
