"""Write the factors that scale Hartree–Fock integrals, and the errors of the levels they predict.

python -m tools.make_scaling

They come from the fits to content/observed_levels.csv, and from content/lanthanides.csv.
"""

import json
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from itertools import product
from statistics import median
from typing import NamedTuple

import numpy as np

from sitegen.atoms.configuration import Subshell
from sitegen.atoms.elements import Species
from sitegen.ions import ground_states
from sitegen.ions.ground_states import open_subshell
from sitegen.ions.integrals import ground_integrals
from sitegen.ions.level_tables import LevelTables, load_level_tables
from sitegen.ions.model import Model, compared_model, fitted_model
from sitegen.ions.prediction import SCALING_PATH, Accuracy, Scaling, scaled
from sitegen.notation.sources import bundled
from sitegen.spectra.free_ion.parameters import parameter_names, slater_ranks
from sitegen.spectra.radial.result import within

FIRST_FACTORS = (0.9, 0.3)  # a fit needs a prediction, so the two take turns from here
TURNS = 3
# As the charge grows, correlation fades and the factor nears this. It counts as one more ion.
AT_HIGH_CHARGE = 0.92
CHARGES = (range(2), range(2, 5), range(5, 103))  # an error is measured for each of these
FEWEST_IONS = 3


class Ion(NamedTuple):
    species: Species
    subshell: Subshell
    integrals: Mapping[str, float]

    def predicted(self, factors: Scaling) -> tuple[tuple[str, float], ...]:
        return tuple(scaled(self.integrals, self.subshell, self.species.charge, factors).items())


class Fitted(NamedTuple):
    """`parameters` are None unless they are sound and rest on observation."""

    ion: Ion
    model: Model | None
    parameters: Mapping[str, float] | None


def observed_ions(tables: LevelTables) -> dict[str, list[Ion]]:
    states = ground_states.load_ground_states(bundled("content") / ground_states.GROUND_STATES_FILE)
    by_shell = defaultdict(list)
    for species in sorted({*tables.listed, *tables.published}):
        ground = states[species].configuration
        if subshell := open_subshell(ground):
            integrals = within(ground_integrals(species, ground), subshell)
            by_shell[subshell.name].append(Ion(species, subshell, integrals))
    return by_shell


def fitted(ion: Ion, factors: Scaling, tables: LevelTables) -> Fitted:
    listed = tables.listed.get(ion.species, ())
    model = fitted_model(ion.subshell, ion.species.charge, ion.predicted(factors), listed)
    if ion.subshell.particles == 1:
        return Fitted(ion, model, None)
    if published := tables.published.get(ion.species):
        return Fitted(ion, model, dict(published.parameters))
    counts = model and model.is_tested and not model.doubts and "F2" not in model.loose
    return Fitted(ion, model, model.parameters if model and counts else None)


def factors_from(ell: int, fits: Iterable[Fitted]) -> Scaling:
    known = [(fit.ion, fit.parameters) for fit in fits if fit.parameters]
    terms = [(1, 0), *((1, -1 / (ion.species.charge + 2)) for ion, _ in known)]
    slater = {}
    for name in slater_ranks(ell):
        ratios = [AT_HIGH_CHARGE, *(own[name] / ion.integrals[name] for ion, own in known)]
        a, b = np.linalg.lstsq(terms, ratios)[0].round(3).tolist()
        slater[name] = a, b
    of_f2 = {}
    # For f, Carnall's sets have the small terms too. A p shell's M⁰ is from Hartree–Fock.
    for name in parameter_names(3)[4:] if ell == 3 else ["alpha"]:
        if shares := [own[name] / own["F2"] for _, own in known if name in own]:
            of_f2[name] = float(f"{median(shares):.3g}")
    return Scaling(slater, of_f2)


def errors_of(fit: Fitted, factors: Scaling) -> Iterator[float]:
    """In per cent. Each observation stays with the level that the fit gave it."""
    assert fit.model
    predicted = compared_model(fit.ion.subshell, fit.ion.predicted(factors), ())
    ground_term = fit.model.levels[0].leading_term
    pairs = predicted._replace(observed=fit.model.observed).paired
    terms = {row: level.leading_term for level, row in fit.model.paired}
    for level, row in pairs:
        if row and row.energy and (fit.ion.subshell.particles == 1 or terms[row] != ground_term):
            yield 100 * abs(level.energy / row.energy - 1)


def accuracies(shell: str, errors: list[tuple[Ion, list[float]]]) -> Iterator[Accuracy]:
    for is_splitting, charges in product((False, True), CHARGES):
        group = [
            (ion.species.charge, own)
            for ion, own in errors
            if own
            and ion.species.charge in charges
            and (ion.subshell.particles == 1) == is_splitting
        ]
        if len(group) >= FEWEST_IONS:
            every = [error for _, own in group for error in own]
            middle, high = (float(f"{x:.2g}") for x in np.quantile(every, (0.5, 0.9)))
            lowest, highest = min(group)[0], max(group)[0]
            yield Accuracy(shell, is_splitting, lowest, highest, len(group), middle, high)


def calibration() -> dict[str, object]:
    tables = load_level_tables(bundled("content"))
    scalings, measured, outside = {}, [], []
    for shell, ions in sorted(observed_ions(tables).items()):
        ell = ions[0].subshell.ell
        factors = Scaling(dict.fromkeys(slater_ranks(ell), FIRST_FACTORS), {"alpha": 0.0})
        for _ in range(TURNS):
            fits = [fitted(ion, factors, tables) for ion in ions]
            if has_own := sum(bool(fit.parameters) for fit in fits) >= FEWEST_IONS:
                factors = factors_from(ell, fits)
        if not has_own:
            continue
        scalings[shell] = factors._asdict()
        errors = [
            (fit.ion, list(errors_of(fit, factors_from(ell, (x for x in fits if x is not fit)))))
            for fit in fits
            if fit.model
        ]
        measured += [x._asdict() for x in accuracies(shell, errors)]
        outside += [x for ion, own in errors for x in own if ion.subshell.particles > 1]
    return {
        "written_by": "tools/make_scaling.py; do not edit",
        "scalings": scalings,
        "accuracies": measured,
        "overall": (round(median(outside), 1), len(outside)),
    }


def main() -> None:
    SCALING_PATH.write_text(json.dumps(calibration(), indent=1) + "\n", encoding="utf-8")
    print(f"Wrote {SCALING_PATH}")


if __name__ == "__main__":
    main()
