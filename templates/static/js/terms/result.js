// The frame of the calculator's answer. Text reaches the page only through `typeset`,
// `typesetSentence`, `escaped` or textContent, all of which keep it text.

import { openSubshells, spelling, written } from "../shared/atoms/configuration.js";
import { typeset, typesetSentence } from "../shared/notation/text.js";
import { MAX_SHELL, SUBPAGES } from "./constants.js";

export const part = (id) => document.getElementById(id);

export const link = (address, html) => `<a href="..${address}">${html}</a>`;

/** A sentence as HTML, in which each thing that it offers to type is a link. */
export function sentenceHtml(sentence, toHtml = typesetSentence) {
  const offer = ({ query }) => `<a href="?q=${encodeURIComponent(query)}">${toHtml(query)}</a>`;
  return (sentence.parts ?? [sentence]).map((p) => (p.query ? offer(p) : toHtml(p))).join("");
}

export function hideResult() {
  part("result").hidden = true;
  for (const key of Object.keys(part("result").dataset)) delete part("result").dataset[key];
  part("compact").replaceChildren();
}

/**
 * `subject` is text; `subjectHtml`, `answer`, `body` and `links` are HTML; `facts` are [id, name,
 * HTML]; `copies` are text and LaTeX; `data` becomes data attributes; `folds` are, by id, the
 * functions that fill the folds to be shown.
 */
export function showResult(view) {
  const { facts = [], copies = [], links = [], folds = {} } = view;
  hideResult();
  part("reading").innerHTML = `Read as <b>${view.subjectHtml ?? typesetSentence(view.subject)}</b>`;
  part("reading").dataset.spelling = view.spelling ?? "";
  part("notes").innerHTML = view.notes.map((note) => `<li>${sentenceHtml(note)}</li>`).join("");
  part(view.notesLast ? "compact" : "reading").after(part("notes"));
  part("compact").innerHTML = view.answer;
  part("compact").classList.toggle("long", Boolean(view.long));
  part("facts").innerHTML = facts
    .map(([id, name, html]) => `<div><dt>${name}</dt><dd id="${id}">${html}</dd></div>`)
    .join("");
  for (const [place, button] of part("result").querySelectorAll("[data-copy]").entries()) {
    button.dataset.copy = copies[place] ?? "";
    button.hidden = !copies[place];
  }
  part("pages").innerHTML = [...new Set(links)].join(" ");
  part("body").innerHTML = view.body ?? "";
  for (const details of part("result").querySelectorAll("details")) {
    const fill = folds[details.id];
    details.hidden = !fill;
    // A long table is folded and made only on demand, so that typing stays quick.
    if (view.folded && details.id !== "levels-per-j") details.open = false;
    details.ontoggle = () => {
      details.lastElementChild.innerHTML = fill && details.open ? fill() : "";
    };
    details.ontoggle();
  }
  Object.assign(part("result").dataset, view.data);
  part("result").hidden = false;
}

export function subshellLinks(configuration) {
  const open = openSubshells(configuration);
  const pages = (open.length ? open : configuration.slice(-1))
    .filter(({ ell }) => ell <= MAX_SHELL)
    .map(({ ell, electrons }) => [{ n: null, ell, electrons }]);
  const links = pages.map((p) => link(`/${spelling(p)}/`, `More on ${typeset(written(p))}`));
  // The subpages of an l^N say nothing of two electrons in different subshells.
  const key = open.map(({ ell, electrons }) => ({ n: null, ell, electrons }));
  const subpages = SUBPAGES[spelling(key.sort((a, b) => a.ell - b.ell))] ?? [];
  return [...links, ...subpages.map(([name, address]) => link(address, name))];
}

export function scrollTable(label, className, headings, rows) {
  const head = headings.map((html) => `<th scope="col">${html}</th>`).join("");
  const body = rows.map(
    ([name, ...cells]) =>
      `<tr><th scope="row">${name}</th><td>${cells.join("</td><td>")}</td></tr>`,
  );
  return `<div class="scroll" tabindex="0" role="group" aria-label="${label}">
    <table class="${className}"><thead><tr>${head}</tr></thead>
    <tbody>${body.join("")}</tbody></table></div>`;
}

export const spans = (items) => items.map((item) => `<span>${item}</span>`).join(" ");
