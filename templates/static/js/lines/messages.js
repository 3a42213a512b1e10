// Mirrors sitegen/subjects/lines/messages.py.

import { wording } from "../shared/atoms/reading/messages.js";
import { MESSAGES, NIST_LINES } from "./constants.js";

export const { say, refusal } = wording(MESSAGES);

export const nistHtml = () => `<a href="${NIST_LINES}">${say("see_nist")}</a>.`;
