// Mirrors sitegen/site/figures/labels.py.

import { rising } from "../../spectra/eigen.js";
import { LABEL_REACH } from "../constants.js";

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
