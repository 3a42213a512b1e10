// Mirrors sitegen/atoms/reading/metal.py.

import { SPECTRUM_NUMERALS } from "../constants.js";
import { makeSpecies } from "../elements.js";
import { isSquarePlanar, usualSpin } from "../ligands.js";
import { fillingsOf, hasSpinChoice } from "../metal.js";
import { raised } from "../symbols.js";
import { readFormula } from "./formula.js";
import { matchWhole, pattern, refusal, say } from "./metal_words.js";
import { reading } from "./result.js";
import { readSpecies } from "./species.js";
import { flattened, normalise } from "./spelling.js";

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
