"""What are the states of d electrons among ligands, and which Δ and B do a complex's bands give?

The states are computed in `spectra/cubic_field/`. For the fit, read `measurement.py` (what is
typed), `assignments.py`, `fit.py` and `complexes.py` (what is usual for an ion); `report.py` words
it. `command.py`, `pages.py`, `diagram.py` and `scripts.py` present both.
"""

from ...site.subject import Command, Subject

SUBJECT = Subject(
    "ligand-field",
    offer=f"{__name__}.pages:offer",
    commands=(
        Command(
            "field",
            "print the states of d electrons in a ligand field",
            f"{__name__}.command:define",
        ),
    ),
)
