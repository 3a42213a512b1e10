// Mirrors sitegen/spectra/quantities.py.

import { quote } from "../atoms/reading/messages.js";
import { PATTERNS, PER_ELECTRONVOLT, RANGES } from "./constants.js";
import { refusal, say } from "./messages.js";

const QUANTITY = new RegExp(`^(?:${PATTERNS.quantity})`);
const THOUSANDS = new RegExp(`^(?:${PATTERNS.thousands})$`);

export function readQuantity(name, text) {
  const { values } = readQuantities(name, text);
  if (values.length !== 1) throw refusal("one_number", { name, piece: quote(text) });
  return values[0];
}

export function readQuantities(name, text) {
  let rest = text.normalize("NFKC").toLowerCase().replaceAll("−", "-").trim().replace(/\s+/g, " ");
  const items = [];
  while (rest || !items.length) {
    const match = QUANTITY.exec(rest);
    if (!match) {
      throw refusal(/^[\d. ]*\d,\d/.test(rest) ? "comma" : "no_number", {
        name,
        piece: quote(rest),
      });
    }
    items.push(match.groups);
    rest = rest.slice(match[0].length);
  }
  const others = items.slice(0, -1);
  const shared =
    others.length && !others.some((item) => item.unit) ? items[others.length].unit : "";
  const values = items.map(({ number, unit }) => wavenumber(name, number, unit || shared || ""));
  const unit = { nm: "nm", ev: "eV", kk: "kK" }[shared];
  return { values, notes: unit ? [say("shared_unit", { unit })] : [] };
}

function wavenumber(name, number, unit) {
  const piece = `${number} ${unit}`.trim().slice(0, 40);
  const grouped = THOUSANDS.test(number) && unit !== "ev" && unit !== "kk";
  if (/[,']/.test(number) && !grouped) throw refusal("comma", { name, piece });
  const typed = Number(number.replace(/[ ,']/g, "")) + 0;
  if (typed < 0) throw refusal("negative", { name });
  const value =
    unit === "nm" ? 1e7 / typed : typed * ({ ev: PER_ELECTRONVOLT, kk: 1000 }[unit] ?? 1);
  const [low, high] = RANGES[name];
  if (!((low <= value && value <= high) || (!value && (name === "Δ" || name === "C")))) {
    throw refusal("out_of_range", { name, piece, low, high });
  }
  return value;
}
