// What the calculator shows for a transition: the selection rules, and for an ion its lines.

import { ConfigurationError } from "../../shared/atoms/reading/messages.js";
import { KINDS, RULES } from "../../shared/atoms/rules/constants.js";
import { judgeTransition, sideName } from "../../shared/atoms/rules/transitions.js";
import { resolve } from "../../shared/ions/lookup.js";
import { readLine } from "../../shared/notation/transitions.js";
import { answerHtml } from "../../shared/site/sentences.js";
import { RULES_PAGE, SUBJECTS } from "../constants.js";
import { link, scrollTable } from "../result.js";

const NO_LINES =
  "This site does not have the lines of real ions. For the selection rules alone, give the two " +
  "levels without the ion, as in 3s 2S1/2 -> 3p 2P3/2.";
const WORDS = new Map([
  [true, '<b class="passes">yes</b>'],
  [false, '<b class="fails">no</b>'],
  [null, "not checked"],
]);

export async function view({ texts }) {
  const named = readLine(texts);
  const found = named ? await ofAnIon(named) : await ofNoIon(texts);
  const { selection, isFToF, sentences, body = "", links = [], data = {} } = found;
  return {
    subject: found.subject,
    notes: found.notes,
    notesLast: true,
    answer: answerHtml(sentences),
    long: true,
    body: body + rulesHtml(selection, isFToF),
    links: [...links, ...(RULES_PAGE ? [link(RULES_PAGE, "The selection rules explained")] : [])],
    data: { rigorous: selection.rigorous.join(" "), ls: selection.ls.join(" "), ...data },
  };
}

async function ofAnIon(named) {
  if (!SUBJECTS.includes("lines")) throw new ConfigurationError(NO_LINES);
  return (await import("../../lines/calculator_transition.js")).lookUp(named);
}

async function ofNoIon(texts) {
  const { sides, selection, verdict, notes } = await judgeTransition(texts, resolve);
  return { subject: sides.map(sideName).join(" → "), selection, sentences: [verdict], notes };
}

function rulesHtml({ outcomes, rigorous, ls }, isFToF) {
  const kinds = Object.keys(KINDS);
  const table = (title, isRigorous) => {
    const rows = [...RULES.entries()]
      .filter(([, rule]) => rule[1] === isRigorous)
      .map(([place, [rule, , asks]]) => [
        rule,
        ...kinds.map(
          (kind, column) => `${WORDS.get(outcomes[kind][place])} <small>${asks[column]}</small>`,
        ),
      ]);
    return scrollTable(title, "selection", [title, ...kinds], rows);
  };
  const fact = (id, name, passing) =>
    `<div><dt>${name}</dt><dd id="${id}">${passing.join(", ") || "none"}</dd></div>`;
  const passes = `<h2>The selection rules${isFToF ? " of the free ion" : ""}</h2><dl class="facts">
    ${fact("rigorous", "Pass the rigorous rules", rigorous)}
    ${fact("ls", "Pass those of LS coupling too", ls)}</dl>`;
  return passes + table("Rigorous", true) + table("In LS coupling", false);
}
