"""The site as a list of work: gathered from the subjects, handed out, and checked when done."""

from collections import defaultdict
from collections.abc import Container, Hashable, Iterable, Mapping, Sequence
from functools import partial
from pathlib import Path, PurePosixPath
from pkgutil import resolve_name
from typing import Any

from ..notation.sources import (
    BuildError,
    Report,
    bundled,
    error_at,
    line_of,
    read_bytes,
    read_text,
    unheard,
    visible_files,
)
from ..site.addresses import NOT_FOUND, file_of
from ..site.context import Site
from ..site.page import Addition, Offer, Page, Summary, Task
from ..site.scripts import shared_constants
from ..site.subject import Subject
from . import font
from .content import Content
from .links import DeadLinkError, Targets, imports_in
from .progress import Progress
from .tasks import Computation, Done, Rendering, Work, Workshop, Writing, name_of, run_together
from .workers import Workers

_PAGE_NOT_FOUND = Page(
    NOT_FOUND, "404.html", "Page not found", "There is no page at this address.", takes_prose=False
)


class Draft:
    """The site as its sources stand now. Nothing is rendered until it is asked for."""

    def __init__(
        self,
        subjects: Sequence[Subject],
        workers: Workers[Workshop],
        warn: Report,
        progress: Progress,
    ) -> None:
        self._workers, self._workshop, self._warn = workers, workers.tools, warn
        self._content = content = self._workshop.content
        site = Site(
            content.settings.title,
            content.settings.description,
            self._workshop.options.max_l,
            [subject.name for subject in subjects],
            content.folder,
            warn,
            partial(self._compute, progress),
        )
        self._offers: list[Offer] = [resolve_name(subject.offer)(site) for subject in subjects]
        self._pages = _renderings(self._offers, content)
        self._assets = _assets(self._workshop)

    def one_file(self, name: str) -> bytes | None:
        """A page with its links unchecked, or a file that is only copied; else None."""
        if page := self._pages.get(name):
            return page.html(self._workshop, self._warn, unheard).encode()
        path = self._assets.get(name) or self._content.attachments.get(f"/{name}")
        return read_bytes(path) if path else None

    def write_every_file(self, progress: Progress) -> dict[str, int]:
        """Checks the numbers, writes the site and checks its links. Returns each file's size."""
        summaries = [summary for offer in self._offers for summary in offer.summaries]
        pages, files = list(self._pages.values()), self._files()
        parts = [Computation(part) for summary in summaries for part in summary.parts]

        # Both are handed out at once, so that no process waits for the last check.
        checking = _HandedOut(self._workers, self._checks(), is_grouped=False)
        making = _HandedOut(self._workers, [*pages, *files, *parts])
        checking.results(progress, "Checking numbers", self._warn)
        made = making.results(progress, "Rendering", self._warn)
        rendered = dict(zip(self._pages, made, strict=False))

        computed_parts = made[len(pages) + len(files) :]
        last_files = _summed_up(summaries, computed_parts) + self._font(rendered.values())
        summing = _HandedOut(self._workers, last_files)
        made += summing.results(progress, "Summing up", self._warn)

        sizes = [size for done in made for size in done.sizes]
        sizes += self._copy(self._assets) + self._copy(self._sitemap())
        _refuse_collisions((name, None) for name, _ in sizes)
        sizes += self._copy(_attachments(self._content, set(dict(sizes)), self._warn))
        written = dict(sizes)
        self._check_links(rendered, written)
        self._warn_of_lost_imports(written)
        return written

    def _compute(self, progress: Progress, label: str, tasks: Sequence[Task]) -> list[Any]:
        handed_out = _HandedOut(self._workers, list(map(Computation, tasks)))
        return [done.value for done in handed_out.results(progress, label, self._warn)]

    def _checks(self) -> list[Computation]:
        """Each once, though several subjects may rest on the same numbers."""
        checks = {name_of(check): check for offer in self._offers for check in offer.checks}
        return list(map(Computation, checks.values()))

    def _files(self) -> list[Writing]:
        """Every file that is computed, but is no page and lies beside none."""
        outline = {
            page.address: tabs
            for page, _, tabs, _ in self._pages.values()
            if self._workshop.scope.is_built(page.address)
        }
        tasks = [Task(shared_constants)]
        for offer in self._offers:
            tasks += [*offer.files, *offer.script_data]
            if offer.link_data:
                tasks.append(Task(partial(offer.link_data, outline)))
        return list(map(Writing, tasks))

    def _font(self, pages: Iterable[Done]) -> list[Writing]:
        """The font of the formulas, cut to the characters in use, unless the owner brings one."""
        if file_of(font.ADDRESS) in self._assets:
            return []
        characters = frozenset[str]().union(*(page.math_characters for page in pages))
        return [Writing(Task(partial(font.font_file, characters)))]

    def _sitemap(self) -> dict[str, bytes]:
        if not self._workshop.options.origin:
            return {}
        listed = sorted({each.page.address for each in self._pages.values()} - {NOT_FOUND})
        text = self._workshop.renderer.template("sitemap.xml", listed=listed)
        return {"sitemap.xml": text.encode()}

    def _copy(self, files: Mapping[str, Path | bytes]) -> list[tuple[str, int]]:
        sizes = []
        for name, source in files.items():
            data = read_bytes(source) if isinstance(source, Path) else source
            self._workshop.write(name, data)
            sizes.append((name, len(data)))
        return sizes

    def _check_links(self, rendered: Mapping[str, Done], files: Container[str]) -> None:
        targets = Targets({name: done.anchors for name, done in rendered.items()}, files)
        for name, done in rendered.items():
            try:
                for url in done.links:
                    targets.require(self._pages[name].page.address, url)
            except DeadLinkError as error:
                raise _located(error, self._content) from None

    def _warn_of_lost_imports(self, files: Container[str]) -> None:
        """A copy of a script from an earlier release would otherwise fail only in the browser."""
        for name, path in self._assets.items():
            if path.suffix != ".js" or path.is_relative_to(bundled("templates")):
                continue
            for imported in imports_in(name, read_bytes(path).decode(errors="replace")):
                if imported not in files:
                    self._warn(
                        f"{path} imports /{imported}, which the site does not have; remove any "
                        "scripts and page templates that are copies from an earlier release"
                    )
                    return


