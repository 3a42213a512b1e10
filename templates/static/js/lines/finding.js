// Mirrors sitegen/subjects/lines/finding.py.

import { electronCount, openSubshells } from "../shared/atoms/configuration.js";
import { HIGHEST_INDEX } from "../shared/atoms/constants.js";
import { makeSpecies } from "../shared/atoms/elements.js";
import { asIndexed, levelsMeant } from "../shared/atoms/label.js";
import { wholeConfiguration } from "../shared/atoms/reading/configurations.js";
import { hasPossibleJ } from "../shared/atoms/reading/labels.js";
import { check } from "../shared/atoms/rules/occurrence.js";
import { isLS } from "../shared/atoms/rules/selection.js";
import { loneEnd, sideIn } from "../shared/atoms/rules/transitions.js";
import { parityOf } from "../shared/atoms/symbols.js";
import { LANTHANIDES } from "../shared/notation/transition_constants.js";
import { refusal } from "./messages.js";

// A fit is { level, label }.

export const readingOf = (whole) => ({
  kind: "configuration",
  subject: whole,
  whole,
  groups: whole,
});

export function fitting({ levels, ground }, wanted) {
  let fits = fittingLevels(levels, wanted);
  if (wanted.prefix) fits = fits.filter(({ level }) => level.term.letter === wanted.prefix);
  if (wanted.reading) {
    const passing = (test) =>
      fits.filter((fit) => test(fit.level.term.configuration, wanted.reading.whole));
    const whole = passing(isWholeOf);
    fits = whole.length || wanted.isOneElectron ? whole : passing(holds);
  }
  const isListedInGround = fits.some(({ level }) => level.number !== null);
  return openSubshells(ground).length === 1 && mayBeIn(ground, wanted) && !isListedInGround
    ? []
    : fits;
}

export const fittingLevels = (levels, wanted) =>
  levels.map((level) => fitOf(level, wanted)).filter(Boolean);

export function mayBeIn(ground, { label, reading, prefix, n, parity, twoJs }) {
  if (!label || !isLS(label) || reading || prefix || n) return false;
  return !check(readingOf(ground), { ...label, parity, twoJs }).faults.length;
}

/** { fits, next }, or null. */
export function lowest(fits, wanted) {
  const [first] = fits;
  if (!first) return null;
  let taken = [first];
  if (wanted.twoJs.length !== 1 && wanted.reading && !wanted.label) {
    taken = fits.filter((fit) => fit.level.term.configuration === first.level.term.configuration);
  } else if (wanted.twoJs.length !== 1 && first.label) {
    const alike = fits.filter((fit) => termOf(fit) === termOf(first));
    taken = alike.filter(
      (fit) => fit === alike.find((other) => other.level.twoJ === fit.level.twoJ),
    );
  }
  return { fits: taken, next: fits.find((fit) => !taken.includes(fit)) };
}

export function passedOver(ion, wanted, found) {
  if (!wanted.label || wanted.twoJs.length !== 1) return null;
  const anyJ = fitting(ion, { ...wanted, twoJs: [] });
  if (!anyJ.length || anyJ[0].level.energy >= found.fits[0].level.energy) return null;
  const own = anyJ.filter((fit) => termOf(fit) === termOf(anyJ[0]));
  return own.some((fit) => fit.level.twoJ === wanted.twoJs[0]) ? null : anyJ[0];
}

const symbolOf = (label) =>
  `${[label.multiplicity, label.L, label.coupling, label.first, label.second]}`;

export const termOf = ({ level: { term }, label }) =>
  `${[term.listing, term.prefix, term.parity, label && symbolOf(label)]}`;

function fitOf(level, wanted) {
  const { term } = level;
  if (
    (wanted.twoJs.length && !wanted.twoJs.includes(level.twoJ)) ||
    (wanted.parity && wanted.parity !== term.parity) ||
    (wanted.n && !hasN(term.configuration, wanted)) ||
    !hasParents(term.parents, wanted.parents)
  ) {
    return null;
  }
  if (!wanted.label) return { level, label: term.label };
  const label = [term.label, ...level.otherLabels].find((own) => own && isNamed(own, wanted.label));
  return label && { level, label };
}

const isNamed = (label, typed) =>
  symbolOf(label) === symbolOf(typed) && [null, label.number].includes(typed.number ?? null);

function hasN(configuration, { label, n }) {
  if (!configuration || !isLS(label)) return false;
  const alike = openSubshells(configuration).filter(({ ell }) => ell === label.L);
  return (alike.length ? alike : configuration).at(-1).n === n;
}

