// Shows one configuration in the calculator. Text reaches the page only through `typeset`,
// `typesetSentence` or textContent, all of which keep it text.

import { openSubshells, parity, spelling, states, written } from "../configuration.js";
import { LIMITS, MAX_SHELL } from "../constants.js";
import { landeG, levelsByJ, twoJValues } from "../counting/levels.js";
import { parentage } from "../counting/parents.js";
import { compactGroups, compactLatex, typeset, typesetSentence } from "../formats/notation.js";
import { say } from "../reading/messages.js";
import { hundLevel } from "../rules/hund.js";
import { half, symbol } from "../symbols.js";

const MOST_UNFOLDED_TERMS = 80;
const MOST_TERMS_ON_A_LINE = 20;

const part = (id) => document.getElementById(id);
const total = (counts) => counts.reduce((sum, count) => sum + count, 0n);
const grouped = (number) => number.toLocaleString("en-US");

export function hideResult() {
  part("result").hidden = true;
  delete part("result").dataset.terms;
  delete part("result").dataset.levels;
  part("compact").replaceChildren();
}

export function showResult(query, terms) {
  const { configuration } = query;
  const levels = levelsByJ(terms);
  const termCount = total(terms.map((term) => term.count));
  const levelCount = total(levels.map(([, count]) => count));
  const groups = compactGroups(terms);
  const hund = hundLevel(configuration);

  showReading(query);
  part("compact").innerHTML = groups.map((group) => `<span>${typeset(group)}</span>`).join(" ");
  part("compact").classList.toggle("long", terms.length > MOST_TERMS_ON_A_LINE);
  part("parity").textContent = parity(configuration);
  part("states").textContent = grouped(states(configuration));
  part("term-count").textContent = grouped(termCount);
  part("level-count").textContent = grouped(levelCount);
  const unfixed = hund.twoJ === null ? " <small>(<i>J</i> is not fixed)</small>" : "";
  part("hund").innerHTML = typeset(symbol(hund)) + unfixed;
  const [copyText, copyLatex] = part("result").querySelectorAll("[data-copy]");
  copyText.dataset.copy = groups.join(" ");
  copyLatex.dataset.copy = compactLatex(terms);
  part("pages").innerHTML = pageLinks(query).join(" ");

  const perJ = levels.map(
    ([twoJ, n]) => `<tr><th scope="row">${half(twoJ)}</th><td>${n}</td></tr>`,
  );
  part("levels-per-j").tBodies[0].innerHTML =
    `<tr><th scope="col"><i>J</i></th><th scope="col">Levels</th></tr>${perJ.join("")}`;
  fillWhenOpen(part("term-levels"), terms, () => termTable(terms, "<i>J</i> (<i>g</i>)", jValues));
  const open = openSubshells(configuration);
  part("parents").hidden = open.length !== 2;
  fillWhenOpen(part("parents"), terms, () => (open.length === 2 ? parentTable(open, terms) : ""));

  Object.assign(part("result").dataset, { terms: termCount, levels: levelCount });
  part("result").hidden = false;
}

function showReading({ configuration, notes, other }) {
  part("reading").innerHTML = `Read as <b>${typeset(written(configuration))}</b>`;
  part("reading").dataset.spelling = spelling(configuration);
  const items = notes.map((note) => {
    const html = typesetSentence(note);
    if (!other || !note.endsWith(` ${other}.`) || !note.startsWith("For ")) return html;
    const link = `<a href="?q=${encodeURIComponent(other)}">${typesetSentence(other)}</a>`;
    return `${html.slice(0, -other.length - 1)}${link}.`;
  });
  part("notes").innerHTML = items.map((item) => `<li>${item}</li>`).join("");
}

function pageLinks({ configuration, species }) {
  const open = openSubshells(configuration);
  const links = (open.length ? open : configuration.slice(-1))
    .filter((subshell) => subshell.ell <= MAX_SHELL)
    .map((subshell) => [{ ...subshell, n: null }])
    .map((page) => `<a href="../${spelling(page)}/">More on ${typeset(written(page))}</a>`);
  if (species) {
    const anchor = species.charge ? `#${species.spectrum.toLowerCase().replace(" ", "-")}` : "";
    const page = `../elements/${species.symbol.toLowerCase()}/${anchor}`;
    links.push(`<a href="${page}">All ions of ${species.name}</a>`);
  }
  return [...new Set(links)];
}

// A long table is folded and made only on demand, so that typing stays quick.
function fillWhenOpen(details, terms, makeHtml) {
  if (terms.length > MOST_UNFOLDED_TERMS) details.open = false;
  details.ontoggle = () => {
    details.lastElementChild.innerHTML = details.open ? makeHtml() : "";
  };
  details.ontoggle();
}

function jValues(term) {
  return twoJValues(term).map((twoJ) => {
    const g = landeG(term, twoJ);
    return half(twoJ) + (g && ` <small>(${g})</small>`);
  });
}

function parentTable(subshells, terms) {
  const parentsOf = parentage(...subshells);
  if (!parentsOf) return `<p>${say("parents_omitted", { limit: LIMITS.MAX_PARENT_PAIRS })}</p>`;
  const heading = `From ${typeset(subshells.map((subshell) => written([subshell])).join(" + "))}`;
  const pair = ({ first, second, ways }) =>
    typeset(`${symbol(first)} + ${symbol(second)}`) + (ways > 1n ? ` <small>×${ways}</small>` : "");
  return termTable(terms, heading, (term) => parentsOf(term).map(pair));
}

function termTable(terms, heading, itemsOf) {
  const rows = terms.map((term) => {
    const items = itemsOf(term).map((item) => `<span>${item}</span>`);
    const name = `<th scope="row">${typeset(symbol(term))}</th>`;
    return `<tr>${name}<td>${term.count}</td><td>${items.join(" ")}</td></tr>`;
  });
  const headings = ["Term", "Count", heading].map((text) => `<th scope="col">${text}</th>`);
  return `<div class="scroll" tabindex="0" role="group" aria-label="Terms">
    <table class="term-levels"><thead><tr>${headings.join("")}</tr></thead>
    <tbody>${rows.join("")}</tbody></table></div>`;
}
