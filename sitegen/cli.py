"""The command line. Each command imports what it needs, so that `terms` starts fast."""

import argparse
import os
import signal
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, NoReturn, TextIO

from .atoms.errors import ConfigurationError, MismatchError
from .formats.text import to_ascii
from .sources import BuildError, bundled

if TYPE_CHECKING:
    from .site.options import Options

DONE, NOT_ALLOWED, BAD_INPUT, INTERRUPTED = 0, 1, 2, 130


def main(argv: Sequence[str] | None = None) -> int:
    arguments = _parse(argv)
    try:
        status: int = arguments.run(arguments)
    except (ConfigurationError, BuildError, MismatchError) as error:
        _warn(str(error))
        return BAD_INPUT
    except KeyboardInterrupt:
        return INTERRUPTED
    return status


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        self.exit(BAD_INPUT, f"sitegen: {message}\nTry '{self.prog} --help'.\n")


def _parse(argv: Sequence[str] | None) -> argparse.Namespace:
    parser = _parser()
    arguments, rest = parser.parse_known_args(argv)
    # argparse leaves over the words that follow an option, as in "terms 3d5 --levels 4s".
    if arguments.run is _terms and not any(word.startswith("-") for word in rest):
        arguments.words += rest
    elif rest:
        parser.error(f"unrecognized arguments: {' '.join(rest)}")
    return arguments


def _parser() -> argparse.ArgumentParser:
    parser = _Parser(prog="sitegen", description="LS terms of atomic configurations.")
    commands = parser.add_subparsers(required=True, metavar="COMMAND")

    build = commands.add_parser("build", help="write the site")
    build.set_defaults(run=_build)
    build.add_argument("--output", type=Path, default="_site", metavar="DIR", help="default: _site")
    build.add_argument(
        "--base-url", default="", metavar="URL", help="where the site will be published"
    )

    serve = commands.add_parser("serve", help="preview the site, rebuilding on change")
    serve.set_defaults(run=_serve, base_url="")
    serve.add_argument("--port", type=int, default=8000, metavar="N", help="default: 8000")

    for command in (build, serve):
        command.add_argument(
            "--max-l", type=int, default=5, metavar="L", help="last shell, 0 to 10; default: 5"
        )
        for folder in ("content", "templates"):
            command.add_argument(
                f"--{folder}", type=Path, metavar="DIR", help="default: the project's own"
            )

    terms = commands.add_parser("terms", help="print the terms of a configuration, atom or ion")
    terms.set_defaults(run=_terms)
    terms.add_argument("words", nargs="*", metavar="CONFIGURATION", help="3d5 4s, or Fe3+")
    terms.add_argument("--format", choices=("text", "json", "csv", "latex"), default="text")
    terms.add_argument("--levels", action="store_true", help="add the J levels")
    terms.add_argument(
        "--parents", action="store_true", help="in text, list parent terms even if they are many"
    )

    check = commands.add_parser("check", help="say whether a term or level can occur")
    check.set_defaults(run=_check)
    check.add_argument("words", nargs="+", metavar="CONFIGURATION", help="2p2, or C I")
    check.add_argument("label", metavar="LABEL", help="3P, 3P2 or 2P*3/2")
    return parser


def _options(arguments: argparse.Namespace) -> "Options":
    from .site.options import checked_options

    return checked_options(
        content=arguments.content or bundled("content"),
        templates=arguments.templates or bundled("templates"),
        base_url=arguments.base_url,
        max_l=arguments.max_l,
    )


def _build(arguments: argparse.Namespace) -> int:
    options = _options(arguments)
    from .site.build import build

    # A polite kill then tidies up as Ctrl-C does.
    previous = signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        _print(build(options, arguments.output), sys.stdout)
    finally:
        signal.signal(signal.SIGTERM, previous)
    return DONE


def _serve(arguments: argparse.Namespace) -> int:
    options = _options(arguments)
    from .site.serve import serve

    serve(options, arguments.port, lambda line: _print(line, sys.stdout), _warn)
    return DONE


def _terms(arguments: argparse.Namespace) -> int:
    from .formats import latex, records, report
    from .ions import resolve

    configuration, notes = resolve(" ".join(arguments.words))
    match arguments.format:
        case "text":
            text = report.terms_report(configuration, notes, arguments.levels, arguments.parents)
        case "json":
            text = records.json_object(records.terms_record(configuration))
        case "csv":
            text = (records.levels_csv if arguments.levels else records.terms_csv)(configuration)
        case _:
            text = latex.snippet(configuration, arguments.levels)
    if arguments.format != "text":
        for note in notes:
            _print(note, sys.stderr)
    _print(text.rstrip("\n"), sys.stdout)
    return DONE


def _check(arguments: argparse.Namespace) -> int:
    from .atoms.check import check
    from .atoms.label import parse_label
    from .formats.report import check_report
    from .ions import resolve

    *leading, last = arguments.words
    numbered = any(word[:1].isdigit() or word.startswith("[") for word in leading)
    if numbered and len(last) == 1 and last.islower():
        raise ConfigurationError(
            f"“{last}” could be a subshell or the start of the label. "
            f"Write {last}1 for a subshell, or put the label in quotes."
        )
    configuration, notes = resolve(" ".join(arguments.words))
    verdict = check(configuration, parse_label(arguments.label))
    _print(check_report(configuration, notes, verdict), sys.stdout)
    return DONE if verdict.occurrences else NOT_ALLOWED


def _warn(line: str) -> None:
    _print(f"sitegen: {line}", sys.stderr)


def _print(text: str, stream: TextIO) -> None:
    try:
        text.encode(stream.encoding or "utf-8")
    except UnicodeEncodeError:
        text = to_ascii(text)
    try:
        print(text, file=stream, flush=True)
    except BrokenPipeError:
        # The reader has all it wants. Without this, Python complains again as it exits.
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
