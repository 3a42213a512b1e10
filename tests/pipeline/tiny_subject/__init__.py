"""A subject with one of everything. A project's file `mood` makes its last page fail or hang."""

import os
import time
from functools import partial
from pathlib import Path

from sitegen.atoms.errors import MismatchError
from sitegen.site.page import Addition, Offer, Page, Summary, Tab, Task, for_each
from sitegen.site.scripts import script_module
from sitegen.site.subject import Command, Subject

SUBJECT = Subject(
    "tiny", f"{__name__}:offer", (Command("square", "square a number", f"{__name__}:define"),)
)


def define(parser):
    parser.add_argument("number", type=int)
    parser.set_defaults(run=lambda arguments: print(square(arguments.number)) or 0)


def offer(site):
    mood = site.folder.parent / "mood"
    page = Page(
        "/p2/tiny/",
        "tiny.html",
        "Tiny",
        "A tiny page.",
        partial(view, mood),
        partial(dict, {"tiny.txt": "beside"}),
        Tab("Tiny", "/p2/"),
    )
    return Offer(
        pages=[page],
        additions=[Addition("/p2/", shouted)],
        script_data=[Task(partial(script_module, "tiny/constants.js", ANSWER=42))],
        summaries=[Summary(for_each(square, range(4)), total)],
        checks=[Task(partial(check, mood))],
    )


def square(number):
    return number**2


def total(squares):
    return {"/tiny.txt": " ".join(map(str, squares))}


def shouted(variables):
    return {"text": variables["text"] + "!"}


def check(mood):
    if mood.exists() and mood.read_text() == "wrong":
        raise MismatchError("the tiny numbers differ")


def view(mood):
    match mood.exists() and mood.read_text():
        case "raise":
            raise ZeroDivisionError("a fault in the subject")
        case "die":
            os._exit(1)
        case "wait":  # until the test has done its part, and takes this file away
            (waiting := Path(mood.parent, "waiting")).touch()
            while waiting.exists():
                time.sleep(0.02)
    return {"process": os.getpid()}
