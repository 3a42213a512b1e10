// Mirrors sitegen/atoms/rules/hund.py.

import { capacity, highestSum, parity, particles, sum } from "../configuration.js";
import { twoJValues } from "../counting/levels.js";

export function hundLevel(configuration) {
  const share = (subshell) => highestSum(subshell.ell, particles(subshell));
  const term = {
    multiplicity: 1 + sum(configuration.map(particles)),
    L: sum(configuration.map(share)),
    parity: parity(configuration),
  };
  const overHalf = new Set(configuration.filter(share).map((s) => 2 * s.electrons > capacity(s)));
  const twoJ = overHalf.size === 2 ? null : twoJValues(term).at(overHalf.has(true) ? -1 : 0);
  return { ...term, twoJ };
}
