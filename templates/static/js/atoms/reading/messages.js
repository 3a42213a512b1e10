// The words of the Python package, put to use.

import { LIMITS, MESSAGES } from "../constants.js";
import { everywhere } from "./syntax.js";

const OFFERS = ["other", "another"];

/** A sentence as parts: plain text, and { query } for what the reader could type instead. */
class Sentence {
  constructor(parts) {
    this.parts = parts;
  }

  toString() {
    return this.parts.map((part) => part.query ?? part).join("");
  }
}

export class ConfigurationError extends Error {
  constructor(sentence) {
    super(`${sentence}`);
    this.sentence = sentence;
  }
}

export const say = (key, values) => fill(MESSAGES[key], values);

export function fill(template, values = {}) {
  const value = (name) => (OFFERS.includes(name) ? { query: values[name] } : `${values[name]}`);
  const pieces = template.split(/\{(\w+)\}/);
  return new Sentence(pieces.map((piece, place) => (place % 2 ? value(piece) : piece)));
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

/** What the function returns, or the refusal that it throws. Any other error is a fault. */
export function attempt(read) {
  try {
    return read();
  } catch (error) {
    if (error instanceof ConfigurationError) return error;
    throw error;
  }
}
