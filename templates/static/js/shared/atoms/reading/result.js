// Mirrors sitegen/atoms/reading/result.py. `kind` says what the subject is: "configuration" (an
// array of subshells), "jj" (an array of groups), "species", "term", "cubic", or null for an offer
// alone. The first two also have `whole`, the configuration of whole subshells.

/** @returns {any} */
export const reading = (kind, subject, more = {}) => ({
  kind,
  subject,
  notes: [],
  groups: [],
  ...more,
});

export const noting = (found, ...notes) => ({ ...found, notes: [...found.notes, ...notes] });
