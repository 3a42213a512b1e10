// Mirrors sitegen/notation/: the compact notation as text, LaTeX and HTML.

import {
  SCRIPT_RULES,
  SUBSCRIPTS,
  SUPERSCRIPTS,
  TERM_LETTERS,
  UNBROKEN_TERMS,
  UNSEEN_BRACKETS,
} from "../atoms/constants.js";
import { rewrite } from "../atoms/reading/syntax.js";
import { half, letter, lowered, parityMark, raised } from "../atoms/symbols.js";

function grouped(terms, item, join) {
  const multiplicities = new Set(terms.map((term) => term.multiplicity));
  return [...multiplicities].map((multiplicity) => {
    const row = terms.filter((term) => term.multiplicity === multiplicity);
    const items = join(row.map(item));
    return [multiplicity, row.length === 1 && row[0].count === 1n ? items : `(${items})`];
  });
}

export function compactGroups(terms) {
  const item = ({ L, count }) => letter(L) + (count > 1n ? lowered(count) : "");
  const groups = grouped(terms, item, (items) => items.join(" "));
  const mark = parityMark(terms[0].parity);
  return groups.map(([multiplicity, group]) => raised(multiplicity) + group + mark);
}

export function compactLatex(terms) {
  const item = ({ L, count }) =>
    (TERM_LETTERS[L] ? `\\mathrm{${TERM_LETTERS[L]}}` : L) + (count > 1n ? `_{${count}}` : "");
  const join = (items) => items.join(items.length <= UNBROKEN_TERMS ? "\\ " : "\\ \\allowbreak ");
  const mark = terms[0].parity === "odd" ? "^{\\circ}" : "";
  const groups = grouped(terms, item, join);
  return groups.map(([multiplicity, group]) => `\${}^{${multiplicity}}${group}${mark}$`).join(" ");
}

const SMALL = SUPERSCRIPTS + SUBSCRIPTS;
const SMALL_DIGIT = new RegExp(`[${SMALL}]`, "g");

export const escaped = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");

function setScripts(html) {
  const plain = (digit) => "0123456789+−0123456789"[SMALL.indexOf(digit)];
  return rewrite(html, SCRIPT_RULES).replace(SMALL_DIGIT, plain);
}

/** HTML for notation. The text is escaped first. */
export const typeset = (text) => setScripts(rewrite(escaped(text), UNSEEN_BRACKETS));

/** HTML for a sentence that holds notation; its brackets stay visible. */
export const typesetSentence = (text) => setScripts(escaped(text));

export function labelLatex({ multiplicity, L, number, parity, twoJs }) {
  const name = TERM_LETTERS[L] ? `\\mathrm{${TERM_LETTERS[L]}}` : `[${L}]`;
  const j = twoJs.map(half).join(",");
  const mark = parity === "odd" ? "^{\\circ}" : "";
  return `\${}^{${multiplicity}}${name}${number || ""}${mark}${j && `_{${j}}`}$`;
}

export const withCommas = (number) => number.toLocaleString("en-US");

export const counted = (count, noun) =>
  `${withCommas(count)} ${noun}${Number(count) === 1 ? "" : "s"}`;
