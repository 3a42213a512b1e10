// Mirrors sitegen/atoms/reading/formula.py. `ligands` is a Map from name to count.

import { sum } from "../configuration.js";
import { D_GROUPS } from "../constants.js";
import { atomicNumber, makeSpecies, NAMES } from "../elements.js";
import { COUNTER_IONS, isHeavy, LIGANDS } from "../ligands.js";
import { raised } from "../symbols.js";
import { matchStart, matchWhole, pattern, refusal, say } from "./metal_words.js";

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
