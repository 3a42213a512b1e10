// Putting computed levels into a page's table and diagram.

import { GAP, ION_LAYOUT } from "../constants.js";
import { part } from "../controls.js";
import { ionDiagram } from "./diagram.js";
import { rowsHtml } from "./table.js";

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
