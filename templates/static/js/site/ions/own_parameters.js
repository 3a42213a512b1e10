// An ion's page at the reader's own parameters.

import { ConfigurationError, quote } from "../../atoms/reading/messages.js";
import { difference, fixed } from "../../formats/numbers.js";
import { load } from "../../reference/load.js";
import { LARGEST, PLAIN_NUMBER } from "../../spectra/constants.js";
import { sum } from "../../spectra/eigen.js";
import { freeIon } from "../../spectra/free_ion/levels.js";
import { asked, clearMessage, keepInAddress, part, readField, showMessage } from "../controls.js";
import { ionDiagram } from "./diagram.js";
import { rowsHtml } from "./table.js";

const svg = part("diagram").querySelector("svg");
let unknownNames = null;

function readParameter(name, typed) {
  const text = typed.trim().replace("−", "-") || "0";
  const refuse = (why) => new ConfigurationError(`${name}: “${quote(typed)}” ${why}.`);
  if (!new RegExp(`^(?:${PLAIN_NUMBER})$`).test(text)) {
    throw refuse("is no number. Write one in cm⁻¹, with a decimal point and no comma");
  }
  if (Math.abs(text) > LARGEST) throw refuse("is too large");
  if (name[0] === "F" && text < 0) throw refuse("is negative, which this integral cannot be");
  return Number(text);
}

export async function follow(form) {
  const fields = [...form.querySelectorAll("input")];
  const matrices = await load(form.dataset.matrices).catch((error) => showMessage(error.message));
  if (!matrices) return;
  clearMessage();
  reportUnknownNames(fields.map((field) => field.name));
  const changed = fields.filter((field) => field.value !== field.defaultValue);
  keepInAddress(changed.map((field) => [field.name, field.value]));
  const values = fields.map((x) => [x.name, readField(x, (text) => readParameter(x.name, text))]);
  if (values.some(([, value]) => value === undefined)) return;
  const ion = freeIon(matrices, Object.fromEntries(values));
  // An observation stays with its J and its place within that J.
  for (const [twoJ, rank, observed, typed] of JSON.parse(form.dataset.observed)) {
    const level = ion.levels.find((each) => each.twoJ === twoJ && each.rank === rank);
    Object.assign(level, { observed, typed });
  }
  part("levels").tBodies[0].innerHTML = rowsHtml(ion.levels);
  const bottom = svg.viewBox.baseVal.height - 16;
  svg.innerHTML = ionDiagram(ion, form.dataset.configuration, bottom).markup();
  showMisses(ion.levels);
  for (const item of document.querySelectorAll(".as-built")) item.hidden = changed.length > 0;
  for (const item of document.querySelectorAll(".as-typed")) item.hidden = !changed.length;
}

/** Once, for the address that the page was opened at. */
function reportUnknownNames(known) {
  if (unknownNames) return;
  unknownNames = [...asked.keys()].filter((name) => !known.includes(name));
  if (!unknownNames.length) return;
  const names = quote(unknownNames.join(", "));
  showMessage(`“${names}” in the address was left out. The parameters are ${known.join(", ")}.`);
}

function showMisses(levels) {
  const misses = levels.filter((x) => x.typed).map((level) => level.observed - level.energy);
  if (misses.length < 2) return;
  const offset = sum(misses) / misses.length;
  const rms = Math.sqrt(sum(misses.map((miss) => (miss - offset) ** 2)) / misses.length);
  part("offset").textContent = difference(offset, 0, 1);
  for (const place of document.querySelectorAll(".rms")) place.textContent = fixed(rms, 1);
}
