// Mirrors sitegen/atoms/counting/levels.py.

export function triangle(first, second) {
  const lowest = Math.abs(first - second);
  return Array.from({ length: Math.min(first, second) + 1 }, (_, step) => lowest + 2 * step);
}

export const twoJValues = ({ multiplicity, L }) => triangle(2 * L, multiplicity - 1);

/** [twoJ, count] pairs, rising. */
export function levelsByJ(terms) {
  const counts = new Map();
  for (const term of terms) {
    for (const twoJ of twoJValues(term)) counts.set(twoJ, (counts.get(twoJ) ?? 0n) + term.count);
  }
  return [...counts].sort(([a], [b]) => a - b);
}

/** Landé's g as an exact fraction in text; empty at J = 0. */
export function landeG({ multiplicity, L }, twoJ) {
  if (!twoJ) return "";
  const fourJJ = twoJ * (twoJ + 2);
  const top = 3 * fourJJ + multiplicity ** 2 - 1 - 4 * L * (L + 1);
  const common = gcd(Math.abs(top), 2 * fourJJ);
  const bottom = (2 * fourJJ) / common;
  return `${top / common}${bottom === 1 ? "" : `/${bottom}`}`.replace("-", "−");
}

const gcd = (a, b) => (b ? gcd(b, a % b) : a);

export function coupledLevels(first, second) {
  const steps = new Array(first.at(-1)[0] + second.at(-1)[0] + 3).fill(0n);
  for (const [left, leftCount] of first) {
    for (const [right, rightCount] of second) {
      steps[Math.abs(left - right)] += leftCount * rightCount;
      steps[left + right + 2] -= leftCount * rightCount;
    }
  }
  for (let twoJ = 2; twoJ < steps.length; twoJ++) steps[twoJ] += steps[twoJ - 2];
  return [...steps.entries()].filter(([, count]) => count);
}

export function rootsBySpin(terms) {
  const roots = new Map();
  for (const { multiplicity, L, count } of terms) {
    roots.set(multiplicity, (roots.get(multiplicity) ?? 0n) + BigInt(2 * L + 1) * count);
  }
  return [...roots];
}
