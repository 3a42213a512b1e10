// Mirrors sitegen/subjects/ligand_field/assignments.py.

import { blockEnergies } from "../shared/spectra/cubic_field.js";
import { rising, sum } from "../shared/spectra/eigen.js";
import {
  FORBIDDEN_SHIFTS,
  FORBIDDEN_WEIGHT,
  GRID,
  MOST_COMPONENTS,
  TWINS_SPLIT,
  WIDEST_SPLIT,
} from "./constants.js";
import { cAt } from "./measurement.js";

// The build makes the rungs.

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

export const GRID_STEP = (GRID.highest / GRID.lowest) ** (1 / (GRID.points - 1));

const RATIOS = Array.from({ length: GRID.points }, (_, i) => GRID.lowest * GRID_STEP ** i);

export function statesMeant({ excited, likely, allowed }, label) {
  if (label.number) return label.number <= allowed.length ? allowed : [];
  const isNamed = ({ multiplicity, irrep, terms }) =>
    multiplicity === label.multiplicity &&
    irrep.replace("g", "") === label.irrep &&
    terms.includes(label.term);
  const named = [...excited.keys()].filter((place) => isNamed(excited[place]));
  const likelier = named.filter((place) => likely.includes(place));
  return likelier.length ? likelier : named.slice(0, 1);
}

export function starts(ladder, bands, held, usualB) {
  const labels = bands.flatMap(({ label }) => (label ? [label] : []));
  const meant = new Map(labels.map((label) => [label.name, statesMeant(ladder, label)]));
  const pool = [...new Set([...ladder.likely, ...[...meant.values()].flat()])];
  const B = held.B ?? usualB;
  // By the place on the grid, and then by the state's place.
  const onGrid = RATIOS.map((delta) => {
    const row = [];
    const energies = energiesOf(ladder, pool, { delta, B: 1, C: cAt(held, B) / B });
    for (const [i, place] of pool.entries()) row[place] = energies[i];
    return row;
  });
  const observed = bands.map((band) => band.energy);
  return assignments(ladder, bands, meant, onGrid).flatMap((assignment) => {
    const rungs = rungsOf(ladder, assignment);
    const fixedB = held.B || rungs.length === 1 ? B : undefined;
    const weights = assignment.map((x) => (ladder.excited[x].spin_change ? FORBIDDEN_WEIGHT : 1));
    const means = stateMeans(assignment, observed);
    const fits = onGrid.map((row) => scaled(row, assignment, means, weights, fixedB));
    const isDip = (at) =>
      fits[at].miss < fits[at - 1]?.miss - 1e-9 && fits[at].miss <= fits[at + 1]?.miss;
    const dips = rungs.every((x) => x.is_flat)
      ? [GRID.points >> 1]
      : [...fits.keys()].filter(isDip);
    return dips
      .filter((at) => fits[at].B > 0)
      .map((at) => ({ assignment, delta: RATIOS[at] * fits[at].B, ...fits[at] }));
  });
}

/** The best B at one Δ/B, unless it is fixed, and the rms of the relative misses. */
function scaled(energies, assignment, means, weights, fixedB) {
  let [ones, shares, squares] = [0, 0, 0];
  for (let i = 0; i < assignment.length; i++) {
    const share = energies[assignment[i]] / means[i];
    ones += weights[i];
    shares += weights[i] * share;
    squares += weights[i] * share * share;
  }
  const B = fixedB ?? shares / (squares + 1e-30);
  return { B, miss: Math.sqrt(Math.abs(B * B * squares - 2 * B * shares + ones) / means.length) };
}

export const stateMeans = (assignment, observed) =>
  assignment.map((state) => {
    const own = observed.filter((_, i) => assignment[i] === state);
    return sum(own) / own.length;
  });

function assignments(ladder, bands, meant, onGrid) {
  const [orders, found, names] = [ordersOf(ladder, onGrid), new Map(), [...meant.keys()]];
  for (const chosen of product([...meant.values()])) {
    if (new Set(chosen).size < chosen.length) continue;
    const labelled = bands.map(({ label }) => (label ? chosen[names.indexOf(label.name)] : null));
    for (const fixed of withComponents(ladder, bands, labelled)) {
      const left = fixed.filter((state) => state === null).length;
      for (const order of distinct(orders.map((each) => each.filter((x) => !fixed.includes(x))))) {
        for (const states of combinations(order, left)) {
          const whole = fixed.map((state) => state ?? states.shift());
          found.set(`${whole}`, whole);
        }
      }
    }
  }
  const firstDifference = (a, b) => a.map((x, i) => x - b[i]).find(Boolean) ?? 0;
  return [...found.values()].sort(firstDifference);
}

/** `labelled` has each band's state, or null. */
function withComponents({ likely, allowed, excited }, bands, labelled) {
  const splitting = likely.filter((x) => excited[x].twin).map((state) => [state, TWINS_SPLIT]);
  if (allowed.length === 1) splitting.push([allowed[0], WIDEST_SPLIT]);
  const found = [labelled];
  for (const [state, widest] of splitting.filter(([own]) => !labelled.includes(own))) {
    for (const [first, last] of combinations([...bands.keys()], 2)) {
      const run = labelled.slice(first, last + 1);
      const isClose = bands[last].energy <= widest * bands[first].energy;
      if (isClose && run.length <= MOST_COMPONENTS && run.every((x) => x === null)) {
        found.push([...labelled].fill(state, first, last + 1));
      }
    }
  }
  return found;
}

function ordersOf({ likely, excited }, onGrid) {
  const orderAt = (row, shift) =>
    rising(
      likely.filter((x) => row[x] > 1e-6),
      (x) => row[x] * (excited[x].spin_change ? shift : 1),
    );
  return distinct(FORBIDDEN_SHIFTS.flatMap((shift) => onGrid.map((row) => orderAt(row, shift))));
}

const distinct = (lists) => [...new Map(lists.map((list) => [`${list}`, list])).values()];

const product = (lists) =>
  lists.reduce((done, list) => done.flatMap((start) => list.map((x) => [...start, x])), [[]]);

function combinations(items, size) {
  if (!size) return [[]];
  if (items.length < size) return [];
  const [first, ...rest] = items;
  return [...combinations(rest, size - 1).map((x) => [first, ...x]), ...combinations(rest, size)];
}
