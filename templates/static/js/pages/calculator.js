// The calculator's two fields, its messages, and the address that mirrors them.

import { countTerms } from "../counting/terms.js";
import { typesetSentence } from "../formats/notation.js";
import { parseLabel } from "../reading/labels.js";
import { ConfigurationError } from "../reading/messages.js";
import { resolve } from "../reading/query.js";
import { check } from "../rules/occurrence.js";
import { hideResult, showResult } from "./result.js";

const form = document.querySelector("#calculator");
const message = document.querySelector("#message");
const verdict = document.querySelector("#verdict");
const { q, label } = form.elements;
let latestTurn = 0;

async function update() {
  const turn = ++latestTurn;
  form.ariaBusy = "true";
  const query = await resolve(q.value).catch((error) => error);
  if (turn !== latestTurn) return; // typing went on while the ions were loading
  form.ariaBusy = "false";
  message.replaceChildren();
  verdict.replaceChildren();
  if (query instanceof Error) {
    hideResult();
    showRefusal(message, query);
    message.classList.toggle("hint", !q.value.trim());
    return;
  }
  const terms = countTerms(query.configuration);
  showResult(query, terms);
  if (label.value.trim()) showVerdict(query.configuration, terms);
}

function showVerdict(configuration, terms) {
  verdict.className = "";
  try {
    const { occurrences, summary, reasons } = check(configuration, terms, parseLabel(label.value));
    verdict.innerHTML = [
      `<b>${typesetSentence(summary)}</b>`,
      ...reasons.map(typesetSentence),
    ].join(" ");
    verdict.className = occurrences ? "allowed" : "forbidden";
  } catch (error) {
    showRefusal(verdict, error);
  }
}

function showRefusal(place, error) {
  if (!(error instanceof ConfigurationError)) throw error;
  const link = Object.assign(document.createElement("a"), { href: "../jj/", textContent: "/jj/" });
  const [before, ...after] = error.message.split(/\/jj\/(?= on the site\)\.$)/);
  place.append(before, ...(after.length ? [link, ...after] : []));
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
