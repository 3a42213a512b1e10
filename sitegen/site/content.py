"""Loading the content folder: site.yaml, the Markdown pages and the ground states."""

import re
from pathlib import Path
from typing import NamedTuple

import yaml

from ..atoms.elements import Species
from ..reference.ground_state import GroundState
from ..reference.ions import FILE_NAME, load_ground_states
from ..reference.sources import bundled, error_at, read_text, visible_files
from .yaml_fields import compose, error_in, fields, text_of

_FRONT_MATTER = re.compile(r"\A\s*---[ \t]*\n(?P<yaml>.*?)^---[ \t]*$", re.DOTALL | re.MULTILINE)
_FIRST_HEADING = re.compile(r"\A\s*# +(?P<title>.+)")


class NavigationLink(NamedTuple):
    title: str
    path: str


class Settings(NamedTuple):
    title: str
    description: str
    navigation: tuple[NavigationLink, ...]
    source: Path


class Document(NamedTuple):
    """A Markdown page. Blank lines stand in `body` for the front matter, to keep line numbers."""

    address: str
    title: str | None
    description: str | None
    body: str
    source: Path


class Content(NamedTuple):
    settings: Settings
    documents: list[Document]
    ground_states: dict[Species, GroundState]


def load_content(folder: Path) -> Content:
    settings = _load_settings(folder / "site.yaml")
    documents = [
        _load_document(folder, path)
        for path in visible_files(folder)
        if path.suffix.lower() == ".md"
    ]
    table = folder / FILE_NAME if (folder / FILE_NAME).exists() else bundled("content") / FILE_NAME
    return Content(settings, documents, load_ground_states(table))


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


def _load_document(folder: Path, path: Path) -> Document:
    body = read_text(path)
    given = {}
    if match := _FRONT_MATTER.match(body):
        node = compose(_blanked(body[: match.start("yaml")]) + match["yaml"], path)
        found = fields(node, path, (), ("title", "description"))
        given = {key: text_of(value, path) for key, value in found.items()}
        body = _blanked(match[0]) + body[match.end() :]
    elif body.lstrip().startswith("---"):
        raise error_at(path, 1, "the front matter has no closing --- line")
    if "title" not in given and (match := _FIRST_HEADING.match(body)):
        given["title"] = match["title"].strip()
        body = _blanked(match[0]) + body[match.end() :]

    parts = path.relative_to(folder).with_suffix("").parts
    address = "".join(f"/{part}" for part in (parts[:-1] if parts[-1] == "index" else parts))
    title, description = given.get("title"), given.get("description")
    return Document(f"{address.lower()}/", title, description, body, path)


def _blanked(text: str) -> str:
    return "\n" * text.count("\n")
