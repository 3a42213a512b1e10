// Mirrors sitegen/atoms/reading/not_covered.py.

import { NAMES } from "../elements.js";
import { quote, refusal, say } from "./messages.js";
import { reading } from "./result.js";
import { flattened } from "./spelling.js";
import { everywhere, matchWhole, search } from "./syntax.js";

export function refuseSeveral(plain) {
  if (search("arrow", plain)) throw refusal("transition", plain);
  if (search("mixture", plain)) throw refusal("mixture", plain);
}

export function refuseMolecule(plain) {
  if (search("molecular_orbital", plain)) throw refusal("molecular_orbitals", plain);
  const flat = flattened(plain);
  if (["Cl2", "Br2"].includes(flat)) throw refusal("molecule", plain);
  const count = symbolCount(flat);
  const isCompound = count > 1 || (count && (search("ligand", flat) || flat.includes("_")));
  if (isCompound && !matchWhole("capital_letters", flat)) {
    throw refusal(/^\[|\)/.test(flat) ? "complex" : "molecule", plain);
  }
}

export function readLookAlike(plain) {
  const flat = flattened(plain);
  const isFormula = symbolCount(flat) > 1 && !matchWhole("with_numeral", flat);
  if (!isFormula && !matchWhole("diatomic", plain)) return null;
  return reading(null, null, { offer: say("offer_molecule", { piece: quote(flat) }) });
}

function symbolCount(flat) {
  const symbols = (matchWhole("formula", flat) && flat.match(everywhere("formula_symbol"))) || [];
  return symbols.every((symbol) => NAMES.has(symbol)) ? symbols.length : 0;
}
