// An ion's levels and matrix elements, as sitegen/subjects/judd_ofelt/scripts.py wrote them.

import { makeSpecies } from "../shared/atoms/elements.js";
import { load } from "../shared/site/load.js";

/** A level's `weights` are by "multiplicity,L". */
export async function loadElements(name) {
  const { species, source, levels, squares } = await load(name);
  return {
    species: makeSpecies(...species),
    source,
    levels: levels.map(([name, twoJ, energy, weights]) => ({
      name,
      twoJ,
      energy,
      weights: new Map(
        weights.map(([multiplicity, L, weight]) => [`${multiplicity},${L}`, weight]),
      ),
    })),
    squares,
    between: (one, other) => squares[Math.max(one, other)][Math.min(one, other)],
  };
}
