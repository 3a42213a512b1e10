// The patterns of the Python package, put to use.

import { PATTERNS } from "../constants.js";

const compiled = new Map();

function expression(source, flags) {
  const key = flags + source;
  if (!compiled.has(key)) compiled.set(key, new RegExp(source, flags));
  return compiled.get(key);
}

/** The named pattern's match at exactly this position, or null. */
export function matchAt(name, text, position = 0) {
  const sticky = expression(PATTERNS[name], "uy");
  sticky.lastIndex = position;
  return sticky.exec(text);
}

export const matchWhole = (name, text) => expression(`^(?:${PATTERNS[name]})$`, "u").exec(text);

export const search = (name, text) => expression(PATTERNS[name], "u").exec(text);

export const everywhere = (name) => expression(PATTERNS[name], "gu");

export function rewrite(text, rules) {
  return rules.reduce((done, [from, to]) => done.replace(expression(from, "gu"), to), text);
}

export const isLower = (text) => /\p{Ll}/u.test(text) && !/\p{Lu}/u.test(text);
