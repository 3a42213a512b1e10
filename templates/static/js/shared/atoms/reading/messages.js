// The words of the Python package, put to use.

import { MAX_QUOTE, MESSAGES } from "../constants.js";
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

function fill(template, values = {}) {
  const value = (name) => (OFFERS.includes(name) ? { query: values[name] } : `${values[name]}`);
  const pieces = template.split(/\{(\w+)\}/);
  return new Sentence(pieces.map((piece, place) => (place % 2 ? value(piece) : piece)));
}

export function quote(piece) {
  const characters = [...piece];
  const shown = characters.slice(0, MAX_QUOTE).join("");
  const ellipsis = characters.length > MAX_QUOTE ? "…" : "";
  return shown.replace(everywhere("unprintable"), "\ufffd") + ellipsis;
}

/**
 * What fills in a table of messages, as sitegen/atoms/messages.py does. `sentence` keeps what it
 * offers to type apart from its text, `say` gives plain text, and `refusal` an error to throw.
 */
export function wording(table) {
  const sentence = (key, values) => fill(table[key], values);
  return {
    sentence,
    say: (key, values) => `${sentence(key, values)}`,
    refusal: (key, piece = "", values = {}) =>
      new ConfigurationError(sentence(key, { piece: quote(piece), ...values })),
  };
}

export const { sentence: say, refusal } = wording(MESSAGES);

/** What the function returns, or the refusal that it throws. Any other error is a fault. */
export function attempt(read) {
  try {
    return read();
  } catch (error) {
    if (error instanceof ConfigurationError) return error;
    throw error;
  }
}
