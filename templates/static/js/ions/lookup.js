// Mirrors sitegen/ions/lookup.py and sitegen/atoms/rules/anions.py.

import { capacity, openSubshells } from "../atoms/configuration.js";
import { readConfiguration } from "../atoms/reading/configurations.js";
import { refusal, say } from "../atoms/reading/messages.js";
import { readQuery } from "../atoms/reading/query.js";
import { noting } from "../atoms/reading/result.js";
import { normalise } from "../atoms/reading/spelling.js";
import { search } from "../atoms/reading/syntax.js";
import { load } from "../reference/load.js";

/** A reading, with an element's or ion's configuration looked up. Only that fetches the table. */
export async function resolve(text) {
  const mayBeMetal = search("among_ligands", normalise(text));
  const found = readQuery(
    text,
    mayBeMetal ? (await import("../atoms/reading/metal.js")).readMetal : null,
  );
  if (found.kind !== "species") return found;
  const species = found.subject;
  const { entries, places, pages } = await load("ions.json");
  const entry = entries[places[species.Z]?.[Math.max(species.charge, 0)]];
  let whole = entry && readConfiguration(entry[0]).whole;
  if (species.charge < 0) whole &&= anionConfiguration(whole, -species.charge);
  if (!whole) throw refusal(species.charge < 0 ? "no_anion_rule" : "no_entry", "", species);
  const looked = { kind: "configuration", subject: whole, whole, groups: whole, hasCore: true };
  const notes = species.charge < 0 ? [say("anion_by_rule")] : entry[1];
  return noting({ ...found, ...looked, species, levelsPage: pages[species.spectrum] }, ...notes);
}

function anionConfiguration(atom, added) {
  const outer = openSubshells(atom)
    .filter(({ ell }) => ell <= 1)
    .at(-1);
  if (!outer || outer.electrons + added > capacity(outer)) return null;
  return atom.map((s) => (s === outer ? { ...s, electrons: s.electrons + added } : s));
}
