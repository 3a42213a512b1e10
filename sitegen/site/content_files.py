"""Which files of the content folder are pages, which are published as they are, and where."""

import posixpath
import re
from collections.abc import Mapping
from html import escape, unescape
from pathlib import Path
from urllib.parse import quote, unquote

from ..reference.sources import Report, visible_files
from .links import is_external, rewrite_links

_PRIVATE = re.compile(
    r"(site\.ya?ml|.*\.(md|markdown))(\.\w+)?|.*\.(bak|orig|rej|swp|tmp)|#.*#|~\$.*|thumbs\.db",
    re.IGNORECASE,
)


def is_page(path: Path) -> bool:
    return path.suffix.lower() == ".md"


def content_addresses(folder: Path, warn: Report) -> dict[Path, str]:
    """The address of each page, and of each other file that is published."""
    root, addresses = folder.resolve(), {}
    for path in visible_files(folder, warn):
        real, name = path.resolve(), path.relative_to(folder)
        inside = real.is_relative_to(root)
        hidden = inside and any(part[0] == "." for part in real.relative_to(root).parts)
        if is_page(path) and (is_page(real) or (inside and not hidden)):
            if not inside:
                warn(f"{path} is a link to {real}, whose text is published as a page")
            addresses[path] = _page_address(name)
        elif _PRIVATE.fullmatch(path.name) and not is_page(path):
            continue
        elif not inside or hidden or _PRIVATE.fullmatch(real.name):
            warn(f"{path} is left out: it is a link to {real}, which is not for publishing")
        else:
            addresses[path] = f"/{name.as_posix()}"
    return addresses


def link_to_sources(html: str, source: str, addresses: Mapping[str, str]) -> str:
    """Point links that name a content file, as an editor's preview follows them, at its address.

    `source` and the keys of `addresses` are paths from the content folder, starting with a slash.
    """

    def resolved(url: str) -> str:
        typed = unescape(url)
        if is_external(typed):
            return url
        # A ? or # may belong to the file's name, so the longest reading is tried first.
        ends = [len(typed), *reversed([mark.start() for mark in re.finditer("[?#]", typed)])]
        for end in filter(None, ends):
            name = posixpath.join(posixpath.dirname(source), unquote(typed[:end]))
            if address := addresses.get("/" + posixpath.normpath(name[1:])):
                return escape(quote(address) + typed[end:])
        return url

    return rewrite_links(html, resolved)


def _page_address(name: Path) -> str:
    parts = name.with_suffix("").as_posix().lower().split("/")
    return "".join(f"/{part}" for part in (parts[:-1] if parts[-1] == "index" else parts)) + "/"
