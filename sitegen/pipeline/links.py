"""The site's links: made relative, dropped with a subject, and refused where they are dead."""

import posixpath
import re
from collections.abc import Callable, Container, Mapping
from functools import cache
from html import escape, unescape
from typing import NamedTuple
from urllib.parse import quote, unquote

from ..notation.sources import unheard
from ..site.addresses import NOT_FOUND, OPTIONAL_SUBJECTS, file_of, subject_of

_TAGS = "a|area|audio|embed|form|iframe|image|img|input|link|object|source|track|use|video"
_INSIDE_TAG = r"""(?:[^<>"']+|"[^"]*"|'[^']*')*+"""
# Comments, and the text of a few elements, are matched only to be passed over. The commonest tags
# are turned away first, for speed.
_MARKUP = re.compile(
    rf"<(?![/m]|t[dhs]|su)(?:!--.*?-->|(?P<opaque>script|style|textarea)\b(?P<own>{_INSIDE_TAG})>.*?</(?P=opaque)"
    rf"|(?:{_TAGS})(?P<attributes>\s{_INSIDE_TAG})>)",
    re.DOTALL | re.IGNORECASE,
)
_PASSED_OVER = r"<!--.*?-->|<(?P<opaque>script|style|textarea)\b.*?</(?P=opaque)"
_IMAGE, _LINK = (
    re.compile(f"{_PASSED_OVER}|{element}", re.DOTALL | re.IGNORECASE)
    for element in (
        rf"<img(?P<attributes>\s{_INSIDE_TAG})>",
        rf"<a(?P<attributes>\s{_INSIDE_TAG})>(?P<text>(?:(?!<a\s).)*?)</a\s*>",
    )
)
_ATTRIBUTE = re.compile(
    r"""(?P<name>[\w:-]+)\s*=\s*(?:"(?P<double>[^"]*)"|'(?P<single>[^']*)'|(?P<bare>[^\s"']+))"""
)
_URL_ATTRIBUTES = {"action", "data", "href", "poster", "src", "srcset", "xlink:href"}
_CANDIDATE = re.compile(r"(?P<url>[^\s,](?:\S*[^\s,])?)(?P<size>,|[^,]*)")
_ID = re.compile(r""" id=(?:"([^"]*)"|'([^']*)'|([^\s>]+))""")
_EXTERNAL = re.compile(r"[A-Za-z][A-Za-z0-9+.-]*:|//")


class DeadLinkError(Exception):
    def __init__(self, address: str, url: str, reason: str) -> None:
        super().__init__(f"the link {url} on the page {address} leads to {reason}")
        self.address = address
        self.url = url


def is_external(url: str) -> bool:
    return bool(_EXTERNAL.match(url))


def rewrite_links(html: str, rewrite: Callable[[str], str]) -> str:
    """Pass every URL, as it stands in the HTML, through `rewrite`."""

    def attribute(match: re.Match[str]) -> str:
        name, group = match["name"].lower(), match.lastgroup
        assert group
        if name not in _URL_ATTRIBUTES:
            return match[0]
        if name == "srcset":
            value = _CANDIDATE.sub(lambda m: rewrite(m["url"]) + m["size"], match[group])
        else:
            value = rewrite(match[group])
        return _with_group(match, group, value)

    def tag(match: re.Match[str]) -> str:
        if not (group := match.lastgroup):
            return match[0]
        return _with_group(match, group, _ATTRIBUTE.sub(attribute, match[group]))

    return _MARKUP.sub(tag, html)


def _with_group(match: re.Match[str], group: str, text: str) -> str:
    whole = match.string
    return whole[match.start() : match.start(group)] + text + whole[match.end(group) : match.end()]


def with_relative_links(
    address: str, html: str, base_path: str, check: Callable[[str], None] = unheard
) -> str:
    """`check` sees each link within the site.

    The 404 page is served at every depth, so its links start from the base path instead.
    """
    root = base_path if address == NOT_FOUND else "../" * (address.count("/") - 1) or "./"

    def relative(url: str) -> str:
        if is_external(unescape(url)):
            return url
        check(url)
        return root + url[1:] if url.startswith("/") else url

    return rewrite_links(html, relative)


