// Mirrors sitegen/formats/numbers.py.

export const rounded = (value, digits = 0) =>
  Math.floor(value * 10 ** digits + 0.5 + 1e-6) / 10 ** digits;

export const fixed = (value, digits = 0) =>
  rounded(value, digits).toFixed(digits).replace("-", "−");

export function difference(observed, computed, digits = 0) {
  const value = rounded(observed - rounded(computed, digits), digits);
  return (value > 0 ? "+" : "") + fixed(value, digits);
}
