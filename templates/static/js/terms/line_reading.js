// Whether typed text is a transition, a measured line, or the bands of a complex. Those of a
// subject that the site leaves out are still recognised, so that the calculator can say so.

import { attempt, ConfigurationError } from "../shared/atoms/reading/messages.js";
import { normalise } from "../shared/atoms/reading/spelling.js";
import { everywhere, search } from "../shared/atoms/reading/syntax.js";
import { readQuantity } from "../shared/notation/quantities.js";
import { splitAtClearDash, takeEmitter } from "../shared/notation/transitions.js";
import { MAX_SHELL, SUBJECTS } from "./constants.js";

const NO_SEARCH = "This site does not have the search for spectral lines.";
const NO_FIELDS = "This site does not have ligand fields, so it cannot fit the bands of a complex.";
const SEVERAL_BANDS = /^[\d.]+ ?[^\d ]*,? [\d.]{3}/;
const AROUND_A_WAVELENGTH = /^.* at |^λ|\?$|,? (?:in )?(?:air|vac\S*)$/g;

/**
 * `whole` is the reading of the text as one query, or its refusal. It stands if the text is none
 * of these. A reading that another subject answers brings that subject's `view`.
 */
export async function readAsLine(text, whole) {
  const plain = normalise(text);
  const texts = search("arrow", plain)
    ? plain.split(everywhere("arrow"))
    : search("maybe_dashed", plain) && splitAtClearDash(plain, whole);
  if (texts) return { kind: "transition", texts };
  if (!(whole instanceof Error && search("maybe_wavelength", plain))) return whole;
  return (await asWavelength(text)) ?? (await asBands(plain)) ?? whole;
}

async function asWavelength(text) {
  if (SUBJECTS.includes("lines")) {
    const { readQuestion } = await import("../lines/search.js");
    const question = attempt(() => readQuestion(text));
    if (question instanceof Error) return null;
    const { view } = await import("../lines/calculator_search.js");
    return { kind: "wavelength", question, text, view };
  }
  const [, rest] = takeEmitter(normalise(text));
  const wavenumber = attempt(() => readQuantity("Line", rest.replace(AROUND_A_WAVELENGTH, "")));
  return wavenumber instanceof Error ? null : new ConfigurationError(NO_SEARCH);
}

async function asBands(plain) {
  const [emitter, bands] = takeEmitter(plain);
  const { dCount, charge } = emitter?.species ?? {};
  const hasField = dCount >= 1 && dCount <= 9 && charge >= 1 && MAX_SHELL >= 2;
  if (!hasField || !SEVERAL_BANDS.test(bands)) return null;
  if (!SUBJECTS.includes("ligand-field")) return new ConfigurationError(NO_FIELDS);
  const { view } = await import("../ligand_field/calculator.js");
  return { kind: "bands", ...emitter, bands, view };
}
