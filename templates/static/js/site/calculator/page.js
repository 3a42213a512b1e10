// The calculator's two fields, its messages, and the address that mirrors them.

import { parseLabel } from "../../atoms/reading/labels.js";
import { attempt, ConfigurationError } from "../../atoms/reading/messages.js";
import { requireElectrons } from "../../atoms/reading/query.js";
import { normalise } from "../../atoms/reading/spelling.js";
import { everywhere } from "../../atoms/reading/syntax.js";
import { escaped } from "../../formats/notation.js";
import { resolve } from "../../ions/lookup.js";
import * as configuration from "./answers/configuration.js";
import { hideResult, sentenceHtml, showResult } from "./result.js";

const form = document.querySelector("#calculator");
const message = document.querySelector("#message");
const verdict = document.querySelector("#verdict");
const { q, label } = form.elements;
let latestTurn = 0;

// The rarer answers load when they are first asked for.
async function answer(text, labelTyped) {
  const texts = normalise(text).split(everywhere("arrow"));
  const found = texts.length > 1 ? { kind: "transition", texts } : await resolve(text);
  const { view } =
    found.kind === "configuration" ? configuration : await import(`./answers/${found.kind}.js`);
  const shown = await view(found);
  if (!labelTyped.trim() && !found.label) return { shown };
  if (found.kind === "cubic" || /[gu]/.test(labelTyped)) {
    const judged = await (await import("./answers/cubic.js")).verdict(found, labelTyped);
    if (judged) return { shown, judged };
  }
  const { check } = await import("../../atoms/rules/occurrence.js");
  const judged = attempt(() => {
    if (found.kind === "transition") return null;
    requireElectrons(found, text);
    return check(found, labelTyped.trim() ? parseLabel(labelTyped) : found.label);
  });
  return { shown, judged };
}

async function update() {
  const turn = ++latestTurn;
  form.setAttribute("aria-busy", "true");
  const outcome = await answer(q.value, label.value).catch((error) => error);
  if (turn !== latestTurn) return; // typing went on while something was loading
  form.setAttribute("aria-busy", "false");
  for (const place of [message, verdict]) {
    place.replaceChildren();
    place.className = "";
  }
  if (outcome instanceof Error) {
    hideResult();
    showRefusal(message, outcome);
    message.classList.toggle("hint", !q.value.trim());
    return;
  }
  showResult(outcome.shown);
  if (outcome.judged instanceof Error) showRefusal(verdict, outcome.judged);
  else if (outcome.judged) showVerdict(outcome.judged);
}

function showVerdict({ summary, faults, remarks }) {
  const details = [...faults, ...remarks].map((sentence) => sentenceHtml(sentence));
  verdict.innerHTML = [`<b>${sentenceHtml(summary)}</b>`, ...details].join(" ");
  verdict.className = faults.length ? "forbidden" : "allowed";
}

function showRefusal(place, error) {
  if (!(error instanceof ConfigurationError)) throw error;
  place.innerHTML = sentenceHtml(error.sentence, escaped);
}

function readAddress() {
  const parameters = new URLSearchParams(location.search);
  const typedWhileLoading = q.value || label.value;
  for (const field of [q, label]) {
    // A text field would drop a line break, and so run two subshells together.
    field.value ||= (parameters.get(field.name) ?? "").replace(/[\r\n]+/g, " ");
  }
  if (typedWhileLoading) writeAddress();
  update();
}

function writeAddress() {
  const filled = [...new FormData(form)].filter(([, value]) => value);
  const search = filled.length ? `?${new URLSearchParams(filled)}` : "";
  history.replaceState(null, "", location.pathname + search);
}

form.addEventListener("input", () => {
  update();
  writeAddress();
});
form.addEventListener("submit", (event) => event.preventDefault());

readAddress();
if (!q.value) q.focus();
