// Mirrors sitegen/spectra/cubic_field/states.py, on the blocks in a page's matrices.json.

import { eigen, rising } from "./eigen.js";

export function blockEnergies({ field, b, c }, delta, B, C) {
  const matrix = b.map((row) => row.slice());
  for (let i = 0; i < b.length; i++) {
    for (let j = 0; j < b.length; j++) {
      matrix[i][j] = B * b[i][j] + C * c[i][j] + (field ? delta * field[i][j] : 0);
    }
  }
  return eigen(matrix).values;
}

/** Each state, block by block, with its energy above the ground state. */
export function statesByBlock(blocks, delta, B, C) {
  const states = [];
  let lowest = Number.POSITIVE_INFINITY;
  for (const block of blocks) {
    const energies = blockEnergies(block, delta, B, C);
    for (let rank = 0; rank < energies.length; rank++) {
      states.push({ block, rank, energy: energies[rank] });
    }
    lowest = Math.min(lowest, energies[0]);
  }
  for (const state of states) state.energy -= lowest;
  return states;
}

export const keyOf = ({ block, rank }) => `${block.multiplicity}${block.irrep}-${rank}`;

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
      for (let round = 0; round < 14; round++) {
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
