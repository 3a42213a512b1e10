// The verdict on the label that was typed beside a configuration or an ion.

import { parseLabel } from "../shared/atoms/reading/labels.js";
import { attempt } from "../shared/atoms/reading/messages.js";
import { requireElectrons } from "../shared/atoms/reading/query.js";
import { check } from "../shared/atoms/rules/occurrence.js";
import { SUBJECTS } from "./constants.js";

/** A verdict, a refusal, or null where a label has no meaning. */
export async function verdictOn(found, text, labelTyped) {
  if (["transition", "wavelength", "bands"].includes(found.kind)) return null;
  if (found.kind === "cubic" || /[gu]/.test(labelTyped)) {
    const inAField = await (await import("./answers/cubic.js")).verdict(found, labelTyped);
    if (inAField) return inAField;
  }
  const typed = attempt(() => {
    requireElectrons(found, text);
    return labelTyped.trim() ? parseLabel(labelTyped) : found.label;
  });
  if (typed instanceof Error) return typed;
  const judged = check(found, typed);
  if (!found.species || !SUBJECTS.includes("lines")) return judged;
  const { elsewhereText } = await import("../lines/elsewhere.js");
  const also = await elsewhereText(found.species, { ...judged.label, parity: typed.parity });
  return { ...judged, remarks: [...judged.remarks, also].filter(Boolean) };
}
