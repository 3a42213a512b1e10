"""Turning pages into HTML with Jinja."""

import traceback
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from pathlib import Path

import jinja2
from markupsafe import Markup

from ..formats.html import typeset
from ..formats.text import counted
from ..reference.sources import BuildError, error_at, read_text
from .content import Settings
from .options import Options
from .pages import Page
from .prose import prose_html
from .views.insets import INSETS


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


class Renderer:
    def __init__(self, folders: Sequence[Path], settings: Settings, options: Options) -> None:
        self._folders = folders
        self._loader = _Loader(folders)
        self._environment = jinja2.Environment(
            loader=self._loader,
            autoescape=True,
            undefined=jinja2.StrictUndefined,
            trim_blocks=True,
            lstrip_blocks=True,
            keep_trailing_newline=True,
            optimized=False,  # folding constants costs more here than it saves
            auto_reload=False,
        )
        self._environment.filters.update(typeset=typeset, counted=counted, number="{:,}".format)
        base_url = options.origin and options.origin + options.base_path.rstrip("/")
        self._environment.globals.update(site=settings, base_url=base_url, verbatim=self._verbatim)
        self._insets = {name: partial(self._inset, name, view) for name, view in INSETS.items()}

    def page(self, page: Page) -> str:
        context = dict(page.view())
        if page.document:
            context["prose"] = prose_html(page.document, self._insets)
        return self.template(f"pages/{page.template}", page=page, **context)

    def template(self, template: str, /, **context: object) -> str:
        with self._located_errors():
            return self._environment.get_template(template).render(context)

    def _verbatim(self, name: str) -> Markup:
        """A file of the templates as it is: CSS may hold "{#", which Jinja would misread."""
        return Markup(self._loader.get_source(self._environment, name)[0])

    def _inset(self, name: str, view: Callable[[], dict[str, object]]) -> str:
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
