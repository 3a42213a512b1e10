// Putting computed levels into a page's table and diagram.

import { half } from "../shared/atoms/symbols.js";
import { difference, fixed, significant } from "../shared/notation/numbers.js";
import { escaped, typeset } from "../shared/notation/text.js";
import { GAP } from "../shared/site/constants.js";
import { part } from "../shared/site/controls.js";
import { vacuumNm } from "../shared/spectra/radiation.js";
import { ION_LAYOUT, SHOWN_TERMS, SHOWN_WEIGHT } from "./constants.js";
import { ionDiagram } from "./diagram.js";

/** `kind` is "computed" or "predicted". */
export function showLevels(ion, configurationHtml, kind) {
  const { width, top, least_height, most_levels } = ION_LAYOUT;
  const count = ion.levels.length;
  part("levels").tBodies[0].innerHTML = rowsHtml(ion.levels);
  part("kind").textContent = kind[0].toUpperCase() + kind.slice(1);
  part("all-levels").hidden = count <= most_levels;
  part("all-levels").firstElementChild.textContent = `All ${count} levels`;
  const bottom = top + Math.max(least_height, (GAP + 4) * Math.min(count, most_levels));
  const svg = part("diagram").querySelector("svg");
  svg.setAttribute("viewBox", `0 0 ${width} ${bottom + 16}`);
  svg.innerHTML = ionDiagram(ion, configurationHtml, bottom, kind).markup();
}

// The table of an ion's levels. Mirrors sitegen/subjects/levels/report.py.

export function rowsHtml(levels) {
  const hasObserved = levels.some((level) => level.typed);
  return levels.map((level, place) => rowHtml(level, place, hasObserved)).join("");
}

function rowHtml(level, place, compared) {
  const { twoJ, leadingTerm, energy, g, weights, observed, typed = "", source, term } = level;
  const isOther = term && typeset(term) !== leadingTerm;
  const listed = isOther
    ? ` <span class="observed listed">${typeset(`${source}: ${term}`)}</span>`
    : "";
  const residual = typed && difference(observed, energy, 1);
  const comparison = `<td class="observed">${escaped(typed)}</td><td>${residual}</td>`;
  const composition = weights
    .slice(0, SHOWN_TERMS)
    .filter(({ weight }, rank) => !rank || weight >= SHOWN_WEIGHT)
    .map(({ term, weight }) => `${fixed(100 * weight)}% ${term.html}`);
  const [best, figures] = typed ? [observed, 5] : [energy, 3];
  const nm = best >= 1 ? significant(vacuumNm(best), figures) : "";
  const folded = place < ION_LAYOUT.most_levels ? "" : ' class="more"';
  return `<tr data-two-j="${twoJ}" data-energy="${fixed(energy, 1)}"${folded}>
    <th scope="row">${leadingTerm}<sub>${half(twoJ)}</sub></th><td>${fixed(energy, 1)}</td>
    ${compared ? comparison : ""}<td>${nm}</td><td>${g === null ? "—" : fixed(g, 3)}</td>
    <td>${composition.join(", ")}${listed}</td></tr>`;
}
