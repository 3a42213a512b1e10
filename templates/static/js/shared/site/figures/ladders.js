// Mirrors sitegen/site/figures/ladders.py.

import { thinned } from "./labels.js";

export const scaleOf = (highest, top, bottom) => ({
  highest,
  top,
  bottom,
  y: (energy) => bottom - ((bottom - top) * energy) / highest,
});

export function roundValues(highest, most) {
  const power = 10 ** Math.floor(Math.log10(highest / most));
  const step = [1, 2, 5, 10].find((digit) => digit * power * most >= highest) * power;
  return Array.from({ length: Math.floor(highest / step + 1e-9) + 1 }, (_, i) => i * step);
}

export const brief = (value, digits = 6) => `${Number(value.toPrecision(digits))}`;

export function drawAxis(drawing, x, scale, most = 8, unit = 1) {
  drawing.line("axis", [
    [x, scale.top],
    [x, scale.bottom],
  ]);
  for (const value of roundValues(scale.highest, most)) {
    const y = scale.y(value);
    drawing.line("axis", [
      [x - 3, y],
      [x, y],
    ]);
    drawing.text("muted", [x - 5, y], brief(value / unit), "end");
  }
}

export function drawLabels(drawing, [start, end], labels, scale, gap) {
  const wanted = labels.map(([energy]) => scale.y(energy));
  for (const [item, y] of thinned(wanted, gap, scale.top - 4, scale.bottom + 8)) {
    drawing.line("leader", [
      [start, wanted[item]],
      [end, y],
    ]);
    const [x, anchor] = end > start ? [end + 1, "start"] : [end - 1, "end"];
    drawing.text("label", [x, y], labels[item][1], anchor);
  }
}
