// Mirrors sitegen/spectra/cubic_field/explanation.py.

import { USUAL_C_OVER_B } from "../constants.js";
import { rising } from "../eigen.js";
import { say } from "../messages.js";
import { fittedValues } from "./bands.js";
import { BAND_ERROR, SYMBOLS, THRESHOLDS } from "./constants.js";
import { hasC } from "./measurement.js";
import { deviations } from "./plausibility.js";

export const given = (held) => [...(held.B ? ["B"] : []), ...(hasC(held) ? ["C"] : [])];

export const assumed = ({ errors, needsB }, held) =>
  Object.keys(SYMBOLS).filter(
    (name) => !(name in errors) && !given(held).includes(name) && (name === "delta" || needsB),
  );

export function whatIsFixed(solution, held) {
  const [states, fitted] = [new Set(solution.assignment).size, Object.keys(solution.errors)];
  const [names, notes] = [listed(fitted.map((name) => SYMBOLS[name])), []];
  if (fitted.length && states === 1) {
    notes.push(solution.needsB ? say("fixed_by_one", { names }) : say("delta_alone"));
  } else if (fitted.length) {
    const errors = listed(Object.values(solution.errors).map((error) => `±${Math.round(error)}`));
    notes.push(say("fixed", { names, percent: Math.round(100 * BAND_ERROR), errors }));
  }
  notes.push(...given(held).map((name) => say("held", { name })));
  for (const name of assumed(solution, held)) {
    const hint = name === "C" && solution.isAllAllowed ? ` ${say("c_from_forbidden")}` : "";
    notes.push(say(`assumed_${name.toLowerCase()}`, { ratio: USUAL_C_OVER_B }) + hint);
  }
  const measured = solution.bands.filter((band) => band.observed);
  for (const state of new Set(measured.map((band) => band.state))) {
    const parts = measured.filter((band) => band.state === state);
    const bands = listed(parts.map((band) => Math.round(band.observed)));
    if (parts.length > 1) notes.push(say(state.twin ? "twins" : "jahn_teller", { bands }));
  }
  return states > Math.max(fitted.length, 1) ? [...notes, say("least_squares")] : notes;
}

export function doubts(solution) {
  const [{ usual }, fitted, found] = [solution.case, fittedValues(solution), []];
  const isFar = (name) => Math.abs(deviations(usual, fitted)[name]) > THRESHOLDS.odd;
  const odd = (key, value) => say(key, { usual: about(value), ion: usual.ion });
  if (usual.free_ion_b && fitted.B > usual.free_ion_b) {
    found.push(say("b_above_free", { free: Math.round(usual.free_ion_b) }));
  } else if (isFar("B")) found.push(odd("odd_b", usual.B));
  if (isFar("delta")) found.push(odd("odd_delta", usual.delta));
  if (solution.surprise.crossover) found.push(say("past_crossover"));
  if (solution.miss > THRESHOLDS.poor_fit) {
    found.push(say("poor_fit", { percent: Math.round(100 * solution.miss) }));
  }
  const names = Object.keys(fitted);
  const loose = names.filter((name) => solution.errors[name] > THRESHOLDS.poorly * fitted[name]);
  const counts = {
    bands: counted(new Set(solution.assignment).size, "band"),
    unknowns: counted(names.length, "unknown"),
  };
  if (loose.length)
    found.push(say("poorly", { names: listed(loose.map((x) => SYMBOLS[x])), ...counts }));
  return found;
}

export const isClose = ([first, second]) =>
  Boolean(second) && second.total - first.total < THRESHOLDS.close;

export function whyFirst(solutions) {
  const [first, second] = solutions;
  if (!second) return "";
  const gain = (cause) => (first.surprise[cause] ?? 0) - second.surprise[cause];
  const [cause] = rising(Object.keys(second.surprise), gain, 3);
  const { usual, spin } = first.case;
  const values = { delta: about(usual.delta), B: about(usual.B), ion: usual.ion, spin };
  return say(isClose(solutions) ? "close" : "preferred", {
    reason: say(`because_${cause}`, values),
  });
}

function about(value) {
  const step = value < 2000 ? 10 : 100;
  return step * Math.round(value / step);
}

const counted = (count, noun) => `${count} ${noun}${count > 1 ? "s" : ""}`;

const listed = (items) =>
  items.length > 1 ? `${items.slice(0, -1).join(", ")} and ${items[items.length - 1]}` : `${items}`;
