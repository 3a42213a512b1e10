// Mirrors the methods of Ladder in sitegen/spectra/cubic_field/ladder.py. The build makes the rungs.

import { blockEnergies } from "./states.js";

export function energiesOf({ blocks, ground, excited }, places, { delta, B, C }) {
  const solved = [];
  const energy = ({ block, rank }) => {
    solved[block] ??= blockEnergies(blocks[block], delta, B, C);
    return solved[block][rank];
  };
  return places.map((place) => energy(excited[place]) - energy(ground));
}

export function holdsGround({ blocks, ground }, { delta, B, C }) {
  const lowest = blocks.map((block) => blockEnergies(block, delta, B, C)[0]);
  return blocks[lowest.indexOf(Math.min(...lowest))].multiplicity === ground.multiplicity;
}

export const rungsOf = (ladder, assignment) =>
  [...new Set(assignment)].map((x) => ladder.excited[x]);
