// The answer to “What is this line?”, for its own page and for the calculator.

import { makeSpecies } from "../shared/atoms/elements.js";
import { significant } from "../shared/notation/numbers.js";
import { UNITS } from "../shared/notation/quantity_constants.js";
import { typesetSentence } from "../shared/notation/text.js";
import { answerHtml } from "../shared/site/sentences.js";
import { airNm, vacuumNm } from "../shared/spectra/radiation.js";
import { addressOf } from "./known.js";
import { say } from "./messages.js";
import { figures, marked } from "./names.js";
import { search } from "./search.js";

export const typedText = ({ number, unit }) => `${number} ${unit}`;

export function sentences({ positions, only }, { matches, nearest }) {
  const [[first], hasUnit] = [positions, positions.length === 1];
  const named = new Map();
  for (const match of matches) {
    const key = `${match.position.unit} ${match.entry.isInHost}`;
    if ((match.entry.isOftenSeen || (only && !named.size)) && !named.has(key))
      named.set(key, match);
  }
  const found = [...named.values()].map((match) =>
    best(match.entry.isInHost ? "best_in_host" : "best", match),
  );
  if (!found.length) {
    found.push(
      say(matches.length ? "only_rare" : "no_match", {
        position: hasUnit ? typedText(first) : first.number,
      }),
    );
  }
  if (nearest) found.push(best("nearest", nearest));
  if (matches.length > named.size) {
    found.push(say(matches.length > 1 ? "matches" : "one_match", { count: matches.length }));
  }
  return hasUnit ? found : [...found, say("no_unit", { number: first.number })];
}

function best(key, { entry, position, media: [medium] }) {
  const [{ wavenumber }, { factor }] = [entry.gap, UNITS[position.unit]];
  const nm = medium === "air" ? airNm(wavenumber) : vacuumNm(wavenumber);
  const value = medium ? (nm * factor) / 1e7 : wavenumber / factor;
  const where = medium && !entry.isInHost ? ` in ${medium}` : "";
  const wavelength = `${significant(value, figures(entry.gap))} ${position.unit}${where}`;
  return say(key, {
    position: typedText(position),
    line: `${entry.ion} ${entry.line}`,
    wavelength,
  });
}

export function matchedText({ entry, position, media }, hasUnit) {
  const where = entry.isInHost ? "" : [...media].sort().join(" or ");
  return [!hasUnit && `as ${position.unit}`, where].filter(Boolean).join(", ");
}

// The answer to “What is this line?” as HTML, for its own page and for the calculator.

const MOST_ROWS = 500; // a position typed with one digit can match thousands
const HEADINGS = ["Ion", "Line", "Vacuum", "Air", "Matched in", "<i>A</i>, s<sup>−1</sup>", "Kind"];

/** { answer, body }. Both pages lie one folder deep. */
export async function searchView(question) {
  const result = await search(question);
  const hasUnit = question.positions.length === 1;
  const rows = result.matches.slice(0, MOST_ROWS).map((match) => rowHtml(match, hasUnit));
  const head = HEADINGS.map((html) => `<th scope="col">${html}</th>`).join("");
  const table = `<div class="scroll" tabindex="0" role="group" aria-label="Matching lines">
    <table class="numbers matches" id="lines"><thead><tr>${head}</tr></thead>
    <tbody>${rows.join("")}</tbody></table></div>`;
  const cut = `<p class="aside">These are the first ${MOST_ROWS}. Type more digits, or an element.</p>`;
  return {
    answer: answerHtml(sentences(question, result)),
    body:
      (hasUnit ? "" : readingsHtml(question)) +
      (rows.length ? table : "") +
      (result.matches.length > MOST_ROWS ? cut : ""),
  };
}

function readingsHtml({ positions, only, isIon }) {
  const name = only ? `${isIon ? only.spectrum : only.symbol} ` : "";
  const links = positions.map(
    (each) =>
      `<a href="?q=${encodeURIComponent(name + typedText(each))}">${typesetSentence(typedText(each))}</a>`,
  );
  return `<p class="actions" id="readings">Read it only as ${links.join(" ")}</p>`;
}

function rowHtml(match, hasUnit) {
  const { Z, charge, hasPage, ion, line, gap, rate, kind } = match.entry;
  const species = makeSpecies(Z, charge);
  const name = typesetSentence(ion);
  const head = hasPage ? `<a href="../ions/${addressOf(species)}/#lines">${name}</a>` : name;
  const cells = [line, ...marked(gap), matchedText(match, hasUnit), rate, kind].map(
    typesetSentence,
  );
  return `<tr data-ion="${species.spectrum}"><th scope="row">${head}</th><td>${cells.join("</td><td>")}</td></tr>`;
}
