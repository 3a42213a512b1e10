// The words of the verdicts, which load only with the rules.

import { fill } from "../reading/messages.js";
import { MESSAGES } from "./constants.js";

export const say = (key, values) => fill(MESSAGES[key], values);
