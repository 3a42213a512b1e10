// The page for any p, d or f subshell: at the reader's parameters, or at an ion's predicted ones.

import { quote } from "../shared/atoms/reading/messages.js";
import { raised } from "../shared/atoms/symbols.js";
import { typeset } from "../shared/notation/text.js";
import { asked, clearMessage, keepInAddress, part, showMessage } from "../shared/site/controls.js";
import { load } from "../shared/site/load.js";
import { freeIon } from "../shared/spectra/free_ion.js";
import { SHELLS } from "./constants.js";
import { fillFromAddress, readParameters } from "./parameter_form.js";
import { showLevels } from "./show.js";

const form = part("own");
const choice = form.elements.configuration;
const everyField = [...form.querySelectorAll("input")];
const ownHeading = part("subject").innerHTML;

/** Where the values came from, until the reader changes one: "example", or an ion's prediction. */
let origin = /** @type {any} */ ("example");
let shownEll;

const ellOf = (spelling) => "spdf".indexOf(spelling[0]);
const nameOf = (spelling) => spelling[0] + raised(spelling.slice(1));

/** Those that this configuration has. One electron or hole has only ζ. */
function ownFields() {
  const [ell, n] = [ellOf(choice.value), Number(choice.value.slice(1))];
  const names = n === 1 || n === 4 * ell + 1 ? ["zeta"] : SHELLS[ell].names;
  for (const field of everyField) field.parentNode.hidden = !names.includes(field.name);
  part("smaller").hidden = names.length === 1;
  return everyField.filter((field) => names.includes(field.name));
}

function fill(values) {
  for (const field of everyField) field.value = values[field.name] ?? "";
}

function sayWhatIsShown() {
  const { name, spectrum, subshell, warning } = origin ?? {};
  part("subject").innerHTML = name
    ? `${typeset(name)} <small>${spectrum}, the predicted levels of ${typeset(subshell)}</small>`
    : ownHeading;
  part("standing").hidden = !origin;
  part("standing").innerHTML = typeset(
    warning ?? `These are ${nameOf(choice.value)} at example values, and of no real ion.`,
  );
}

async function show(remark) {
  const [spelling, fields] = [choice.value, ownFields()];
  const matrices = await load(`matrices/${spelling}.json`).catch((x) => showMessage(x.message));
  if (!matrices || spelling !== choice.value) return;
  clearMessage();
  if (remark) showMessage(remark);
  const typed = fields.filter((x) => !origin && x.value.trim()).map((x) => [x.name, x.value]);
  keepInAddress(origin?.name ? [["ion", origin.key]] : [["configuration", spelling], ...typed]);
  const parameters = readParameters(fields, ellOf(spelling));
  if (!parameters) return;
  sayWhatIsShown();
  const html = typeset(origin?.subshell ?? nameOf(spelling));
  showLevels(freeIon(matrices, parameters), html, origin?.name ? "predicted" : "computed");
}

/** Another l starts afresh, for the same numbers would mean nothing there. */
function onInput({ target }) {
  const ell = ellOf(choice.value);
  if (ell !== shownEll) fill(SHELLS[ell].example);
  const staysExample = target === choice && origin === "example";
  origin = ell !== shownEll || staysExample ? "example" : null;
  shownEll = ell;
  show();
}

async function predictionOf(key) {
  const [, symbol] = /^([a-z]{1,2})-[ivxlc]+$/.exec(key) ?? [];
  const table = symbol && (await load(`../ions/custom/${symbol}.json`).catch(() => null));
  return table?.[key] && { key, ...table[key] };
}

async function start() {
  const remarks = [];
  const key = asked.get("ion")?.trim().toLowerCase().replace(" ", "-");
  const prediction = key && (await predictionOf(key));
  if (key && !prediction)
    remarks.push(`“${quote(key)}” has no prediction here. Its element’s page leads to its levels.`);
  const typed = prediction?.configuration ?? asked.get("configuration") ?? choice.value;
  const spelling = typed
    .normalize("NFKC")
    .toLowerCase()
    .replace(/^\d+|[\^ ]/g, "");
  if ([...choice.options].some((option) => option.value === spelling)) choice.value = spelling;
  else remarks.push(`“${quote(typed)}” is no open p, d or f subshell, as d3 is.`);
  shownEll = ellOf(choice.value);
  const aside = ["ion", "configuration"];
  const hasOwn = [...asked.keys()].some((name) => !aside.includes(name));
  fill(prediction?.parameters ?? (hasOwn ? {} : SHELLS[shownEll].example));
  origin = hasOwn ? null : prediction || "example";
  remarks.push(fillFromAddress(ownFields(), shownEll, aside));
  const smaller = [...part("smaller").querySelectorAll("input")];
  part("smaller").open = hasOwn && smaller.some((field) => field.value);
  form.hidden = false;
  form.addEventListener("input", onInput);
  form.addEventListener("submit", (event) => event.preventDefault());
  show(remarks.join(" ").trim());
}

start();
