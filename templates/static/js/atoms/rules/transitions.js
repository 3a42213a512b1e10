// Mirrors sitegen/atoms/rules/transitions.py.

import { capacity, electronCount, subshellName } from "../configuration.js";
import { countTerms } from "../counting/terms.js";
import { allTwoJs, labelText, levelsMeant } from "../label.js";
import { wholeConfiguration } from "../reading/assembly.js";
import { jRange, labelIn } from "../reading/labels.js";
import { ConfigurationError, quote, refusal } from "../reading/messages.js";
import { requireElectrons } from "../reading/query.js";
import { normalise } from "../reading/spelling.js";
import { half } from "../symbols.js";
import { say } from "./messages.js";
import { check } from "./occurrence.js";
import { select } from "./selection.js";

/** { sides, selection, notes } */
export async function judgeTransition(texts, resolve) {
  if (texts.length !== 2 || !texts.every(normalise)) throw refusal("two_sides");
  const notes = [];
  const lone = texts.map((text) => labelIn(normalise(text)));
  const readings = [];
  for (const [place, text] of texts.entries()) readings.push(!lone[place] && (await resolve(text)));
  const typed = readings.map((found, place) => {
    if (!found) return alone(lone[place], readings[1 - place], notes);
    notes.push(...found.notes.filter((note) => note !== found.labelNote));
    return inConfiguration(found, texts[place]);
  });
  const sides = withEqualElectrons(typed, notes);

  const [a, b] = sides.map((side) => side.label);
  if ((levelsMeant(a)[0] + levelsMeant(b)[0]) % 2) throw new ConfigurationError(say("spins_apart"));
  if (a.twoJs.length !== 1 || b.twoJs.length !== 1) notes.push(say("any_j"));
  if (!sides.every((side) => side.configuration)) notes.push(say("no_configuration"));
  if (a.coupling || b.coupling) notes.push(say("no_ls_labels"));
  const distinct = new Map(notes.map((note) => [`${note}`, note]));
  return { sides, selection: select(...sides), notes: [...distinct.values()] };
}

function inConfiguration(found, text) {
  requireElectrons(found, text);
  const { label, summary, faults } = check(found, found.label ?? onlyTerm(found, text));
  if (faults.length) throw new ConfigurationError([summary, ...faults].join(" "));
  return { label, configuration: found.whole };
}

function onlyTerm(found, text) {
  const [term, ...others] = countTerms(found.whole);
  if (others.length || term.count > 1n)
    throw new ConfigurationError(say("needs_label", { piece: quote(text) }));
  return { ...term, twoJs: [], number: null };
}

function alone(label, other, notes) {
  const verdict = other.whole && check(other, label);
  if (verdict && !verdict.faults.length) {
    notes.push(say("same_configuration", { label: labelText(verdict.label) }));
    return { label: verdict.label, configuration: other.whole };
  }
  const [values, name] = [allTwoJs(label), { label: labelText(label) }];
  const outside = label.twoJs.find((twoJ) => !values.includes(twoJ));
  if (outside !== undefined) {
    const fault = say("j_outside", { J: half(outside), allowed: jRange(values) });
    throw new ConfigurationError(`${say("forbidden", name)} ${fault}`);
  }
  if (!label.parity) notes.push(say("taken_as_even", name));
  return { label: { ...label, parity: label.parity ?? "even" }, configuration: null };
}

function withEqualElectrons(sides, notes) {
  if (!sides.every((side) => side.configuration)) return sides;
  const [first, second] = sides.map((side) => electronCount(side.configuration));
  const [fewer, more] = first <= second ? sides : [...sides].reverse();
  let missing = Math.abs(first - second);
  const named = fewer.configuration.map(subshellName);
  const added = [];
  for (const subshell of more.configuration) {
    if (named.includes(subshellName(subshell)) || capacity(subshell) > missing) continue;
    added.push({ ...subshell, electrons: capacity(subshell) });
    missing -= capacity(subshell);
  }
  if (missing) throw new ConfigurationError(say("different_electrons", { first, second }));
  if (!added.length) return sides;
  notes.push(say("filled_in", { names: added.map(subshellName).join(" ") }));
  const configuration = wholeConfiguration([...added, ...fewer.configuration]);
  return sides.map((side) => (side === fewer ? { ...side, configuration } : side));
}
