// Mirrors sitegen/spectra/cubic_field.py, on the blocks in a page's matrices.json.

import { eigen, rising } from "./eigen.js";

export const blockEnergies = ({ field, b, c }, delta, B, C) =>
  eigen(
    b.map((row, i) => row.map((x, j) => B * x + C * c[i][j] + (field ? delta * field[i][j] : 0))),
  ).values;

/** Each state, block by block, with its energy above the ground state. */
export function statesByBlock(blocks, delta, B, C) {
  const states = blocks.flatMap((block) =>
    blockEnergies(block, delta, B, C).map((energy, rank) => ({ block, rank, energy })),
  );
  const lowest = Math.min(...states.map((state) => state.energy));
  for (const state of states) state.energy -= lowest;
  return states;
}

export const ligandField = (...values) => rising(statesByBlock(...values), (state) => state.energy);

export const groundSpin = (states) => states.find((state) => !state.energy).block.multiplicity;

/**
 * The states at even steps of Δ/B, and also at each Δ/B where the ground state changes its spin.
 */
export function sweep(blocks, cOverB, reach, steps) {
  const sample = (ratio, among = blocks) => {
    const states = statesByBlock(among, ratio, 1, cOverB);
    return { ratio, states, spin: groundSpin(states) };
  };
  const samples = [sample(0)];
  const crossovers = [];
  for (let step = 1; step <= steps; step++) {
    const [last, next] = [samples[samples.length - 1], sample((reach * step) / steps)];
    if (last.spin !== next.spin) {
      const rivals = [last, next].map(({ states }) => states.find((x) => !x.energy).block);
      let [low, high] = [last.ratio, next.ratio];
      for (let round = 0; round < 24; round++) {
        const middle = (low + high) / 2;
        if (sample(middle, rivals).spin === last.spin) low = middle;
        else high = middle;
      }
      samples.push({ ...sample(high), spin: next.spin });
      crossovers.push(high);
    }
    samples.push(next);
  }
  return { samples, crossovers };
}
