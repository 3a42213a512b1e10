// Mirrors sitegen/spectra/messages.py.

import { ConfigurationError, fill } from "../atoms/reading/messages.js";
import { MESSAGES } from "./constants.js";

export const say = (key, values) => `${fill(MESSAGES[key], values)}`;

export const refusal = (key, values) => new ConfigurationError(say(key, values));
