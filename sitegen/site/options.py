"""The options of a build, checked before any work starts."""

import re
from pathlib import Path
from typing import NamedTuple
from urllib.parse import quote

from ..reference.sources import BuildError, bundled, working_site

HIGHEST_MAX_L = 10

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

    @property
    def folders_used(self) -> str:
        named = (
            f"the built-in {name}" if folder == bundled(name) else f"the {name} in {folder}/"
            for name, folder in (("content", self.content), ("templates", self.templates))
        )
        return f"from {' and '.join(named)}"


def checked_options(
    content: Path | None, templates: Path | None, base_url: str, max_l: int
) -> Options:
    content, templates = content or _default("content"), templates or _default("templates")
    if not 0 <= max_l <= HIGHEST_MAX_L:
        raise BuildError(f"--max-l must be 0 to {HIGHEST_MAX_L}, not {max_l}")
    for flag, folder in (("--content", content), ("--templates", templates)):
        if not folder.is_dir():
            raise BuildError(f"{flag}: {folder} is not a folder")
    if not base_url:
        return Options(content, templates, "", "/", max_l)
    if not (match := _BASE_URL.fullmatch(base_url.strip())):
        raise BuildError(
            f"--base-url must look like https://example.org/terms/ (no ? or #), not {base_url!r}"
        )
    path = quote((match["path"] or "").rstrip("/"), safe="/%@:+,=") + "/"
    return Options(content, templates, match["origin"], path, max_l)


def _default(name: str) -> Path:
    site = working_site()
    return site / name if site and (site / name).is_dir() else bundled(name)
