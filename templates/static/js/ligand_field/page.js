// A ligand-field page: its fields, the diagram and table that follow them or a fit, and the address.

import { quote } from "../shared/atoms/reading/messages.js";
import { readQuantity } from "../shared/notation/quantities.js";
import { RANGES } from "../shared/notation/quantity_constants.js";
import {
  asked,
  clearMessage,
  keepInAddress,
  part,
  readField,
  showMessage,
} from "../shared/site/controls.js";
import { ligandField } from "../shared/spectra/cubic_field.js";
import { FieldFigure, followLight } from "./figure.js";
import * as measured from "./fit_form.js";
import { cAt, readC } from "./measurement.js";
import { say } from "./messages.js";
import { lightState, showStates } from "./tables.js";

const { delta, B, C, geometry } = part("field").elements;
const geometryOfBands = part("measured").elements.geometry;
const everyState = part("all-states");
const GEOMETRIES = new Map([
  ["oh", "octahedral"],
  ["td", "tetrahedral"],
]);

let matrices;
let figure;
/** The solution whose unrounded values stand behind the fields, until the reader changes one. */
let taken = null;
let shown = null;
let states;
let litKey;

/** Δ may also be typed as Dq, as in "Dq = 1830". */
function readDelta(text) {
  const [, dq] = /^\s*dq\s*=?(.*)/i.exec(text) ?? [];
  return dq === undefined ? readQuantity("Δ", text) : 10 * readQuantity("Dq", dq);
}

function readValues() {
  if (taken) return { ...taken.values, geometry: geometry.value };
  const values = {
    delta: readField(delta, readDelta),
    B: readField(B, (text) => readQuantity("B", text)),
  };
  const held = readField(C, readC);
  if (!held || Object.values(values).includes(undefined)) return null;
  return { ...values, C: cAt(held, values.B), geometry: geometry.value };
}

function defaults() {
  const [first, second] = [delta, B].map((field) => Number(field.defaultValue));
  return { delta: first, B: second, C: cAt({}, second), geometry: geometry.value };
}

/** After a refusal, the last good figure stays, and its caption says what it is for. */
function show(dragged = false) {
  shown = readValues() ?? shown ?? defaults();
  states = ligandField(matrices[shown.geometry], shown.delta, shown.B, shown.C);
  showStates(states, shown);
  figure.show(shown, states, { all: everyState.checked, dragged });
  light(litKey);
}

function light(key) {
  litKey = key;
  figure.light(key);
  lightState(states, shown.delta, key);
}

function take(solution) {
  taken = solution ?? null;
  if (!taken) return;
  const { values } = taken;
  const text = (value) => Number(value.toFixed(1));
  [delta.value, B.value] = [text(values.delta), text(values.B)];
  C.value = Math.abs(values.C - cAt({}, values.B)) < 0.01 ? "" : text(values.C);
}

function remember() {
  const fields = taken ? [geometry] : [delta, B, C, geometry];
  const pairs = [
    ...fields.map((field) => [field.name, field.value]),
    ...measured.addressPairs(Boolean(taken)),
    ["states", everyState.checked ? "all" : ""],
  ];
  keepInAddress(pairs.filter(([, value]) => value.trim()));
}

function onInput(field) {
  clearMessage();
  if (field.name === "geometry") geometry.value = geometryOfBands.value = field.value;
  if ([delta, B, C].includes(field)) taken = null;
  else take(measured.refit(matrices));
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
  const place = target.dataset.solution;
  if (!place) return;
  clearMessage();
  take(measured.choose(Number(place)));
  part("fit").querySelector("[aria-pressed=true]").focus({ preventScroll: true });
  show();
  remember();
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
  everyState.checked = fold.open = asked.get("states") === "all";
  everyState.parentNode.hidden = fold.hidden;
  everyState.addEventListener("change", () => set(everyState.checked));
  fold.addEventListener("toggle", () => set(fold.open));
}

function fillFromAddress() {
  for (const field of [delta, B, C]) field.value = asked.get(field.name) ?? field.value;
  if (asked.has("Dq") && !asked.has("delta")) delta.value = `Dq = ${asked.get("Dq")}`;
  const typed = asked.get("geometry")?.toLowerCase() ?? "octahedral";
  const wanted = GEOMETRIES.get(typed) ?? typed;
  const isKnown = [...GEOMETRIES.values()].includes(wanted);
  geometry.value = geometryOfBands.value = isKnown ? wanted : "octahedral";
  if (!isKnown)
    showMessage(
      `${say("not_cubic", { piece: quote(typed) })} Octahedral is shown.`,
      geometryOfBands,
    );
  measured.fillFromAddress();
}

/** The fields show at once; whatever is typed while the matrices load is taken up after. */
async function start() {
  fillFromAddress();
  const early = new Set();
  for (const form of [part("field"), part("measured")]) {
    form.hidden = false;
    form.addEventListener("input", ({ target }) => (figure ? onInput(target) : early.add(target)));
    form.addEventListener("submit", (event) => event.preventDefault());
  }
  part("fit").addEventListener("click", onChoice);
  matrices = await (await fetch("matrices.json")).json();
  await measured.readIonFromAddress(matrices.n);
  if (!early.has(geometry)) geometry.value = geometryOfBands.value;
  const onPoint = followLight(light);
  figure = new FieldFigure(matrices, { onMove, onPoint, onResize: () => show() });
  part("invitation").hidden = false;
  followSwitch();
  const solution = measured.refit(matrices, Number(asked.get("solution")) - 1);
  if (measured.holdsAddress) take(solution);
  show();
  early.forEach(onInput);
}

start();
