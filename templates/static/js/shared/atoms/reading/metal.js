// Mirrors sitegen/atoms/reading/metal.py.

import { sum } from "../configuration.js";
import { D_GROUPS, SPECTRUM_NUMERALS } from "../constants.js";
import { atomicNumber, makeSpecies, NAMES } from "../elements.js";
import { COUNTER_IONS, isHeavy, isSquarePlanar, LIGANDS, usualSpin } from "../ligands.js";
import { fillingsOf, hasSpinChoice } from "../metal.js";
import { raised } from "../symbols.js";
import { wording } from "./messages.js";
import { MESSAGES, PATTERNS } from "./metal_constants.js";
import { reading } from "./result.js";
import { readSpecies } from "./species.js";
import { flattened, normalise } from "./spelling.js";

export const pattern = (name, flags = "") => new RegExp(PATTERNS[name], flags);

export const matchStart = (name, text) => new RegExp(`^(?:${PATTERNS[name]})`).exec(text);

export const matchWhole = (name, text) => new RegExp(`^(?:${PATTERNS[name]})$`).exec(text);

export const { sentence: say, refusal } = wording(MESSAGES);

// `ligands` is a Map from name to count.

const signed = (charge) => (charge > 0 ? `+${charge}` : `${charge || 0}`.replace("-", "−"));

const total = (ligands, key) =>
  sum([...ligands].map(([name, count]) => count * LIGANDS.get(name)[key]));

