"""The options of a build, checked before any work starts."""

import os
import re
from pathlib import Path
from typing import NamedTuple
from urllib.parse import quote

from ..notation.sources import BuildError, bundled, working_site
from ..subjects import named_in

HIGHEST_MAX_L = 10
MOST_JOBS_BY_DEFAULT = 4  # each process works out the f shell's operators anew, so more gain little
MOST_JOBS = 61  # Windows can wait for no more

_BASE_URL = re.compile(
    r"(?P<origin>https?://(?:[\w.-]+|\[[0-9a-f:]+\])(?::\d+)?)(?P<path>/[^?#\x00-\x1f\ud800-\udfff]*)?",
    re.IGNORECASE,
)


class Options(NamedTuple):
    """The base URL is `origin + base_path`; without one they are "" and "/"."""

    content: Path
    templates: Path
    origin: str
    base_path: str
    max_l: int
    subjects: list[str] | None  # None leaves the choice to site.yaml

    @property
    def template_folders(self) -> list[Path]:
        """A template that the first lacks is taken from the second."""
        return [self.templates, bundled("templates")]

    @property
    def folders_used(self) -> str:
        named = (
            f"the built-in {name}" if folder == bundled(name) else f"the {name} in {folder}/"
            for name, folder in (("content", self.content), ("templates", self.templates))
        )
        return f"from {' and '.join(named)}"


def checked_options(
    content: Path | None,
    templates: Path | None,
    base_url: str,
    max_l: int,
    subjects: str | None = None,
) -> Options:
    content, templates = content or _default("content"), templates or _default("templates")
    if not 0 <= max_l <= HIGHEST_MAX_L:
        raise BuildError(f"--max-l must be 0 to {HIGHEST_MAX_L}, not {max_l}")
    for flag, folder in (("--content", content), ("--templates", templates)):
        if not folder.is_dir():
            raise BuildError(f"{flag}: {folder} is not a folder")
    try:
        named = None if subjects is None else named_in(subjects)
    except BuildError as error:
        raise BuildError(f"--subjects: {error}") from None
    if not base_url:
        return Options(content, templates, "", "/", max_l, named)
    if not (match := _BASE_URL.fullmatch(base_url.strip())):
        raise BuildError(
            f"--base-url must look like https://example.org/terms/ (no ? or #), not {base_url!r}"
        )
    path = quote((match["path"] or "").rstrip("/"), safe="/%@:+,=") + "/"
    return Options(content, templates, match["origin"], path, max_l, named)


def checked_jobs(jobs: int | None) -> int:
    """How many processes a build runs in."""
    if jobs is None:
        # Where the system can tell, only the cores that this process is allowed to use.
        cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
        return min(cores or 1, MOST_JOBS_BY_DEFAULT)
    if not 1 <= jobs <= MOST_JOBS:
        raise BuildError(f"--jobs must be 1 to {MOST_JOBS}, not {jobs}")
    return jobs


def _default(name: str) -> Path:
    site = working_site()
    return site / name if site and (site / name).is_dir() else bundled(name)
