"""What are a lanthanide's Ω₂, Ω₄ and Ω₆ in a host, and which rates and lifetimes follow?

Read `analysis.py` first, for it has the steps. `bands.py` reads the table, `assignment.py` finds
each band's levels among the ion's `elements.py`, `theory.py` has the formulas and the fit, and
`warnings.py` looks for mistakes. `report.py` words the result with `messages.py`, and
`command.py`, `pages.py`, `plot.py` and `scripts.py` present it.
"""

from ...site.subject import Command, Subject

SUBJECT = Subject(
    "judd-ofelt",
    offer=f"{__name__}.pages:offer",
    commands=(
        Command(
            "judd-ofelt",
            "fit a lanthanide's bands, and print its rates and lifetimes",
            f"{__name__}.command:define",
        ),
    ),
    needs=("levels",),
)
