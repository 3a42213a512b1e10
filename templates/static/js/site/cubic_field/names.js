// Mirrors sitegen/site/cubic_field/names.py. A line is the list of the curves that coincide in it.

import { rising } from "../../spectra/eigen.js";
import { FIELD_LAYOUT, GAP, ON_LINES } from "../constants.js";
import { textWidth } from "../figures/drawing.js";
import { thinned } from "../figures/labels.js";
import { Placer } from "../figures/on_lines.js";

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
  const lines = crowded.filter((line) => line.length === 1).sort((a, b) => isBold(b) - isBold(a));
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
    drawing.patch(centre, width, ON_LINES.HEIGHT - 2);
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
