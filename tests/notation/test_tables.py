"""Tables of data, as people, spreadsheets and NIST save them."""

import csv
import io

import pytest

from sitegen.ions.lanthanides import load_lanthanides
from sitegen.ions.observed_levels import load_observed
from sitegen.notation.sources import BuildError, bundled
from tests.conftest import OXYGEN_LEVELS

ENERGIES = [0, 113.178, 306.174, 20273.27, 43185.74]
HEADER, *ROWS = OXYGEN_LEVELS.splitlines()
EXPORT = [
    ("2s2.2p2", "3P", "0", "", "0.000", "", "0", "L7288"),
    ("2s2.2p2", "3P", "1", "", "113.178", "", "0.002", ""),
    ("2s2.2p2", "3P", "2", "[", "306.174", "]", "", ""),
    ("2s2.2p2", "1D", "2", "", "20273.27", "+x", "", ""),
    ("2s2.2p2", "1S?", "0", "", "43185.74", "", "", ""),
    ("2s.2p3", "5S*", "2", "", "60324.79", "", "", ""),
    ("O IV (2s2.2p 2P*<1/2>)", "Limit", "---", "", "443085.0", "", "2.0", ""),
]


def observed(row):
    return row.energy if row.is_observation else None


@pytest.fixture
def read(tmp_path):
    """The one ion's rows, and the notes."""

    def read(text):
        (path := tmp_path / "levels.csv").write_bytes(
            text if isinstance(text, bytes) else text.encode()
        )
        notes = []
        [rows] = load_observed(path, note=notes.append).values()
        return rows, " ".join(notes)

    return read


def continental(text):
    return text.replace(",", ";").replace(".", ",")


def nist_export(cell, delimiter=","):
    header = "Configuration,Term,J,Prefix,Level (cm-1),Suffix,Uncertainty (cm-1),Reference"
    rows = [header.split(","), *([cell.format(text) for text in row] for row in EXPORT)]
    return "".join(delimiter.join(row) + "\n" for row in rows)


@pytest.mark.parametrize(
    "save",
    [
        continental,
        lambda text: text.replace(",", "\t"),
        lambda text: "\ufeff" + text.replace("\n", ",,\r\n") + ",,,,\r\n",
        lambda text: "\n".join(
            ",".join(f'"{x}"' for x in row.split(",")[::-1]) for row in text.split()
        ),
        lambda text: text.replace("20273.27", '"20,273.27"').replace("symbol", "Symbol "),
        lambda text: continental(text).replace("20273,27", "20.273,27"),
        lambda text: text.replace("O,2,", "o,2.0,"),
        lambda text: "Levels of O III, measured in 2020\n\nSheet 1,,,,,\n" + text,
        lambda text: text.replace("source\n", "source\n,,,,(cm⁻¹),\n"),
        lambda text: text.replace("source\n", "source\n,-,,,-,\n"),
        lambda text: text.replace("energy", "Energy / cm-1"),
        lambda text: text.replace("178,NIST", '178,"NIST,\n# 2024\n\nedition"'),
        lambda text: text.replace("178,NIST", '178,"NIST').replace("174,NIST", '174,NIST 5"'),
        lambda text: text.replace("113.178", '="113.178"'),
    ],
)
def test_as_spreadsheets_save_it(read, save):
    rows, notes = read(save(OXYGEN_LEVELS))
    assert ([observed(row) for row in rows], notes) == (ENERGIES, "")
    assert [row.two_j for row in rows] == [0, 2, 4, 4, 0]


@pytest.mark.parametrize("name", ["observed_levels.csv", "lanthanides.csv"])
def test_the_built_in_tables_with_semicolons_and_decimal_commas(tmp_path, name):
    original, saved = bundled("content") / name, io.StringIO()
    lines = (x for x in original.read_text(encoding="utf-8").splitlines() if x[0] != "#")
    for row in csv.reader(lines):
        cells = [x.replace(".", ",") if x.strip("[(-")[:1].isdigit() else x for x in row]
        csv.writer(saved, delimiter=";").writerow(cells)
    (tmp_path / name).write_text(saved.getvalue(), encoding="utf-8")
    load = load_observed if name.startswith("observed") else load_lanthanides
    assert "16,40" in saved.getvalue() or "16,23" in saved.getvalue()
    assert load(tmp_path / name) == load(original)


