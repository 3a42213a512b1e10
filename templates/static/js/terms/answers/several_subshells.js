// The calculator's folds that need more than one open subshell.

import { written } from "../../shared/atoms/configuration.js";
import { MAX_CORE_LEVELS, MAX_PARENT_PAIRS } from "../../shared/atoms/constants.js";
import { outerLevels, outerPlace } from "../../shared/atoms/counting/jj.js";
import { parentage } from "../../shared/atoms/counting/parents.js";
import { labelText } from "../../shared/atoms/label.js";
import { say } from "../../shared/atoms/reading/messages.js";
import { symbol } from "../../shared/atoms/symbols.js";
import { typeset, typesetSentence } from "../../shared/notation/text.js";
import { scrollTable, spans } from "../result.js";
import { repeats, termTable } from "./tables.js";

export const folds = (open, groups, terms) => ({
  parents: open.length === 2 && (() => parentTable(open, terms)),
  couplings: outerPlace(groups) >= 0 && (() => couplingTable(groups)),
});

function parentTable(subshells, terms) {
  const parentsOf = parentage(...subshells);
  if (!parentsOf) return `<p>${say("parents_omitted", { limit: MAX_PARENT_PAIRS })}</p>`;
  const heading = `From ${typeset(subshells.map((subshell) => written([subshell])).join(" + "))}`;
  const pair = ({ first, second, ways }) =>
    typeset(`${symbol(first)} + ${symbol(second)}`) + repeats(ways);
  return termTable(terms, heading, (term) => parentsOf(term).map(pair));
}

function couplingTable(groups) {
  const { core, outer, levels } = outerLevels(groups);
  if (levels.length > MAX_CORE_LEVELS) {
    return `<p>The core has more levels than the limit of ${MAX_CORE_LEVELS}.</p>`;
  }
  const labels = (list) => spans(list.map((label) => typesetSentence(labelText(label))));
  const rows = levels.map((level) => [
    typeset(symbol(level)) + repeats(level.count),
    labels(level.jK),
    labels(level.jj),
  ]);
  const [first, second] = [core, [outer]].map((part) => typeset(written(part)));
  const headings = [first, `with ${second}, jK`, `with ${second}, jj`];
  return scrollTable("Levels in jK and jj coupling", "term-levels couplings", headings, rows);
}
