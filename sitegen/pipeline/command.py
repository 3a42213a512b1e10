"""The commands build and serve."""

import signal
from argparse import ArgumentParser, Namespace
from pathlib import Path

from .. import subjects
from ..notation.console import DONE, show, warn
from .build import build
from .options import MOST_JOBS_BY_DEFAULT, Options, checked_jobs, checked_options


def define_build(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--output", type=Path, default="_site", metavar="DIR", help="default: _site"
    )
    parser.add_argument("--base-url", default="", metavar="URL", help="where it will be published")
    parser.add_argument(
        "--jobs",
        type=int,
        metavar="N",
        help=f"so many processes; default: the cores, up to {MOST_JOBS_BY_DEFAULT}",
    )
    _add_sources(parser)
    parser.set_defaults(run=run_build)


def run_build(arguments: Namespace) -> int:
    options, jobs = _options(arguments, arguments.base_url), checked_jobs(arguments.jobs)
    # A polite kill then tidies up as Ctrl-C does.
    previous = signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        show(build(options, arguments.output, jobs, warn))
    finally:
        signal.signal(signal.SIGTERM, previous)
    return DONE


def define_serve(parser: ArgumentParser) -> None:
    parser.add_argument("--port", type=int, default=8000, metavar="N", help="default: 8000")
    _add_sources(parser)
    parser.set_defaults(run=run_serve)


def run_serve(arguments: Namespace) -> int:
    from .serve import serve  # with the web server, which a build should not wait for

    serve(_options(arguments, ""), arguments.port, show, warn)
    return DONE


def _add_sources(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--subjects",
        action="append",
        metavar="A,B",
        help=f"of {', '.join(subjects.listed())}; default: those in site.yaml, else all",
    )
    parser.add_argument(
        "--max-l", type=int, default=5, metavar="L", help="last shell, 0 to 10; default: 5"
    )
    for folder in ("content", "templates"):
        default = f"default: ./{folder} in a site, else the built-in one"
        parser.add_argument(f"--{folder}", type=Path, metavar="DIR", help=default)


def _options(arguments: Namespace, base_url: str) -> Options:
    named = None if arguments.subjects is None else ",".join(arguments.subjects)
    return checked_options(arguments.content, arguments.templates, base_url, arguments.max_l, named)
