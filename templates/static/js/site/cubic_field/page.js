// The controls of a ligand-field page: the fields, the fit to bands, and the address.

import { quote } from "../../atoms/reading/messages.js";
import { RANGES, USUAL_C_OVER_B } from "../../spectra/constants.js";
import { fitBands } from "../../spectra/cubic_field/bands.js";
import { ligandField } from "../../spectra/cubic_field/states.js";
import { readQuantities, readQuantity } from "../../spectra/quantities.js";
import { asked, clearMessage, keepInAddress, part, readField, showMessage } from "../controls.js";
import { FieldFigure } from "./figure.js";
import { lightState, showFit, showStates } from "./tables.js";

const { delta, B, C, geometry } = part("field").elements;
const { bands, geometry: geometryOfBands } = part("measured").elements;
const everyState = part("all-states");

let matrices;
let figure;
let fit;
/** The solution whose unrounded values stand behind the fields, until the reader changes one. */
let taken = null;
let shown = null;
let states;
/** The keys of the state that was tapped, and of the one under the pointer. */
const lit = {};

function readValues() {
  const quantity = (field, name) => readField(field, (text) => readQuantity(name, text));
  const values = { delta: taken?.delta ?? quantity(delta, "Δ"), B: taken?.B ?? quantity(B, "B") };
  values.C = C.value.trim() ? quantity(C, "C") : USUAL_C_OVER_B * values.B;
  return Object.values(values).includes(undefined) ? null : { ...values, geometry: geometry.value };
}

/** After a refusal, the last good figure stays, and its caption says what it is for. */
function show(dragged = false) {
  shown = readValues() ?? shown ?? defaults();
  states = ligandField(matrices[shown.geometry], shown.delta, shown.B, shown.C);
  showStates(states, shown);
  figure.show(shown, states, { all: everyState.checked, dragged });
  light();
}

function light() {
  const key = lit.pointed ?? lit.tapped;
  figure.light(key);
  lightState(states, shown.delta, key);
}

/** A tap holds the light until the next; a second one on the same state puts it out. */
function onPoint(key, tapped) {
  if (tapped) lit.tapped = key === lit.tapped ? undefined : key;
  lit.pointed = tapped ? undefined : key;
  light();
}

function followRows() {
  const table = part("states");
  const keyAt = ({ target }) => target.closest("tr")?.dataset.state;
  for (const type of ["pointerover", "focusin"]) {
    table.addEventListener(type, (event) => onPoint(keyAt(event), false));
  }
  for (const type of ["pointerleave", "focusout"]) {
    table.addEventListener(type, () => onPoint(undefined, false));
  }
  table.addEventListener("click", (event) => onPoint(keyAt(event), true));
}

/** The switch at the diagram and the fold of the table are one choice. */
function followSwitch() {
  const fold = part("all-rows");
  const set = (all) => {
    if (all === everyState.checked && all === fold.open && all === figure.choice.all) return;
    everyState.checked = fold.open = all;
    show();
    remember();
  };
  everyState.addEventListener("change", () => set(everyState.checked));
  fold.addEventListener("toggle", () => set(fold.open));
}

function defaults() {
  const [first, second] = [delta, B].map((field) => Number(field.defaultValue));
  return { delta: first, B: second, C: USUAL_C_OVER_B * second, geometry: geometry.value };
}

function refit() {
  const fitOf = (text) => {
    const { values, notes } = readQuantities("Band", text);
    const found = fitBands(matrices.n, matrices[geometry.value], values, geometry.value);
    return { ...found, notes: [...notes, ...found.notes] };
  };
  fit = bands.value.trim() ? readField(bands, fitOf) : undefined;
  showFit(fit);
}

function take(solution) {
  taken = solution ?? null;
  if (taken) delta.value = Number(taken.delta.toFixed(1));
  if (taken?.B) B.value = Number(taken.B.toFixed(1));
}

function remember() {
  const followsFit = taken && taken === fit?.solutions[0];
  const fields = [!followsFit && delta, !(followsFit && taken.B) && B, C, geometry, bands];
  const kept = fields.filter((field) => field.value?.trim());
  const pairs = kept.map((field) => [field.name, field.value]);
  keepInAddress(everyState.checked ? [...pairs, ["states", "all"]] : pairs);
}

function onInput(field) {
  clearMessage();
  if (field.name === "geometry") geometry.value = geometryOfBands.value = field.value;
  if (field === delta || field === B) taken = null;
  if (field === bands || field.name === "geometry") {
    refit();
    take(fit?.solutions[0]);
  }
  show();
  remember();
}

function onMove(ratio, done) {
  const [lowest, highest] = RANGES.Δ;
  const wanted = Math.round(ratio * shown.B);
  clearMessage();
  taken = null;
  delta.value = wanted && Math.min(Math.max(wanted, lowest), highest);
  show(true);
  if (done) remember();
}

function onChoice({ target }) {
  if (!target.dataset.solution) return;
  clearMessage();
  take(fit.solutions[target.dataset.solution]);
  show();
  remember();
  part("diagram").scrollIntoView();
}

/** The fields show at once; whatever is typed while the matrices load is taken up after. */
async function start() {
  for (const field of [delta, B, C, bands]) field.value = asked.get(field.name) ?? field.value;
  const wanted = asked.get("geometry")?.toLowerCase() ?? "octahedral";
  const isKnown = [...geometry.options].some((option) => option.value === wanted);
  geometry.value = geometryOfBands.value = isKnown ? wanted : "octahedral";
  const early = new Set();
  for (const form of [part("field"), part("measured")]) {
    form.hidden = "useless" in form.dataset;
    form.addEventListener("input", ({ target }) => (figure ? onInput(target) : early.add(target)));
    form.addEventListener("submit", (event) => event.preventDefault());
  }
  part("fit").addEventListener("click", onChoice);
  matrices = await (await fetch("matrices.json")).json();
  figure = new FieldFigure(matrices, { onMove, onPoint, onResize: () => show() });
  everyState.checked = part("all-rows").open = asked.get("states") === "all";
  everyState.parentNode.hidden = part("all-rows").hidden;
  part("invitation").hidden = false;
  followSwitch();
  followRows();
  if (!isKnown) showMessage(`“${quote(wanted)}” is no geometry here, so octahedral is shown.`);
  refit();
  if (!asked.has("delta")) take(fit?.solutions[0]);
  show();
  early.forEach(onInput);
}

start();
