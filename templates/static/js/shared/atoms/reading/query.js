// Mirrors sitegen/atoms/reading/query.py.

import { readConfiguration } from "./configurations.js";
import * as cubic from "./cubic.js";
import { readTerm } from "./labels.js";
import { attempt, refusal } from "./messages.js";
import * as notCovered from "./not_covered.js";
import { noting } from "./result.js";
import * as species from "./species.js";
import { normalise } from "./spelling.js";

const DISTINCT = [
  cubic.readCubic,
  species.readSpecies,
  notCovered.refuseMolecule,
  species.readCaption,
];
const LOOK_ALIKES = [
  readTerm,
  notCovered.readLookAlike,
  species.readLookAlike,
  cubic.readLookAlike,
];

/** `readMetal` is passed where the text may need it, since it is loaded only then. */
export function readQuery(text, readMetal) {
  const plain = normalise(text);
  notCovered.refuseSeveral(plain);
  const metal = readMetal?.(plain);
  if (metal) return metal;
  let chosen = DISTINCT.reduce((found, notation) => found ?? notation(plain), null);
  let refused;
  const offers = [];
  for (const notation of chosen ? LOOK_ALIKES : [readConfiguration, ...LOOK_ALIKES]) {
    const found = attempt(() => notation(plain));
    if (found instanceof Error) refused = found;
    else if (found && chosen) offers.push(found.offer);
    else if (found?.kind) chosen = found;
  }
  if (!chosen) throw refused;
  return noting(chosen, ...offers.filter(Boolean));
}

export function requireElectrons(found, text) {
  if (!found.whole) throw refusal(found.kind === "term" ? "only_a_term" : "only_cubic", text);
}
