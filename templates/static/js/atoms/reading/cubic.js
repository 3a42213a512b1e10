// Mirrors sitegen/atoms/reading/cubic.py and strong_field.py.

import { raised } from "../symbols.js";
import { refusal, say } from "./messages.js";
import { reading } from "./result.js";
import { readSpecies } from "./species.js";
import { flattened } from "./spelling.js";
import { everywhere, matchWhole, search } from "./syntax.js";

export function readCubic(plain) {
  const spin = search("spin_state", plain);
  if (spin) return spinState(plain, spin);
  const text = plain.toLowerCase().replace(/[_{}()*]/g, "");
  if (matchWhole("strong_field", text) && /[eg]|t2\^|t_/.test(text + plain)) {
    return orbitals(text, plain);
  }
  if (search("symmetry_label", text)) throw refusal("symmetry_label", plain);
  return null;
}

export function readLookAlike(plain) {
  const match = /^t2([1-6]?)$/.exec(plain);
  const offer = match && say("offer_cubic", { other: `t2^${match[1] || 1}` });
  return offer && reading(null, null, { offer });
}

function orbitals(text, plain) {
  const counts = {};
  for (const { 0: piece, groups } of text.matchAll(everywhere("cubic_orbital"))) {
    if (groups.name in counts) throw refusal("named_twice", piece);
    counts[groups.name] = Number(groups.count || 1);
  }
  const { t2 = 0, e = 0 } = counts;
  if (t2 > 6 || e > 4) throw refusal("cubic_overfull", plain);
  return reading("cubic", { t2, e, geometry: text.includes("g") ? "octahedral" : "tetrahedral" });
}

function spinState(plain, { 0: words, groups }) {
  const rest = plain.replace(words, " ");
  const named = search("geometry", rest);
  const geometry = named?.groups.tetrahedral ? "tetrahedral" : "octahedral";
  const metal = (named ? rest.replace(named[0], " ") : rest).replace(/^[ ,]+|[ ,]+$/g, "");
  const typed = matchWhole("d_count", flattened(metal))?.groups.count;
  const electrons = typed ? Number(typed) : (readSpecies(metal)?.subject.dCount ?? null);
  if (electrons === null && groups.short) return null;
  if (electrons === null) throw refusal("no_d_count", plain);

  const high = /^h/i.test(groups.spin ?? groups.short);
  const [lower, upper] = geometry === "octahedral" ? ["ttt", "ee"] : ["ee", "ttt"];
  const order = high ? lower + upper + lower + upper : lower + lower + upper + upper;
  const t2 = order.slice(0, electrons).replaceAll("e", "").length;
  const values = { electrons: raised(electrons), spin: high ? "high" : "low", geometry };
  const notes = [say("spin_state", values)];
  return reading("cubic", { t2, e: electrons - t2, geometry }, { notes });
}
