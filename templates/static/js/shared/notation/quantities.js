// Mirrors sitegen/notation/quantities.py.

import { wording } from "../atoms/reading/messages.js";
import { MESSAGES, PATTERNS, RANGES, UNITS } from "./quantity_constants.js";

const { say, refusal } = wording(MESSAGES);

const QUANTITY = new RegExp(`^(?:${PATTERNS.quantity})`);

export const whole = (pattern, text) => new RegExp(`^(?:${pattern})$`).exec(text);

export const folded = (text) =>
  text
    .normalize("NFKC")
    .replace(/[‐-―−]/g, "-")
    .toLowerCase()
    .trim()
    .replace(/\s+/g, " ");

export function readQuantity(name, text) {
  const [first, ...others] = readQuantities(name, text).found;
  if (others.length) throw refusal("one_number", text, { name });
  if (first.label) throw refusal("no_number", text, { name });
  return first.value;
}

export function readQuantities(name, text) {
  let rest = folded(text);
  const items = [];
  while (rest || !items.length) {
    const match = QUANTITY.exec(rest);
    const key = /^[\d. ]*\d,\d/.test(rest) ? "comma" : "no_number";
    if (!match) throw refusal(key, rest, { name });
    items.push(match.groups);
    rest = rest.slice(match[0].length);
  }
  const others = items.slice(0, -1);
  const shared = others.length && !others.some((item) => item.unit) && items[others.length].unit;
  const found = items.map(({ number, unit, label = "" }) => ({
    value: wavenumberOf(name, number, unit || shared || ""),
    label,
  }));
  const isNews = shared && unitName(shared) !== "cm⁻¹";
  return { found, notes: isNews ? [say("shared_unit", { unit: unitName(shared) })] : [] };
}

export const unitName = (typed) =>
  Object.keys(UNITS).find((name) => whole(UNITS[name].spellings, typed)) ?? "cm⁻¹";

export function wavenumberOf(name, number, typedUnit) {
  const piece = `${number} ${typedUnit}`.trim().slice(0, 40);
  const unit = UNITS[typedUnit] ?? UNITS[unitName(typedUnit)];
  const grouped = whole(PATTERNS.thousands, number) && unit.in_thousands;
  if (/[,']/.test(number) && !grouped) throw refusal("comma", piece, { name });
  const typed = Number(number.replace(/[ ,']/g, "")) + 0;
  if (typed < 0) throw refusal("negative", "", { name });
  const value = unit.is_wavelength ? unit.factor / typed : typed * unit.factor;
  const [low, high] = RANGES[name];
  if (!((low <= value && value <= high) || (!value && ["Δ", "Dq", "C"].includes(name)))) {
    throw refusal("out_of_range", piece, { name, low, high });
  }
  return value;
}
