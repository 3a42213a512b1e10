"""The command line: it finds a command and runs it. Only that command's modules are imported."""

import argparse
import sys
from collections.abc import Sequence
from pkgutil import resolve_name
from typing import NoReturn

from . import __version__, pipeline, subjects
from .atoms.errors import ConfigurationError, MismatchError
from .notation.console import BAD_INPUT, INTERRUPTED, warn
from .notation.sources import BuildError
from .pipeline.threads import use_one_blas_thread


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        self.exit(BAD_INPUT, f"sitegen: {message}\nTry '{self.prog} --help'.\n")


def main(argv: Sequence[str] | None = None) -> int:
    use_one_blas_thread()
    try:
        arguments = _parse(sys.argv[1:] if argv is None else argv)
        status: int = arguments.run(arguments)
    except (ConfigurationError, BuildError, MismatchError) as error:
        warn(str(error))
        return BAD_INPUT
    except KeyboardInterrupt:
        return INTERRUPTED
    return status


def _parse(argv: Sequence[str]) -> argparse.Namespace:
    words = ["→" if word == "->" else word for word in argv]  # argparse takes -> for an option
    parser = _Parser(prog="sitegen", description="Terms and levels of atomic configurations.")
    parser.add_argument("--version", action="version", version=f"sitegen {__version__}")
    choices = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")
    commands = list(pipeline.COMMANDS)
    for subject in subjects.listed().values():
        commands += subject.commands
    typed = next((word for word in words if not word.startswith("-")), None)
    for name, summary, define in commands:
        own_parser = choices.add_parser(name, help=summary, description=summary)
        if name == typed:
            resolve_name(define)(own_parser)
    arguments, rest = parser.parse_known_args(words)
    # argparse leaves over the words that follow an option, as in "terms 3d5 --levels 4s".
    if "words_follow_options" in arguments and not any(word.startswith("-") for word in rest):
        arguments.words += rest
    elif rest:
        parser.error(f"unrecognized arguments: {' '.join(rest)}")
    return arguments
