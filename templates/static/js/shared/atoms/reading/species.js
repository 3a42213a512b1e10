// Mirrors sitegen/atoms/reading/species.py.

import { electronCount } from "../configuration.js";
import { LONGEST_CAPTION, SPECTRUM_NUMERALS } from "../constants.js";
import { atomicNumber, makeSpecies, NAMES } from "../elements.js";
import { capitalised, SUBSHELL_LETTERS } from "../symbols.js";
import { readConfiguration } from "./configurations.js";
import { labelIn } from "./labels.js";
import { attempt, quote, refusal, say } from "./messages.js";
import { noting, reading } from "./result.js";
import { flattened } from "./spelling.js";
import { everywhere, isLower, matchAt, matchWhole } from "./syntax.js";

export function readSpecies(plain) {
  const words = plain.split(" ");
  const fillers = words.filter((word) => matchWhole("filler", word.toLowerCase()));
  const kept = words.filter((word) => !fillers.includes(word)).join(" ");
  const found = readName(kept, fillers.length > 0);
  if (!found || !fillers.length) return found;
  if (!found.subject.charge && fillers.some((word) => /^(cat|an)?ion$/i.test(word))) {
    throw refusal("ion_needs_charge", plain, { other: `${found.subject.symbol}+` });
  }
  return noting(found, say("words_set_aside", { pieces: quote(fillers.join(" ")) }));
}

export function readCaption(plain) {
  const ends = [...plain.slice(0, LONGEST_CAPTION).matchAll(everywhere("caption_end"))];
  for (const end of ends.reverse()) {
    const [head, rest] = [plain.slice(0, end.index), plain.slice(end.index + end[0].length)];
    if (!matchWhole("after_caption", rest) || (isLower(head) && head.length < 3)) continue;
    const found = attempt(() => readSpecies(head));
    if (!found?.kind) continue;
    const label = labelIn(rest);
    if (label) return { ...found, label, notes: found.notes.slice(0, 1) };
    return { ...captioned(readConfiguration(rest), found.subject), caption: found.subject };
  }
  return null;
}

export function readLookAlike(plain) {
  const flat = flattened(plain);
  const match = matchWhole("symbol_and_number", flat)?.groups;
  const Z = match && atomicNumber(match.name);
  if (!Z) return null;
  const [lower, number] = [match.name.toLowerCase(), Number(match.number)];
  const spellsSubshells = matchWhole("common_letters", lower);
  const isSubshell = spellsSubshells || isLetter(lower);
  if (match.name === lower && match.number && isSubshell) return null;
  const { name, symbol, ion } = makeSpecies(Z, number);
  if (!number) {
    const unread = match.number || (spellsSubshells && !NAMES.has(match.name));
    const offer = say("offer_element", { name, other: symbol });
    return unread && !flat.includes("(") ? { ...speciesReading(flat, Z, 0), offer } : null;
  }
  if (!isSubshell && lower !== "ni") throw eitherIon(flat, Z, number);
  const offer = number < Z && say("offer_element", { name: ion, other: `${symbol}${number}+` });
  return reading(null, null, { offer });
}

const isLetter = (word) => word.length === 1 && SUBSHELL_LETTERS.includes(word);

const noElectrons = (text, Z) =>
  refusal("no_electrons", text, { symbol: makeSpecies(Z, 0).symbol, charge: Z - 1 });

function eitherIon(text, Z, number) {
  if (number > Z) return noElectrons(text, Z);
  const { symbol, spectrum, ion } = makeSpecies(Z, number - 1);
  return refusal("ion_needs_sign", text, { other: `${symbol}${number}+`, another: spectrum, ion });
}

function readName(typed, proper) {
  const plain = matchWhole("astronomers", typed)?.groups.inside ?? typed;
  const chianti = matchWhole("chianti", plain)?.groups;
  if (chianti && atomicNumber(chianti.name) && !matchWhole("diatomic", plain)) {
    const found = speciesReading(plain, atomicNumber(chianti.name), chianti.number - 1);
    return noting(found, say("chianti"));
  }
  const text = flattened(plain);
  if (NAMES.has(matchWhole("excited", text)?.groups.name)) throw refusal("excited", text);
  const numbered = matchWhole("symbol_and_number", text)?.groups;
  if (NAMES.has(numbered?.name) && numbered.gap && Number(numbered.number)) {
    throw eitherIon(text, atomicNumber(numbered.name), Number(numbered.number));
  }
  const joined = matchWhole("joined_spectrum", text)?.groups;
  if (NAMES.has(joined?.name)) {
    const found = spectrumReading(text, atomicNumber(joined.name), joined.spectrum);
    if (!atomicNumber(text)) return found;
    const { name, symbol } = makeSpecies(atomicNumber(text), 0);
    return noting(found, say("offer_other_element", { name, other: symbol }));
  }

  const match = matchWhole("species", text)?.groups;
  if (!match) return null;
  const { name, charge = "", spectrum, oxidation } = match;
  const [Z, negative] = [atomicNumber(name), charge.includes("-")];
  const spellsSubshells = !NAMES.has(name) && matchWhole("common_letters", name.toLowerCase());
  if (name === text) {
    if (!Z || (spellsSubshells && !proper)) return null;
    return noting(speciesReading(text, Z, 0), ...offerConfiguration(name));
  }
  if ((spellsSubshells && (negative || !Z)) || (oxidation === "0" && isLetter(name))) return null;
  if (!Z && matchWhole("formula", text) && name !== capitalised(name)) return null;
  if (!Z) throw refusal("unknown_element", name);
  if (spectrum) return spectrumReading(text, Z, spectrum);
  if (oxidation) return oxidationState(text, Z, oxidation);
  const size = Number(charge.replace(/[+ -]/g, "") || charge.length);
  return speciesReading(text, Z, negative ? 0 - size : size);
}

function oxidationState(text, Z, numeral) {
  const charge = numeral === "0" ? 0 : chargeOf(numeral) + 1;
  const found = noting(speciesReading(text, Z, charge), say("oxidation_state"));
  const { dCount } = found.subject;
  if (charge > 1 || dCount === null) return found;
  return noting(found, say("in_a_complex", { other: `d${dCount}` }));
}

function chargeOf(numeral) {
  const charge = SPECTRUM_NUMERALS.indexOf(numeral.toUpperCase());
  if (charge < 0) throw refusal("bad_numeral", numeral);
  return charge;
}

function speciesReading(text, Z, charge) {
  if (charge >= Z) throw noElectrons(text, Z);
  const species = makeSpecies(Z, charge);
  const notes = [say(charge < 0 ? "read_as_anion" : "read_as_element", species)];
  return reading("species", species, { notes });
}

const spectrumReading = (text, Z, numeral) => ({
  ...speciesReading(text, Z, chargeOf(numeral)),
  isSpectrum: true,
});

function captioned(found, { Z, charge, ion }) {
  const counts = { expected: Z - charge, found: electronCount(found.whole) };
  const notes = [say("caption", { ion })];
  if (counts.found !== counts.expected) notes.push(say("caption_miscount", { ion, ...counts }));
  return { ...found, notes: [...notes, ...found.notes] };
}

function offerConfiguration(name) {
  const lower = name.toLowerCase();
  if (!NAMES.has(capitalised(lower)) || ![...lower].every(isLetter)) return [];
  const letters = [...lower].slice(matchAt("textbook_n", lower) ? 1 : 0);
  return [say("offer_configuration", { other: letters.map((letter) => `${letter}1`).join(" ") })];
}
