// Mirrors sitegen/site/cubic_field/diagram.py, for any C/B, geometry and reach.

import { FIELD_LAYOUT, GAP, NARROW_GAP } from "../../spectra/constants.js";
import { blockEnergies, sweep } from "../../spectra/cubic_field/states.js";
import { rising } from "../../spectra/eigen.js";
import { Drawing } from "../figures/drawing.js";
import { brief, drawAxis, drawLabels, roundValues, scaleOf, spread } from "../figures/ladders.js";

const { width, left, right, top } = FIELD_LAYOUT;

export const xOf = (ratio, reach) => left + ((right - left) * ratio) / reach;

export const ratioAt = (x, reach) => (reach * (x - left)) / (right - left);

export function tanabeSugano(matrices, geometry, cOverB, reach) {
  const { samples, crossovers } = sweep(matrices[geometry], cOverB, reach, FIELD_LAYOUT.steps);
  const curves = samples[0].states.map(({ block }, i) => ({
    block,
    energies: samples.map(({ states }) => states[i].energy),
  }));
  const scale = scaleOf(ceiling(curves, reach), top, top + matrices.height);
  const drawing = new Drawing();
  drawFrame(drawing, scale, reach);
  const turns = crossovers.map((ratio) => xOf(ratio, reach));
  for (const x of turns) drawing.line("mark", [x, top], [x, scale.bottom + 22]);
  if (turns.length) {
    drawing.text("warning", [turns[0] - 3, scale.bottom + 30], "high spin", "end");
    drawing.text("warning", [turns[turns.length - 1] + 3, scale.bottom + 30], "low spin");
  }
  drawTerms(drawing, matrices.terms, cOverB, scale);
  const lines = curves
    .map((curve) => ({ html: curve.block.html, strokes: strokesOf(samples, curve, scale, reach) }))
    .filter(({ strokes }) => strokes.length);
  for (const onTop of [false, true]) drawNamed(drawing, lines, scale, onTop);
  return { drawing, scale, crossovers };
}

function ceiling(curves, reach) {
  let highest = 2 * reach;
  const leaves = ({ energies }) =>
    Math.min(...energies) < highest && highest < energies[energies.length - 1];
  while (curves.filter(leaves).length > FIELD_LAYOUT.most_on_top) highest += reach / 4;
  return highest;
}

function drawFrame(drawing, scale, reach) {
  const { bottom } = scale;
  drawAxis(drawing, FIELD_LAYOUT.axis, scale, 12);
  drawing.text("muted", [0, top - 16], "<i>E</i>/<i>B</i>");
  for (const y of roundValues(scale.highest, 12).map(scale.y)) {
    drawing.line("grid", [left, y], [right, y]);
  }
  drawing.line("leader", [left, bottom], [left, top], [right, top], [right, bottom]);
  for (const ratio of roundValues(reach, 4)) {
    const x = xOf(ratio, reach);
    drawing.line("grid", [x, top], [x, bottom]);
    drawing.line("axis", [x, bottom], [x, bottom + 4]);
    drawing.text("haloed", [x, bottom + 14], brief(ratio), "middle");
  }
  drawing.text("muted", [width - 2, bottom + 15], "Δ/<i>B</i>", "end");
}

function drawTerms(drawing, terms, cOverB, scale) {
  const roots = terms.flatMap((term) =>
    blockEnergies(term, 0, 1, cOverB).map((E) => [E, term.html]),
  );
  const lowest = Math.min(...roots.map(([energy]) => energy));
  const shown = rising(roots, ([energy]) => energy)
    .map(([energy, html]) => [energy - lowest, html])
    .filter(([energy]) => energy <= scale.highest + 1e-6);
  drawLabels(drawing, [left - 1, left - 11], shown, scale, NARROW_GAP);
}

/** The unbroken stretches of a curve that are all bold or all light, cut off at the top. */
function strokesOf(samples, { block, energies }, scale, reach) {
  const strokes = [];
  let stroke = null;
  let first = [left, scale.y(energies[0])];
  for (let i = 1; i < samples.length; i++) {
    const last = [xOf(samples[i].ratio, reach), scale.y(energies[i])];
    const [entered, stays] = [first[1] >= top - 1e-6, last[1] >= top - 1e-6];
    if (entered || stays) {
      const share = (top - first[1]) / (last[1] - first[1]);
      const edge = entered && stays ? null : [first[0] + (last[0] - first[0]) * share, top];
      const allowed = samples[i - 1].spin === block.multiplicity;
      if (!entered || stroke?.allowed !== allowed) {
        stroke = { allowed, points: [entered ? first : edge] };
        strokes.push(stroke);
      }
      stroke.points.push(stays ? last : edge);
    }
    first = last;
  }
  return strokes;
}

/** The lines that leave by one side. One that finds no room for its name is left out. */
function drawNamed(drawing, lines, scale, onTop) {
  const own = lines
    .map(({ html, strokes }) => {
      const { allowed, points } = strokes[strokes.length - 1];
      return { html, strokes, allowed, end: points[points.length - 1] };
    })
    .filter(({ end }) => end[0] < right - 1e-6 === onTop)
    .sort((a, b) => b.allowed - a.allowed);
  const room = onTop ? [FIELD_LAYOUT.axis + 12, width - 9] : [top - 8, scale.bottom - 4];
  const wanted = own.map(({ end }) => end[onTop ? 0 : 1]);
  for (const [item, place] of spread(wanted, GAP, ...room).entries()) {
    const { allowed, end, html, strokes } = own[item];
    for (const stroke of strokes) drawing.line(stroke.allowed ? "bold" : "light", ...stroke.points);
    const [x, y] = onTop ? [place, end[1] - 36] : [end[0] + 27, place];
    drawing.line("leader", end, [x, y]);
    drawing.text(
      allowed ? "strong" : "label",
      onTop ? [x, y - 2] : [x + 2, y],
      html,
      "start",
      onTop,
    );
  }
}
