// Mirrors sitegen/subjects/levels/diagram.py.

import { BRACKET } from "../shared/site/constants.js";
import { Drawing, textWidth } from "../shared/site/figures/drawing.js";
import { drawGroups, grouped } from "../shared/site/figures/labels.js";
import { drawAxis, scaleOf } from "../shared/site/figures/ladders.js";
import { sum } from "../shared/spectra/eigen.js";
import { ION_LAYOUT } from "./constants.js";

const { configuration, spine, terms, observed } = ION_LAYOUT;

const across = (ends, y) => ends.map((x) => [x, y]);

/** A level that has been observed also has that energy, as `observed`. */
export function ionDiagram(ion, configurationHtml, bottom, kind) {
  const shown = ion.levels.slice(0, ION_LAYOUT.most_levels);
  const highest = Math.max(1, ...shown.flatMap((level) => [level.energy, level.observed ?? 0]));
  const scale = scaleOf(highest, ION_LAYOUT.top, bottom);
  const drawing = new Drawing();
  const hasObserved = ion.levels.some((level) => level.observed !== undefined);
  const columns = hasObserved ? ION_LAYOUT.levels : [ION_LAYOUT.levels[0], observed[1]];
  drawFrame(drawing, scale, columns, hasObserved, kind);
  const groups = drawTerms(drawing, scale, shown, ion.centres);
  drawConfiguration(drawing, scale, ion.levels, configurationHtml, groups);
  const named = shown.map((level) => {
    const [computed, y] = [level.energy, level.observed ?? level.energy].map(scale.y);
    drawing.line("computed", across(columns, computed));
    if (level.observed !== undefined) {
      drawing.line("observed", across(observed, y));
      drawing.line("tie", [
        [columns[1], computed],
        [observed[0], y],
      ]);
    } else if (hasObserved) {
      drawing.line("tie", across([columns[1], observed[1]], y));
    }
    return { y, term: level.leadingTerm, twoJ: level.twoJ };
  });
  drawGroups(drawing, observed[1], grouped(named, ION_LAYOUT.width - observed[1] - BRACKET - 2));
  return drawing;
}

function drawTerms(drawing, scale, shown, centres) {
  const named = new Map();
  for (const level of shown) {
    const { energy, symbol } = centres[level.origin];
    if (energy > scale.highest + 1e-6) continue;
    named.set(level.origin, { y: scale.y(energy), term: symbol });
    drawing.line("tie", [
      [terms[1], scale.y(energy)],
      [ION_LAYOUT.levels[0], scale.y(level.energy)],
    ]);
  }
  for (const { y } of named.values()) drawing.line("computed", across(terms, y));
  const groups = grouped([...named.values()], terms[0] - BRACKET - spine - 3);
  drawGroups(drawing, terms[0], groups, true);
  return groups;
}

function drawConfiguration(drawing, scale, levels, html, groups) {
  const mean = sum(levels.map((x) => x.energy * (x.twoJ + 1))) / sum(levels.map((x) => x.twoJ + 1));
  if (mean > scale.highest) {
    drawing.text("label", [configuration[0], scale.top + 4], `${html} ↑`);
    return;
  }
  const y = scale.y(mean);
  drawing.text("label", [configuration[0] - 2, y - 11], html);
  drawing.line("computed", across(configuration, y));
  drawing.line("tie", across([configuration[1], spine], y));
  const heights = [y, ...groups.map((group) => group.y)];
  drawing.line("tie", [
    [spine, Math.min(...heights)],
    [spine, Math.max(...heights)],
  ]);
  for (const group of groups) {
    drawing.line("tie", across([spine, terms[0] - BRACKET - textWidth(group.html) - 2], group.y));
  }
}

function drawFrame(drawing, scale, computed, hasObserved, kind) {
  const middle = (ends) => sum(ends) / 2;
  const power = [6, 3].find((each) => scale.highest >= 10 ** each) ?? 0;
  drawAxis(drawing, ION_LAYOUT.axis, scale, 8, 10 ** power);
  drawing.text("muted", [0, 25], `${power ? `10<sup>${power}</sup> ` : ""}cm<sup>−1</sup>`);
  drawing.text("strong", [middle([terms[0], computed[1]]), 8], kind, "middle");
  drawing.text("muted", [middle(terms), 25], "terms", "middle");
  drawing.text("muted", [middle(computed), 25], "levels", "middle");
  if (hasObserved) {
    drawing.text("measured", [middle(observed), 8], "observed", "middle");
    drawing.text("muted", [middle(observed), 25], "levels", "middle");
  }
}
