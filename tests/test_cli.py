"""What all commands have in common."""

import csv
import os
import subprocess
import sys
from importlib.metadata import version

import pytest

from tests.published import H11, read_compact

SITEGEN = [sys.executable, "-m", "sitegen"]


def test_version(run):
    assert run("--version") == (0, f"sitegen {version('sitegen')}\n", "")


def test_options_may_stand_between_words(run):
    assert run("terms", "3d5", "--levels", "4s") == run("terms", "3d5 4s", "--levels")


@pytest.mark.parametrize(
    "words",
    [
        [],
        ["terms"],
        ["terms", "2p7"],
        ["terms", "2p\n\udcff"],
        ["terms", "p2", "--format", "xml"],
        ["terms", "p2", "--level-list"],
        ["check", "p2"],
        ["check", "p2", "triplet"],
        ["terms", "2p2", "--coupling", "jj"],
        ["terms", "2p3/2", "--coupling", "jK"],
        ["terms", "d2", "--group", "X9"],
        ["terms", "t2g3", "--group", "D4h"],
        ["terms", "2p2 3P -> 1D"],
        ["transition", "3P"],
        ["build", "--max-l", "11"],
        ["build", "--max-l", "-1"],
        ["build", "--jobs", "0"],
        ["build", "--base-url", "example.org"],
        ["build", "--base-url", "https://example.org/?page"],
        ["build", "--base-url", "http://["],
        ["build", "--content", "no-such-folder"],
        ["serve", "--port", "70000"],
    ],
)
def test_bad_input_gets_a_line_or_two(run, words):
    status, out, err = run(*words)
    assert (status, out) == (2, "")
    assert 1 <= len(err.splitlines()) <= 2


@pytest.mark.parametrize("encoding", ["ascii", "latin-1", "cp437"])
def test_a_terminal_that_is_not_utf8(encoding):
    environment = os.environ | {"PYTHONIOENCODING": encoding}
    out = subprocess.check_output([*SITEGEN, "terms", "h11"], env=environment).decode("ascii")
    assert read_compact(out[out.index("Terms") : out.index("Total")]) == read_compact(H11)


def test_a_closed_pipe():
    reader, writer = os.pipe()
    os.close(reader)
    with os.fdopen(writer) as pipe:
        done = subprocess.run([*SITEGEN, "terms", "h11"], stdout=pipe, stderr=subprocess.PIPE)
    assert (done.returncode, done.stderr) == (0, b"")


@pytest.mark.parametrize(
    ("command", "rows"),
    [
        ("energies p2", 6),
        ("parentage p3", 6),
        ("field d2 --delta 9000 --B 800", 11),
        ("levels p2 --set F2=1000", 5),
        ("integrals Fe3+", 9),
    ],
)
def test_text_and_csv(run, command, rows):
    assert run(*command.split())[1].startswith("Read as")
    header, *table = csv.reader(run(*command.split(), "--format", "csv")[1].splitlines())
    assert [len(row) for row in table] == [len(header)] * rows


@pytest.mark.parametrize(
    ("command", "words"),
    [
        ("energies 4f7 5f7 5g9 6h11", "limit"),
        ("parentage 2p 3d", "one"),
        ("parentage g2", "f shell"),
        ("terms d2 --group X", "Oh, Td"),
        ("field f2 --delta 1000 --B 500", "d1 to d9"),
        ("field d3 --delta 17400", "--B"),
        ("field d3 --delta 17,4 --B 700", "comma"),
        ("field d3 --delta -17400 --B 700", "negative"),
        ("field d3 --delta 17400 --B 700 --geometry flat", "octahedral or tetrahedral"),
        ("field d3 --delta 17400 --Dq 1740 --B 700", "either"),
        ("field d3 --delta 17400 --B 700 --C 99B", "usually 4 to 5"),
        ("field Zn2+ --bands 17400", "no d–d bands"),
        ("levels Fe II", "several open subshells"),
        ("levels d2 --predicted", "for an ion"),
        ("levels Db3+", "--set F2=72000 F4=44000"),
        ("levels d2 --set F2=50000 B=700", "not both"),
        ("levels d2 --set F2=50000 F_2=1000", "one parameter"),
        ("levels d2 --set F2=500nm", "a unit such as eV"),
        ("levels f2 --set B=700", "no parameter of the f shell"),
        ("levels d2 --set zeta=4B", "multiple of B"),
        ("integrals 3d5", "Name an atom or ion"),
        ("integrals Fe3+ 3d4", "do not make up"),
        ("integrals Cl-", "negative ion"),
        ("integrals Rf", "1 to 103"),
        ("levels Na+", "one open"),
        ("levels d2 --set F6=1", "F2, F4, zeta, alpha"),
        ("levels d2 --set F2=1,5", "comma"),
        ("levels d2 --set F2=1 f2=2", "twice"),
    ],
)
def test_refusals(run, command, words):
    status, out, err = run(*command.split())
    assert (status, out) == (2, "")
    assert words in err


@pytest.mark.parametrize("command", ["terms d3 --group Oh", "energies d3", "parentage d3"])
def test_exact_commands_import_no_numpy(command):
    script = (
        "import sys, sitegen.cli; sitegen.cli.main(sys.argv[1:]); print('numpy' in sys.modules)"
    )
    out = subprocess.check_output([sys.executable, "-c", script, *command.split()])
    assert out.split()[-1] == b"False"
