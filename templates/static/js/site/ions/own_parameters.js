// An ion's levels at the reader's own parameters. Mirrors sitegen/formats/ions.py.

import { ConfigurationError, quote } from "../../atoms/reading/messages.js";
import { half } from "../../atoms/symbols.js";
import { escaped } from "../../formats/notation.js";
import { load } from "../../reference/load.js";
import {
  LARGEST,
  PLAIN_NUMBER,
  SHOWN_TERMS,
  SHOWN_WEIGHT,
  SMALLEST_WEIGHT,
} from "../../spectra/constants.js";
import { rising, sum } from "../../spectra/eigen.js";
import { freeIon } from "../../spectra/free_ion/levels.js";
import {
  asked,
  clearMessage,
  keepInAddress,
  part,
  readField,
  showMessage,
  signed,
  withMinus,
} from "../controls.js";
import { ionDiagram } from "./diagram.js";

const body = part("levels").tBodies[0];
const svg = part("diagram").querySelector("svg");
const observations = readObservations();
let unknownNames = null;

/** By 2J and place within that J, which is how they stay matched. */
function readObservations() {
  const found = new Map();
  const seen = {};
  for (const row of body.rows) {
    const { twoJ, observed } = row.dataset;
    seen[twoJ] = (seen[twoJ] ?? -1) + 1;
    const typed = row.querySelector(".observed")?.textContent;
    if (observed) found.set(`${twoJ} ${seen[twoJ]}`, { observed: Number(observed), typed });
  }
  return found;
}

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
  for (const level of ion.levels) {
    Object.assign(level, observations.get(`${level.twoJ} ${level.rank}`));
    level.name = nameOf(level);
  }
  showTable(ion.levels);
  const bottom = svg.viewBox.baseVal.height - 16;
  ionDiagram(ion, form.dataset.configuration, bottom).showIn(svg);
  part("changed").hidden = !changed.length;
}

function nameOf({ twoJ, weights }) {
  const totals = new Map();
  for (const { term, weight } of weights.filter((x, i) => !i || x.weight >= SMALLEST_WEIGHT)) {
    totals.set(term.symbol, (totals.get(term.symbol) ?? 0) + weight);
  }
  const [[symbol]] = rising([...totals], ([, total]) => -total, 9);
  return `${symbol}<sub>${half(twoJ)}</sub>`;
}

/** Once, for the address that the page was opened at. */
function reportUnknownNames(known) {
  if (unknownNames) return;
  unknownNames = [...asked.keys()].filter((name) => !known.includes(name));
  if (!unknownNames.length) return;
  const names = quote(unknownNames.join(", "));
  showMessage(`“${names}” in the address was left out. The parameters are ${known.join(", ")}.`);
}

function showTable(levels) {
  const misses = levels
    .filter((level) => level.typed)
    .map((level) => level.observed - level.energy);
  const offset = sum(misses) / misses.length;
  body.innerHTML = levels.map((level) => rowHtml(level, offset)).join("");
  if (!misses.length) return;
  const rms = Math.sqrt(sum(misses.map((miss) => (miss - offset) ** 2)) / misses.length);
  const shown = withMinus(Number(offset.toFixed(1)));
  part("misses").textContent = `with an offset of ${shown} and an rms of ${rms.toFixed(1)}`;
}

function rowHtml({ twoJ, name, energy, g, weights, observed, typed = "" }, offset) {
  const residual = typed && signed(Math.round(observed - energy - offset));
  const compared = `<td class="observed">${escaped(typed)}</td><td>${residual}</td>`;
  const composition = weights
    .slice(0, SHOWN_TERMS)
    .filter(({ weight }, place) => !place || weight >= SHOWN_WEIGHT)
    .map(({ term, weight }) => `${(100 * weight).toFixed(0)}% ${term.html}`);
  const factor = g === null ? "—" : withMinus(Number(g.toFixed(3)).toFixed(3));
  return `<tr data-two-j="${twoJ}" data-energy="${energy.toFixed(1)}"><th scope="row">${name}</th>
    <td>${energy.toFixed(1)}</td>${observations.size ? compared : ""}<td>${factor}</td>
    <td>${composition.join(", ")}</td></tr>`;
}
