// Mirrors sitegen/atoms/rules/occurrence.py.

import {
  electronCount,
  highestL,
  openSubshells,
  parity,
  particles,
  sum,
} from "../configuration.js";
import { levelsOf } from "../counting/jj.js";
import { twoJValues } from "../counting/levels.js";
import { countOf, countTerms } from "../counting/terms.js";
import { asIndexed, labelText } from "../label.js";
import { hasPossibleJ, jRange } from "../reading/labels.js";
import { half, letter, parityOf, symbol } from "../symbols.js";
import { say } from "./messages.js";
import { judgePair } from "./pairs.js";

/** { label, summary, faults, remarks } for a label, given the reading of a configuration. */
export function check(found, typed) {
  const terms = countTerms(found.whole);
  const count = typed.coupling ? 0n : countOf(terms, typed);
  let [label, remarks] = settleDigit(typed, count);
  let faults;
  if (label.coupling) [faults, remarks] = judgePair(found.groups, label);
  else faults = lsFaults(found.whole, terms, label, count);
  if (!faults.length) {
    const levels = new Map(levelsOf(found));
    faults = label.twoJs.filter((j) => !levels.has(j)).map((j) => say("no_such_j", { J: half(j) }));
  }
  const actual = { parity: parity(found.whole) };
  if (label.parity && label.parity !== actual.parity) faults.push(say("wrong_parity", actual));
  if (faults.length) {
    return { label, summary: say("forbidden", { label: labelText(label) }), faults, remarks: [] };
  }

  label = { ...label, ...actual };
  const key = label.coupling || found.kind === "jj" ? "pair_allowed" : "allowed";
  const summary = say(key, { label: labelText(label), times: times(label.number ? 1 : count) });
  return { label, summary, faults, remarks };
}

const times = (count) => ({ 1: "once", 2: "twice" })[count] ?? `${count} times`;

function settleDigit(label, count) {
  if (!label.bareDigit || count < 2) return [label, []];
  const digit = label.twoJs[0] / 2;
  const couldBeIndex = digit >= 1 && digit <= count;
  if (!hasPossibleJ(label)) {
    const isIndex = label.multiplicity % 2 === 0 || couldBeIndex;
    return isIndex ? [asIndexed(label), [say("digit_is_index")]] : [label, []];
  }
  const example = `${label.multiplicity}${letter(label.L)}${digit} J=${digit}`;
  return [label, couldBeIndex ? [say("digit_is_j", { example })] : []];
}

function lsFaults(configuration, terms, label, count) {
  const { multiplicity, L, number } = label;
  const faults = count ? [] : [whyAbsent(configuration, terms, label)];
  if (count && number !== null && (number < 1 || number > count)) {
    const term = symbol({ multiplicity, L });
    faults.push(say("no_such_index", { index: number, term, times: times(count) }));
  }
  const values = twoJValues(label);
  for (const twoJ of label.twoJs.filter((j) => !values.includes(j))) {
    faults.push(say("j_outside", { J: half(twoJ), allowed: jRange(values) }));
  }
  return faults;
}

function whyAbsent(configuration, terms, { multiplicity, L }) {
  const highest = terms.at(-1).multiplicity;
  if ((highest - multiplicity) % 2) {
    const electrons = parityOf(electronCount(configuration));
    return say("wrong_spin_kind", { electrons, multiplicities: parityOf(highest) });
  }
  if (multiplicity > highest) return say("spin_too_high", { multiplicity: highest });

  const subshells = openSubshells(configuration);
  const reach = sum(subshells.map((subshell) => subshell.ell * particles(subshell)));
  if (L > reach) return say("l_too_high", { L, limit: highestL(configuration) });
  if (L < 2 * Math.max(0, ...subshells.map((subshell) => subshell.ell)) - reach) {
    return say("l_too_low", { L, limit: Math.min(...terms.map((term) => term.L)) });
  }
  const present = terms.filter((term) => term.multiplicity === multiplicity);
  return say("pauli", { multiplicity, letters: present.map((term) => letter(term.L)).join(" ") });
}
