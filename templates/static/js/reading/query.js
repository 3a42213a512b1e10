// Mirrors sitegen/atoms/reading/query.py and, in `resolve`, sitegen/reference/ions.py.

import { ATOMIC_NUMBERS, ELEMENTS, SPECTRUM_NUMERALS } from "../constants.js";
import { capitalised, raised, SUBSHELL_LETTERS } from "../symbols.js";
import { parse } from "./configurations.js";
import { ConfigurationError, matchAt, matchWhole, refusal, say } from "./messages.js";
import { normalise } from "./spelling.js";

const atomicNumbers = new Map(ATOMIC_NUMBERS);
const names = new Map(ELEMENTS);
let ions = null;

/** { configuration or species, notes, other }, where `other` is what to type for the other reading. */
export function readQuery(text) {
  const flat = normalise(text).replace(/[\^{}]/g, "");
  return speciesQuery(flat) ?? configurationQuery(text, flat);
}

/** The same, with an element's or ion's configuration looked up. Only that fetches the table. */
export async function resolve(text) {
  const query = readQuery(text);
  if (!query.species) return query;
  const { entries, places } = await loadIons();
  const entry = entries[places[query.species.Z]?.[query.species.charge]];
  if (!entry) throw refusal("no_entry", "", query.species);
  const [spelling, notes] = entry;
  const { configuration } = parse(spelling);
  return { ...query, configuration, notes: [...query.notes, ...notes] };
}

async function loadIons() {
  ions ??= fetch(new URL("../../ions.json", import.meta.url)).then((response) => response.json());
  try {
    return await ions;
  } catch {
    ions = null;
    throw new ConfigurationError("The table of ions could not be loaded. Please try again.");
  }
}

function makeSpecies(Z, charge) {
  const [symbol, name] = ELEMENTS[Z - 1];
  const ion = symbol + (charge ? raised(charge > 1 ? `${charge}+` : "+") : "");
  return { Z, charge, symbol, name, ion, spectrum: `${symbol} ${SPECTRUM_NUMERALS[charge]}` };
}

function speciesQuery(text) {
  const joined = matchWhole("joined_spectrum", text)?.groups;
  if (joined && names.has(joined.name)) {
    const Z = atomicNumbers.get(joined.name.toLowerCase());
    const offer = atomicNumbers.has(text.toLowerCase()) ? offerElement(text, 0) : {};
    return query(text, Z, chargeOfSpectrum(joined.spectrum), offer);
  }

  const match = matchWhole("species", text)?.groups;
  if (!match) return null;
  const { name, charge, spectrum, oxidation } = match;
  const Z = atomicNumbers.get(name.toLowerCase());
  const spellsSubshells = !names.has(name) && matchWhole("common_letters", name.toLowerCase());
  if (name === text) {
    return Z && !spellsSubshells ? query(text, Z, 0, offerConfiguration(name)) : null;
  }
  const negative = charge?.includes("-");
  if (spellsSubshells && (negative || !Z)) return null;
  if (!Z) throw refusal("unknown_element", name);
  if (negative) throw refusal("anion", text);
  if (spectrum) return query(text, Z, chargeOfSpectrum(spectrum), {});
  if (oxidation) {
    return query(text, Z, chargeOfSpectrum(oxidation) + 1, { notes: [say("oxidation_state")] });
  }
  const digits = charge.replace(/[+ ]/g, "");
  return query(text, Z, digits ? Number(digits) : charge.length, {});
}

function chargeOfSpectrum(numeral) {
  const charge = SPECTRUM_NUMERALS.indexOf(numeral.toUpperCase());
  if (charge < 0) throw refusal("bad_numeral", numeral);
  return charge;
}

function query(text, Z, charge, { notes = [], other }) {
  if (charge >= Z)
    throw refusal("no_electrons", text, { symbol: ELEMENTS[Z - 1][0], charge: Z - 1 });
  const species = makeSpecies(Z, charge);
  return { species, notes: [say("read_as_element", species), ...notes], other };
}

function configurationQuery(text, flat) {
  const match = matchWhole("symbol_and_number", flat)?.groups;
  const lower = match?.name.toLowerCase();
  if (!atomicNumbers.has(lower)) return parse(text);
  const charge = Number(match.number);
  let parsed;
  try {
    parsed = parse(text);
  } catch (error) {
    if (!(error instanceof ConfigurationError) || matchWhole("common_letters", lower)) throw error;
    throw refusal("ion_needs_sign", flat, { symbol: capitalised(lower), charge });
  }
  if ((match.name === lower && match.number) || charge >= atomicNumbers.get(lower)) return parsed;
  const { notes, other } = offerElement(lower, charge);
  return { ...parsed, notes: [...parsed.notes, say("read_as_configuration"), ...notes], other };
}

function offerElement(symbol, charge) {
  const species = makeSpecies(atomicNumbers.get(symbol.toLowerCase()), charge);
  const other = species.symbol + (charge ? `${charge}+` : "");
  return {
    notes: [say("offer_element", { name: charge ? species.ion : species.name, other })],
    other,
  };
}

function offerConfiguration(name) {
  const lower = name.toLowerCase();
  const allLetters = [...lower].every((letter) => SUBSHELL_LETTERS.includes(letter));
  if (!names.has(capitalised(lower)) || !allLetters) return {};
  const letters = [...lower].slice(matchAt("textbook_n", lower) ? 1 : 0);
  const other = letters.map((letter) => `${letter}1`).join(" ");
  return { notes: [say("offer_configuration", { other })], other };
}
