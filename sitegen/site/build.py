"""The whole pipeline: load, check the numbers, list the pages, render, check the links, write."""

import time
from collections.abc import Iterable
from pathlib import Path, PurePosixPath

from ..reference.sources import (
    PACKAGE,
    BuildError,
    Report,
    bundled,
    error_at,
    line_of,
    read_bytes,
    read_text,
)
from . import font
from .addresses import NOT_FOUND, file_of
from .assets import assets
from .checks import Check, check_numbers
from .content import Content, load_content
from .ions.coverage import cover_ions
from .links import DeadLinkError, link_pages
from .options import Options
from .output import checked_target, write_site
from .page import Page
from .pages import list_pages
from .progress import Progress
from .render import Renderer
from .script_data import script_data
from .terms.downloads import downloads


def build(options: Options, output: Path, warn: Report) -> str:
    """Write the site, and return a line that sums it up."""
    started = time.monotonic()
    sources = (
        options.content,
        options.templates,
        bundled("content"),
        bundled("templates"),
        PACKAGE,
    )
    checked_target(output, sources)
    files = make_site(options, warn, set())
    write_site(files, checked_target(output, sources))  # it may have been filled meanwhile
    pages = sum(name.endswith(".html") for name in files)
    megabytes = sum(map(len, files.values())) / 1e6
    seconds = time.monotonic() - started
    return (
        f"Built {pages} pages ({len(files)} files, {megabytes:.1f} MB) in {output}, "
        f"{seconds:.1f} s, {options.folders_used}"
    )


def make_site(options: Options, warn: Report, passed: set[Check]) -> dict[str, bytes]:
    """Every file of the site by its path, in memory. `passed` keeps the checks already made."""
    content = load_content(options.content, warn)
    folders = [options.templates, bundled("templates")]
    renderer = Renderer(folders, content, options, warn)
    progress = Progress()
    try:
        check_numbers(content, options.max_l, progress, passed)
        ions = cover_ions(content, options.max_l, progress, warn)
        pages = list_pages(content, options.max_l, ions)
        texts = [*downloads(content, options.max_l)]
        for page in progress("Writing downloads", pages):
            texts += ((page.address + name, text) for name, text in page.downloads().items())
        texts += script_data(content, {page.address for page in pages}, options.max_l, ions)
        others = [*((address, text.encode()) for address, text in texts), *assets(folders)]
        if options.origin:
            listed = sorted(page.address for page in pages if page.address != NOT_FOUND)
            others.append(
                ("/sitemap.xml", renderer.template("sitemap.xml", listed=listed).encode())
            )
        _refuse_collisions(pages, (address for address, _ in others))
        rendered = {page.address: renderer.page(page) for page in progress("Rendering", pages)}
    finally:
        progress.clear()
    files = {file_of(address): data for address, data in others}
    files.setdefault(file_of(font.ADDRESS), font.math_font(rendered.values()))
    files |= _attachments(content, {*files, *map(file_of, rendered)}, warn)
    try:
        linked = link_pages(rendered, files, options.base_path)
    except DeadLinkError as error:
        raise _located(error, content) from None
    return files | {file_of(address): html.encode() for address, html in linked.items()}


def _refuse_collisions(pages: list[Page], other_addresses: Iterable[str]) -> None:
    claims = [(page.address, page.document and page.document.source) for page in pages]
    owners: dict[str, Path | str] = {}
    for address, source in [*claims, *((address, None) for address in other_addresses)]:
        file, owner = file_of(address), source or "the generator"
        if file in owners:
            raise BuildError(f"{file} would be written twice: by {owners[file]} and by {owner}")
        owners[file] = owner


def _attachments(content: Content, generated: set[str], warn: Report) -> dict[str, bytes]:
    folders = {str(folder) for name in generated for folder in PurePosixPath(name).parents}
    files = {}
    for address, path in content.attachments.items():
        name = file_of(address)
        claimed = {name, *map(str, PurePosixPath(name).parents)}
        if name in folders or claimed & generated:
            warn(f"{path} is left out: the site has its own {address}; rename the file")
        else:
            files[name] = read_bytes(path)
    return files


def _located(error: DeadLinkError, content: Content) -> BuildError:
    """Name the line of the page's Markdown or of site.yaml, if the link comes from there."""
    documents = [page.source for page in content.documents if page.address == error.address]
    for source in (*documents, content.settings.source):
        if line := line_of(error.url, read_text(source)):
            return error_at(source, line, str(error))
    return BuildError(str(error))
