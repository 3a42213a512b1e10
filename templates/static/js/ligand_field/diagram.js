// Mirrors sitegen/subjects/ligand_field/diagram.py, for any C/B, geometry and reach.

import { GAP, LABEL_HEIGHT, NARROW_GAP } from "../shared/site/constants.js";
import { Drawing, textWidth } from "../shared/site/figures/drawing.js";
import { thinned } from "../shared/site/figures/labels.js";
import {
  brief,
  drawAxis,
  drawLabels,
  roundValues,
  scaleOf,
} from "../shared/site/figures/ladders.js";
import { Placer } from "../shared/site/figures/on_lines.js";
import { blockEnergies, keyOf, sweep } from "../shared/spectra/cubic_field.js";
import { rising } from "../shared/spectra/eigen.js";
import { FIELD_LAYOUT } from "./constants.js";

const { left, top } = FIELD_LAYOUT;

/**
 * With `all`, every state is drawn. `curves` has every state either way, with its `strokes`, so
 * that one can be pointed out.
 */
export function tanabeSugano(matrices, { geometry, cOverB, reach, width, all }) {
  const { samples, crossovers } = sweep(matrices[geometry], cOverB, reach, FIELD_LAYOUT.steps);
  const curves = samples[0].states.map((state, i) => ({
    ...state,
    key: keyOf(state),
    energies: samples.map(({ states }) => states[i].energy),
  }));
  const shown = curves.filter(({ block, rank }) => all || block.featured[rank]);
  const scale = scaleOf(ceiling(shown, reach, all), top, top + matrices.height);
  const [lines, groundSpin] = [coinciding(shown), samples[samples.length - 1].spin];
  const crowded = bundled(lines, scale, groundSpin);
  const right = width - margin(crowded);
  const frame = {
    left,
    right,
    scale,
    reach,
    x: (ratio) => left + ((right - left) * ratio) / reach,
  };
  for (const curve of curves) curve.strokes = strokesOf(samples, curve, frame);

  const drawing = new Drawing();
  drawFrame(drawing, frame);
  const taken = drawCrossovers(drawing, frame, crossovers);
  drawTerms(drawing, frame, matrices.terms, cOverB, shown);
  for (const { allowed, points } of shown.flatMap((curve) => curve.strokes)) {
    drawing.line(allowed ? "bold" : "light", points);
  }
  const atEnds = nameEnds(drawing, frame, crowded, groundSpin);
  nameLines(drawing, frame, samples, lines, atEnds, taken);
  return { drawing, frame, crossovers, curves, shown };
}

/** A multiple of a quarter of the reach. With every state, each must at least enter the frame. */
function ceiling(shown, reach, all) {
  const quarters = (energies) => Math.ceil((4 * Math.max(...energies)) / reach + 0.1);
  const usual = Math.min(8, quarters(shown.map(({ energies }) => Math.max(...energies))));
  const needed = all ? quarters(shown.map(({ energies }) => Math.min(...energies))) + 1 : 0;
  return (reach / 4) * Math.max(usual, needed);
}

function drawFrame(drawing, { right, scale, reach, x }) {
  const { bottom } = scale;
  drawAxis(drawing, FIELD_LAYOUT.axis, scale, 10);
  drawing.text("muted", [2, top - 17], "<i>E</i>/<i>B</i>");
  for (const y of roundValues(scale.highest, 10).map(scale.y)) {
    drawing.line("grid", [
      [left, y],
      [right, y],
    ]);
  }
  drawing.line("leader", [
    [left, bottom],
    [left, top],
    [right, top],
    [right, bottom],
  ]);
  for (const ratio of roundValues(reach, 4)) {
    drawing.line("grid", [
      [x(ratio), top],
      [x(ratio), bottom],
    ]);
    drawing.line("axis", [
      [x(ratio), bottom],
      [x(ratio), bottom + 4],
    ]);
    drawing.text("muted", [x(ratio), bottom + 14], brief(ratio), "middle");
  }
  drawing.text("muted", [(left + right) / 2, bottom + 32], "Δ/<i>B</i>", "middle");
}

/** At an unusual C/B the spin may change twice, or at the frame's edge, where a word has no room. */
function drawCrossovers(drawing, { scale: { bottom }, x, right }, crossovers) {
  const turns = crossovers.map(x);
  for (const turn of turns)
    drawing.line("mark", [
      [turn, top - 16],
      [turn, bottom],
    ]);
  const [first, last] = [turns[0], turns[turns.length - 1]];
  if (first > left + 36) drawing.text("warning", [first - 5, top - 10], "high spin", "end");
  if (last < right - 44) drawing.text("warning", [last + 5, top - 10], "low spin");
  return turns.map((turn) => ({ left: turn - 1, top, right: turn + 1, bottom }));
}

function drawTerms(drawing, { scale }, terms, cOverB, shown) {
  const roots = terms.flatMap((term) =>
    blockEnergies(term, 0, 1, cOverB).map((energy) => ({ ...term, energy })),
  );
  const lowest = Math.min(...roots.map(({ energy }) => energy));
  const starts = (term) => (curve) =>
    curve.block.multiplicity === term.multiplicity &&
    Math.abs(curve.energies[0] - term.energy + lowest) < 1e-4;
  const labels = rising(roots, ({ energy }) => energy)
    .sort((a, b) => b.multiplicity - a.multiplicity)
    .filter((term) => term.energy - lowest <= scale.highest && shown.some(starts(term)))
    .map(({ energy, html }) => [energy - lowest, html]);
  drawLabels(drawing, [left - 1, left - 6], labels, scale, NARROW_GAP);
}

