"""The verdict on a transition."""

from ..atoms.rules.selection import KINDS, RULES, Side
from ..atoms.rules.transitions import Transition
from .columns import field, heading, table
from .records import SCHEMA, Record, label_field
from .text import with_core

_WORDS = {True: "yes", False: "no", None: "not checked"}


def transition_text(transition: Transition) -> str:
    sides, selection, notes = transition
    rows = [["", *KINDS]] + [
        [name, *(_WORDS[outcomes[place]] for outcomes in selection.outcomes.values())]
        for place, (name, _, _) in enumerate(RULES)
    ]
    head, *lines = table(rows, "<<<<")
    rigorous = sum(is_rigorous for _, is_rigorous, _ in RULES)
    broken = [
        f"{kind}, {name}: the rule is “{asks[column]}”"
        for column, (kind, outcomes) in enumerate(selection.outcomes.items())
        for (name, _, asks), passes in zip(RULES, outcomes, strict=True)
        if passes is False
    ]
    return "\n".join(
        heading(" → ".join(map(_name, sides)), notes)
        + field("Verdict", [selection.summary])
        + field("Passes", [head], wrap=False)
        + field("Rigorous", lines[:rigorous], wrap=False)
        + field("LS only", lines[rigorous:], wrap=False)
        + field("Broken", broken)
    )


def transition_record(transition: Transition) -> Record:
    sides, selection, _ = transition
    return {
        "schema": SCHEMA,
        "levels": [
            {
                "configuration": side.configuration and side.configuration.spelling,
                "label": label_field(side.label),
            }
            for side in sides
        ],
        "rigorous": selection.rigorous,
        "ls": selection.ls,
        "summary": selection.summary,
        "rules": [
            {"kind": kind, "rule": name, "rigorous": is_rigorous, "passes": passes}
            for kind, outcomes in selection.outcomes.items()
            for (name, is_rigorous, _), passes in zip(RULES, outcomes, strict=True)
        ],
    }


def _name(side: Side) -> str:
    return (
        f"{with_core(side.configuration)} {side.label}" if side.configuration else str(side.label)
    )
