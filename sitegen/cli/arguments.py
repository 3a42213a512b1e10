"""The commands and their options."""

import argparse
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import NoReturn

from .. import __version__
from .console import BAD_INPUT


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        self.exit(BAD_INPUT, f"sitegen: {message}\nTry '{self.prog} --help'.\n")


def parse(argv: Sequence[str] | None) -> argparse.Namespace:
    parser = _parser()
    words = sys.argv[1:] if argv is None else argv
    arguments, rest = parser.parse_known_args(["→" if word == "->" else word for word in words])
    # argparse leaves over the words that follow an option, as in "terms 3d5 --levels 4s".
    if (
        arguments.command != "check"
        and "words" in arguments
        and not any(word.startswith("-") for word in rest)
    ):
        arguments.words += rest
    elif rest:
        parser.error(f"unrecognized arguments: {' '.join(rest)}")
    return arguments


def _parser() -> argparse.ArgumentParser:
    parser = _Parser(prog="sitegen", description="LS terms of atomic configurations.")
    parser.add_argument("--version", action="version", version=f"sitegen {__version__}")
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")

    build = commands.add_parser("build", help="write the site")
    build.add_argument("--output", type=Path, default="_site", metavar="DIR", help="default: _site")
    build.add_argument(
        "--base-url", default="", metavar="URL", help="where the site will be published"
    )

    serve = commands.add_parser("serve", help="preview the site, rebuilding on change")
    serve.add_argument("--port", type=int, default=8000, metavar="N", help="default: 8000")

    for command in (build, serve):
        command.add_argument(
            "--max-l", type=int, default=5, metavar="L", help="last shell, 0 to 10; default: 5"
        )
        for folder in ("content", "templates"):
            command.add_argument(
                f"--{folder}",
                type=Path,
                metavar="DIR",
                help=f"default: ./{folder} in a site, else the built-in one",
            )

    terms = commands.add_parser("terms", help="print the terms of a configuration, atom or ion")
    terms.add_argument("words", nargs="*", metavar="CONFIGURATION", help="3d5 4s, or Fe3+")
    terms.add_argument("--format", choices=("text", "json", "csv", "latex"), default="text")
    terms.add_argument("--levels", action="store_true", help="add the J levels")
    terms.add_argument(
        "--parents", action="store_true", help="in text, list parent terms even if they are many"
    )

    terms.add_argument(
        "--coupling",
        type=lambda name: name.lower().replace("k", "K"),
        choices=("jj", "jK"),
        help="list the levels of a core and one outer electron in this notation",
    )
    terms.add_argument("--group", metavar="NAME", help="split the terms in a point group: Oh, D4h")

    transition = commands.add_parser("transition", help="apply the selection rules to two levels")
    transition.add_argument("words", nargs="+", metavar="LEVEL", help="'2p2 1D2' '2p2 3P2'")
    transition.add_argument("--format", choices=("text", "json"), default="text")

    check = commands.add_parser("check", help="say whether a term or level can occur")
    check.add_argument("words", nargs="+", metavar="CONFIGURATION", help="2p2, or C I")
    check.add_argument("label", metavar="LABEL", help="3P, 2P*3/2, 2[5/2]3 or (3/2,1/2)2")
    return parser
