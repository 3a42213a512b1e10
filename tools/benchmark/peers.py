"""Ligand fields beside the package tanabesugano, and a lanthanide's levels beside dieke."""

import json
import sys
from pathlib import Path

import numpy as np
from tanabesugano.cmd import CMDmain

from sitegen import spectra
from sitegen.spectra.cubic_field.states import curves
from sitegen.spectra.free_ion.parameters import magnetic_names

from .timing import compared, heading, milliseconds, python

DELTA, B, C, POINTS = 25_000, 860, 3850, 500
OUR_FIELD = f"-m sitegen field d5 --delta {DELTA} --B {B} --C {C}"
# Its least work: two points, no plot, no table saved, and the states at one field.
THEIR_FIELD = f"-d 5 -Dq {DELTA} -cut {DELTA} -B {B} 1 -C {C} 1 -n 2 -ndisp -ntxt"
THEIR_COMMAND = "from tanabesugano.cmd import cmd_line; cmd_line()"
DIEKE = """
import json, sys, dieke, numpy
_, matrices, *_ = dieke.read_crosswhite(6)
whole = sum(x * matrices[name.upper()] for name, x in json.loads(sys.argv[1]).items())
energies = numpy.linalg.eigvalsh(whole.toarray())
print((energies - energies[0]).tolist())
"""


def our_sweep() -> list[float]:
    lines = curves(5, np.linspace(0, DELTA, POINTS), B, C)
    return sorted(line.energies.tolist()[-1] for line in lines)


def their_sweep() -> list[float]:
    peer = CMDmain(Dq=DELTA / 10, B=B, C=C, nroots=POINTS, d_count=5)
    peer.calculation()
    return sorted(peer.df.iloc[:, 3:].to_numpy().tolist()[-1])


def require_alike(name: str, ours: list[float], theirs: list[float]) -> None:
    """Each peer has a few wrong levels of its own, so it is the typical one that must agree."""
    if len(ours) != len(theirs) or np.median(abs(np.subtract(ours, theirs))) > 1:
        sys.exit(f"{name} does not compute the same levels")


def peers(scratch: Path) -> bool:
    europium = json.loads(python("-m", "sitegen", "levels", "Eu3+", "--format", "json"))
    # dieke's magnetic terms follow another convention, so it is spared them.
    shared = {x: value for x, value in europium["parameters"].items() if x not in magnetic_names(3)}
    script = ("-c", DIEKE, json.dumps(shared))
    require_alike("tanabesugano", our_sweep(), their_sweep())
    require_alike(
        "dieke", [x.energy for x in spectra.levels(3, 6, **shared)], json.loads(python(*script))
    )
    heading("Task", "sitegen", "Peer", "Ratio", "Limit")
    sweeps = milliseconds(our_sweep, their_sweep, repeats=9)
    fields = milliseconds(
        lambda: python(*OUR_FIELD.split()),
        lambda: python("-c", THEIR_COMMAND, *THEIR_FIELD.split(), cwd=scratch),
        repeats=9,
    )
    levels = milliseconds(
        lambda: python("-m", "sitegen", "levels", "Eu3+"), lambda: python(*script), repeats=9
    )
    return all(
        [
            compared(f"d5 at {POINTS} points, tanabesugano", sweeps, 0.5),
            compared("sitegen field, tanabesugano", fields, 1),
            compared("sitegen levels Eu3+, dieke", levels, 2),
        ]
    )
