"""Where do the terms lie? Exact electrostatic energies, and fractional parentage.

They are computed in `atoms/energies/`. Read `report.py` and `parentage.py`, which write them out
with `formulas.py`; then `command.py` and `pages.py`. `order.py` sets the terms against Hund's
rules, and `term_diagram.py` and `coupling.py` draw the figures.
"""

from ...site.subject import Command, Subject

SUBJECT = Subject(
    "energies",
    offer=f"{__name__}.pages:offer",
    commands=(
        Command(
            "energies",
            "print the exact electrostatic energies of the terms",
            f"{__name__}.command:define_energies",
        ),
        Command(
            "parentage",
            "print the coefficients of fractional parentage",
            f"{__name__}.command:define_parentage",
        ),
    ),
)
