// Mirrors sitegen/spectra/cubic_field/bands.py.

import { raised } from "../../atoms/symbols.js";
import { SEARCH, USUAL_B, USUAL_C_OVER_B, WORST_MISS } from "../constants.js";
import { rising, sum } from "../eigen.js";
import { refusal, say } from "../messages.js";
import { blockEnergies, groundSpin, statesByBlock } from "./states.js";

const energyOf = ({ block, rank }, ratio) => blockEnergies(block, ratio, 1, USUAL_C_OVER_B)[rank];

/** Every solution, the likeliest first, and notes. */
export function fitBands(n, blocks, typed, geometry) {
  const observed = [...typed].sort((a, b) => a - b);
  const notes = [];
  const highSpin = blocks.filter((x) => x.multiplicity === blocks[blocks.length - 1].multiplicity);
  let [ground, ...excited] = rising(statesByBlock(highSpin, 1, 1, USUAL_C_OVER_B), (x) => x.energy);
  if (n === 6 && observed.length === 2 && geometry === "octahedral") {
    [ground, ...excited] = ["A1g", "T1g", "T2g"].map((irrep) => ({
      block: blocks.find((block) => block.multiplicity === 1 && block.irrep === irrep),
      rank: 0,
    }));
    notes.push(say("low_spin", { ratio: USUAL_C_OVER_B }));
  } else if (!excited.length) {
    throw refusal("no_band");
  } else if (excited.length === 1) {
    const name = `${n === 4 || n === 6 ? "High-spin " : ""}d${raised(n)}`;
    if (observed.length !== 1) throw refusal("one_band", { name });
    const bands = [
      { observed: observed[0], calculated: observed[0], block: excited[0].block, rank: 0 },
    ];
    const solution = { delta: observed[0], B: null, bands, doubts: [] };
    return { solutions: [solution], notes: [say("delta_alone", { name })] };
  } else if (observed.length < 2 || observed.length > 3) {
    throw refusal("two_or_three");
  }

  const spectrum = (ratio) => excited.map((x) => energyOf(x, ratio) - energyOf(ground, ratio));
  const solutions = minima(spectrum, excited.length, observed).map(({ order, ratio, B, rms }) => {
    const bands = spectrum(ratio)
      .map((energy, i) => ({
        observed: observed[order.indexOf(i)] ?? null,
        calculated: B * energy,
        block: excited[i].block,
        rank: excited[i].rank,
        // As chemists tell the two T₁ of the highest spin apart.
        origin: excited[i].block.b.length === 2 ? "FP"[excited[i].rank] : "",
      }))
      .sort((a, b) => a.calculated - b.calculated);
    const [low, high] = USUAL_B;
    const doubts = low <= B && B <= high ? [] : [say("odd_b", { low, high })];
    if (groundSpin(statesByBlock(blocks, ratio, 1, USUAL_C_OVER_B)) !== ground.block.multiplicity) {
      doubts.push(say("past_crossover"));
    }
    const places = bands.flatMap((band, place) => (band.observed ? [place] : [])).join("");
    return { delta: ratio * B, B, bands, doubts, places, rms };
  });
  if (!solutions.length) throw refusal("no_solution");
  if (observed.length > 2) notes.push(say("least_squares"));
  if (solutions.length > 1) notes.push(say("several"));
  solutions.sort(
    (a, b) => a.doubts.length - b.doubts.length || a.places - b.places || a.rms - b.rms,
  );
  return { solutions, notes };
}

function minima(spectrum, states, observed) {
  const { lowest, highest, points, refinements } = SEARCH;
  const grid = Array.from(
    { length: points },
    (_, i) => lowest * (highest / lowest) ** (i / (points - 1)),
  );
  const onGrid = grid.map(spectrum);
  const found = [];
  for (const order of arrangements([...Array(states).keys()], observed.length)) {
    const chosen = (energies) => order.map((i) => energies[i]);
    const miss = (ratio) => bestB(chosen(spectrum(ratio)), observed).rms;
    const misses = onGrid.map((energies) => bestB(chosen(energies), observed).rms);
    for (let at = 1; at < points - 1; at++) {
      if (!(misses[at] < misses[at - 1] && misses[at] <= misses[at + 1])) continue;
      let [low, high] = [grid[at - 1], grid[at + 1]];
      for (let round = 0; round < refinements; round++) {
        const [left, right] = [(2 * low + high) / 3, (low + 2 * high) / 3];
        if (miss(left) < miss(right)) high = right;
        else low = left;
      }
      const energies = chosen(spectrum(low));
      if (energies.every((energy, i) => energy > 0 && (!i || energy - energies[i - 1] > -1e-6))) {
        found.push({ order, ratio: low, ...bestB(energies, observed) });
      }
    }
  }
  const best = Math.min(...found.map((fit) => fit.rms));
  const worst = (WORST_MISS * sum(observed)) / observed.length;
  const limit = observed.length > 2 ? Math.min(2 * best + 1, worst) : 0.05;
  return found.filter((fit) => fit.rms <= limit);
}

function bestB(energies, observed) {
  const B = sum(energies.map((x, i) => x * observed[i])) / sum(energies.map((x) => x * x));
  const squares = energies.map((x, i) => (observed[i] - B * x) ** 2);
  return { B, rms: Math.sqrt(sum(squares) / squares.length) };
}

function arrangements(items, size) {
  if (!size) return [[]];
  return items.flatMap((first) => {
    const others = items.filter((item) => item !== first);
    return arrangements(others, size - 1).map((rest) => [first, ...rest]);
  });
}
