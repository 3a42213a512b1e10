// What the calculator shows for a transition.

import { withCore } from "../../../atoms/configuration.js";
import { labelText } from "../../../atoms/label.js";
import { KINDS, RULES, RULES_PAGE } from "../../../atoms/rules/constants.js";
import { judgeTransition } from "../../../atoms/rules/transitions.js";
import { resolve } from "../../../ions/lookup.js";
import { link, scrollTable, sentenceHtml } from "../result.js";

const WORDS = new Map([
  [true, '<b class="passes">yes</b>'],
  [false, '<b class="fails">no</b>'],
  [null, "not checked"],
]);

export async function view({ texts }) {
  const { sides, selection, notes } = await judgeTransition(texts, resolve);
  const name = ({ label, configuration }) =>
    (configuration ? `${withCore(configuration)} ` : "") + labelText(label);
  const kinds = Object.keys(KINDS);
  const table = (title, rigorous) => {
    const rows = [...RULES.entries()]
      .filter(([, rule]) => rule[1] === rigorous)
      .map(([place, [rule, , asks]]) => [
        rule,
        ...kinds.map(
          (kind, column) =>
            `${WORDS.get(selection.outcomes[kind][place])} <small>${asks[column]}</small>`,
        ),
      ]);
    return scrollTable(title, "selection", [title, ...kinds], rows);
  };
  return {
    subject: sides.map(name).join(" → "),
    notes,
    answer: sentenceHtml(selection.summary),
    long: true,
    facts: [
      ["rigorous", "Pass the rigorous rules", selection.rigorous.join(", ") || "none"],
      ["ls", "Pass those of LS coupling too", selection.ls.join(", ") || "none"],
    ],
    body: table("Rigorous", true) + table("In LS coupling", false),
    links: RULES_PAGE ? [link(RULES_PAGE, "The selection rules explained")] : [],
    data: { rigorous: selection.rigorous.join(" "), ls: selection.ls.join(" ") },
  };
}
