// Mirrors ladders.py and labels.py in sitegen/site/figures.

import { rising } from "../../spectra/eigen.js";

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
  drawing.line("axis", [x, scale.top], [x, scale.bottom]);
  for (const value of roundValues(scale.highest, most)) {
    const y = scale.y(value);
    drawing.line("axis", [x - 3, y], [x, y]);
    drawing.text("muted", [x - 5, y], brief(value / unit), "end");
  }
}

export function drawLabels(drawing, [start, end], labels, scale, gap) {
  const wanted = labels.map(([energy]) => scale.y(energy));
  const places = spread(wanted, gap, scale.top, scale.bottom + 4);
  for (const [item, y] of places.entries()) {
    drawing.line("leader", [start, wanted[item]], [end, y]);
    const [x, anchor] = end > start ? [end + 1, "start"] : [end - 1, "end"];
    drawing.text("label", [x, y], labels[item][1], anchor);
  }
  return places;
}

/** Places for as many of the labels as fit, from the first on. */
export function spread(all, gap, low, high) {
  const wanted = all.slice(0, Math.floor((high - low) / gap) + 1);
  const order = rising([...wanted.keys()], (item) => wanted[item], 3);
  const pools = [];
  for (const [rank, item] of order.entries()) {
    const pool = { total: wanted[item] - rank * gap, size: 1 };
    while (pools.length && pools[0].total / pools[0].size > pool.total / pool.size) {
      const earlier = pools.shift();
      pool.total += earlier.total;
      pool.size += earlier.size;
    }
    pools.unshift(pool);
  }
  const starts = pools.reverse().flatMap(({ total, size }) => Array(size).fill(total / size));
  const last = high - (wanted.length - 1) * gap;
  const places = [];
  for (const [rank, item] of order.entries()) {
    places[item] = Math.min(Math.max(starts[rank], low), last) + rank * gap;
  }
  return places;
}
