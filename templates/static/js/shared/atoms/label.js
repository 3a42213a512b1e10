// Mirrors sitegen/atoms/label.py. An LS label is { multiplicity, L, parity, twoJs, number,
// bareDigit }; a jj or jK label is { coupling, first, second, parity, twoJs }; and levels
// with no term have { isBare, parity, twoJs }.

import { triangle, twoJValues } from "./counting/levels.js";
import { half, letter, lowered, parityMark, raised } from "./symbols.js";

export const asIndexed = (label) => ({
  ...label,
  twoJs: [],
  number: label.twoJs[0] / 2,
  bareDigit: false,
});

export const allTwoJs = (label) =>
  label.coupling ? triangle(label.first, label.second) : twoJValues(label);

export const levelsMeant = (label) => (label.twoJs.length ? label.twoJs : allTwoJs(label));

export function labelText(label) {
  if (label.isBare) {
    const j = label.twoJs.length === 1 && `J = ${half(label.twoJs[0])}`;
    return [j, label.parity].filter(Boolean).join(", ");
  }
  const ending = parityMark(label.parity) + lowered(label.twoJs.map(half).join(","));
  if (label.coupling === "jj") return `(${half(label.first)},${half(label.second)})${ending}`;
  if (label.coupling) return `${raised(label.first + 1)}[${half(label.second)}]${ending}`;
  const index = label.number && label.twoJs.length ? `(${label.number})` : label.number || "";
  return raised(label.multiplicity) + letter(label.L) + index + ending;
}
