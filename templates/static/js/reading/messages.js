// The words and patterns of the Python package, put to use.

import { LIMITS, MESSAGES, PATTERNS } from "../constants.js";

export class ConfigurationError extends Error {}

const compiled = new Map();

/** The named pattern's match at exactly this position, or null. */
export function matchAt(name, text, position = 0) {
  if (!compiled.has(name)) compiled.set(name, new RegExp(PATTERNS[name], "uy"));
  const expression = compiled.get(name);
  expression.lastIndex = position;
  return expression.exec(text);
}

export const matchWhole = (name, text) => new RegExp(`^(?:${PATTERNS[name]})$`, "u").exec(text);

export const everywhere = (name) => new RegExp(PATTERNS[name], "gu");

export function rewrite(text, rules) {
  return rules.reduce((done, [from, to]) => done.replace(new RegExp(from, "gu"), to), text);
}

export function say(key, values = {}) {
  return MESSAGES[key].replace(/\{(\w+)\}/g, (_, name) => values[name]);
}

export function quote(piece) {
  const characters = [...piece];
  const shown = characters.slice(0, LIMITS.MAX_QUOTE).join("");
  const ellipsis = characters.length > LIMITS.MAX_QUOTE ? "…" : "";
  return shown.replace(everywhere("unprintable"), "\ufffd") + ellipsis;
}

export function refusal(key, piece = "", values = {}) {
  return new ConfigurationError(say(key, { piece: quote(piece), ...values }));
}
