// Mirrors sitegen/spectra/cubic_field/plausibility.py.

import { sum } from "../eigen.js";
import { stateMeans } from "./assignments.js";
import { COSTS, IN_EVERY_SPECTRUM, MISFIT, TAILS } from "./constants.js";
import { rungsOf } from "./ladder.js";

const tempered = (square) => TAILS * Math.log(1 + square / TAILS);

export const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([name, value]) => [name, change(value, name)]));

export const deviations = (usual, values) =>
  mapValues(values, (value, name) => {
    if (name === "delta") return Math.log(value / usual.delta) / usual.delta_width;
    return (value - usual[name]) / (name === "B" ? usual.b_width : usual.c_width);
  });

export const ofParameters = (usual, values) =>
  mapValues(deviations(usual, values), (deviation) => tempered(deviation ** 2));

export function ofAssignment(ladder, assignment) {
  const { excited, likely, allowed } = ladder;
  const changes = rungsOf(ladder, assignment).map((rung) => rung.spin_change);
  const highest = Math.max(0, ...assignment.filter((place) => excited[place].spin_change));
  const passedOver = likely.filter(
    (place) => excited[place].spin_change && !assignment.includes(place) && place < highest,
  ).length;
  const inFull = allowed.length ? Math.min(passedOver, 1) : passedOver;
  const passing = COSTS.passed_over * inFull + COSTS.passed_over_too * (passedOver - inFull);
  const weak = sum(changes) - (allowed.length ? 0 : changes.length);
  return {
    forbidden: COSTS.forbidden * weak + passing,
    split: COSTS.split * (assignment.length - changes.length),
  };
}

export function ofMisses(assignment, observed, calculated) {
  const squares = stateMeans(assignment, observed).map((x, i) => (calculated[i] / x - 1) ** 2);
  return tempered(sum(squares) / MISFIT ** 2);
}

export function ofGaps({ allowed, excited }, assignment, observed, energies) {
  const unseen = energies.filter(
    (_, i) => !assignment.includes(allowed[i]) && !excited[allowed[i]].is_weak,
  );
  const between = (low, high) => unseen.filter((energy) => low < energy && energy < high).length;
  const [low, high] = [observed[0], observed[observed.length - 1]];
  const [first, last] = IN_EVERY_SPECTRUM;
  if (observed.length === 1)
    return COSTS.alone * (between(first, low) + excited[assignment[0]].is_weak);
  const [inside, inSight] = [
    between(low, high),
    between(Math.min(low, first), Math.max(high, last)),
  ];
  const seen = assignment.map((place) => excited[place]);
  if (seen.some((rung) => rung.spin_change)) return COSTS.skipped * inSight;
  const outshone = (inSight - inside) * seen.some((rung) => rung.is_weak);
  return COSTS.skipped * inside + COSTS.outshone * outshone;
}
