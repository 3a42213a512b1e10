// The calculator's two fields, its messages, and the address that mirrors them.

import { ConfigurationError } from "../shared/atoms/reading/messages.js";
import { normalise } from "../shared/atoms/reading/spelling.js";
import { search } from "../shared/atoms/reading/syntax.js";
import { resolve } from "../shared/ions/lookup.js";
import { escaped } from "../shared/notation/text.js";
import * as configuration from "./answers/configuration.js";
import { hideResult, sentenceHtml, showResult } from "./result.js";

const form = document.querySelector("#calculator");
const message = document.querySelector("#message");
const verdict = document.querySelector("#verdict");
const { q, label } = form.elements;
let latestTurn = 0;

// The rarer notations and answers load when they are first asked for.
async function answer(text, labelTyped) {
  const plain = normalise(text);
  let found = await resolve(text).catch((error) => error);
  if (["arrow", "maybe_dashed", "maybe_wavelength"].some((name) => search(name, plain))) {
    found = await (await import("./line_reading.js")).readAsLine(text, found);
  }
  if (found instanceof Error) throw found;
  const shown = await (await viewOf(found))(found);
  if (!labelTyped.trim() && !found.label) return { shown };
  return { shown, judged: await (await import("./verdict.js")).verdictOn(found, text, labelTyped) };
}

async function viewOf({ kind, view }) {
  if (kind === "configuration") return configuration.view;
  return view ?? (await import(`./answers/${kind}.js`)).view;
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
  const filled = [q, label]
    .filter((field) => field.value)
    .map((field) => [field.name, field.value]);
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
