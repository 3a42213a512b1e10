// The patterns and the words of sitegen/atoms/reading/metal_words.py, put to use.

import { ConfigurationError, fill, quote } from "./messages.js";
import { MESSAGES, PATTERNS } from "./metal_constants.js";

export const pattern = (name, flags = "") => new RegExp(PATTERNS[name], flags);

export const matchStart = (name, text) => new RegExp(`^(?:${PATTERNS[name]})`).exec(text);

export const matchWhole = (name, text) => new RegExp(`^(?:${PATTERNS[name]})$`).exec(text);

export const say = (key, values) => fill(MESSAGES[key], values);

export const refusal = (key, piece = "", values = {}) =>
  new ConfigurationError(say(key, { piece: quote(piece), ...values }));
