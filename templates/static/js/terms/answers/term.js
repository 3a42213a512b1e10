// What the calculator shows for a term symbol by itself.
// Mirrors sitegen/subjects/terms/lone_term.py.

import { spelling, sum, written } from "../../shared/atoms/configuration.js";
import { landeG } from "../../shared/atoms/counting/levels.js";
import { countOf, countTerms } from "../../shared/atoms/counting/terms.js";
import { labelText, levelsMeant } from "../../shared/atoms/label.js";
import { half } from "../../shared/atoms/symbols.js";
import { escaped, labelLatex, typeset } from "../../shared/notation/text.js";
import { HIGHEST_HOME_ELL, MAX_SHELL } from "../constants.js";
import { link, scrollTable } from "../result.js";
import { repeats } from "./tables.js";

export function view({ subject: label, notes }) {
  const twoJs = levelsMeant(label);
  const rows = twoJs.map((twoJ) => [half(twoJ), landeG(label, twoJ) || "—", twoJ + 1]);
  const places = homes(label).join(", ") || "no single subshell from s to h";
  return {
    subject: `the ${label.twoJs.length === 1 ? "level" : "term"} ${labelText(label)}`,
    notes,
    answer: typeset(labelText(label)),
    facts: [
      ["spin", "Spin", `<i>S</i> = ${half(label.multiplicity - 1)}`],
      ["orbit", "Orbit", `<i>L</i> = ${label.L}`],
      ["parity", "Parity", label.parity ?? "not stated"],
      ["states", "States", sum(twoJs.map((twoJ) => twoJ + 1))],
    ],
    body: `${scrollTable("Levels", "numbers", ["<i>J</i>", "Landé <i>g</i>", "States"], rows)}
      <p id="homes">Found in ${places}.</p><pre>${escaped(labelLatex(label))}</pre>`,
    copies: [labelText(label), labelLatex(label)],
    data: { terms: 1, levels: twoJs.length },
  };
}

function homes(label) {
  const found = [];
  for (let ell = 0; ell <= HIGHEST_HOME_ELL; ell++) {
    for (let electrons = 0; electrons <= 4 * ell + 2; electrons++) {
      const page = [{ n: null, ell, electrons }];
      const terms = countTerms(page);
      const count = countOf(terms, label);
      if (count < (label.number || 1) || (label.parity && label.parity !== terms[0].parity))
        continue;
      const name = typeset(written(page));
      const shown = ell <= MAX_SHELL ? link(`/${spelling(page)}/`, name) : name;
      found.push(`<span class="tied">${shown}${repeats(count)}</span>`);
    }
  }
  return found;
}
