// Mirrors sitegen/notation/transitions.py.

import { LONGEST_CAPTION } from "../atoms/constants.js";
import { atomicNumber, makeSpecies } from "../atoms/elements.js";
import { readConfiguration } from "../atoms/reading/configurations.js";
import { hasPossibleJ, labelIn, parseTwoJ } from "../atoms/reading/labels.js";
import { attempt, refusal as generalRefusal, quote, wording } from "../atoms/reading/messages.js";
import { readSpecies } from "../atoms/reading/species.js";
import { normalise } from "../atoms/reading/spelling.js";
import { isLower } from "../atoms/reading/syntax.js";
import { LANTHANIDES, MESSAGES, PATTERNS } from "./transition_constants.js";

export const matchWhole = (name, text) => new RegExp(`^(?:${PATTERNS[name]})$`).exec(text)?.groups;

export const isWhole = (name, text) => new RegExp(`^(?:${PATTERNS[name]})$`).test(text);

export const findAll = (name, text) => [...text.matchAll(new RegExp(PATTERNS[name], "g"))];

export const endOf = (match) => match.index + match[0].length;

export const { say, refusal } = wording(MESSAGES);

// An emitter is { species, notes, hasHost }.

/** [the emitter or null, the rest of the side] */
export function takeEmitter(plain) {
  if (labelIn(plain)) return [null, plain];
  const last = matchWhole("ion_last", plain);
  const trailing = last && inHost(last.ion);
  if (trailing) return [trailing, last.rest];
  const ends = findAll("ion_end", plain.slice(0, LONGEST_CAPTION)).map(endOf);
  for (const end of [...ends, plain.length].reverse()) {
    const found = inHost(plain.slice(0, end).replace(/[ ,:]+$/, ""));
    if (found) return [found, plain.slice(end).replace(/^ +| +$/g, "")];
  }
  return [null, plain];
}

function inHost(text) {
  const [joint] = findAll("host_joint", text);
  if (!joint) return isotope(text);
  const parts = [text.slice(0, joint.index), text.slice(endOf(joint))];
  for (const [name, host] of [parts, [...parts].reverse()]) {
    const found = isWhole("host", host) && isotope(name);
    if (!found) continue;
    const [{ species }, note] = [found, say("host_set_aside", { piece: quote(host) })];
    if (LANTHANIDES.includes(species.Z) && !species.charge) {
      return {
        species: makeSpecies(species.Z, 3),
        notes: [say("dopant_charge"), note],
        hasHost: true,
      };
    }
    return { species, notes: [...found.notes, note], hasHost: true };
  }
  return null;
}

function isotope(text) {
  const first = matchWhole("mass_first", text);
  if (first) return ofMass(first, Number(first.raised ?? first.mass));
  const last = matchWhole("mass_last", text);
  return (last && (last.hyphen || !last.rest) && ofMass(last, Number(last.mass))) || named(text);
}

function ofMass(parts, mass) {
  const { symbol, rest = "" } = parts;
  const Z = atomicNumber(symbol) ?? 0;
  const isLikely = (3 * Z <= 2 * mass && 2 * mass <= 6 * Z) || (Z === 1 && mass === 1);
  const found = isLikely && !(symbol.length === 1 && isLower(symbol)) && named(symbol + rest);
  return found ? { ...found, notes: [say("mass_set_aside", { mass })] } : null;
}

function named(text) {
  if (isLower(text) && text.length < 3) return null;
  const found = attempt(() => readSpecies(text));
  return found?.kind === "species" ? { species: found.subject, notes: [], hasHost: false } : null;
}

const levelOf = (side) => readWanted(takeEmitter(side)[1]);

/** `whole` is the reading of the text as one query, or its refusal. Null if it stays whole. */
export function splitAtClearDash(plain, whole) {
  const sides = splitAtDash(plain);
  if (!sides || whole instanceof Error) return sides;
  return whole.caption && sides.map(levelOf).every(namesALevel) ? sides : null;
}

function splitAtDash(plain) {
  const cuts = findAll("dash", plain).reverse();
  return cuts
    .map((dash) => [plain.slice(0, dash.index), plain.slice(endOf(dash))])
    .find((sides) => attempt(() => sides.every((side) => levelOf(side).text)) === true);
}

function namesALevel({ label, twoJs, hasBareDigit }) {
  return Boolean(label) && (!hasBareDigit || hasPossibleJ({ ...label, twoJs }));
}

/** { emitter, typed }, or null if neither side names an ion. */
export function readLine(texts) {
  if (texts.length !== 2 || !texts.every(normalise)) throw generalRefusal("two_sides");
  const [[first, firstLevel], [second, secondLevel]] = texts.map((x) => takeEmitter(normalise(x)));
  if (!first && !second) return null;
  if (first && second && first.species.ion !== second.species.ion) {
    throw refusal("two_ions", "", { first: first.species.ion, second: second.species.ion });
  }
  return { emitter: first ?? second, typed: [firstLevel, secondLevel].map(readWanted) };
}

export function readWanted(plain) {
  const word = matchWhole("parity_word", plain);
  const wanted = { text: plain, parents: [], prefix: "", twoJs: [], parity: word?.word ?? null };
  let rest = word ? word.rest : plain;
  if (isWhole("cubic_state", rest)) throw refusal("cubic_level", rest);
  const alone = withLabel(wanted, rest);
  if (alone) return alone;
  for (const { index } of rest.matchAll(/ /g)) {
    const head = rest.slice(0, index);
    const found =
      findAll("subshell_letter", head).length && withLabel(wanted, rest.slice(index + 1));
    if (found) return withConfiguration(found, head);
  }
  const j = matchWhole("j_alone", rest);
  if (j) [rest, wanted.twoJs] = [j.rest, [parseTwoJ(j.j, plain)]];
  if (rest && !/\p{L}/u.test(rest)) throw refusal("bad_level", rest);
  return rest ? withConfiguration(wanted, rest) : wanted;
}

function withLabel(wanted, typed) {
  const withN = matchWhole("with_n", typed);
  const text = withN?.label ?? typed;
  const label = labelIn(text);
  if (!label) return null;
  return {
    ...labelled(wanted, label),
    n: withN && Number(withN.n),
    prefix: matchWhole("prefix", text)?.prefix ?? "",
    hasBareNumber: !withN && isWhole("plain_number", text),
  };
}

const labelled = (wanted, label) => ({
  ...wanted,
  label: { ...label, parity: null, twoJs: [], bareDigit: false },
  twoJs: label.twoJs,
  parity: label.parity ?? wanted.parity,
  hasBareDigit: Boolean(label.bareDigit),
});

function withConfiguration(typed, text) {
  const reading = readConfiguration(matchWhole("before_lk_letter", text)?.subshells ?? text);
  const wanted = reading.label && !typed.label ? labelled(typed, reading.label) : typed;
  const [outer, ...others] = reading.groups;
  const hasOwnJ = outer.twoJ && outer.electrons === 1 && !others.length && !wanted.twoJs.length;
  const parents = findAll("parent_term", text).map(({ groups }) => [
    groups.lk ?? groups.multiplicity + groups.letter,
    groups.j ?? "",
  ]);
  return {
    ...wanted,
    twoJs: hasOwnJ ? [outer.twoJ] : wanted.twoJs,
    reading,
    parents,
    hasBareNumber: false,
  };
}
