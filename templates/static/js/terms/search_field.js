// Which page, if not the calculator, answers what is typed into the search field.

import { spelling } from "../shared/atoms/configuration.js";
import { attempt } from "../shared/atoms/reading/messages.js";
import { readQuery } from "../shared/atoms/reading/query.js";
import { normalise } from "../shared/atoms/reading/spelling.js";
import { search } from "../shared/atoms/reading/syntax.js";
import { MAX_SHELL, SUBJECTS } from "./constants.js";

/** Its address from the site's root, or null. */
export async function pageFor(text) {
  const found = attempt(() => readQuery(text));
  if (!(found instanceof Error)) return pageOfSubshell(found);
  if (!SUBJECTS.includes("lines") || !search("maybe_wavelength", normalise(text))) return null;
  const { readQuestion } = await import("../lines/search.js");
  const isLine = !(attempt(() => readQuestion(text)) instanceof Error);
  return isLine ? `lines/?${new URLSearchParams({ q: text })}` : null;
}

/** That of a single l^N, unless there is something to say about how the text was read. */
function pageOfSubshell({ kind, whole, notes, label }) {
  if (kind !== "configuration" || notes.length || label) return null;
  if (whole.length > 1 || whole[0].ell > MAX_SHELL) return null;
  return `${spelling([{ ...whole[0], n: null }])}/`;
}
