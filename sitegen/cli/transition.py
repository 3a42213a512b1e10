"""sitegen transition"""

from argparse import Namespace

from ..atoms.rules.transitions import judge_transition, split_sides
from ..formats.transition import transition_record, transition_text
from ..ions.lookup import resolve
from .console import DONE, NOT_ALLOWED, show_result


def run(arguments: Namespace) -> int:
    words = arguments.words
    sides = split_sides(" ".join(words))
    if len(sides) == 1:  # no arrow: two quoted sides, or a configuration and a label for each
        sides = [" ".join(words[:2]), " ".join(words[2:])] if len(words) == 4 else words
    transition = judge_transition(sides, resolve)
    form = transition_text if arguments.format == "text" else transition_record
    show_result(form(transition), arguments.format, transition.notes)
    return DONE if transition.selection.ls else NOT_ALLOWED
