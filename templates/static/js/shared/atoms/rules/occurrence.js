// Mirrors sitegen/atoms/rules/occurrence.py.

import {
  electronCount,
  highestL,
  openSubshells,
  parity,
  particles,
  sum,
  written,
} from "../configuration.js";
import { groupLevels, levelsOf, outerPlace } from "../counting/jj.js";
import { coupledLevels, triangle, twoJValues } from "../counting/levels.js";
import { countOf, countTerms } from "../counting/terms.js";
import { asIndexed, labelText } from "../label.js";
import { hasPossibleJ, jRange } from "../reading/labels.js";
import { half, letter, parityOf, symbol } from "../symbols.js";
import { say } from "./messages.js";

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

/** [faults, remarks] */
export function judgePair(typed, label) {
  const names = { first: half(label.first), second: half(label.second) };
  const electrons = electronCount(typed);
  if ((label.first + label.second + electrons) % 2) {
    return [[say("wrong_j_kind", { electrons: parityOf(electrons), ...names })], []];
  }
  const values = triangle(label.first, label.second);
  const faults = label.twoJs
    .filter((twoJ) => !values.includes(twoJ))
    .map((twoJ) => say("outside_triangle", { J: half(twoJ), allowed: jRange(values), ...names }));
  const remarks = label.twoJs.length ? [] : [say("j_unchecked")];

  const groups = typed.filter((group) => group.twoJ || particles(group));
  const divisions = betweenSubshells(groups);
  const mayBeWhole = !particles(typed.at(-1)) || (groups.length === 1 && groups[0].twoJ);
  const fitsLabel = (division) => fits(division, label);
  const fitting = [...divisions, ...(mayBeWhole ? [[groups, []]] : [])].find(fitsLabel);
  if (fitting) {
    if (fitting[1].length && groups.length > 2) remarks.push(say("parts_unknown", named(fitting)));
  } else if (!withinLastSubshell(groups).some(fitsLabel)) {
    faults.push(groups.length === 2 ? whyNot(divisions[0], label) : say("no_division"));
  } else if (groups.length > 1 || particles(groups[0]) > 2 || label.coupling === "jK") {
    remarks.push(say("pauli_unchecked"));
  } else if (label.first === label.second && label.twoJs.some((twoJ) => twoJ % 4)) {
    faults.push(say("pair_pauli"));
  }
  return [faults, remarks];
}

function betweenSubshells(groups) {
  const divisions = [];
  for (let cut = groups.length - 1; cut > 0; cut--) {
    divisions.push([groups.slice(0, cut), groups.slice(cut)]);
  }
  const outer = groups[outerPlace(groups)];
  if (outer && (outer !== groups.at(-1) || !divisions.length)) {
    divisions.push([groups.filter((group) => group !== outer), [outer]]);
  }
  return divisions;
}

function withinLastSubshell(groups) {
  const last = groups.at(-1);
  if (!last || particles(last) < 2) return [];
  const { n, ell, electrons: total, twoJ } = last;
  const count = twoJ ? total : particles(last);
  const some = (electrons, twoJ) => ({ n, ell, electrons, twoJ });
  const divide = (first, second) => [[...groups.slice(0, -1), first], [second]];
  const divisions = [divide(some(count - 1, twoJ), some(1, twoJ))];
  if (twoJ || count <= 2) return divisions;
  for (let lower = Math.max(0, total - 2 * ell - 2); lower <= Math.min(total, 2 * ell); lower++) {
    divisions.push(divide(some(lower, 2 * ell - 1), some(total - lower, 2 * ell + 1)));
  }
  return divisions;
}

const twoJsOf = (levels) => levels.map(([twoJ]) => twoJ);

function fits([core, outer], { coupling, first, second }) {
  if (coupling === "jK") return kValues(core, outer, first + 1).includes(second);
  return twoJsOf(groupLevels(core)).includes(first) && twoJsOf(groupLevels(outer)).includes(second);
}

function kValues(core, outer, multiplicity) {
  const orbitals = countTerms(outer.map(({ ell, electrons }) => ({ ell, electrons })))
    .filter((term) => term.multiplicity === multiplicity)
    .map((term) => [2 * term.L, term.count]);
  return orbitals.length ? twoJsOf(coupledLevels(groupLevels(core), orbitals)) : [];
}

function whyNot([core, outer], { coupling, first, second }) {
  const listed = (twoJs) => twoJs.map(half).join(", ");
  const names = named([core, outer]);
  if (coupling === "jj") {
    const [own, other] = [core, outer].map((part) => listed(twoJsOf(groupLevels(part))));
    return say("no_such_pair", { first_values: own, second_values: other, ...names });
  }
  const values = listed(kValues(core, outer, first + 1));
  if (values) return say("no_such_k", { K: half(second), values, ...names });
  return say("no_outer_spin", { multiplicity: first + 1 });
}

function named(division) {
  const [first, second] = division.map((part) => {
    const stated = part.length === 1 ? part[0].totalTwoJ : undefined;
    return written(part) + (stated === undefined ? "" : ` (J = ${half(stated)})`);
  });
  return { first, second };
}
