"""Where do the levels of a real ion lie, and what are its radial integrals?

The ion and its model come from `ions/`. Read `report.py`, then `command.py` with `slips.py`, which
notices miscopied parameters, and `pages.py` with the figures in `diagram.py` and `dieke.py`.
`integrals.py` is the command for Hartree–Fock, and `scripts.py` has what the pages look up.
"""

from ...site.subject import Command, Subject

SUBJECT = Subject(
    "levels",
    offer=f"{__name__}.pages:offer",
    commands=(
        Command(
            "levels", "print an ion's levels with spin-orbit coupling", f"{__name__}.command:define"
        ),
        Command(
            "integrals",
            "print an ion's radial integrals, by Hartree-Fock",
            f"{__name__}.integrals:define",
        ),
    ),
)