const hasParents = (listed, typed) =>
  !listed.length ||
  typed.every(([term, j]) =>
    listed.some(([own, ownJ]) => term === own && (j === ownJ || !j || !ownJ)),
  );

function isWholeOf(whole, typed) {
  if (!holds(whole, typed)) return false;
  const [own, named] = [whole, typed].map(openSubshells);
  return own.length === named.length && named.every((subshell) => has(own, subshell));
}

function holds(whole, typed) {
  if (!whole) return false;
  const [{ n, ell }] = typed;
  if (electronCount(typed) === 1 && n) return whole.some((own) => own.n === n && own.ell === ell);
  return typed.every((subshell) => has(whole, subshell));
}

const has = (subshells, { n, ell, electrons }) =>
  subshells.some((own) => (n ?? own.n) === own.n && own.ell === ell && own.electrons === electrons);

/** Each is { wanted, key }. */
export function spellings(typed) {
  const found = [{ wanted: typed.map(asTyped), key: "" }];
  const bare = typed.filter((wanted) => wanted.hasBareNumber);
  if (!bare.length) return found;
  if (bare.every(({ label }) => label.multiplicity > 10)) {
    found.push({
      wanted: typed.map((x) => (x.hasBareNumber ? runTogether(x) : x)),
      key: "run_together",
    });
  }
  for (const some of [bare, ...(bare.length > 1 ? bare.map((one) => [one]) : [])]) {
    const wanted = typed.map((x) => (some.includes(x) ? asN(x) : asTyped(x)));
    found.push({ wanted, key: some === bare ? "number_is_n" : "one_number_is_n" });
  }
  return found;
}

function asTyped(wanted) {
  if (!wanted.hasBareDigit) return wanted;
  const [label, index] = [{ ...wanted.label, twoJs: wanted.twoJs }, wanted.twoJs[0] / 2];
  if (hasPossibleJ(label) || index < 1 || index > HIGHEST_INDEX) return wanted;
  return { ...wanted, label: asIndexed(label), twoJs: [] };
}

function runTogether(wanted) {
  const { multiplicity } = wanted.label;
  const label = { ...wanted.label, multiplicity: multiplicity % 10 };
  return { ...wanted, n: Math.floor(multiplicity / 10), label };
}

function asN(wanted) {
  const { multiplicity: n, L } = wanted.label;
  const reading = { ...readingOf([{ n, ell: L, electrons: 1 }]), notes: [] };
  const label = { multiplicity: 2, L, parity: null, twoJs: [], number: null };
  return { ...wanted, reading, label, isOneElectron: true };
}

export function unlistedEnd({ species, ground }, wanted) {
  const { parity, twoJs, text, reading } = wanted;
  const label = wanted.label && { ...wanted.label, parity, twoJs };
  if (label && (levelsMeant(label)[0] + electronCount(ground)) % 2)
    throw wrongKindOfJ(species, text);
  const nothing = refusal("nothing_to_judge", text, { ion: species.ion });
  if (wanted.isOneElectron && !canBeAlone(ground, reading.whole[0])) throw nothing;
  if (reading) return sideIn(withCore(ground, reading), label, text);
  if (!label && text) throw nothing;
  return !label || mayBeIn(ground, wanted)
    ? sideIn(readingOf(ground), label, text)
    : loneEnd(label);
}

function wrongKindOfJ({ Z, charge, ion }, text) {
  const other = makeSpecies(Z, LANTHANIDES.includes(Z) && charge !== 3 ? 3 : charge + 1);
  return refusal("wrong_kind_of_j", text, {
    ion,
    electrons: parityOf(Z - charge),
    kind: (Z - charge) % 2 ? "half-integer" : "whole",
    example: other.spelling,
  });
}

function withCore(ground, reading) {
  const [outer] = reading.whole;
  if (electronCount(reading.whole) > 1 || !outer.n) return reading;
  if (ground.some(({ n, ell }) => n === outer.n && ell === outer.ell)) return readingOf(ground);
  const last = { ...ground.at(-1), electrons: ground.at(-1).electrons - 1 };
  return readingOf(wholeConfiguration([...ground.slice(0, -1), last, outer]));
}

function canBeAlone(ground, { n, ell }) {
  const isFull = ground.some((own) => own.n === n && own.ell === ell && own.electrons > 1);
  return ell < n && !isFull && `${openSubshells(ground).map((own) => own.electrons)}` === "1";
}
