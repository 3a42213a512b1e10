"""Turning pages into HTML with Jinja."""

import traceback
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from functools import partial
from pathlib import Path

import jinja2
from markupsafe import Markup

from ..notation.html import typeset, typeset_cubic
from ..notation.sources import BuildError, Report, error_at, read_text
from ..notation.text import counted
from ..site.page import Document, Page, Variables
from .content import Content, link_to_sources
from .formulas import mathml, plain_text
from .links import Scope
from .options import Options
from .prose import prose_html, title_html, with_formulas


class _Loader(jinja2.FileSystemLoader):
    """Reads templates as content is read, whatever their encoding mark or line ends."""

    def get_source(
        self, environment: jinja2.Environment, template: str
    ) -> tuple[str, str, Callable[[], bool]]:
        for folder in self.searchpath:
            # A user's own page template may also stand at the top of their folder.
            for name in (template, template.removeprefix("pages/")):
                if (path := Path(folder, name)).is_file():
                    return read_text(path), str(path), lambda: True
        raise jinja2.TemplateNotFound(template, f"there is no template {template}")


class _Compiled(jinja2.BytecodeCache):
    """Keeps compiled templates from one build to the next. Jinja notices when a source changes."""

    def __init__(self) -> None:
        self._by_name: dict[str, bytes] = {}

    def load_bytecode(self, bucket: jinja2.bccache.Bucket) -> None:
        bucket.bytecode_from_string(self._by_name.get(bucket.key, b""))

    def dump_bytecode(self, bucket: jinja2.bccache.Bucket) -> None:
        self._by_name[bucket.key] = bucket.bytecode_to_string()


_COMPILED = _Compiled()


class Renderer:
    """The site's templates, ready to be filled in."""

    def __init__(self, options: Options, content: Content, scope: Scope) -> None:
        self._content, self._folders = content, options.template_folders
        self._loader = _Loader(self._folders)
        self._environment = jinja2.Environment(
            loader=self._loader,
            bytecode_cache=_COMPILED,
            autoescape=True,
            undefined=jinja2.StrictUndefined,
            trim_blocks=True,
            lstrip_blocks=True,
            keep_trailing_newline=True,
            optimized=False,  # folding constants costs more here than it saves
            auto_reload=False,
        )
        self._environment.filters.update(
            typeset=typeset, cubic=typeset_cubic, math=mathml, counted=counted, number="{:,}".format
        )
        base_url = options.origin and options.origin + options.base_path.rstrip("/")
        navigation = tuple(link for link in content.settings.navigation if scope.has(link.path))
        self._environment.globals.update(
            site=content.settings._replace(navigation=navigation),
            base_url=base_url,
            verbatim=self._verbatim,
            on_site=scope.has,
        )

    def page(
        self,
        page: Page,
        variables: Variables,
        insets: Mapping[str, Callable[[], Variables]],
        warn: Report,
    ) -> str:
        """`insets` gives the variables of each piece that the page's Markdown may call for."""
        context = {"headline": page.title, **variables}
        if document := page.document:
            pieces = {name: partial(self._inset, name, view) for name, view in insets.items()}
            context["prose"] = self._linked(prose_html(document, pieces, warn), document)
            if document.title:
                headline = self._linked(title_html(document, warn), document)
                context["headline"] = headline
                page = page._replace(title=plain_text(str(headline)))
            if document.description:
                description = with_formulas(document.description, document, warn)
                page = page._replace(description=plain_text(str(description)))
        return self.template(f"pages/{page.template}", page=page, **context)

    def _linked(self, html: str, document: Document) -> Markup:
        source = f"/{document.source.relative_to(self._content.folder).as_posix()}"
        return Markup(link_to_sources(str(html), source, self._content.addresses))

    def template(self, template: str, /, **context: object) -> str:
        with self._located_errors():
            return self._environment.get_template(template).render(context)

    def _verbatim(self, name: str) -> Markup:
        """A file of the templates as it is: CSS may hold "{#", which Jinja would misread."""
        return Markup(self._loader.get_source(self._environment, name)[0])

    def _inset(self, name: str, view: Callable[[], Variables]) -> str:
        return self.template(f"insets/{name}.html", **view())

    @contextmanager
    def _located_errors(self) -> Iterator[None]:
        try:
            yield
        except BuildError:
            raise
        except Exception as error:
            # Jinja rewrites tracebacks so that templates appear in them as files.
            for frame in reversed(traceback.extract_tb(error.__traceback__)):
                if any(Path(frame.filename).is_relative_to(folder) for folder in self._folders):
                    complaint = str(error).partition("\n")[0]
                    raise error_at(frame.filename, frame.lineno or 1, complaint) from None
            raise
