// Mirrors sitegen/subjects/lines/elsewhere.py.

import { labelText } from "../shared/atoms/label.js";
import { fixed } from "../shared/notation/numbers.js";
import { MOST_PLACES } from "./constants.js";
import { fittingLevels, termOf } from "./finding.js";
import { knownIon } from "./known.js";
import { say } from "./messages.js";
import { fullName } from "./names.js";

/** Blank if no other configuration of the ion is listed. */
export async function elsewhereText(species, label) {
  const levels = (await knownIon(species)).levels.filter((level) => level.number === null);
  if (!levels.length) return "";
  const all = fittingLevels(levels, {
    label,
    twoJs: label.twoJs,
    parity: label.parity,
    parents: [],
  });
  const lowest = new Map();
  for (const fit of all) if (!lowest.has(termOf(fit))) lowest.set(termOf(fit), fit);
  const fits = [...lowest.values()];
  if (!fits.length) return say("nowhere_else", { label: labelText(label), ion: species.ion });
  let places = fits
    .slice(0, MOST_PLACES)
    .map((fit) =>
      say("place", {
        level: fullName(fit, label.twoJs.length > 0),
        energy: fixed(fit.level.energy),
      }),
    )
    .join("; ");
  if (fits.length > MOST_PLACES)
    places = say("and_more", { places, count: fits.length - MOST_PLACES });
  return say("elsewhere", { label: labelText(label), places });
}
