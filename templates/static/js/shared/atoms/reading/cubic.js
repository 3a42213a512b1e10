// Mirrors sitegen/atoms/reading/cubic.py.

import { refusal, say } from "./messages.js";
import { reading } from "./result.js";
import { everywhere, matchWhole, search } from "./syntax.js";

export function readCubic(plain) {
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
