// Mirrors sitegen/site/figures/on_lines.py. A box is { left, top, right, bottom }.

import { CLEARANCES, LABEL_HEIGHT as HEIGHT, SCORES, STEEPEST, STUB } from "../constants.js";

const meets = (a, b) =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

export class Placer {
  constructor(xs, heights, frame, taken) {
    this.xs = xs;
    this.heights = heights;
    this.frame = frame;
    this.taken = [...taken];
    this.extents = [];
  }

  /** The top and the bottom of each line under a label. Labels of one width share them. */
  extentsAt(column, half) {
    this.extents[half] ??= [];
    this.extents[half][column] ??= this.heights.map((ys) => {
      const under = ys.slice(column - half, column + half + 1);
      return [Math.min(...under), Math.max(...under)];
    });
    return this.extents[half][column];
  }

  place(line, span, width) {
    const { xs, frame } = this;
    const half = Math.ceil(width / 2 / (xs[1] - xs[0]));
    let best = { score: Number.NEGATIVE_INFINITY };
    for (let column = half; column < xs.length - half; column++) {
      const [left, right] = [xs[column] - width / 2, xs[column] + width / 2];
      if (left < span[0] || left > span[1] - width) continue;
      const extents = [...this.extentsAt(column, half)];
      const [[ownTop, ownBottom]] = extents.splice(line, 1);
      const aside = HEIGHT / 2 + 1;
      const choices = [
        [0, this.heights[line][column]],
        [-1, ownTop - aside],
        [1, ownBottom + aside],
      ];
      for (const [side, y] of choices) {
        const box = { left, right, top: y - HEIGHT / 2, bottom: y + HEIGHT / 2 };
        if (side && ownBottom - ownTop > STEEPEST) continue;
        if (box.top < frame.top || box.bottom > frame.bottom) continue;
        if (this.taken.some((other) => meets(box, other))) continue;
        let score = roomOf(box, side, extents) + (SCORES.rightward * column) / xs.length;
        if (side) score -= SCORES.aside + SCORES.steep * (ownBottom - ownTop);
        else if (right > span[1] - STUB) score -= SCORES.stub;
        if (score > best.score + 1e-6) best = { score, box, centre: [xs[column], y] };
      }
    }
    if (best.box) this.taken.push(best.box);
    return best.centre;
  }
}

function roomOf(box, side, others) {
  let [above, below] = [Number.POSITIVE_INFINITY, Number.POSITIVE_INFINITY];
  for (const [top, bottom] of others) {
    if (top + bottom < box.top + box.bottom) above = Math.min(above, box.top - bottom);
    else below = Math.min(below, top - box.bottom);
  }
  const [ahead, behind] = side < 0 ? [above, below] : [below, above];
  const room = side ? ahead : Math.min(above, below);
  const fits = side ? room > CLEARANCES.beside && behind > 0.99 : room > CLEARANCES.on;
  return fits ? Math.min(room, SCORES.ample) : Number.NEGATIVE_INFINITY;
}
