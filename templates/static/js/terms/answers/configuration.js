// What the calculator shows for a configuration of whole subshells.

import {
  openSubshells,
  parity,
  spelling,
  states,
  withCore,
  written,
} from "../../shared/atoms/configuration.js";
import { MULTIPLICITY_WORDS } from "../../shared/atoms/constants.js";
import { landeG, levelsByJ, rootsBySpin, twoJValues } from "../../shared/atoms/counting/levels.js";
import { countTerms } from "../../shared/atoms/counting/terms.js";
import { hundLevel } from "../../shared/atoms/rules/hund.js";
import { moments } from "../../shared/atoms/rules/moments.js";
import { half, symbol } from "../../shared/atoms/symbols.js";
import {
  compactGroups,
  compactLatex,
  counted,
  typeset,
  withCommas,
} from "../../shared/notation/text.js";
import { ANALYSED } from "../constants.js";
import { link, spans, subshellLinks } from "../result.js";
import { perJ, termTable, total } from "./tables.js";

const MOST_UNFOLDED_TERMS = 80;
const MOST_TERMS_ON_A_LINE = 20;

export async function view({ whole, groups, notes, hasCore, species, levelsPage }) {
  const terms = countTerms(whole);
  const levels = levelsByJ(terms);
  const data = { terms: total(terms.map((t) => t.count)), levels: total(levels.map(([, n]) => n)) };
  const compact = compactGroups(terms);
  const hund = hundLevel(whole);
  const unfixed = hund.twoJ === null ? " <small>(<i>J</i> is not fixed)</small>" : "";
  const open = openSubshells(whole);
  return {
    subject: hasCore ? withCore(whole) : written(whole),
    spelling: spelling(whole),
    notes,
    answer: spans(compact.map(typeset)),
    long: terms.length > MOST_TERMS_ON_A_LINE,
    folded: terms.length > MOST_UNFOLDED_TERMS,
    facts: [
      ["parity", "Parity", parity(whole)],
      ["states", "States", withCommas(states(whole))],
      ["term-count", "Terms", withCommas(data.terms)],
      ["level-count", "Levels", withCommas(data.levels)],
      ["hund", "Lowest by Hund’s rules", typeset(symbol(hund)) + unfixed],
    ],
    body: `<p class="aside">Magnetic moment: <span id="moments">${momentsText(hund)}</span>.
      Roots: <span id="roots">${rootsText(terms)}</span>.</p>`,
    copies: [compact.join(" "), compactLatex(terms)],
    links: [...subshellLinks(whole), ...speciesLinks(species, levelsPage)],
    folds: {
      "levels-per-j": () => perJ(levels),
      "term-levels": () => termTable(terms, "<i>J</i> (<i>g</i>)", jValues),
      ...(open.length > 1 && (await import("./several_subshells.js")).folds(open, groups, terms)),
    },
    data,
  };
}

function momentsText(level) {
  const [spinOnly, freeIon] = moments(level).map((value) => value?.toFixed(2));
  const unit = "&nbsp;μ<sub>B</sub>";
  return `${spinOnly}${unit} spin-only${freeIon ? `, ${freeIon}${unit} free-ion` : ""}`;
}

function rootsText(terms) {
  const falling = rootsBySpin(terms).reverse();
  if (falling[0][0] <= MULTIPLICITY_WORDS.length) {
    return falling.map(([m, count]) => counted(count, MULTIPLICITY_WORDS[m - 1])).join(", ");
  }
  return falling.map(([m, count]) => `${withCommas(count)} with S = ${half(m - 1)}`).join("; ");
}

function speciesLinks(species, levelsPage) {
  if (!species) return [];
  const anchor = species.charge > 0 ? `#${species.spectrum.toLowerCase().replace(" ", "-")}` : "";
  return [
    ...(levelsPage
      ? [
          link(levelsPage, `Levels of ${typeset(species.ion)}`),
          link(`${levelsPage}#parameters`, "Its <i>F<sup>k</sup></i> and ζ"),
        ]
      : []),
    ...(ANALYSED.includes(species.spectrum)
      ? [link(`${levelsPage}judd-ofelt/`, "Lifetimes in a glass")]
      : []),
    link(`/elements/${species.symbol.toLowerCase()}/${anchor}`, `All ions of ${species.name}`),
  ];
}

function jValues(term) {
  return twoJValues(term).map((twoJ) => {
    const g = landeG(term, twoJ);
    return half(twoJ) + (g && ` <small>(${g})</small>`);
  });
}
