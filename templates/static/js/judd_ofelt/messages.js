// Mirrors sitegen/subjects/judd_ofelt/messages.py.

import { wording } from "../shared/atoms/reading/messages.js";
import { MESSAGES } from "./constants.js";

export const { say, refusal } = wording(MESSAGES);
