"""The radial integrals of one element's ions, as its page shows and offers them."""

from collections.abc import Mapping

from ...atoms.elements import Species
from ...formats.integrals import figures, integrals_csv
from ...reference.ground_states import GroundState
from ...spectra.radial.result import within
from ..ions.coverage import Coverage

States = Mapping[Species, GroundState]


def integrals_view(states: States, coverage: Coverage) -> dict[str, object]:
    """A row for each open p, d or f subshell."""
    found = [
        (species, subshell, within(coverage.integrals[species], subshell))
        for species, state in states.items()
        for subshell in state.configuration.open_subshells
        if subshell.ell and species in coverage.integrals
    ]
    ranks = [k for k in (2, 4, 6) if any(f"F{k}" in own for _, _, own in found)]
    names = [*(f"F{k}" for k in ranks), "zeta", "r2"]
    return {
        "slater_ranks": ranks,
        "integrals": [
            (
                species.spectrum,
                str(subshell),
                [figures(own[x], 4) if x in own else "" for x in names],
            )
            for species, subshell, own in found
        ],
    }


def integral_files(states: States, coverage: Coverage) -> dict[str, str]:
    every = [coverage.integrals[species] for species in states if species in coverage.integrals]
    return {"integrals.csv": integrals_csv(every)} if every else {}
