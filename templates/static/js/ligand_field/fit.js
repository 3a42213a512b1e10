// Mirrors sitegen/subjects/ligand_field/fit.py.

import { rising, sum } from "../shared/spectra/eigen.js";
import { dot, solve } from "../shared/spectra/linear.js";
import {
  energiesOf,
  GRID_STEP,
  holdsGround,
  rungsOf,
  starts,
  stateMeans,
  statesMeant,
} from "./assignments.js";
import {
  BAND_ERROR,
  COSTS,
  IN_EVERY_SPECTRUM,
  LIMITS,
  MISFIT,
  MOST_STEPS,
  NAMES,
  TAILS,
} from "./constants.js";
import { cAt, hasC } from "./measurement.js";
import { refusal } from "./messages.js";

const named = (names, values) => Object.fromEntries(names.map((name, i) => [name, values[i]]));

export function unknowns(ladder, assignment, held) {
  const rungs = rungsOf(ladder, assignment);
  const wanted = {
    delta: !rungs.every((rung) => rung.is_flat),
    B: held.B === undefined,
    C: !hasC(held) && rungs.some((rung) => rung.spin_change),
  };
  return NAMES.filter((name) => wanted[name]).slice(0, rungs.length);
}

export function refine(ladder, assignment, observed, held, start, free) {
  const valuesAt = (point) => {
    const values = { ...start, ...named(free, point) };
    return { C: cAt(held, values.B), ...values };
  };
  const model = (point) => energiesOf(ladder, assignment, valuesAt(point));
  const first = { C: cAt(held, start.B), ...start };
  const point = descend(
    model,
    observed,
    free.map((name) => first[name]),
  );
  const slopes = slopesAt(model, point);
  const responses = observed.map((energy, band) =>
    solve(
      normalMatrix(slopes, 0),
      slopes.map((row) => row[band] * energy),
    ),
  );
  const errors = free.map((_, i) => BAND_ERROR * Math.hypot(...responses.map((x) => x[i])));
  return { values: valuesAt(point), calculated: model(point), errors: named(free, errors) };
}

function descend(model, observed, first) {
  const missesAt = (point) => model(point).map((energy, i) => observed[i] - energy);
  let [point, misses, damping] = [first, missesAt(first), 1e-6];
  for (let round = 0; round < MOST_STEPS && point.length; round++) {
    const slopes = slopesAt(model, point);
    for (; ; damping *= 10) {
      const step = solve(
        normalMatrix(slopes, damping),
        slopes.map((row) => dot(row, misses)),
      );
      if (!step.some((x, i) => Math.abs(x / point[i]) >= 1e-7)) return point;
      const next = point.map((x, i) => x + step[i]);
      const trial = next.every((x) => x > 0) && missesAt(next);
      if (trial && dot(trial, trial) < dot(misses, misses)) {
        [point, misses, damping] = [next, trial, damping / 10];
        break;
      }
    }
  }
  return point;
}

/** A row for each parameter. */
function slopesAt(model, point) {
  const [here, step] = [model(point), 0.01];
  const moved = (axis) => point.map((x, i) => (i === axis ? x + step : x));
  return point.map((_, axis) => model(moved(axis)).map((x, band) => (x - here[band]) / step));
}

const normalMatrix = (slopes, damping) =>
  slopes.map((a, i) =>
    slopes.map((b, j) => (i === j ? dot(a, a) * (1 + damping) + 1e-12 : dot(a, b))),
  );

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

// A case is { spin, hasChoice, ladder, usual }.

export const fittedValues = ({ values, errors }) => mapValues(errors, (_, name) => values[name]);

export function fitBands(cases, bands, held) {
  for (const { label } of bands.filter((band) => band.label)) {
    if (!cases.some(({ ladder }) => statesMeant(ladder, label).length)) {
      throw refusal(label.number ? "no_such_band" : "no_such_state", "", { label: label.name });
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
  const fromUsual = deviations(own.usual, fittedValues(solution));
  return Object.values(fromUsual).every((deviation) => Math.abs(deviation) < LIMITS.deviation);
}

function worthFollowing({ ladder, usual }, every, isLabelled) {
  const promise = ({ assignment, delta, B, miss }) => {
    const isFlat = rungsOf(ladder, assignment).every((rung) => rung.is_flat);
    const parts = {
      ...ofParameters(usual, isFlat ? { B } : { delta, B }),
      ...ofAssignment(ladder, assignment),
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
    ...ofParameters(usual, Object.fromEntries(known.map((x) => [x, values[x]]))),
    spin: usual.spin_cost,
    ...ofAssignment(ladder, assignment),
    misfit: ofMisses(assignment, observed, calculated),
    skipped: ofGaps(ladder, assignment, observed, ladder.allowed.length ? energies : []),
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
