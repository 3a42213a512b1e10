// An ion's page at the reader's own parameters.

import { difference, fixed } from "../shared/notation/numbers.js";
import { clearMessage, keepInAddress, part, showMessage } from "../shared/site/controls.js";
import { load } from "../shared/site/load.js";
import { sum } from "../shared/spectra/eigen.js";
import { freeIon } from "../shared/spectra/free_ion.js";
import { fillFromAddress, readParameters } from "./parameter_form.js";
import { showLevels } from "./show.js";

let asBuilt;

/** `isOpening` is for the address that the page was opened at. */
export async function follow(form, isOpening) {
  const [fields, ell] = [[...form.querySelectorAll("input")], Number(form.dataset.shell)];
  const remark = isOpening && fillFromAddress(fields, ell);
  const matrices = await load(form.dataset.matrices).catch((error) => showMessage(error.message));
  if (!matrices) return;
  clearMessage();
  if (remark) showMessage(remark);
  const changed = fields.filter((field) => field.value !== field.defaultValue);
  keepInAddress(changed.map((field) => [field.name, field.value]));
  const parameters = readParameters(fields, ell, Number(form.elements.F2?.defaultValue));
  if (!parameters) return;
  const ion = freeIon(matrices, parameters);
  // An observation stays with its J and its place within that J.
  for (const [twoJ, rank, observed, typed, source, term] of JSON.parse(form.dataset.observed)) {
    const level = ion.levels.find((each) => each.twoJ === twoJ && each.rank === rank);
    Object.assign(level, { observed, typed, source, term });
  }
  const drawing = part("diagram").querySelector("svg");
  asBuilt ??= drawing.innerHTML;
  showLevels(ion, form.dataset.configuration, changed.length ? "computed" : form.dataset.kind);
  if (!changed.length) drawing.innerHTML = asBuilt; // with its lines
  showMisses(ion.levels);
  for (const item of document.querySelectorAll(".as-built")) item.hidden = changed.length > 0;
  for (const item of document.querySelectorAll(".as-typed")) item.hidden = !changed.length;
}

function showMisses(levels) {
  const misses = levels.filter((x) => x.typed).map((level) => level.observed - level.energy);
  if (misses.length < 2) return;
  const offset = sum(misses) / misses.length;
  const rms = Math.sqrt(sum(misses.map((miss) => (miss - offset) ** 2)) / misses.length);
  part("offset").textContent = difference(offset, 0, 1);
  for (const place of document.querySelectorAll(".rms")) place.textContent = fixed(rms, 1);
}
