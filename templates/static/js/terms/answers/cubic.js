// What the calculator shows for a strong-field configuration or a complex. The build has worked out
// every configuration.

import { fillingsOf } from "../../shared/atoms/metal.js";
import { attempt } from "../../shared/atoms/reading/messages.js";
import { say } from "../../shared/atoms/reading/metal.js";
import { checkState } from "../../shared/atoms/rules/cubic_states.js";
import { typeset } from "../../shared/notation/text.js";
import { load } from "../../shared/site/load.js";
import { MAX_SHELL, SUBJECTS } from "../constants.js";
import { link, spans, subshellLinks } from "../result.js";

export async function view({ subject, metal, notes }) {
  const table = await load("strong-field.json");
  const entries = (metal ? fillingsOf(metal) : [[null, subject]]).map(
    ([spin, { geometry, t2, e }]) => ({
      spin,
      ...table[`${geometry} ${t2} ${e}`],
    }),
  );
  const [first, electrons] = [entries[0], subject.t2 + subject.e];
  const either = (text) => entries.map(text).join(" or ");
  const counts = [
    ["states", "States", first.states],
    ["term-count", "Terms", first.terms],
    ["level-count", "Spin–orbit levels", first.levels],
  ];
  const isSettled = entries.length === 1;
  return {
    subjectHtml: either((entry) => entry.nameHtml),
    spelling: isSettled ? first.spelling : `d${electrons}`,
    notes,
    // Whoever types a complex asks for its ground state; whoever types orbitals, for their terms.
    answer:
      metal?.isFormula || !isSettled
        ? spans(entries.map((x) => groundHtml(metal, x)))
        : spans(first.spinsHtml),
    long: !isSettled || (!metal?.isFormula && first.spins.length > 1),
    facts: [
      ["geometry", "Field", subject.geometry],
      [
        "ground",
        first.isGround ? "Ground term" : "Lowest by Hund’s rule",
        either((x) => x.lowestHtml),
      ],
      ["spin-only", "Spin-only moment", `${either((x) => x.moment)} μ<sub>B</sub>`],
      ["cfse", "Stabilisation", either((x) => x.stabilisation)],
      ...(isSettled ? counts : []),
    ],
    body: metal?.isFormula || !isSettled ? termsHtml(entries) : "",
    copies: [either((x) => x.spins.join("; ")), either((x) => x.latex)],
    links: metal?.species
      ? [...fitLink(metal), ...subshellLinks([{ ell: 2, electrons }]).slice(0, 1)]
      : subshellLinks([{ ell: 2, electrons }]),
    data: isSettled ? { terms: first.terms, levels: first.levels } : {},
  };
}

export async function verdict(found, typed) {
  const table = await load("strong-field.json");
  return attempt(() => checkState(found, typed, table));
}

function groundHtml({ species, electrons }, { spin, lowestHtml, moment }) {
  const parts = [
    species && typeset(species.ion),
    `d<sup>${electrons}</sup>`,
    spin && `${spin} spin`,
  ];
  return `${parts.filter(Boolean).join(", ")}: ${lowestHtml}, ${moment}&nbsp;μ<sub>B</sub>`;
}

function termsHtml(entries) {
  const lines = entries.map((x) => `<p>The terms of ${x.nameHtml}: ${x.spinsHtml.join("; ")}.</p>`);
  return (entries.length > 1 ? `<p class="notice">${say("either_spin")}</p>` : "") + lines.join("");
}

function fitLink({ species, electrons, geometry, spin }) {
  if (!SUBJECTS.includes("ligand-field")) return [];
  if (MAX_SHELL < 2 || electrons < 1 || electrons > 9) return [];
  const values = { ion: species.charge > 0 && species.spelling, geometry, spin };
  const query = `${new URLSearchParams(Object.entries(values).filter(([, value]) => value))}`;
  return [
    link(
      `/d${electrons}/ligand-field/?${query.replaceAll("&", "&amp;")}`,
      "Ligand field: fit its bands",
    ),
  ];
}
