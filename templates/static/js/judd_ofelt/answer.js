// From the form of an analysis to its answer. This, and the ion's elements, load on first use.

import { ConfigurationError } from "../shared/atoms/reading/messages.js";
import { typesetSentence } from "../shared/notation/text.js";
import { clearMessage, part } from "../shared/site/controls.js";
import { analyse, readAreas, readIndex, readOmega } from "./analysis.js";
import { readBands } from "./bands.js";
import { loadElements } from "./elements.js";
import { refusal } from "./messages.js";
import { plotStrengths } from "./plot.js";
import { asLatex, asText, compared, quantityOf, reportOf } from "./report.js";

export async function answer(form) {
  try {
    const elements = await loadElements(form.dataset.elements);
    const notes = [];
    const question = questionOf(form, (note) => notes.push(note));
    const isExample = Boolean(question.table) && !isOwn(form.elements.bands);
    showAnalysis(analyse(elements, question), isExample ? [] : notes, form.elements.all.checked);
    part("made-up").hidden = !isExample;
    clearMessage();
  } catch (error) {
    hideAnalysis();
    part("made-up").hidden = true;
    if (!(error instanceof ConfigurationError)) throw error;
    part("message").textContent = error.message;
  }
}

const isOwn = (field) => field.value !== field.defaultValue;

function questionOf({ elements: { bands, index, fit, md, omega, areas } }, note) {
  const ifFilled = (field, read) => (field?.value.trim() ? read(field.value) : null);
  const question = {
    n: ifFilled(index, readIndex),
    omega: ifFilled(omega, readOmega),
    areas: ifFilled(areas, readAreas),
    weighting: fit.value,
    keepsMagnetic: md.value === "keep",
  };
  if (question.omega && question.areas) throw refusal("omega_or_areas");
  // The example has nothing to do with the reader's own Ω.
  const isWanted = isOwn(bands) || !(question.omega || question.areas);
  const table = isWanted ? ifFilled(bands, (text) => readBands(text, note)) : null;
  if (!(table || question.omega || question.areas)) throw refusal("nothing_given");
  return { ...question, table };
}

// Putting an analysis into the page, as templates/pages/judd_ofelt.html does with the example.

const PARTS = ["omega", "warnings", "details", "results"];

/** With a refusal, no earlier answer may stay. */
export function hideAnalysis() {
  for (const id of PARTS) part(id).hidden = true;
  for (const rank of [2, 4, 6]) delete part("omega").dataset[`omega${rank}`];
}

export function showAnalysis(analysis, tableNotes, showsAll) {
  const report = reportOf(analysis, showsAll);
  const each = (texts, wrap) =>
    texts.map((text, place) => wrap(typesetSentence(text), place)).join(" ");
  part("omega").innerHTML = each(
    report.answer,
    (html, place) => `<span class="${place ? "further" : "first"}">${html}</span>`,
  );
  for (const [axis, value] of analysis.result.omega.entries()) {
    part("omega").dataset[`omega${2 * axis + 2}`] = value?.toPrecision(6) ?? "";
  }
  part("warnings").innerHTML = each(report.warnings, (html) => `<p class="notice">${html}</p>`);
  part("notes").innerHTML = each([...tableNotes, ...report.notes], (html) => `<li>${html}</li>`);
  part("method").innerHTML = typesetSentence(report.method);
  fillSection(part("weightings"), report.weightings);
  fillSection(part("absorption"), report.bands);
  if (report.bands) {
    const bands = analysis.bands.map((band) => compared(analysis, band));
    plotStrengths(
      part("absorption").querySelector("svg"),
      bands,
      quantityOf(analysis).join(" in "),
    );
  }
  fillEmission(report.emission);
  const [text, latex] = document.querySelectorAll("[data-copy]");
  [text.dataset.copy, latex.dataset.copy] = [asText(report), asLatex(report)];
  for (const id of PARTS) part(id).hidden = false;
}

function fillSection(section, table) {
  section.hidden = !table;
  if (!table) return;
  section.querySelector("h2").innerHTML = typesetSentence(table.title);
  section.querySelector(".scroll").outerHTML = tableHtml(table);
}

/** The folds stay as the reader left them, unless there are now more or fewer. */
function fillEmission(tables) {
  const folds = [...part("emission").children];
  const isOpen = (place) =>
    folds.length === tables.length ? folds[place].open : tables[place].isMain;
  part("emission").innerHTML = tables
    .map(
      (table, place) =>
        `<details${isOpen(place) ? " open" : ""}><summary>${typesetSentence(table.title)}</summary>${tableHtml(table)}</details>`,
    )
    .join("");
}

function tableHtml({ title, rows }) {
  const [head, ...body] = rows.map((row) => row.map(typesetSentence));
  const lines = body.map(
    ([name, ...cells]) =>
      `<tr><th scope="row">${name}</th><td>${cells.join("</td><td>")}</td></tr>`,
  );
  return `<div class="scroll whole" tabindex="0" role="group" aria-label="${title}"><table class="numbers labels">
    <thead><tr><th scope="col">${head.join('</th><th scope="col">')}</th></tr></thead>
    <tbody>${lines.join("")}</tbody></table></div>`;
}
