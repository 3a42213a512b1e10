"""Making the site's links relative, and refusing any that leads nowhere."""

import posixpath
import re
from collections.abc import Container, Mapping
from functools import cache
from html import unescape
from urllib.parse import unquote

from .addresses import NOT_FOUND, file_of

_LINK = re.compile(
    r"""(?P<tag><(?:a|link|script|img|form|source)\s(?:[^<>]*?\s)??(?:href|src|action)=)"""
    r"""(?P<quote>["']?)(?P<url>(?<=")[^"]*|(?<=')[^']*|[^\s"'>]+)"""
)
_EXTERNAL = re.compile(r"[A-Za-z][A-Za-z0-9+.-]*:|//")


class DeadLinkError(Exception):
    def __init__(self, address: str, url: str, reason: str) -> None:
        super().__init__(f"the link {url} on the page {address} leads to {reason}")
        self.address = address
        self.url = url


def link_pages(pages: Mapping[str, str], files: Container[str], base_path: str) -> dict[str, str]:
    """The pages, by address, with their links checked and made relative.

    The 404 page is served at every depth, so its links start from the base path instead.
    """
    page_files = {file_of(address): html for address, html in pages.items()}

    @cache
    def fault(url: str) -> str:
        target, _, anchor = unescape(url).partition("#")
        file = file_of(_normalised(unquote(target.partition("?")[0])))
        if file not in page_files and f"{file}/index.html" in page_files:
            file += "/index.html"
        if file not in page_files:
            return "" if file in files else "a page that does not exist"
        return "" if _has_anchor(page_files[file], unquote(anchor)) else "no such anchor"

    def linked(address: str, html: str) -> str:
        root = base_path if address == NOT_FOUND else "../" * (address.count("/") - 1) or "./"

        def relative(match: re.Match[str]) -> str:
            url = match["url"]
            if _EXTERNAL.match(unescape(url)):
                return match[0]
            from_root = url.startswith("/")
            if reason := fault(url if from_root else address + url):
                raise DeadLinkError(address, url, reason)
            return f"{match['tag']}{match['quote']}{root}{url[1:]}" if from_root else match[0]

        return _LINK.sub(relative, html)

    return {address: linked(address, html) for address, html in pages.items()}


def _has_anchor(html: str, anchor: str) -> bool:
    spellings = (f' id="{anchor}"', f" id='{anchor}'", f" id={anchor}>", f" id={anchor} ")
    return anchor in ("", "top") or any(spelling in html for spelling in spellings)


def _normalised(path: str) -> str:
    # Resolved without its leading slash, so that a link that climbs out of the site stays dead.
    inside = posixpath.normpath(path[1:])
    if inside == ".":
        return "/"
    return f"/{inside}/" if path.endswith("/") else f"/{inside}"