class _HandedOut:
    """Work that the workers have been given. What is about one thing goes to one of them."""

    def __init__(
        self, workers: Workers[Workshop], work: Sequence[Work], is_grouped: bool = True
    ) -> None:
        places: dict[Hashable, list[int]] = defaultdict(list)
        for place, piece in enumerate(work):
            about = piece.page.about if isinstance(piece, Rendering) else piece.task.about
            places[place if about is None or not is_grouped else ("about", about)].append(place)
        self._groups = list(places.values())
        groups = [[work[place] for place in group] for group in self._groups]
        self._results = workers.map(run_together, groups)

    def results(self, progress: Progress, label: str, warn: Report) -> list[Done]:
        """Waits for all of it. The results are in the order of the work."""
        by_place: dict[int, Done] = {}
        for group in progress(label, self._groups):
            for place, done in zip(group, next(self._results), strict=True):
                by_place[place] = done
                for warning in done.warnings:
                    warn(warning)
        return [by_place[place] for place in sorted(by_place)]


def _summed_up(summaries: Sequence[Summary], computed_parts: Sequence[Done]) -> list[Writing]:
    """The work of writing each summary, given the parts of them all in their order."""
    remaining = iter(computed_parts)
    work = []
    for summary in summaries:
        own_parts = [next(remaining).value for _ in summary.parts]
        work.append(Writing(Task(partial(summary.make, own_parts))))
    return work


def _renderings(offers: Sequence[Offer], content: Content) -> dict[str, Rendering]:
    """Every page by its file, with its Markdown, its tabs and what other subjects add to it."""
    offered = [*(page for offer in offers for page in offer.pages), _PAGE_NOT_FOUND]
    tabs: dict[str, dict[str, str]] = defaultdict(dict)
    for page in offered:
        if page.tab:
            tabs[page.tab.first][page.tab.name] = page.address
    additions: dict[str, list[Addition]] = defaultdict(list)
    for offer in offers:
        for addition in offer.additions:
            additions[addition.address].append(addition)
    insets = {name: view for offer in offers for name, view in offer.insets.items()}

    pages = _with_prose(content, offered)
    _refuse_collisions((file_of(page.address), _source(page)) for page in pages)
    return {
        file_of(page.address): Rendering(
            page,
            additions[page.address],
            tabs[page.tab.first] if page.tab else {},
            insets if page.document else {},
        )
        for page in pages
    }


def _with_prose(content: Content, offered: list[Page]) -> list[Page]:
    """These pages, each with the Markdown at its address, and a page for each other file."""
    open_to_prose = {page.address: page for page in offered if page.takes_prose}
    with_prose = []
    for document in content.documents:
        source = document.source
        name = source.parent.name if source.stem.lower() == "index" else source.stem
        plain = Page(document.address, "prose.html", name, content.settings.description)
        with_prose.append(open_to_prose.pop(document.address, plain)._replace(document=document))
    rest = [page for page in offered if not page.takes_prose or page.address in open_to_prose]
    return with_prose + rest


def _source(page: Page) -> Path | None:
    return page.document.source if page.document else None


def _refuse_collisions(files: Iterable[tuple[str, Path | None]]) -> None:
    """Each is a file's path, and the Markdown that it is made from, if any."""
    owners: dict[str, Path | str] = {}
    for file, source in files:
        owner = source or "the generator"
        if file in owners:
            raise BuildError(f"{file} would be written twice: by {owners[file]} and by {owner}")
        owners[file] = owner


def _assets(workshop: Workshop) -> dict[str, Path]:
    """The templates' files under static/. Of two with one name, the earlier folder's is taken."""
    paths = {
        path.relative_to(folder).as_posix(): path
        for folder in reversed(workshop.options.template_folders)
        for path in visible_files(folder / "static")
    }
    return {name: path for name, path in paths.items() if workshop.scope.is_built(f"/{name}")}


def _attachments(content: Content, generated: set[str], warn: Report) -> dict[str, Path]:
    """The content's other files, but for any that is in the way of the site's own."""
    folders = {str(folder) for name in generated for folder in PurePosixPath(name).parents}
    files = {}
    for address, path in content.attachments.items():
        name = file_of(address)
        claimed = {name, *map(str, PurePosixPath(name).parents)}
        if name in folders or claimed & generated:
            warn(f"{path} is left out: the site has its own {address}; rename the file")
        else:
            files[name] = path
    return files


def _located(error: DeadLinkError, content: Content) -> BuildError:
    """Name the line of the page's Markdown or of site.yaml, if the link comes from there."""
    documents = [page.source for page in content.documents if page.address == error.address]
    for source in (*documents, content.settings.source):
        if line := line_of(error.url, read_text(source)):
            return error_at(source, line, str(error))
    return BuildError(str(error))
