"""Loading the content folder: site.yaml, the Markdown pages and the files beside them."""

import posixpath
import re
from collections.abc import Mapping
from difflib import get_close_matches
from html import escape, unescape
from pathlib import Path
from typing import NamedTuple
from urllib.parse import quote, unquote

import yaml

from ..notation.sources import (
    BuildError,
    Report,
    error_at,
    read_text,
    visible_files,
)
from ..site.context import TABLES
from ..site.page import Document
from ..subjects import EVERY_SUBJECT, named_in
from .links import is_external, rewrite_links

_FRONT_MATTER = re.compile(r"\A\s*---[ \t]*\n(?P<yaml>.*?)^---[ \t]*$", re.DOTALL | re.MULTILINE)
_FIRST_HEADING = re.compile(r"\A\s*# +(?P<title>.+)")
_USED_KEYS = ("title", "description")
_ORDINARY_KEYS = ("author", "authors", "categories", "date", "keywords", "tags", "updated")


class NavigationLink(NamedTuple):
    title: str
    path: str


class Settings(NamedTuple):
    title: str
    description: str
    navigation: tuple[NavigationLink, ...]
    subjects: list[str]
    source: Path


class Content(NamedTuple):
    """`addresses` has each published file's, by its path from the folder."""

    folder: Path
    addresses: dict[str, str]
    settings: Settings
    documents: list[Document]
    attachments: dict[str, Path]


def load_content(folder: Path, warn: Report) -> Content:
    settings = _load_settings(folder / "site.yaml")
    addresses = content_addresses(folder, warn)
    for table in TABLES:
        addresses.pop(folder / table, None)
    return Content(
        folder,
        {f"/{path.relative_to(folder).as_posix()}": address for path, address in addresses.items()},
        settings,
        [_load_document(path, at, warn) for path, at in addresses.items() if is_page(path)],
        {address: path for path, address in addresses.items() if not is_page(path)},
    )


def _load_settings(path: Path) -> Settings:
    node = compose(read_text(path), path)
    found = fields(node, path, ("title", "description"), ("navigation", "subjects"))
    links = []
    if navigation := found.get("navigation"):
        if not isinstance(navigation, yaml.SequenceNode):
            raise error_in(navigation, path, "navigation is a list, each item with title and path")
        for item in navigation.value:
            link = fields(item, path, NavigationLink._fields)
            target = text_of(link["path"], path)
            if not target.startswith(("/", "https://", "http://", "mailto:")):
                raise error_in(link["path"], path, "a path starts with /, https:// or mailto:")
            links.append(NavigationLink(text_of(link["title"], path), target))
    title, description = text_of(found["title"], path), text_of(found["description"], path)
    subjects = _subjects(found["subjects"], path) if "subjects" in found else [EVERY_SUBJECT]
    return Settings(title, description, tuple(links), subjects, path)


def _subjects(node: yaml.Node, path: Path) -> list[str]:
    """Their names, from a list or from one line with commas."""
    items = node.value if isinstance(node, yaml.SequenceNode) else [node]
    names = []
    for item in items or [node]:
        text = item.value if isinstance(item, yaml.ScalarNode) else ""
        try:
            names += named_in(text)
        except BuildError as error:
            raise error_in(item, path, str(error)) from None
    return names


def _load_document(path: Path, address: str, warn: Report) -> Document:
    body, heading = read_text(path), ""
    given = {}
    if match := _FRONT_MATTER.match(body):
        node = compose(_blanked(body[: match.start("yaml")]) + match["yaml"], path)
        given = _front_matter(node, path, warn)
        body = _blanked(match[0]) + body[match.end() :]
    elif body.lstrip().startswith("---"):
        raise error_at(path, 1, "the front matter has no closing --- line")
    if "title" not in given and (match := _FIRST_HEADING.match(body)):
        given["title"] = match["title"].strip()
        heading = _blanked(match[0]) + f"# {given['title']}"
        body = _blanked(match[0]) + body[match.end() :]
    return Document(address, given.get("title"), given.get("description"), heading, body, path)


def _front_matter(node: yaml.Node | None, path: Path, warn: Report) -> dict[str, str]:
    given = {}
    for name, (key, value) in keys_of(node, path, _USED_KEYS).items():
        if name in _USED_KEYS:
            given[name] = text_of(value, path)
        elif meant := get_close_matches(name.lower(), _USED_KEYS, cutoff=0.8):
            raise error_in(key, path, f"unknown key {name!r}; did you mean {meant[0]!r}?")
        elif name.lower() not in _ORDINARY_KEYS:
            warn(str(error_in(key, path, f"the key {name!r} has no effect")))
    return given


def _blanked(text: str) -> str:
    return "\n" * text.count("\n")


# Which files of the content folder are pages, which are published as they are, and where.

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


# YAML read as nodes, so that a mistake has a line and a title such as "No" stays text.


def compose(text: str, path: Path) -> yaml.Node | None:
    try:
        node: yaml.Node | None = yaml.compose(text, yaml.SafeLoader)
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        context = ""
        if error.context and error.context_mark:
            context = f" ({error.context} from line {error.context_mark.line + 1})"
        raise error_at(path, line, f"broken YAML: {error.problem}{context}") from None
    except yaml.reader.ReaderError as error:
        line = text.count("\n", 0, error.position) + 1
        raise error_at(path, line, f"broken YAML: {error.reason}") from None
    return node


def keys_of(
    node: yaml.Node | None, path: Path, expected: tuple[str, ...]
) -> dict[str, tuple[yaml.Node, yaml.Node]]:
    """The key's node and the value's, by name."""
    if node is not None and not isinstance(node, yaml.MappingNode):
        known = ", ".join(expected)
        raise error_in(node, path, f"expected “key: value” lines, with the keys {known}")
    found = {}
    for key, value in node.value if node else ():
        if (name := text_of(key, path)) in found:
            raise error_in(key, path, f"the key {name!r} stands twice")
        found[name] = key, value
    return found


def fields(
    node: yaml.Node | None, path: Path, required: tuple[str, ...], optional: tuple[str, ...] = ()
) -> dict[str, yaml.Node]:
    known = required + optional
    found = keys_of(node, path, known)
    for name, (key, _) in found.items():
        if name not in known:
            raise error_in(key, path, f"unknown key {name!r}; the keys are {', '.join(known)}")
    for name in required:
        if name not in found:
            raise error_in(node, path, f"the key {name!r} is missing")
    return {name: value for name, (_, value) in found.items()}


def text_of(node: yaml.Node, path: Path) -> str:
    if not isinstance(node, yaml.ScalarNode) or not node.value.strip():
        raise error_in(node, path, "expected text here; put it in quotes if it starts with [ or {")
    if any("\ud800" <= character <= "\udfff" for character in node.value):
        raise error_in(node, path, "a \\u escape holds half a character; type the character itself")
    return " ".join(node.value.split())


def error_in(node: yaml.Node | None, path: Path, complaint: str) -> BuildError:
    return error_at(path, node.start_mark.line + 1 if node else 1, complaint)
