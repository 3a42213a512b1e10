// Mirrors sitegen/notation/numbers.py.

import { raised } from "../atoms/symbols.js";

export const rounded = (value, digits = 0) =>
  Math.floor(value * 10 ** digits + 0.5 + 1e-6) / 10 ** digits;

export const fixed = (value, digits = 0) =>
  rounded(value, digits).toFixed(digits).replace("-", "−");

export function difference(observed, computed, digits = 0) {
  const value = rounded(observed - rounded(computed, digits), digits);
  return (value > 0 ? "+" : "") + fixed(value, digits);
}

const power = (value) => Math.floor(Math.log10(value) + 1e-12);

const powerOnceRounded = (value, figures) => power(rounded(value, figures - 1 - power(value)));

export function significant(value, figures) {
  const digits = figures - 1 - powerOnceRounded(value, figures);
  return rounded(value, digits).toFixed(Math.max(digits, 0));
}

export function scientific(value, figures = 2) {
  if (value <= 0) return value ? `−${scientific(-value, figures)}` : "0";
  const own = powerOnceRounded(value, figures);
  if (own >= -3 && own < 5) return significant(value, figures);
  return `${fixed(value / 10 ** own, figures - 1)}×10${raised(fixed(own))}`;
}
