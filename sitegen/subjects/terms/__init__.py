"""Which terms and levels can a configuration have? The tables, the elements and the calculator.

The counting itself is in `atoms/counting/`. Read `pages.py` first, then `subshell.py` for the page
of one l^N and `elements.py` for the periodic table. `command.py` and `check.py` are the commands;
`report.py`, `records.py`, `jj.py`, `lone_term.py`, `strong_field.py` and `point_groups.py` word
their answers. `scripts.py` has what the calculator looks up, and `insets.py` the tables
that Markdown may call for.
"""

from ...site.subject import Command, Subject

SUBJECT = Subject(
    "terms",
    offer=f"{__name__}.pages:offer",
    commands=(
        Command(
            "terms", "print the terms of a configuration, atom or ion", f"{__name__}.command:define"
        ),
        Command("check", "say whether a term or level can occur", f"{__name__}.check:define"),
    ),
    is_always_built=True,
)
