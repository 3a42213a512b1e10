// What the calculator shows of a transition of a named ion, above the selection rules.

import { resolve } from "../shared/ions/lookup.js";
import { typeset, typesetSentence } from "../shared/notation/text.js";
import { sentenceOf } from "../shared/site/sentences.js";
import { airNm, vacuumNm } from "../shared/spectra/radiation.js";
import { ANALYSED } from "../terms/constants.js";
import { link, scrollTable } from "../terms/result.js";
import { addressOf, knownIon } from "./known.js";
import { nistHtml } from "./messages.js";
import { realTransition } from "./transition.js";
import { realAnswer } from "./transition_report.js";

export async function lookUp({ emitter, typed }) {
  const ion = await knownIon(emitter.species);
  ion.ground ??= (await resolve(emitter.species.spelling)).whole;
  const real = await realTransition(emitter, ion, typed);
  const answer = realAnswer(real);
  const gap = real.lines.length === 1 && real.lines[0].gap;
  return {
    subject: answer.subject,
    notes: answer.notes,
    sentences: [answer.lead, answer.verdict],
    selection: real.judged.selection,
    isFToF: real.isFToF,
    body: linesHtml(answer) + ratesHtml(answer),
    links: ionLinks(real),
    data: gap ? { vacuumNm: vacuumNm(gap.wavenumber), airNm: airNm(gap.wavenumber) ?? "" } : {},
  };
}

function linesHtml({ rows }) {
  const [head, ...body] = rows.map((row) => row.map(typesetSentence));
  return head ? scrollTable("Lines", "numbers multiplet", head, body) : "";
}

function ratesHtml({ rates, refersToNist }) {
  if (!rates.length) return "";
  return `<p id="rates">${sentenceOf(rates.join(" "))} ${refersToNist ? nistHtml() : ""}</p>`;
}

function ionLinks(real) {
  if (!real.ion.model) return [];
  const { species } = real.ion;
  const page = `/ions/${addressOf(species)}/`;
  const analysis = ANALYSED.includes(species.spectrum)
    ? [link(`${page}judd-ofelt/`, "Its rate in a glass")]
    : [];
  return [link(`${page}#lines`, `The lines of ${typeset(species.ion)}`), ...analysis];
}
