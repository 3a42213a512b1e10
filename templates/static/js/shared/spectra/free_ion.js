// Mirrors eigensystem.py, levels.py and terms.py in sitegen/spectra/free_ion/, on the matrices of
// one l^N.

import { DIGITS, SMALLEST_WEIGHT, TIE } from "./constants.js";
import { eigen, rising, sum } from "./eigen.js";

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

const rounded = (value) => Number(value.toFixed(DIGITS));

/**
 * `levels` rise from zero, each with the `weights` of the matrices' terms. `centres` are the terms'
 * energies with ζ left out, and a level's `origin` is the place among them of its leading one.
 */
export function freeIon({ terms, scalars, blocks }, parameters) {
  const whole = terms.map(() => terms.map(() => 0));
  for (const [name, entries] of Object.entries(scalars)) add(whole, entries, parameters[name] ?? 0);
  const centres = termCentres(terms, whole);
  const levels = blocks.flatMap(({ twoJ, places, tensors }) => {
    const matrix = part(whole, places);
    for (const [name, entries] of Object.entries(tensors))
      add(matrix, entries, parameters[name] ?? 0);
    const { values, vectors } = diagonalise(matrix);
    return vectors.map((vector, rank) => {
      const weights = vector.map((x, i) => ({ term: terms[places[i]], weight: x * x }));
      const overlaps = places.map((place) => {
        const { first, vector: own } = centres[place];
        const start = places.indexOf(first);
        return sum(own.map((x, i) => x * vector[start + i])) ** 2;
      });
      const [leading] = rising([...places.keys()], (i) => -overlaps[i], 9);
      const falling = weights
        .map(({ term, weight }) => ({ term, weight: rounded(weight) }))
        .sort((a, b) => b.weight - a.weight);
      return {
        twoJ,
        rank,
        energy: values[rank],
        g: twoJ ? rounded(1.5 + sum(weights.map(spinLessOrbit)) / (2 * twoJ * (twoJ + 2))) : null,
        weights: falling,
        leadingTerm: leadingTerm(falling),
        origin: places[leading],
      };
    });
  });
  levels.sort((a, b) => a.energy - b.energy);
  const inOrder = runsOfEquals(levels, (level) => level.energy).flatMap((run) =>
    run.sort((a, b) => a.twoJ - b.twoJ || a.rank - b.rank),
  );
  const lowest = levels[0].energy;
  for (const item of [...levels, ...centres]) item.energy -= lowest;
  return { levels: inOrder, centres };
}

/** The symbol, as HTML, of the S and L of most weight. */
function leadingTerm(falling) {
  const totals = new Map();
  for (const { term, weight } of falling.filter((x) => x.weight >= SMALLEST_WEIGHT)) {
    totals.set(term.symbol, (totals.get(term.symbol) ?? 0) + weight);
  }
  return rising([...totals], ([, total]) => -total, DIGITS - 2)[0][0];
}

const spinLessOrbit = ({ term: { multiplicity, L }, weight }) =>
  weight * (multiplicity ** 2 - 1 - 4 * L * (L + 1));

const part = (matrix, places) => places.map((i) => places.map((j) => matrix[i][j]));

function add(matrix, entries, factor) {
  for (const [row, column, value] of entries) {
    matrix[row][column] += factor * value;
    matrix[column][row] = matrix[row][column];
  }
}

function termCentres(terms, whole) {
  return [...new Set(terms.map((term) => term.symbol))].flatMap((symbol) => {
    const places = [...terms.keys()].filter((place) => terms[place].symbol === symbol);
    const { values, vectors } = diagonalise(part(whole, places));
    return values.map((energy, i) => ({ symbol, energy, first: places[0], vector: vectors[i] }));
  });
}
