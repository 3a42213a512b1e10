// Mirrors sitegen/ions/lookup.py.

import { capacity, openSubshells } from "../atoms/configuration.js";
import { readConfiguration } from "../atoms/reading/configurations.js";
import { attempt, quote, refusal, say } from "../atoms/reading/messages.js";
import { readQuery } from "../atoms/reading/query.js";
import { noting } from "../atoms/reading/result.js";
import { flattened, normalise } from "../atoms/reading/spelling.js";
import { matchWhole, search } from "../atoms/reading/syntax.js";
import { load } from "../site/load.js";

/** A reading, with an element's or ion's configuration looked up. Only that fetches the table. */
export async function resolve(text) {
  const found = await read(text);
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

async function read(text) {
  const plain = normalise(text);
  const metal = search("among_ligands", plain) && (await import("../atoms/reading/metal.js"));
  const tried = (piece) => attempt(() => readQuery(piece, metal?.readMetal));
  const [found, asked] = [tried(text), matchWhole("question", plain)?.groups];
  if (!(found instanceof Error)) return found;
  const subject = asked && tried(asked.subject);
  if (!subject?.kind) throw found;
  return noting(subject, say("words_set_aside", { pieces: quote(flattened(asked.words)) }));
}

function anionConfiguration(atom, added) {
  const outer = openSubshells(atom)
    .filter(({ ell }) => ell <= 1)
    .at(-1);
  if (!outer || outer.electrons + added > capacity(outer)) return null;
  return atom.map((s) => (s === outer ? { ...s, electrons: s.electrons + added } : s));
}
