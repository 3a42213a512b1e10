// Mirrors sitegen/atoms/configuration.py. A subshell is { n, ell, electrons }, with n null where
// it is left open, and a configuration is an array of subshells.

import { parityOf, raised, SUBSHELL_LETTERS } from "./symbols.js";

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
  configuration.map((s) => subshellName(s) + s.electrons).join(" ");

export const written = (configuration) =>
  configuration.map((s) => subshellName(s) + raised(s.electrons)).join(" ");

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
    for (let k = 1; k <= particles(subshell); k++) {
      product = (product * BigInt(capacity(subshell) - k + 1)) / BigInt(k);
    }
  }
  return product;
}
