"""The second routes by which a build checks its numbers before it renders any."""

from collections.abc import Callable, Hashable
from typing import Any

from ..atoms.counting import verification
from ..atoms.energies.verification import verify_matrices, verify_parentage
from ..ions.verification import SAMPLE, verify_stored
from ..spectra.cubic_field.verification import verify_field
from ..spectra.free_ion.verification import verify_elements, verify_levels
from .content import Content
from .energies.pages import with_tab
from .progress import Progress
from .prose.insets import RULE_ELLS
from .terms.jj import TWO_J_VALUES
from .terms.pages import subshells_up_to

Check = tuple[Callable[[Any], None], Hashable]


def check_numbers(content: Content, max_l: int, progress: Progress, passed: set[Check]) -> None:
    """Checks that are in `passed` are skipped, and the others are added to it."""
    subshells = subshells_up_to(max_l)
    atoms = (state for species, state in content.ground_states.items() if not species.charge)
    tasks: dict[str, list[Check]] = {
        "Checking tables": [
            *((verification.verify_subshell, subshell) for subshell in subshells),
            *((verification.verify_rules, ell) for ell in RULE_ELLS),
            *((verification.verify_j_shell, two_j) for two_j in TWO_J_VALUES),
            *((verification.verify_terms, state.configuration) for state in atoms),
        ],
        "Checking energies": [(verify_matrices, x) for x in with_tab(subshells, "Energies")],
        "Checking parentage": [(verify_parentage, x) for x in with_tab(subshells, "Parentage")],
        "Checking matrix elements": [
            (verify_elements, x) for x in with_tab(subshells, "Parentage") if x.electrons > 2
        ],
        "Checking ligand fields": [(verify_field, x) for x in with_tab(subshells, "Ligand field")],
        "Checking levels": [
            (verify_levels, x) for x in subshells if 1 <= x.ell <= 3 and x.particles
        ],
        "Checking radial integrals": [(verify_stored, case) for case in SAMPLE],
    }
    for name, checks in tasks.items():
        for verify, subject in progress(name, [check for check in checks if check not in passed]):
            verify(subject)
            passed.add((verify, subject))