/** The unbroken stretches of a curve on either side of a crossover, cut off at the top. */
function strokesOf(samples, { block, energies }, { scale, x }) {
  const points = samples.map(({ ratio }, i) => [x(ratio), scale.y(energies[i])]);
  const strokes = [];
  let lastSpin;
  for (let i = 1; i < samples.length; i++) {
    const [first, last, { spin }] = [points[i - 1], points[i], samples[i - 1]];
    const [entered, stays] = [first[1] >= top - 1e-6, last[1] >= top - 1e-6];
    if (!entered && !stays) continue;
    const share = (top - first[1]) / (last[1] - first[1]);
    const edge = [first[0] + (last[0] - first[0]) * share, top];
    if (!entered || spin !== lastSpin) {
      strokes.push({ allowed: spin === block.multiplicity, points: [entered ? first : edge] });
    }
    strokes[strokes.length - 1].points.push(stays ? last : edge);
    lastSpin = spin;
  }
  return strokes;
}

// A line is the list of the curves that coincide in it.

const last = (items) => items[items.length - 1];

/** Room is short and the terms stand on the left, so only (F) and (P) are written. */
const nameOf = (line) =>
  line.map(({ block, rank }) => block.names[rank].replace(/\([^FP]\)/, "")).join(", ");

export function margin(crowded) {
  const { right_margin, bundle_margin, origin_margin } = FIELD_LAYOUT;
  if (!crowded.length) return right_margin;
  return bundle_margin + origin_margin * crowded.some((line) => nameOf(line).includes("("));
}

const endOf = ([curve], scale) => scale.y(last(curve.energies));

export function coinciding(curves) {
  const lines = [];
  for (const curve of curves) {
    const same = (energy, i) => Math.abs(energy - curve.energies[i]) < 1e-4;
    const twin = lines.find(([other]) => other.energies.every(same));
    if (twin) twin.push(curve);
    else lines.push([curve]);
  }
  return lines;
}

export function bundled(lines, scale, groundSpin) {
  const runs = [];
  for (const line of rising(lines, (each) => -endOf(each, scale), 3)) {
    if (endOf(line, scale) < scale.top) break;
    const below = runs.length && last(last(runs));
    if (below && endOf(below, scale) - endOf(line, scale) < GAP + 3) last(runs).push(line);
    else runs.push([line]);
  }
  const bold = (run) => run.filter(([curve]) => curve.block.multiplicity === groundSpin);
  return runs.filter((run) => run.length >= 3 || bold(run).length === 2).flat();
}

export function nameEnds(drawing, { right, scale }, crowded, groundSpin) {
  const isBold = ([curve]) => curve.block.multiplicity === groundSpin;
  const lines = crowded
    .filter((line) => line.length === 1)
    .sort((a, b) => Number(isBold(b)) - Number(isBold(a)));
  const ends = lines.map((line) => endOf(line, scale));
  return thinned(ends, GAP, scale.top, scale.bottom, FIELD_LAYOUT.bundle_reach).map(([item, y]) => {
    drawing.line("leader", [
      [right, ends[item]],
      [right + 9, y],
    ]);
    drawing.text(isBold(lines[item]) ? "strong" : "label", [right + 10, y], nameOf(lines[item]));
    return lines[item];
  });
}

export function nameLines(drawing, { left, right, scale, x }, samples, lines, atEnds, taken) {
  const { columns } = FIELD_LAYOUT;
  const xs = Array.from({ length: columns }, (_, i) => left + ((right - left) * i) / (columns - 1));
  const known = samples.map(({ ratio }) => x(ratio));
  const heights = lines.map(([{ energies }]) =>
    xs.map((at) => scale.y(between(at, known, energies))),
  );
  const placer = new Placer(xs, heights, scale, taken);
  const named = new Set(atEnds);
  const stretches = lines.flatMap((line) => line[0].strokes.map((stroke) => ({ line, ...stroke })));
  for (const { line, allowed, points } of stretches.sort((a, b) => b.allowed - a.allowed)) {
    const [[{ block, energies }], span] = [line, [points[0][0], last(points)[0]]];
    const isSpare = block.multiplicity === last(samples).spin && Math.min(...energies) > 1e-3;
    if ((atEnds.includes(line) && span[1] > right - 1e-6) || (named.has(line) && isSpare)) continue;
    const width = textWidth(nameOf(line)) * (allowed ? 1.08 : 1) + 3;
    const centre = placer.place(lines.indexOf(line), span, width);
    if (!centre) continue;
    drawing.patch(centre, width, LABEL_HEIGHT - 2);
    drawing.text(allowed ? "strong" : "label", centre, nameOf(line), "middle");
    named.add(line);
  }
}

/** The value at `at` on the straight pieces through these points. */
export function between(at, known, values) {
  let i = 1;
  while (i < known.length - 1 && known[i] < at) i++;
  const share = (at - known[i - 1]) / (known[i] - known[i - 1] || 1);
  return values[i - 1] + (values[i] - values[i - 1]) * share;
}
