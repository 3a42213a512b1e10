// Mirrors sitegen/atoms/configuration.py. A subshell is { n, ell, electrons }, with n null where
// it is left open, and a configuration is an array of subshells. A group is a subshell with
// `twoJ` if it is one half, and `totalTwoJ` if a parent term states its J.

import { CORES, NOBLE_CORES } from "./constants.js";
import { half, lowered, parityOf, raised, SUBSHELL_LETTERS } from "./symbols.js";

export const CORE_SUBSHELLS = new Map(
  CORES.map(([name, rows]) => [name, rows.map(([n, ell, electrons]) => ({ n, ell, electrons }))]),
);

export const sum = (values) => values.reduce((total, value) => total + value, 0);

export const subshellName = ({ n, ell }) => `${n ?? ""}${SUBSHELL_LETTERS[ell]}`;

export const capacity = ({ ell }) => 4 * ell + 2;

export const particles = (subshell) =>
  Math.min(subshell.electrons, capacity(subshell) - subshell.electrons);

export const highestSum = (ell, count) => count * ell - (count * (count - 1)) / 2;

export const openSubshells = (configuration) => configuration.filter(particles);

export const electronCount = (configuration) => sum(configuration.map((s) => s.electrons));

export const parity = (configuration) =>
  parityOf(sum(configuration.map((s) => s.ell * s.electrons)));

export const spelling = (configuration) =>
  configuration
    .map((s) => subshellName(s) + s.electrons + (s.twoJ ? `<${half(s.twoJ)}>` : ""))
    .join(" ");

export function written(configuration) {
  const name = (s) => (s.twoJ ? `(${subshellName(s)}${lowered(half(s.twoJ))})` : subshellName(s));
  return configuration.map((s) => name(s) + raised(s.electrons)).join(" ");
}

export function withCore(configuration) {
  for (const name of [...NOBLE_CORES].reverse()) {
    const core = spelling(CORE_SUBSHELLS.get(name)).split(" ");
    const rest = configuration.filter((s) => !core.includes(spelling([s])));
    if (rest.length && rest.length + core.length === configuration.length) {
      return `[${name}] ${written(rest)}`;
    }
  }
  return written(configuration);
}

export function highestL(configuration) {
  const shares = configuration.map((subshell) => {
    const down = particles(subshell) >> 1;
    return highestSum(subshell.ell, down) + highestSum(subshell.ell, particles(subshell) - down);
  });
  return sum(shares);
}

export function states(configuration) {
  let product = 1n;
  for (const subshell of configuration) {
    const slots = subshell.twoJ ? subshell.twoJ + 1 : capacity(subshell);
    for (let k = 1; k <= subshell.electrons; k++) {
      product = (product * BigInt(slots - k + 1)) / BigInt(k);
    }
  }
  return product;
}
