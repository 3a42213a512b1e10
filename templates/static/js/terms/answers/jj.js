// What the calculator shows for jj subshells.

import { parity, spelling, states, written } from "../../shared/atoms/configuration.js";
import { groupLevels } from "../../shared/atoms/counting/jj.js";
import { half } from "../../shared/atoms/symbols.js";
import { withCommas } from "../../shared/notation/text.js";
import { link, subshellLinks } from "../result.js";
import { perJ, repeats, total } from "./tables.js";

export function view({ subject, whole, notes }) {
  const levels = groupLevels(subject);
  const count = total(levels.map(([, n]) => n));
  const values = levels.map(([twoJ, n]) => half(twoJ) + repeats(n));
  return {
    subject: written(subject),
    spelling: spelling(subject),
    notes,
    answer: `<i>J</i> = ${values.join(", ")}`,
    long: levels.length > 8,
    facts: [
      ["coupling", "Coupling", "jj"],
      ["parity", "Parity", parity(whole)],
      ["states", "States", withCommas(states(subject))],
      ["level-count", "Levels", withCommas(count)],
    ],
    links: [link("/jj/", "The jj tables"), ...subshellLinks(whole)],
    folds: { "levels-per-j": () => perJ(levels) },
    data: { terms: 0, levels: count },
  };
}
