// Mirrors sitegen/spectra/cubic_field/bands.py. A case is { spin, hasChoice, ladder, usual }.

import { rising, sum } from "../eigen.js";
import { refusal } from "../messages.js";
import { GRID_STEP, starts, stateMeans, statesMeant } from "./assignments.js";
import { COSTS, LIMITS, MISFIT, NAMES } from "./constants.js";
import { energiesOf, holdsGround, rungsOf } from "./ladder.js";
import { hasC } from "./measurement.js";
import * as plausibility from "./plausibility.js";
import { refine, unknowns } from "./refinement.js";

export const fittedValues = ({ values, errors }) =>
  plausibility.mapValues(errors, (_, name) => values[name]);

export function fitBands(cases, bands, held) {
  for (const { label } of bands.filter((band) => band.label)) {
    if (!cases.some(({ ladder }) => statesMeant(ladder, label).length)) {
      throw refusal(label.number ? "no_such_band" : "no_such_state", { label: label.name });
    }
  }
  const found = cases.flatMap((each) => solutionsOf(each, bands, held));
  if (!found.length)
    throw refusal(bands.some((x) => x.label) ? "no_solution_as_labelled" : "no_solution");
  return worthListing(rising(found, (solution) => solution.total, 3));
}

function solutionsOf(own, bands, held) {
  const observed = bands.map((band) => band.energy);
  const isLabelled = bands.every((band) => band.label);
  return worthFollowing(own, starts(own.ladder, bands, held, own.usual.B), isLabelled).flatMap(
    (start) => {
      const found = fitted(own, start, observed, held);
      const solution = judged(own, start.assignment, observed, held, found);
      const isPossible = Math.min(...found.calculated) > 0 && keepsNumbers(solution, bands);
      return isPossible && (isLabelled || isCredible(solution, bands)) ? [solution] : [];
    },
  );
}

function isCredible(solution, bands) {
  const { assignment, errors, miss, case: own } = solution;
  const spare = new Set(assignment).size > Object.keys(errors).length;
  if (miss > (spare ? LIMITS.miss : LIMITS.exact_miss)) return false;
  if (bands.every((band, i) => band.label || !own.ladder.excited[assignment[i]].spin_change))
    return true;
  const deviations = plausibility.deviations(own.usual, fittedValues(solution));
  return Object.values(deviations).every((deviation) => Math.abs(deviation) < LIMITS.deviation);
}

function worthFollowing({ ladder, usual }, every, isLabelled) {
  const promise = ({ assignment, delta, B, miss }) => {
    const isFlat = rungsOf(ladder, assignment).every((rung) => rung.is_flat);
    const parts = {
      ...plausibility.ofParameters(usual, isFlat ? { B } : { delta, B }),
      ...plausibility.ofAssignment(ladder, assignment),
    };
    return sum(Object.values(parts)) + assignment.length * (miss / MISFIT / 1.5) ** 2;
  };
  const near = every.filter(({ miss }) => isLabelled || miss <= LIMITS.start_miss);
  const isPlain = ({ assignment }) => assignment.every((place) => ladder.allowed.includes(place));
  const fromBothSides = (start) =>
    [1 / GRID_STEP, GRID_STEP].map((x) => ({ ...start, delta: start.delta * x }));
  const others = rising(
    near.filter((start) => !isPlain(start)),
    promise,
    3,
  );
  return [...near.filter(isPlain).flatMap(fromBothSides), ...others.slice(0, LIMITS.starts)];
}

