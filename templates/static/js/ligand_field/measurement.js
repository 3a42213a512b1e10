// Mirrors sitegen/subjects/ligand_field/measurement.py.

import { folded, readQuantities, readQuantity, whole } from "../shared/notation/quantities.js";
import { USUAL_C_OVER_B } from "../shared/spectra/constants.js";
import { LARGEST_C_OVER_B, MOST_BANDS, PATTERNS } from "./constants.js";
import { refusal } from "./messages.js";

// What is held is { B, C, cOverB }.

export const hasC = (held) => held.C !== undefined || held.cOverB !== undefined;

export const cAt = (held, B) => held.C ?? B * (held.cOverB ?? USUAL_C_OVER_B);

export function readBands(text) {
  const { found, notes } = readQuantities("Band", text);
  if (found.length > MOST_BANDS) throw refusal("too_many_bands", "", { limit: MOST_BANDS });
  const bands = found.map(({ value, label }) => ({
    energy: value,
    label: label && readLabel(label),
  }));
  return { bands: bands.sort((a, b) => a.energy - b.energy), notes };
}

/** In cm⁻¹ or as a multiple of B; nothing if the text is blank. */
export function readC(text) {
  if (!text.trim()) return {};
  const ratio = whole(PATTERNS.times_b, folded(text))?.groups.ratio;
  if (ratio === undefined) return { C: readQuantity("C", text) };
  if (Number(ratio) > LARGEST_C_OVER_B)
    throw refusal("ratio_too_large", "", { limit: LARGEST_C_OVER_B });
  return { cOverB: Number(ratio) };
}

function readLabel(typed) {
  const parts = whole(PATTERNS.band_label, typed.replace(/[ _^{}]/g, ""))?.groups;
  if (!parts) throw refusal("bad_band_label", typed);
  if (parts.number) return { name: `ν${parts.number}`, number: Number(parts.number) };
  const [irrep, term] = [parts.irrep, parts.term ?? ""].map((text) => text.toUpperCase());
  const name = `${parts.multiplicity}${irrep}${term && `(${term})`}`;
  return { name, multiplicity: Number(parts.multiplicity), irrep, term };
}
