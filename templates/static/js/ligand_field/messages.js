// Mirrors sitegen/subjects/ligand_field/messages.py.

import { wording } from "../shared/atoms/reading/messages.js";
import { MESSAGES } from "./constants.js";

export const { say, refusal } = wording(MESSAGES);
