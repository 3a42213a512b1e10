// Mirrors sitegen/atoms/reading/spelling.py.

import { AFTER_FOLDING, BEFORE_FOLDING, ENTITIES, MAX_LENGTH } from "../constants.js";
import { refusal } from "./messages.js";
import { everywhere, rewrite } from "./syntax.js";

const entities = new Map(ENTITIES);

export function normalise(text) {
  if ([...text].length > MAX_LENGTH) {
    throw refusal("too_long", "", { limit: MAX_LENGTH });
  }
  const marked = rewrite(text.replace(everywhere("entity"), entity), BEFORE_FOLDING);
  const folded = rewrite(marked.normalize("NFKC"), AFTER_FOLDING);
  return dropGroupingBraces(folded).replace(/^ +| +$/g, "");
}

function entity(whole, decimal, hex, name) {
  if (name) return entities.get(name) ?? whole;
  const code = decimal ? Number(decimal) : Number.parseInt(hex, 16);
  return code < 0xd800 ? String.fromCharCode(code) : whole;
}

function dropGroupingBraces(text) {
  const characters = text.split("");
  const opened = [];
  for (let position = 0; position < text.length; position++) {
    if (text[position] === "{") {
      opened.push(position);
    } else if (text[position] === "}" && opened.length) {
      const start = opened.pop();
      if (!["^", "_"].includes(text[start - 1])) {
        characters[start] = "";
        characters[position] = "";
      }
    }
  }
  return characters.join("");
}

export const flattened = (plain) => plain.replace(/[\^{}]/g, "");
