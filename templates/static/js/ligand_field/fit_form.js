// The form "I measured these bands": what it holds, its fit, and its part of the address.

import { attempt, quote } from "../shared/atoms/reading/messages.js";
import { readQuantity } from "../shared/notation/quantities.js";
import { asked, part, readField, showMessage } from "../shared/site/controls.js";
import { fitBands } from "./fit.js";
import { readBands, readC } from "./measurement.js";
import { showFit } from "./report.js";

const { bands, ion, geometry, spin, heldB, heldC } = part("measured").elements;

const offers = (select, value) => [...select.options].some((option) => option.value === value);

let fit;
/** What must be said of the ion that the address named, until another is picked. */
let onIon = [];

/** Where the address gives bands and no Δ, its B and C are the ones to hold. */
export const holdsAddress = asked.has("bands") && !asked.has("delta") && !asked.has("Dq");

export function fillFromAddress() {
  bands.value = asked.get("bands") ?? "";
  heldB.value = asked.get("heldB") ?? (holdsAddress ? (asked.get("B") ?? "") : "");
  heldC.value = asked.get("heldC") ?? (holdsAddress ? (asked.get("C") ?? "") : "");
  const wanted =
    asked
      .get("spin")
      ?.toLowerCase()
      .replace(/[ -]?spin$/, "") ?? "";
  if (offers(spin, wanted)) spin.value = wanted;
  else showMessage(`“${quote(wanted)}” is no spin. It is high or low, so both were tried.`, spin);
  ion.addEventListener("input", () => {
    onIon = [];
  });
}

/** An ion in any spelling, or a formula. A plus that was not escaped has become a space. */
export async function readIonFromAddress(n) {
  const typed = (asked.get("ion") ?? "").replace(/ $/, "+");
  if (offers(ion, typed)) {
    ion.value ||= typed;
    return;
  }
  const { readIon } = await import("../shared/atoms/reading/metal.js");
  const found = attempt(() => readIon(typed));
  onIon = (found.notes ?? []).map(String);
  if (!found.species || !offers(ion, found.species.spelling)) {
    const why = found.message ? [found.message] : onIon;
    showMessage([`“${quote(typed)}” was left out, as no d${n} ion.`, ...why].join(" "), ion);
    return;
  }
  ion.value ||= found.species.spelling;
  spin.value ||= found.spin ?? "";
  if (found.geometry && !asked.has("geometry")) geometry.value = found.geometry;
}

/** The chosen solution, if the form has bands that can be fitted. */
export function refit(matrices, chosen = 0) {
  const B = heldB.value.trim() ? readField(heldB, (text) => ({ B: readQuantity("B", text) })) : {};
  const C = readField(heldC, readC);
  const fitOf = (text) => {
    const [read, held] = [readBands(text), { ...B, ...C }];
    const cases = casesOf(matrices, geometry.value, ion.value, spin.value);
    const solutions = fitBands(cases, read.bands, held);
    return { solutions, held, notes: read.notes, isIonAssumed: !ion.value };
  };
  fit = B && C && bands.value.trim() ? readField(bands, fitOf) : undefined;
  return choose(fit?.solutions[chosen] ? chosen : 0);
}

export function choose(chosen) {
  if (fit) fit.chosen = chosen;
  showFit(fit, onIon);
  return fit?.solutions[chosen];
}

/** `followsFit` says that the diagram is at the chosen solution, so the address needs no Δ. */
export function addressPairs(followsFit) {
  const held = [heldB, heldC].map((field, i) => [followsFit ? "BC"[i] : field.name, field.value]);
  const named = [ion, spin, bands].map((field) => [field.name, field.value]);
  return [...named, ...held, ["solution", fit?.chosen ? `${fit.chosen + 1}` : ""]];
}

// The build has worked out what is usual.

export function casesOf(matrices, geometry, ion, spin) {
  const ladders = matrices.ladders[geometry];
  const hasChoice = "low" in ladders;
  return (hasChoice && spin ? [spin] : matrices.spinsToTry[geometry]).map((each) => ({
    spin: each,
    hasChoice,
    ladder: { ...ladders[each], blocks: matrices[geometry] },
    usual: matrices.usual[ion || matrices.commonest[each]][geometry][each],
  }));
}