export function readFormula(plain) {
  const text = plain
    .replace(/_\{?(\d+)\}?/g, "$1")
    .replace(/\^\{([^{}]*)\}|\^/g, " $1")
    .replace(pattern("isomer"), "")
    .replace(pattern("water"), "");
  if (!text.includes("["))
    return withoutBrackets(text.replace(pattern("joined_charge"), "$1 $2"), plain);
  if (![...text.matchAll(/\[([^[\]]+)/g)].some((match) => metalOf(match[1]))) return null;
  const parts = matchWhole("bracketed", text)?.groups;
  if (!parts) throw refusal("bad_formula", plain);
  return complexOf(parts, plain);
}

function withoutBrackets(text, plain) {
  const parts = matchWhole("bare", text)?.groups;
  const metal = parts && metalOf(parts.inside);
  if (!metal || metal.count) return null;
  const ligands = counted(metal.rest);
  if (!ligands.size || !/\d|\(/.test(metal.rest)) return null;
  const hasSix =
    [...ligands.keys()].every((name) => LIGANDS.has(name)) && total(ligands, "donors") === 6;
  return parts.charge || hasSix ? complexOf(parts, plain) : null;
}

function metalOf(inside) {
  const match = matchStart("metal", inside);
  if (!NAMES.has(match?.groups.symbol)) return null;
  const [Z, rest] = [atomicNumber(match.groups.symbol), inside.slice(match[0].length)];
  return D_GROUPS[Z] && !/^ ?[IVXL]*$/.test(rest) ? { Z, count: match.groups.count, rest } : null;
}

function complexOf(parts, plain) {
  const metal = metalOf(parts.inside);
  const ligands = counted(metal?.rest ?? "");
  if (!ligands.size) throw refusal("bad_formula", plain);
  if (!["", "1"].includes(metal.count)) throw refusal("several_metals", plain);
  const unknown = [...ligands.keys()].find((name) => !LIGANDS.has(name));
  if (unknown) throw refusal("unknown_ligand", unknown, { known: [...LIGANDS.keys()].join(", ") });
  const [charge, notes] = chargeOf(parts, plain);
  const ofLigands = total(ligands, "charge");
  const ion = makeSpecies(metal.Z, (charge ?? 0) - ofLigands);
  const names = [...ligands.keys()];
  if (charge === null && !mayBeNeutral(ion, names)) throw refusal("needs_charge", plain);
  if (ion.dCount === null) throw refusal("no_such_state", plain, { state: signed(ion.charge) });
  const shares = [...ligands].map(
    ([name, n]) => `${n} ${name} at ${signed(LIGANDS.get(name).charge)}`,
  );
  const derivation = say("oxidation", {
    charge: signed(charge),
    ligands: `${signed(ofLigands)} (${shares.join(", ")})`,
    ion: ion.charge ? ion.ion : `${ion.ion}(0)`,
    symbol: ion.symbol,
    group: D_GROUPS[ion.Z],
    electrons: raised(ion.dCount),
  });
  return { ion, ligands: names, donors: total(ligands, "donors"), notes: [...notes, derivation] };
}

/** @returns {[number | null, any[]]} the charge, if it is known, and notes */
function chargeOf({ charge = "", cations = "", anions = "", units = "" }, plain) {
  const typed = charge.replace(/[ ()]/g, "");
  if (typed) {
    if (cations.trim()) throw refusal("bad_formula", plain);
    const size = Number(typed.replace(/[+-]/g, "") || typed.length);
    return [typed.includes("-") ? -size : size, []];
  }
  const around = [cations, anions].map((text) => text.trim()).filter(Boolean);
  if (!around.length && units) throw refusal("needs_charge", plain);
  if (!around.length) return [null, [say("neutral")]];
  let outside = 0;
  for (const text of around) {
    const listed = COUNTER_IONS.has(text) ? new Map() : counted(text);
    for (const [name, count] of listed.size ? listed : [[text, 1]]) {
      if (!COUNTER_IONS.has(name)) throw refusal("unknown_counter_ion", name);
      outside += count * COUNTER_IONS.get(name);
    }
  }
  const each = -outside / Number(units || 1);
  if (!Number.isInteger(each)) throw refusal("unbalanced", plain);
  return [each, [say("counter_ions", { charge: signed(each) })]];
}

function mayBeNeutral(ion, ligands) {
  if (ion.charge < 2) return ligands.includes("CO") || ligands.includes("PPh3");
  return (
    ion.charge <= 4 || (isHeavy(ion) && ligands.every((name) => ["F", "Cl", "O"].includes(name)))
  );
}

function counted(text) {
  const counts = new Map();
  for (let rest = text; rest; ) {
    const part = matchStart("part", rest);
    if (!part) return new Map();
    const name = part.groups.enclosed ?? part.groups.bare;
    counts.set(name, (counts.get(name) ?? 0) + Number(part.groups.count || 1));
    rest = rest.slice(part[0].length);
  }
  return counts;
}

export function readMetal(plain) {
  const [spinWord, otherShape] = ["spin_state", "other_shape"].map((x) => pattern(x).exec(plain));
  const shapes = [...plain.matchAll(pattern("geometry", "g"))];
  const words = [spinWord, otherShape, ...shapes].filter(Boolean);
  let rest = words.reduce((text, word) => text.replace(word[0], " "), plain);
  if (words.length) {
    rest = rest
      .replace(pattern("idle_words", "g"), " ")
      .replace(/ +/g, " ")
      .replace(/^[ ,]+|[ ,]+$/g, "");
  }
  const formula = readFormula(rest);
  if (!formula && !words.length) return null;
  const found = formula
    ? { electrons: formula.ion.dCount, species: formula.ion, notes: formula.notes }
    : named(rest);
  const { electrons, species } = found;
  if (electrons === null) {
    if (spinWord?.groups.spin || shapes.some((x) => x.groups.word))
      throw refusal("no_d_count", plain);
    return null;
  }
  if (otherShape) throw refusal("not_cubic", otherShape[0]);
  const stated = statedGeometry(shapes, plain);
  const [geometry, onShape] = formula
    ? geometryOf(formula, stated, rest)
    : [stated ?? "octahedral", []];
  const given =
    spinWord && (/^h/i.test(spinWord.groups.spin ?? spinWord.groups.short) ? "high" : "low");
  const usual = usualSpin(electrons, geometry, species, formula?.ligands ?? []);
  const spin = hasSpinChoice(electrons, geometry) ? (given ?? usual) : null;
  const metal = { electrons, geometry, spin, species, isFormula: Boolean(formula) };
  const notes = [...found.notes, ...onShape, ...onSpin(metal, given)];
  return reading("cubic", fillingsOf(metal)[0][1], { notes, metal });
}

/** An ion among ligands, alone or in a formula. */
export function readIon(text) {
  const found = readMetal(normalise(text));
  return found ? { ...found.metal, notes: found.notes } : named(normalise(text));
}

function chemistsReading({ isSpectrum, subject: { Z, charge, symbol, spectrum, ion } }) {
  if (!isSpectrum) return [];
  const numeral = `${symbol}(${SPECTRUM_NUMERALS[charge]})`;
  const meant = makeSpecies(Z, charge + 1).ion;
  return [say("chemists_numeral", { spectrum, ion, numeral, meant, other: numeral })];
}

function named(text) {
  const count = matchWhole("d_count", flattened(text))?.groups.count;
  const found = !count && readSpecies(text);
  if (!found) return { electrons: count ? Number(count) : null, species: null, notes: [] };
  return { electrons: found.subject.dCount, species: found.subject, notes: chemistsReading(found) };
}

function statedGeometry(shapes, plain) {
  const kinds = shapes.map(({ groups }) =>
    groups.tetrahedral || groups.td ? "tetrahedral" : "octahedral",
  );
  if (new Set(kinds).size > 1) throw refusal("two_geometries", plain);
  return kinds[0];
}

function geometryOf({ ion, ligands, donors, notes }, stated, text) {
  const found = notes.join(" ");
  if (donors !== 4 && donors !== 6) throw refusal("other_donors", "", { found, donors });
  const geometry = donors === 6 ? "octahedral" : "tetrahedral";
  if (stated && stated !== geometry)
    throw refusal("wrong_geometry", text, { donors, geometry: stated });
  if (donors === 4 && !stated && isSquarePlanar(ion, ligands)) {
    throw refusal("square_planar", "", { found, other: `${text} tetrahedral` });
  }
  const mixed = ligands.length > 1 ? [say("mixed_ligands")] : [];
  return [geometry, [say(donors === 6 ? "six_donors" : "four_donors"), ...mixed]];
}

function onSpin(metal, given) {
  const { electrons, geometry, spin, species, isFormula } = metal;
  const values = { electrons: raised(electrons), geometry };
  if (given) return [say("spin_state", { spin: given, ...values })];
  if (spin) {
    const name = species?.charge > 0 ? species.spelling : `d${electrons}`;
    const other = `${name} ${spin === "high" ? "low" : "high"} spin ${geometry}`.replace(
      " octahedral",
      "",
    );
    return [say("spin_by_rule", { spin, other })];
  }
  return fillingsOf(metal).length === 1 && !isFormula ? [say("no_spin_choice", values)] : [];
}
