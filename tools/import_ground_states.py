"""Write content/ground_states.csv from the database in the PyPI package mendeleev.

pip download --no-deps mendeleev==1.3.0
python tools/import_ground_states.py mendeleev-1.3.0-py3-none-any.whl
"""

import argparse
import csv
import sqlite3
import zipfile
from contextlib import closing
from pathlib import Path

TARGET = Path(__file__).resolve().parents[1] / "content" / "ground_states.csv"

HEADER = """\
# Ground configurations and ground levels of atoms and positive ions.
# Source NIST: A. Kramida, Yu. Ralchenko, J. Reader and NIST ASD Team, NIST Atomic Spectra
# Database, doi:10.18434/T4W30F, by way of mendeleev {version} (L. Mentel, MIT licence).
# Levels keep NIST's spelling: * is odd parity, <...> is J, and a blank is not known.
# Source predicted: mendeleev's configuration for a neutral atom that NIST does not list.
# Written by tools/import_ground_states.py.
"""

QUERY = """
SELECT atomic_number, symbol, ion_charge, ground_shells, ground_level, 'NIST'
FROM ionizationenergies JOIN elements USING (atomic_number)
UNION ALL
SELECT atomic_number, symbol, 0, electronic_configuration, NULL, 'predicted' FROM elements
WHERE atomic_number NOT IN (SELECT atomic_number FROM ionizationenergies WHERE ion_charge = 0)
ORDER BY 1, 3
"""


def main() -> None:
    parser = argparse.ArgumentParser(description="Write content/ground_states.csv.")
    parser.add_argument("wheel", type=Path, help="the mendeleev wheel")
    wheel = parser.parse_args().wheel
    with zipfile.ZipFile(wheel) as archive, closing(sqlite3.connect(":memory:")) as database:
        database.deserialize(archive.read("mendeleev/elements.db"))
        rows = database.execute(QUERY).fetchall()
    with TARGET.open("w", encoding="utf-8", newline="") as file:
        file.write(HEADER.format(version=wheel.name.split("-")[1]))
        writer = csv.writer(file, lineterminator="\n")
        writer.writerow(("symbol", "charge", "configuration", "level", "source"))
        for _, symbol, charge, shells, level, source in rows:
            level = " ".join((level or "").split())
            writer.writerow((symbol, charge, shells.replace(".", " "), level, source))
    print(f"Wrote {len(rows)} entries to {TARGET}")


if __name__ == "__main__":
    main()
