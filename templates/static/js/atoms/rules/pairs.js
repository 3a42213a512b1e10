// Mirrors sitegen/atoms/rules/pairs.py.

import { electronCount, particles, written } from "../configuration.js";
import { groupLevels, outerPlace } from "../counting/jj.js";
import { coupledLevels, triangle } from "../counting/levels.js";
import { countTerms } from "../counting/terms.js";
import { jRange } from "../reading/labels.js";
import { half, parityOf } from "../symbols.js";
import { say } from "./messages.js";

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
