// The page “What is this line?”: its two fields, and the address that mirrors them.

import { ConfigurationError } from "../shared/atoms/reading/messages.js";
import { asked, clearMessage, keepInAddress, part, showMessage } from "../shared/site/controls.js";
import { readQuestion } from "./search.js";
import { searchView } from "./search_report.js";

const form = part("line-search");
const { q, element } = form.elements;
let latestTurn = 0;

async function viewOf() {
  return q.value.trim() ? searchView(readQuestion(q.value, element.value)) : {};
}

async function update() {
  const turn = ++latestTurn;
  form.setAttribute("aria-busy", "true");
  const view = await viewOf().catch((error) => error);
  if (turn !== latestTurn) return; // typing went on while something was loading
  form.setAttribute("aria-busy", "false");
  clearMessage();
  part("answer").innerHTML = view.answer ?? "";
  part("answer").hidden = !view.answer;
  part("matches").innerHTML = view.body ?? "";
  if (view instanceof ConfigurationError) showMessage(view.message);
  else if (view instanceof Error) throw view;
}

form.addEventListener("input", () => {
  update();
  keepInAddress([...new FormData(form)].filter(([, value]) => value));
});
form.addEventListener("submit", (event) => event.preventDefault());

for (const field of [q, element]) field.value ||= asked.get(field.name) ?? "";
update();
if (!q.value) q.focus();