@pytest.mark.parametrize(
    ("text", "energy", "words"),
    [
        (OXYGEN_LEVELS + 'O,2,1D,2,"20,273",Me', 20273, "taken to part thousands"),
        (continental(OXYGEN_LEVELS) + "O;2;1D;2;20.273;Me", 20.273, "to be a decimal point"),
        (continental(OXYGEN_LEVELS) + "O;2;;2;1.000,5;Me\nO;2;;2;20.273;Me", 20273, "thousands"),
    ],
)
def test_a_number_with_two_readings_follows_the_file_and_says_so(read, text, energy, words):
    rows, notes = read(text)
    assert (rows[-1].energy, words in notes) == (energy, True)


def test_windows_1252_is_read_with_a_note(read):
    rows, notes = read(OXYGEN_LEVELS.replace("178,NIST", "178,Edlén").encode("cp1252"))
    assert (rows[1].source, "levels.csv:3" in notes, "Windows-1252" in notes) == (
        "Edlén",
        True,
        True,
    )
    with pytest.raises(BuildError, match="not UTF-8"):
        read(OXYGEN_LEVELS.replace("NIST", "Edlén").encode() + b"O,2,,1,5,\xe9")


@pytest.mark.parametrize(
    ("cell", "delimiter"), [('"=""{}"""', ","), ('="{}"', ","), ('"{}"', "\t")]
)
def test_nists_own_export(read, cell, delimiter):
    rows, notes = read("O III\n" + nist_export(cell, delimiter))
    assert [(row.typed, observed(row), row.source) for row in rows] == [
        ("0.000", 0, "NIST"),
        ("113.178", 113.178, "NIST"),
        ("[306.174]", None, "NIST"),
        ("20273.27+x", None, "NIST"),
        ("43185.74?", None, "NIST"),
    ]
    assert "levels.csv:8: rows left out" in notes


def test_brackets_in_columns_of_their_own(read):
    marked = [f"{row},,," for row in ROWS[:-1]] + [f"{ROWS[-1]},[,]"]
    rows, _ = read("\n".join([f"{HEADER},Prefix,Suffix", *marked]))
    assert [observed(row) for row in rows] == [*ENERGIES[:-1], None]


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        (OXYGEN_LEVELS + "Xx,2,3P,0,0,Me", 7, "no element"),
        (OXYGEN_LEVELS + "O,8,3P,0,0,Me", 7, "charge"),
        (OXYGEN_LEVELS + "O,2,3P,03-Feb,0,Me", 7, "spreadsheet"),
        (OXYGEN_LEVELS + "O,2,3P,0,20,273,Me", 7, "expected 6 fields"),
        (OXYGEN_LEVELS + "O,2,3P,0,n/a,Me", 7, "'n/a' is no number"),
        (OXYGEN_LEVELS + "O,2,3P,0,0,", 7, "source"),
        pytest.param(OXYGEN_LEVELS + f'O,2,3P,0,0,"{"x" * 200_000}"', 7, "the limit is", id="long"),
        (f'{HEADER}\nO,2,3P,0,0,Me\nO,2,3P,1,"113,178",Me', 3, "two readings"),
        (OXYGEN_LEVELS.replace("energy", "energy (eV)"), 1, "must be in cm"),
        (OXYGEN_LEVELS.replace("source\n", "source\n,,,,eV,\n"), 1, "must be in cm"),
        ("A title\n" + OXYGEN_LEVELS.replace("energy", "E"), 2, "column named energy"),
        (OXYGEN_LEVELS.replace("source", "source,source"), 1, "column named source"),
        (nist_export("{}"), 1, "which ion"),
    ],
)
def test_a_mistake_is_reported_with_its_line(read, text, line, words):
    with pytest.raises(BuildError, match=f"levels.csv:{line}: .*{words}"):
        read(text)
