// Mirrors sitegen/atoms/counting/parents.py.

import { MAX_PARENT_PAIRS } from "../constants.js";
import { triangle } from "./levels.js";
import { countTerms } from "./terms.js";

/** A function from a term of two subshells to its parents, or null if their pairs are too many. */
export function parentage(firstSubshell, secondSubshell) {
  const firsts = countTerms([firstSubshell]);
  const seconds = countTerms([secondSubshell]);
  if (firsts.length * seconds.length > MAX_PARENT_PAIRS) return null;
  const found = new Map();
  for (const first of firsts) {
    for (const second of seconds) {
      const parents = { first, second, ways: first.count * second.count };
      for (const twoS of triangle(first.multiplicity - 1, second.multiplicity - 1)) {
        for (const twoL of triangle(2 * first.L, 2 * second.L)) {
          const key = `${twoS + 1} ${twoL / 2}`;
          if (!found.has(key)) found.set(key, []);
          found.get(key).push(parents);
        }
      }
    }
  }
  return ({ multiplicity, L }) => found.get(`${multiplicity} ${L}`);
}