function fitted({ spin, ladder, usual }, start, observed, held) {
  const free = unknowns(ladder, start.assignment, held);
  const first = { delta: free.includes("delta") ? start.delta : usual.delta, B: start.B };
  const fit = (from, names) => refine(ladder, start.assignment, observed, held, from, names);
  const found = fit(first, free);
  const { B, C } = found.values;
  if (free.includes("C")) {
    const inRange = LIMITS.lowest_c_over_b <= C / B && C / B <= LIMITS.highest_c_over_b;
    return inRange && found.errors.C < C ? found : fit(first, free.slice(0, -1));
  }
  if (!free.includes("B") && !held.B && !holdsGround(ladder, found.values)) {
    return fit({ ...first, B: B + (spin === "high" ? 2 : -2) * usual.b_width }, free);
  }
  return found;
}

function judged(own, assignment, observed, held, { values, calculated, errors }) {
  const { ladder, usual } = own;
  const predicted = ladder.allowed.length ? ladder.allowed : ladder.likely;
  const energies = energiesOf(ladder, predicted, values);
  // A spin-forbidden band speaks of C even where C only follows B.
  const isForbidden = assignment.some((place) => ladder.excited[place].spin_change);
  const also = { B: held.B, C: isForbidden && !hasC(held) };
  const known = NAMES.filter((name) => name in errors || also[name]);
  const surprise = {
    ...plausibility.ofParameters(usual, Object.fromEntries(known.map((x) => [x, values[x]]))),
    spin: usual.spin_cost,
    ...plausibility.ofAssignment(ladder, assignment),
    misfit: plausibility.ofMisses(assignment, observed, calculated),
    skipped: plausibility.ofGaps(
      ladder,
      assignment,
      observed,
      ladder.allowed.length ? energies : [],
    ),
    crossover: holdsGround(ladder, values) ? 0 : COSTS.crossover,
  };
  const band = (energy, fit, place) => ({
    observed: energy,
    calculated: fit,
    state: ladder.excited[place],
  });
  const bands = [
    ...assignment.map((place, i) => band(observed[i], calculated[i], place)),
    ...predicted.flatMap((place, i) =>
      assignment.includes(place) ? [] : [band(null, energies[i], place)],
    ),
  ];
  const squares = stateMeans(assignment, observed).map((mean, i) => (calculated[i] - mean) ** 2);
  const isAllAllowed = rungsOf(ladder, assignment).every((rung) => !rung.spin_change);
  return {
    case: own,
    assignment,
    values,
    errors,
    bands: rising(bands, (each) => each.calculated, 2),
    miss: Math.sqrt(sum(squares) * squares.length) / sum(observed),
    surprise,
    total: sum(Object.values(surprise)),
    isAllAllowed,
    needsB: ladder.allowed.length !== 1 || !isAllAllowed,
  };
}

function keepsNumbers({ bands: all, assignment, case: own }, bands) {
  const allowed = [...new Set(all.map(({ state }) => state).filter((state) => !state.spin_change))];
  return bands.every(
    ({ label }, i) =>
      !label?.number || allowed[label.number - 1] === own.ladder.excited[assignment[i]],
  );
}

function worthListing([first, ...others]) {
  const plain = [first, ...others].filter(
    (x) => x.isAllAllowed && x.case === first.case && x.assignment.length > 1,
  );
  const asWell = 2 * Math.min(...plain.map((solution) => solution.miss)) + 1e-4;
  const listed = [first];
  for (const solution of others) {
    if (listed.some((earlier) => isAlike(solution, earlier))) continue;
    const isPlausible = solution.total < first.total + LIMITS.surprise;
    const isAbsurd = solution.values.B >= LIMITS.absurd_b * solution.case.usual.B;
    const fitsAsWell = plain.includes(solution) && solution.miss <= asWell && !isAbsurd;
    if (fitsAsWell || (isPlausible && listed.length < LIMITS.offers)) listed.push(solution);
  }
  return listed;
}

function isAlike(solution, earlier) {
  const tolerance = solution.isAllAllowed ? 1e-3 : LIMITS.alike;
  const isNear = (name) => Math.abs(solution.values[name] / earlier.values[name] - 1) < tolerance;
  return solution.case === earlier.case && isNear("delta") && isNear("B");
}