class Scope(NamedTuple):
    """What a site has, where its owner may have left subjects out."""

    subjects: frozenset[str]  # the names of those that are built
    own: frozenset[str]  # the addresses of the content's own pages and files

    def is_built(self, address: str) -> bool:
        """Whether the site has this address. It lacks those of a subject that is left out."""
        subject = subject_of(address)
        return subject is None or subject in self.subjects

    def has(self, url: str, on_page: str = "/") -> bool:
        """Whether a link on this page may stay: it leads into no subject that is left out."""
        if is_external(url):
            return True
        path, anchor = _target(url if url.startswith("/") else quote(on_page) + url)
        path = path.removesuffix("index.html")
        _, extension = posixpath.splitext(path)
        if not extension:  # a page, whose address ends in a slash
            path = path.rstrip("/") + "/"
        # The owner's page at such an address stands by itself, without the subject's anchors.
        if path in self.own and not self.is_built(path):
            return not anchor or path == on_page
        return self.is_built(f"{path}#{anchor}" if anchor else path)

    def without_links_out(self, address: str, html: str) -> str:
        """A link into a subject that is left out becomes its text, and an image its description."""
        if self.subjects >= OPTIONAL_SUBJECTS:
            return html

        def image(match: re.Match[str]) -> str:
            given = _attributes(match["attributes"] or "")
            if self.has(given.get("src", ""), address):
                return match[0]
            return escape(given.get("alt", ""))

        def link(match: re.Match[str]) -> str:
            given = _attributes(match["attributes"] or "")
            return match[0] if self.has(given.get("href", ""), address) else match["text"]

        return _LINK.sub(link, _IMAGE.sub(image, html))


def _attributes(inside_tag: str) -> dict[str, str]:
    found = _ATTRIBUTE.finditer(inside_tag)
    return {match["name"].lower(): unescape(match[match.lastgroup or 0]) for match in found}


def imports_in(file: str, script: str) -> list[str]:
    """The files of the site that a script imports as it loads."""
    relative = re.findall(r"""^(?:import|\}).* from ["'](\.[^"'?]+)""", script, re.MULTILINE)
    return [posixpath.normpath(posixpath.join(posixpath.dirname(file), url)) for url in relative]


def anchors_in(html: str) -> frozenset[str]:
    """What may follow the # in a link to this page."""
    uncommented = re.sub(r"<!--.*?-->", "", html, flags=re.DOTALL)
    return frozenset({"", "top", *map("".join, _ID.findall(uncommented))})


class Targets:
    """What a link may lead to: each page's anchors by its file, and every file's name."""

    def __init__(self, pages: Mapping[str, frozenset[str]], files: Container[str]) -> None:
        self._pages = pages
        self._files = files
        self._fault = cache(self._find_fault)

    def require(self, address: str, url: str) -> None:
        if reason := self._fault(url if url.startswith("/") else quote(address) + url):
            raise DeadLinkError(address, url, reason)

    def _find_fault(self, url: str) -> str:
        path, anchor = _target(unescape(url))
        names = file_of(path), f"{file_of(path)}/index.html"
        if page := next((name for name in names if name in self._pages), None):
            return "" if {anchor, unquote(anchor)} & self._pages[page] else "no such anchor"
        return "" if any(name in self._files for name in names) else "a page that does not exist"


def _target(url: str) -> tuple[str, str]:
    """The address and the anchor to which a link from the site's root leads."""
    target, _, anchor = url.partition("#")
    return _normalised(unquote(target.partition("?")[0])), anchor


def _normalised(path: str) -> str:
    # Resolved without its leading slash, so that a link that climbs out of the site stays dead.
    inside = posixpath.normpath(path[1:])
    if inside == ".":
        return "/"
    return f"/{inside}/" if path.endswith("/") else f"/{inside}"
