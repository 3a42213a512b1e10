"""Loading the content folder: site.yaml, the Markdown pages and the tables of data."""

import re
from difflib import get_close_matches
from pathlib import Path
from typing import NamedTuple

import yaml

from ..atoms.elements import Species
from ..reference import lanthanides, observed
from ..reference.ground_states import FILE_NAME, GroundState, load_ground_states
from ..reference.level_tables import LevelTables, load_level_tables
from ..reference.sources import Report, error_at, own_or_bundled, read_text
from .content_files import content_addresses, is_page
from .yaml_fields import compose, error_in, fields, keys_of, text_of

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
    source: Path


class Document(NamedTuple):
    """A Markdown page. Blank lines stand in `body` for the front matter, to keep line numbers.

    `heading` is the "# line" that gave the title, if one did.
    """

    address: str
    title: str | None
    description: str | None
    heading: str
    body: str
    source: Path


class Content(NamedTuple):
    """`addresses` has each published file's, by its path from the folder."""

    folder: Path
    addresses: dict[str, str]
    settings: Settings
    documents: list[Document]
    attachments: dict[str, Path]
    ground_states: dict[Species, GroundState]
    level_tables: LevelTables


def load_content(folder: Path, warn: Report) -> Content:
    settings = _load_settings(folder / "site.yaml")
    addresses = content_addresses(folder, warn)
    for table in (FILE_NAME, observed.FILE_NAME, lanthanides.FILE_NAME):
        addresses.pop(folder / table, None)
    return Content(
        folder,
        {f"/{path.relative_to(folder).as_posix()}": address for path, address in addresses.items()},
        settings,
        [_load_document(path, at, warn) for path, at in addresses.items() if is_page(path)],
        {address: path for path, address in addresses.items() if not is_page(path)},
        load_ground_states(own_or_bundled(folder, FILE_NAME), warn),
        load_level_tables(folder, note=warn),
    )


def _load_settings(path: Path) -> Settings:
    found = fields(compose(read_text(path), path), path, ("title", "description"), ("navigation",))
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
    return Settings(title, description, tuple(links), path)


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
