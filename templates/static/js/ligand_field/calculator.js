// What the calculator shows for an ion and its bands: the way to the page that fits them.

import { typeset } from "../shared/notation/text.js";
import { link } from "../terms/result.js";

export function view({ species, bands }) {
  const query = new URLSearchParams({ ion: species.spelling, bands });
  const text = `Find Δ and <i>B</i> of ${typeset(species.ion)} from these bands`;
  return {
    subject: `the bands of a complex of ${species.ion}`,
    notes: [],
    answer: link(`/d${species.dCount}/ligand-field/?${query}`, text),
    long: true,
  };
}
