"""Doing one piece of a build. It writes its files, and returns only what later steps need."""

from collections.abc import Callable, Hashable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, partial
from typing import Any, NamedTuple

from ..notation.sources import Report
from ..site.addresses import file_of
from ..site.page import Addition, Files, Page, Task, Variables
from .content import Content
from .font import math_characters
from .links import Scope, anchors_in, with_relative_links
from .options import Options
from .render import Renderer

Memory = dict[Hashable, tuple[object, Any]]  # by a name: what was last called, and what it gave


@dataclass
class Workshop:
    """What a process needs for any piece of work."""

    options: Options
    content: Content
    scope: Scope
    write: Callable[[str, bytes], None]  # a file, by its path within the site
    memory: Memory | None = None  # `serve` keeps results from one build to the next

    @cached_property
    def renderer(self) -> Renderer:
        return Renderer(self.options, self.content, self.scope)

    def result_of(self, name: Hashable, call: Callable[[], Any]) -> Any:  # noqa: ANN401
        """The result of a call, from memory if the last call under this name was the same."""
        if self.memory is None:
            return call()
        asked = _comparable(call)
        if name not in self.memory or self.memory[name][0] != asked:
            self.memory[name] = asked, call()
        return self.memory[name][1]


class Done(NamedTuple):
    """What is left of a piece of work once its files are written."""

    sizes: Sequence[tuple[str, int]] = ()  # of each file, in bytes, by its path
    value: Any = None  # what a `Computation` gave
    warnings: Sequence[str] = ()
    links: Sequence[str] = ()  # of a page, those within the site, as they were written
    anchors: frozenset[str] = frozenset()
    math_characters: frozenset[str] = frozenset()


class Computation(NamedTuple):
    """A task whose result is wanted, such as a fit; or a check, which raises if it fails."""

    task: Task

    def run(self, workshop: Workshop) -> Done:
        return Done(value=workshop.result_of(name_of(self.task), self.task.call))


class Writing(NamedTuple):
    """A task that gives files."""

    task: Task

    def run(self, workshop: Workshop) -> Done:
        files = workshop.result_of(name_of(self.task), partial(_encoded, "", self.task.call))
        return Done(_write(workshop, files))


class Rendering(NamedTuple):
    """A page, with all that the subjects have offered for it."""

    page: Page
    additions: Sequence[Addition]
    tabs: Mapping[str, str]  # their addresses, by their names
    insets: Mapping[str, Callable[[], Variables]]

    def html(self, workshop: Workshop, warn: Report, on_link: Report) -> str:
        """The page as it is published. `on_link` sees each link within the site."""
        address = self.page.address
        added_views = [addition.view for addition in self.additions]
        variables = workshop.result_of(address, partial(_variables, self.page.view, *added_views))
        html = workshop.renderer.page(
            self.page, {"tabs": self.tabs, **variables}, self.insets, warn
        )
        html = workshop.scope.without_links_out(address, html)
        return with_relative_links(address, html, workshop.options.base_path, on_link)

    def run(self, workshop: Workshop) -> Done:
        """Writes the page and the files beside it."""
        address = self.page.address
        warnings: list[str] = []
        links: list[str] = []
        html = self.html(workshop, warnings.append, links.append)
        downloads = [self.page.downloads, *(addition.downloads for addition in self.additions)]
        files = workshop.result_of((address, "files"), partial(_encoded, address, *downloads))
        return Done(
            sizes=_write(workshop, [(file_of(address), html.encode()), *files]),
            warnings=warnings,
            links=list(dict.fromkeys(links)),
            anchors=anchors_in(html),
            math_characters=math_characters(html),
        )


Work = Computation | Writing | Rendering


def run_together(workshop: Workshop, group: Sequence[Work]) -> list[Done]:
    """Does the pieces of work that are about one thing, such as an ion, one after another."""
    return [work.run(workshop) for work in group]


def name_of(task: Task) -> Hashable:
    """What tells a task from the others: its function, and what it is about."""
    return (task.call.func if isinstance(task.call, partial) else task.call), task.about


def _comparable(call: object) -> object:
    """Two partial functions are never equal, but their functions and arguments can be."""
    if isinstance(call, partial):
        return call.func, list(map(_comparable, call.args)), call.keywords
    return call


def _variables(
    view: Callable[[], Variables], *added: Callable[[Variables], Variables]
) -> Variables:
    """A template's variables: the page's own, with those that other subjects add."""
    variables = dict(view())
    for addition in added:
        variables.update(addition(variables))
    return variables


def _encoded(folder: str, *makers: Callable[[], Files]) -> list[tuple[str, bytes]]:
    """The path and the bytes of each file that these functions make, within this folder."""
    return [
        (file_of(folder + name), text if isinstance(text, bytes) else text.encode())
        for make in makers
        for name, text in make().items()
    ]


def _write(workshop: Workshop, files: Sequence[tuple[str, bytes]]) -> list[tuple[str, int]]:
    """Writes the files, and returns the path and the size of each."""
    for path, data in files:
        workshop.write(path, data)
    return [(path, len(data)) for path, data in files]
