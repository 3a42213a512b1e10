"""A build: every file is written into a staging folder, and only then is any published."""

import time
from collections.abc import Callable
from functools import partial
from pathlib import Path

from .. import subjects
from ..notation.sources import PACKAGE, Report, bundled
from ..site.subject import Subject
from .content import load_content
from .draft import Draft
from .links import Scope
from .options import Options
from .output import staging_folder, write_file
from .progress import Progress
from .tasks import Workshop
from .workers import started_workers


def build(options: Options, output: Path, jobs: int, warn: Report) -> str:
    """Write the site, and return a line that sums it up."""
    started = time.monotonic()
    sources = (options.content, bundled("content"), *options.template_folders, PACKAGE)
    with staging_folder(output, sources) as folder:
        chosen, workshop = prepare(options, partial(write_file, folder), warn)
        with started_workers(workshop, jobs) as workers, Progress() as progress:
            sizes = Draft(chosen, workers, warn, progress).write_every_file(progress)
    pages = sum(name.endswith(".html") for name in sizes)
    megabytes, seconds = sum(sizes.values()) / 1e6, time.monotonic() - started
    summary = (
        f"Built {pages} pages ({len(sizes)} files, {megabytes:.1f} MB) in {output}, "
        f"{seconds:.1f} s, {options.folders_used}"
    )
    if len(chosen) < len(subjects.listed()):
        summary += f"; subjects: {', '.join(subject.name for subject in chosen)}"
    return summary


def prepare(
    options: Options, write: Callable[[str, bytes], None], warn: Report
) -> tuple[list[Subject], Workshop]:
    """Loads the content. Returns the subjects to build, and what each process needs for them."""
    content = load_content(options.content, warn)
    chosen = subjects.chosen(options.subjects or content.settings.subjects, warn)
    names = frozenset(subject.name for subject in chosen)
    scope = Scope(names, frozenset(content.addresses.values()))
    return chosen, Workshop(options, content, scope, write)
