// The linear algebra of the fits by least squares.

import { sum } from "./eigen.js";

/** Over the places of `b`; `a` may have more. */
export const dot = (a, b) => sum(b.map((value, place) => a[place] * value));

/** Gauss and Jordan's elimination. A normal matrix is positive, so it needs no pivots. */
export function solve(matrix, right) {
  const rows = matrix.map((row, i) => [...row, right[i]]);
  for (const pivot of rows.keys()) {
    const own = rows[pivot].map((x) => x / rows[pivot][pivot]);
    for (const [i, row] of rows.entries()) {
      rows[i] = i === pivot ? own : row.map((x, j) => x - row[pivot] * own[j]);
    }
  }
  return rows.map((row) => row[rows.length]);
}
