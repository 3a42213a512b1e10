// Mirrors sitegen/atoms/elements.py.

import { D_GROUPS, ELEMENTS, OTHER_NAMES, SPECTRUM_NUMERALS } from "./constants.js";
import { raised } from "./symbols.js";

export const NAMES = new Map(ELEMENTS);

const numbers = new Map(
  ELEMENTS.flatMap((words, place) => words.map((word) => [word.toLowerCase(), place + 1])),
);
for (const [name, symbol] of OTHER_NAMES) numbers.set(name, numbers.get(symbol.toLowerCase()));

/** Of a symbol or a name, in any case. */
export const atomicNumber = (word) => numbers.get(word.toLowerCase());

export function makeSpecies(Z, charge) {
  const [symbol, name] = ELEMENTS[Z - 1];
  const size = Math.abs(charge);
  const ion = symbol + (size ? raised(`${size > 1 ? size : ""}${charge > 0 ? "+" : "−"}`) : "");
  const count = D_GROUPS[Z] - charge;
  const dCount = count >= 0 && count <= 10 ? count : null;
  const spectrum = `${symbol} ${SPECTRUM_NUMERALS[charge]}`;
  const spelling = symbol + (size > 1 ? size : "") + ["-", "", "+"][Math.sign(charge) + 1];
  return { Z, charge, symbol, name, ion, spelling, dCount, spectrum };
}
