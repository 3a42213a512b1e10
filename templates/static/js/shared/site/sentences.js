// Sentences as HTML, in which no line break parts a number from its unit.

import { typesetSentence } from "../notation/text.js";

const tied = (text) =>
  text.replace(/(\d) (?=nm|µm|Å|cm⁻|eV|s⁻)/g, "$1\u00a0").replaceAll(" = ", "\u00a0=\u00a0");

export const sentenceOf = (text) => typesetSentence(tied(text));

/** The first is the answer, and the others are set smaller. */
export const answerHtml = (sentences) =>
  sentences
    .map((text, place) => `<span class="${place ? "further" : "first"}">${sentenceOf(text)}</span>`)
    .join(" ");
