"""Write the table of Hartree–Fock integrals for every ground configuration. It takes a minute.

python -m tools.make_ground_integrals

Then run tools.make_scaling, which builds on it.
"""

import os
from collections.abc import Mapping
from functools import partial

from sitegen.atoms.configuration import Configuration
from sitegen.ions import ground_states
from sitegen.ions.integrals import INTEGRALS_COLUMNS, INTEGRALS_PATH, key_of
from sitegen.notation.sources import bundled
from sitegen.pipeline.workers import just_call, started_workers
from sitegen.spectra.radial.integrals import integrals_of
from sitegen.spectra.radial.result import HIGHEST_Z, RadialIntegrals

HEADER = """\
# Scalar relativistic Hartree–Fock for the ground configurations in content/ground_states.csv.
# Integrals are in cm⁻¹, total energies in hartree and moments in bohr.
# Written by tools/make_ground_integrals.py; do not edit. Every build recomputes a sample.
"""


def row(Z: int, whole: Configuration, found: RadialIntegrals) -> str:
    values = f"{found.total_energy:.7g}", _cell(found.integrals), _cell(found.moments)
    return ",".join([*key_of(Z, whole), *values])


def _cell(values: Mapping[str, float]) -> str:
    return " ".join(f"{name.replace(',', ';')}={value:.6g}" for name, value in values.items())


def main() -> None:
    states = ground_states.load_ground_states(bundled("content") / ground_states.GROUND_STATES_FILE)
    wanted = [(ion.Z, state.configuration) for ion, state in states.items() if ion.Z <= HIGHEST_Z]
    calls = [partial(integrals_of, Z, whole) for Z, whole in wanted]
    # Two at the least: this process has numpy already, with as many threads as it chose.
    with started_workers(None, max(os.cpu_count() or 1, 2)) as workers:
        results = workers.map(just_call, calls)
        rows = [row(*case, found) for case, found in zip(wanted, results, strict=True)]
    lines = "\n".join([",".join(INTEGRALS_COLUMNS), *rows])
    INTEGRALS_PATH.write_text(f"{HEADER}{lines}\n", encoding="utf-8")
    print(f"Wrote {len(rows)} configurations to {INTEGRALS_PATH}")


if __name__ == "__main__":
    main()
