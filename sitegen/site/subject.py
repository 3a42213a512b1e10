"""How a subject makes itself known. Every command loads this, so it imports nothing heavy.

A function is named as "module:function", and its module is imported only when it is needed.
"""

from typing import NamedTuple


class Command(NamedTuple):
    """A word of the command line, as in `sitegen terms`."""

    name: str
    summary: str  # for --help
    define: str  # a function that gives a parser the options, and the function to `run`


class Subject(NamedTuple):
    """A part of the site that its owner may leave out, with the commands that belong to it."""

    name: str  # as in --subjects
    offer: str  # a function from the `Site` to the subject's `Offer`
    commands: tuple[Command, ...] = ()
    needs: tuple[str, ...] = ()  # the subjects that are built with it
    is_always_built: bool = False
