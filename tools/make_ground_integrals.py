"""Write the table of Hartree–Fock integrals for every ground configuration. It takes minutes.

OPENBLAS_NUM_THREADS=1 python -m tools.make_ground_integrals

Then run tools.make_scaling, which builds on it.
"""

from collections.abc import Mapping
from multiprocessing import Pool

from sitegen.atoms.configuration import Configuration
from sitegen.reference import ground_integrals, ground_states
from sitegen.reference.sources import bundled
from sitegen.spectra.radial.integrals import integrals_of
from sitegen.spectra.radial.result import HIGHEST_Z

HEADER = """\
# Scalar relativistic Hartree–Fock for the ground configurations in content/ground_states.csv.
# Integrals are in cm⁻¹, total energies in hartree and moments in bohr.
# Written by tools/make_ground_integrals.py; do not edit. Every build recomputes a sample.
"""


def row(Z: int, whole: Configuration) -> str:
    found = integrals_of(Z, whole)
    values = f"{found.total_energy:.7g}", _cell(found.integrals), _cell(found.moments)
    return ",".join([*ground_integrals.key_of(Z, whole), *values])


def _cell(values: Mapping[str, float]) -> str:
    return " ".join(f"{name.replace(',', ';')}={value:.6g}" for name, value in values.items())


def main() -> None:
    states = ground_states.load_ground_states(bundled("content") / ground_states.FILE_NAME)
    wanted = [(ion.Z, state.configuration) for ion, state in states.items() if ion.Z <= HIGHEST_Z]
    with Pool() as pool:
        rows = pool.starmap(row, wanted, chunksize=20)
    lines = "\n".join([",".join(ground_integrals.COLUMNS), *rows])
    ground_integrals.PATH.write_text(f"{HEADER}{lines}\n", encoding="utf-8")
    print(f"Wrote {len(rows)} configurations to {ground_integrals.PATH}")


if __name__ == "__main__":
    main()
