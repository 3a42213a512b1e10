// Mirrors sitegen/atoms/symbols.py.

import { SUBSCRIPTS, SUPERSCRIPTS, TERM_LETTERS } from "./constants.js";

export const SUBSHELL_LETTERS = TERM_LETTERS.toLowerCase();

export const raised = (value) =>
  `${value}`.replace(/[\d+−]/g, (character) => SUPERSCRIPTS["0123456789+−".indexOf(character)]);

export const lowered = (value) => `${value}`.replace(/\d/g, (digit) => SUBSCRIPTS[digit]);

export const half = (twice) => (twice % 2 ? `${twice}/2` : `${twice / 2}`);

export const letter = (L) => TERM_LETTERS[L] ?? `[${L}]`;

export const parityOf = (number) => (number % 2 ? "odd" : "even");

export const parityMark = (parity) => (parity === "odd" ? "°" : "");

export function symbol({ multiplicity, L, parity = null, twoJ = null }) {
  const j = twoJ === null ? "" : lowered(half(twoJ));
  return raised(multiplicity) + letter(L) + parityMark(parity) + j;
}

export const capitalised = (word) => word.slice(0, 1).toUpperCase() + word.slice(1).toLowerCase();
