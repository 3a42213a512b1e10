// What the calculator shows for a strong-field configuration. The build has worked them all out.

import { load } from "../../../reference/load.js";
import { spans, subshellLinks } from "../result.js";

export async function view({ subject: { t2, e, geometry }, notes }) {
  const entry = (await load("strong-field.json"))[`${geometry} ${t2} ${e}`];
  return {
    subjectHtml: entry.nameHtml,
    spelling: entry.spelling,
    notes,
    answer: spans(entry.spinsHtml),
    long: entry.spins.length > 1,
    facts: [
      ["geometry", "Field", geometry],
      ["states", "States", entry.states],
      ["term-count", "Terms", entry.terms],
      ["level-count", "Spin–orbit levels", entry.levels],
    ],
    copies: [entry.spins.join("; "), entry.latex],
    links: subshellLinks([{ ell: 2, electrons: t2 + e }]),
    data: { terms: entry.terms, levels: entry.levels },
  };
}
