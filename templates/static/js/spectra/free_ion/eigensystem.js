// Mirrors sitegen/spectra/free_ion/eigensystem.py.

import { TIE } from "../constants.js";
import { eigen, sum } from "../eigen.js";

export function diagonalise(matrix) {
  const { values, vectors } = eigen(matrix, true);
  const runs = runsOfEquals([...values.keys()], (i) => values[i]);
  const own = (run) => run.map((i) => vectors[i]);
  return { values, vectors: runs.flatMap((run) => (run.length > 1 ? purest(own(run)) : own(run))) };
}

/** The items rise in energy. */
export function runsOfEquals(items, energyOf) {
  const tie = TIE * Math.max(...items.map((item) => Math.abs(energyOf(item))));
  const runs = [];
  for (const [place, item] of items.entries()) {
    if (!place || energyOf(item) - energyOf(items[place - 1]) > tie) runs.push([]);
    runs[runs.length - 1].push(item);
  }
  return runs;
}

function purest(vectors) {
  const places = [...vectors[0].keys()];
  let projector = places.map((i) => places.map((j) => sum(vectors.map((x) => x[i] * x[j]))));
  return vectors.map(() => {
    const weights = places.map((i) => projector[i][i]);
    const most = Math.max(...weights);
    const term = weights.findIndex((weight) => weight > most - TIE);
    const mixture = projector[term].map((x) => x / Math.sqrt(weights[term]));
    projector = projector.map((row, i) => row.map((x, j) => x - mixture[i] * mixture[j]));
    return mixture;
  });
}
