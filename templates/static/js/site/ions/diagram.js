// Mirrors sitegen/site/ions/diagram.py.

import { GAP, ION_LAYOUT, NARROW_GAP } from "../../spectra/constants.js";
import { sum } from "../../spectra/eigen.js";
import { Drawing } from "../figures/drawing.js";
import { drawAxis, drawLabels, scaleOf } from "../figures/ladders.js";

const { configuration, terms, levels: computed, observed } = ION_LAYOUT;

/** Each level also has its `name` as HTML, and the energy `observed` if there is one. */
export function ionDiagram({ levels, centres }, configurationHtml, bottom) {
  const shown = levels.slice(0, ION_LAYOUT.most_levels);
  const highest = Math.max(1, ...shown.flatMap((level) => [level.energy, level.observed ?? 0]));
  const scale = scaleOf(highest, ION_LAYOUT.top, bottom);
  const drawing = new Drawing();
  const hasObserved = levels.some((level) => level.observed !== undefined);
  drawFrame(drawing, scale, hasObserved);
  const bar = (style, ends, energy) =>
    drawing.line(style, ...ends.map((x) => [x, scale.y(energy)]));
  const tie = (start, first, end, second) =>
    drawing.line("tie", [start, scale.y(first)], [end, scale.y(second)]);

  const origins = new Set(shown.map((level) => centres[level.origin]));
  const drawn = [...origins].filter(({ energy }) => energy <= highest + 1e-6);
  const mean = sum(levels.map((x) => x.energy * (x.twoJ + 1))) / sum(levels.map((x) => x.twoJ + 1));
  const beyond = mean > highest;
  const label = [configuration[0], scale.y(Math.min(mean, highest)) + (beyond ? 10 : -11)];
  drawing.text("label", label, configurationHtml + (beyond ? " ↑" : ""));
  if (!beyond) bar("computed", configuration, mean);
  for (const { energy } of drawn) bar("computed", terms, energy);
  const names = drawn.map(({ energy, symbol }) => [energy, symbol]);
  for (const y of drawLabels(drawing, [terms[0] - 1, terms[0] - 11], names, scale, NARROW_GAP)) {
    if (!beyond) drawing.line("tie", [configuration[1], scale.y(mean)], [terms[0] - 30, y]);
  }
  for (const level of shown) {
    const term = centres[level.origin];
    bar("computed", computed, level.energy);
    if (drawn.includes(term)) tie(terms[1], term.energy, computed[0], level.energy);
    if (level.observed !== undefined) {
      bar("observed", observed, level.observed);
      tie(computed[1], level.energy, observed[0], level.observed);
    } else if (hasObserved) {
      tie(computed[1], level.energy, observed[1], level.energy);
    }
  }
  const ends = shown.map((level) => [level.observed ?? level.energy, level.name]);
  const last = (hasObserved ? observed : computed)[1];
  drawLabels(drawing, [last + 1, observed[1] + 32], ends, scale, GAP);
  return drawing;
}

function drawFrame(drawing, scale, hasObserved) {
  const middle = (ends) => sum(ends) / 2;
  const inThousands = scale.highest >= 1000;
  drawAxis(drawing, ION_LAYOUT.axis, scale, 8, inThousands ? 1000 : 1);
  drawing.text("muted", [0, 25], `${inThousands ? "10<sup>3</sup> " : ""}cm<sup>−1</sup>`);
  drawing.text("strong", [middle([terms[0], computed[1]]), 8], "computed", "middle");
  drawing.text("muted", [middle(terms), 25], "terms", "middle");
  drawing.text("muted", [middle(computed), 25], "levels", "middle");
  if (hasObserved) {
    drawing.text("measured", [middle(observed), 8], "observed", "middle");
    drawing.text("muted", [middle(observed), 25], "levels", "middle");
  }
}
