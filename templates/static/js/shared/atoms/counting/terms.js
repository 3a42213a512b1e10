// Mirrors sitegen/atoms/counting/terms.py, with polynomials packed into BigInts. These multiply and divide
// fast enough to do without its shortcuts.

import { highestL, openSubshells, parity, particles, states, sum } from "../configuration.js";

/** Every term as { multiplicity, L, parity, count }, in order of multiplicity and then L. */
export function countTerms(configuration) {
  const digits = states(configuration).toString(16).length;
  const bits = 4 * digits;
  const length = highestL(configuration) + 1;
  const total = sum(configuration.map(particles));
  const mostDown = total >> 1;

  let product = [1n];
  for (const subshell of openSubshells(configuration)) {
    const factor = subshellPolynomials(subshell, bits);
    const sums = new Array(mostDown + 1).fill(0n);
    for (const [down, left] of product.entries()) {
      for (const [more, right] of factor.slice(0, sums.length - down).entries()) {
        sums[down + more] += left * right;
      }
    }
    product = sums.map((polynomial) => BigInt.asUintN(length * bits, polynomial));
  }

  const terms = [];
  const shared = { parity: parity(configuration) };
  for (let down = mostDown; down >= 0; down--) {
    const ofThisSpin = product[down] - (product[down - 1] ?? 0n);
    const counts = BigInt.asUintN(length * bits, ofThisSpin - (ofThisSpin << BigInt(bits)));
    const hex = counts.toString(16).padStart(length * digits, "0");
    for (let L = 0; L < length; L++) {
      const count = BigInt(`0x${hex.slice(L * digits, (L + 1) * digits)}`);
      if (count) terms.push({ multiplicity: total - 2 * down + 1, L, ...shared, count });
    }
  }
  return terms;
}

export const countOf = (terms, { multiplicity, L }) =>
  terms.find((term) => term.multiplicity === multiplicity && term.L === L)?.count ?? 0n;

function subshellPolynomials(subshell, bits) {
  const n = particles(subshell);
  const oneSpin = gaussianBinomials(2 * subshell.ell + 1, n, bits);
  const balanced = (n >> 1) * ((n + 1) >> 1);
  return oneSpin.map(
    (left, down) => (left * oneSpin[n - down]) << BigInt((balanced - down * (n - down)) * bits),
  );
}

export function gaussianBinomials(slots, largest, bits) {
  const powerLessOne = (k) => (1n << BigInt(k * bits)) - 1n;
  const row = [1n];
  for (let k = 1; k <= largest; k++) {
    row.push((row[k - 1] * powerLessOne(slots - k + 1)) / powerLessOne(k));
  }
  return row;
}
