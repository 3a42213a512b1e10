// Mirrors sitegen/site/figures/labels.py.

import { half } from "../../atoms/symbols.js";
import { rising } from "../../spectra/eigen.js";
import { BRACKET, GAP, LABEL_REACH, NUDGE } from "../constants.js";
import { textWidth } from "./drawing.js";

export function spread(wanted, gap, low, high) {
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

/** [item, place] of each label that fits within reach of its own. The earlier have first claim. */
export function thinned(wanted, gap, low, high, reach = LABEL_REACH) {
  let kept = [];
  for (const item of wanted.keys()) {
    const items = [...kept.map(([earlier]) => earlier), item];
    const places = spread(
      items.map((i) => wanted[i]),
      gap,
      low,
      high,
    );
    const trial = items.map((i, rank) => [i, places[rank]]);
    if (trial.every(([i, place]) => Math.abs(place - wanted[i]) <= reach)) kept = trial;
  }
  return kept;
}

// A bar is { y, term, twoJ }.

const termsOf = (bars) => [...new Set(bars.map((bar) => bar.term))];

export function grouped(bars, room) {
  const runs = rising(bars, (bar) => -bar.y, 3).map((bar) => [bar]);
  for (;;) {
    const middles = runs.map((run) => (run[0].y + run[run.length - 1].y) / 2);
    const places = spread(middles, GAP, -1e6, 1e6);
    const astray = places.map((place, i) => Math.abs(place - middles[i]) > NUDGE);
    if (!astray.includes(true)) {
      return runs.map((run, i) => ({ bars: run, y: places[i], html: nameOf(run, room) }));
    }
    const apart = (i) => middles[i] - middles[i + 1];
    const isMixed = (i) => termsOf([...runs[i], ...runs[i + 1]]).length > 1;
    const crowded = [...runs.keys()].filter((i) => apart(i) < GAP);
    const canStay = (i) => !astray[i] && !astray[i + 1];
    const reluctance = (i) => Number(isMixed(i)) + 2 * Number(canStay(i));
    const [lower] = rising(crowded, (i) => apart(i) + GAP * reluctance(i), 3);
    runs.splice(lower, 2, [...runs[lower], ...runs[lower + 1]]);
  }
}

export function drawGroups(drawing, x, groups, leftward = false) {
  const [step, anchor] = leftward ? [-1, "end"] : [1, "start"];
  const [near, spine] = [x + 2 * step, x + 4.5 * step];
  for (const { bars, y, html } of groups) {
    const [low, high] = [bars[0].y, bars[bars.length - 1].y];
    if (low - high > 1) {
      drawing.line("bracket", [
        [near, low],
        [spine, low],
        [spine, high],
        [near, high],
      ]);
    }
    drawing.text("label", [x + BRACKET * step, y], html, anchor);
  }
}

function nameOf(bars, room) {
  const terms = termsOf(bars);
  const withJ = terms.map((term) => {
    const own = bars.filter((bar) => bar.term === term && bar.twoJ !== undefined);
    return own.length ? `${term}<sub>${own.map((bar) => half(bar.twoJ))}</sub>` : term;
  });
  for (const html of [withJ.join(" "), terms.join(" ")]) {
    if (textWidth(html) <= room || bars.length === 1) return html;
  }
  while (terms.length > 1 && textWidth(`${terms.join(" ")} …`) > room) terms.pop();
  return `${terms.join(" ")} …`;
}
