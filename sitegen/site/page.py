"""What a subject offers the build: pages, additions to the pages of others, files and checks.

Nothing is computed when it is offered. Each `Callable` here is called later, perhaps in another
process, so it is a module's function or a `functools.partial` of one, and never a lambda. Its
result must follow from its arguments alone: `serve` calls it again only when they have changed.
"""

from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple, TypeVar

Thing = TypeVar("Thing", bound=Hashable)
Variables = Mapping[str, Any]  # of a template
Files = Mapping[str, str | bytes]  # each by its address, or by its name beside a page
Outline = Mapping[str, Mapping[str, str]]  # every page's address, with its tabs' by their names


class Document(NamedTuple):
    """A Markdown page."""

    address: str
    title: str | None
    description: str | None
    heading: str  # the "# line" that gave the title, if one did
    body: str  # blank lines stand for the front matter, to keep the line numbers
    source: Path


class Tab(NamedTuple):
    """A page's place in a strip of tabs. The tabs stand in the order in which they are offered."""

    name: str
    first: str  # the address of the strip's first page


class Page(NamedTuple):
    """A page before it is rendered."""

    address: str
    template: str  # in templates/pages/
    title: str
    description: str
    view: Callable[[], Variables] = dict
    downloads: Callable[[], Files] = dict  # the files beside it
    tab: Tab | None = None
    takes_prose: bool = True  # whether Markdown at its address is added to it, or is an error
    about: Hashable = None  # as for a `Task`
    document: Document | None = None  # that Markdown, which the build fills in


class Addition(NamedTuple):
    """What one subject adds to a page of another. It is dropped if the site has no such page."""

    address: str
    view: Callable[[Variables], Variables]  # from the page's variables to new or changed ones
    downloads: Callable[[], Files] = dict


class Task(NamedTuple):
    """A piece of work that is no page.

    Pages and tasks that are `about` the same thing, such as an ion, run in one process, one after
    another. So what the first of them computes is still in the cache for the rest.
    """

    call: Callable[[], Any]
    about: Hashable = None


class Summary(NamedTuple):
    """Files that sum up many things, such as the index of all ions' lines."""

    parts: Sequence[Task]  # each gives only what the files need of one thing
    make: Callable[[list[Any]], Files]  # from the parts' results, in their order


class Offer(NamedTuple):
    """All that one subject gives the site."""

    pages: Sequence[Page] = ()
    additions: Sequence[Addition] = ()
    files: Sequence[Task] = ()  # each gives `Files` that lie beside no one page
    script_data: Sequence[Task] = ()  # each gives `Files` that the scripts look up
    summaries: Sequence[Summary] = ()
    checks: Sequence[Task] = ()  # each computes some numbers by a second route, and may raise
    insets: Mapping[str, Callable[[], Variables]] = {}  # for {{ name }} in Markdown
    link_data: Callable[[Outline], Files] | None = None  # for scripts that link to other pages


def for_each(function: Callable[[Thing], object], things: Iterable[Thing]) -> list[Task]:
    """A task for each of these things, which calls the function with it."""
    return [Task(partial(function, thing), about=thing) for thing in things]
