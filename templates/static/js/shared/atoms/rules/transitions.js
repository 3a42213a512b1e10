// Mirrors sitegen/atoms/rules/transitions.py.

import { capacity, electronCount, parity, subshellName, withCore } from "../configuration.js";
import { levelsOf } from "../counting/jj.js";
import { countTerms } from "../counting/terms.js";
import { allTwoJs, labelText, levelsMeant } from "../label.js";
import { wholeConfiguration } from "../reading/configurations.js";
import { jRange, labelIn } from "../reading/labels.js";
import { ConfigurationError } from "../reading/messages.js";
import { requireElectrons } from "../reading/query.js";
import { normalise } from "../reading/spelling.js";
import { half } from "../symbols.js";
import { say } from "./messages.js";
import { check } from "./occurrence.js";
import { hasNoTerm, isLS, select } from "./selection.js";

export const distinct = (notes) => [...new Map(notes.map((note) => [`${note}`, note])).values()];

export async function judgeTransition(texts, resolve) {
  const notes = [];
  const lone = texts.map((text) => labelIn(normalise(text)));
  const readings = [];
  for (const [place, text] of texts.entries()) readings.push(!lone[place] && (await resolve(text)));
  const ends = readings.map((found, place) => {
    if (!found) return beside(lone[place], readings[1 - place], lone[1 - place], notes);
    notes.push(...found.notes.filter((note) => note !== found.labelNote));
    return sideIn(found, found.label, texts[place]);
  });
  return judged(ends, notes);
}

/** { sides, selection, notes, verdict }. An end is a side, with a `guess` if its parity is one. */
export function judged(ends, earlierNotes = []) {
  const notes = [...earlierNotes, ...ends.map((end) => end.guess).filter(Boolean)];
  const sides = withEqualElectrons(ends, notes);
  const labels = sides.map((side) => side.label);
  if ((levelsMeant(labels[0])[0] + levelsMeant(labels[1])[0]) % 2) {
    throw new ConfigurationError(say("spins_apart"));
  }
  if (labels.some(hasNoTerm)) {
    notes.push(say("no_terms"));
  } else {
    if (labels.some((label) => label.twoJs.length !== 1)) notes.push(say("any_j"));
    if (!labels.every(isLS)) notes.push(say("no_ls_labels"));
  }
  if (!sides.every((side) => side.configuration)) notes.push(say("no_configuration"));
  const selection = select(...sides);
  return { sides, selection, notes: distinct(notes), verdict: verdictOf(sides, selection) };
}

function verdictOf([first, second], own) {
  if (!first.guess && !second.guess) return own.summary;
  const other = second.guess ? select(first, flipped(second)) : select(flipped(first), second);
  if (other.inBrief === own.inBrief) return own.summary;
  const [same, differing] =
    first.label.parity === second.label.parity ? [own, other] : [other, own];
  return `${say("both_parities", { differing: differing.inBrief, same: same.inBrief })}`;
}

const flipped = ({ label }) => ({
  label: { ...label, parity: label.parity === "odd" ? "even" : "odd" },
  configuration: null,
});

export function sideIn(found, typed, text) {
  requireElectrons(found, text);
  const configuration = found.whole;
  let wanted = typed;
  if (!wanted) {
    const [term, ...others] = countTerms(configuration);
    const twoJs = levelsOf(found).map(([twoJ]) => twoJ);
    if (others.length || term.count > 1n) {
      return { label: { isBare: true, parity: parity(configuration), twoJs }, configuration };
    }
    wanted = { ...term, twoJs: found.kind === "jj" ? twoJs : [], number: null };
  }
  const { label, summary, faults } = check(found, wanted);
  if (faults.length) throw new ConfigurationError([summary, ...faults].join(" "));
  return { label, configuration };
}

function beside(label, other, otherLabel, notes) {
  const [verdict, name] = [other.whole && check(other, label), { label: labelText(label) }];
  if (verdict && !verdict.faults.length) {
    const note = say("same_configuration", name);
    if (label.parity) notes.push(note);
    return { label: verdict.label, configuration: other.whole, guess: !label.parity && note };
  }
  if (label.parity || otherLabel?.parity !== "odd") return loneEnd(label);
  notes.push(say("even_beside_odd", name));
  return loneEnd({ ...label, parity: "even" });
}

export function loneEnd(label) {
  const [values, name] = [allTwoJs(label), { label: labelText(label) }];
  const outside = label.twoJs.find((twoJ) => !values.includes(twoJ));
  if (outside !== undefined) {
    const fault = say("j_outside", { J: half(outside), allowed: jRange(values) });
    throw new ConfigurationError(`${say("forbidden", name)} ${fault}`);
  }
  const guess = !label.parity && say("taken_as_even", name);
  return { label: { ...label, parity: label.parity ?? "even" }, configuration: null, guess };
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

export const sideName = ({ configuration, label }) =>
  [configuration && withCore(configuration), !hasNoTerm(label) && labelText(label)]
    .filter(Boolean)
    .join(" ");
