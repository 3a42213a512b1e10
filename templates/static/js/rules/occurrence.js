// Mirrors sitegen/atoms/rules/occurrence.py.

import {
  electronCount,
  highestL,
  openSubshells,
  parity,
  particles,
  sum,
} from "../configuration.js";
import { twoJValues } from "../counting/levels.js";
import { say } from "../reading/messages.js";
import { half, letter, parityOf, symbol } from "../symbols.js";

/** { occurrences, summary, reasons } for a label, given the configuration's terms. */
export function check(configuration, terms, label) {
  const count = terms.find((t) => t.multiplicity === label.multiplicity && t.L === label.L)?.count;
  const reasons = count ? [] : [whyAbsent(configuration, terms, label)];
  const values = twoJValues(label);
  if (label.twoJ !== null && !values.includes(label.twoJ)) {
    const shown = values.map(half);
    const allowed =
      shown.length <= 4 ? shown.join(", ") : `${shown[0]}, ${shown[1]} … ${shown.at(-1)}`;
    reasons.push(say("j_outside", { J: half(label.twoJ), allowed }));
  }
  const actual = { parity: parity(configuration) };
  if (label.parity && label.parity !== actual.parity) reasons.push(say("wrong_parity", actual));
  if (reasons.length) {
    return { occurrences: 0n, summary: say("forbidden", { label: symbol(label) }), reasons };
  }
  const times = { 1: "once", 2: "twice" }[count] ?? `${count} times`;
  const summary = say("allowed", { label: symbol({ ...label, ...actual }), times });
  return { occurrences: count, summary, reasons };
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
