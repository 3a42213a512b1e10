// The words of the verdicts, which load only with the rules.

import { wording } from "../reading/messages.js";
import { MESSAGES } from "./constants.js";

export const { sentence: say } = wording(MESSAGES);
