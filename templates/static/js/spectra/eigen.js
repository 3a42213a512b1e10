// The one solver: Jacobi's rotations, which suit small symmetric matrices with repeated roots.

const MOST_SWEEPS = 50;

/** `values` rise, and with `withVectors`, `vectors[i]` belongs to `values[i]`. */
export function eigen(matrix, withVectors = false) {
  const size = matrix.length;
  const rows = matrix.map((row) => [...row]);
  const vectors = withVectors ? rows.map((row, i) => row.map((_, j) => Number(i === j))) : null;
  const negligible = 1e-13 * Math.max(...rows.map((row) => Math.max(...row.map(Math.abs))));
  for (let sweep = 0, turned = true; turned && sweep < MOST_SWEEPS; sweep++) {
    turned = false;
    for (let p = 0; p < size; p++) {
      for (let q = p + 1; q < size; q++) {
        if (Math.abs(rows[p][q]) <= negligible) continue;
        annul(rows, vectors, p, q);
        turned = true;
      }
    }
  }
  const order = rows.map((_, i) => i).sort((i, j) => rows[i][i] - rows[j][j]);
  return { values: order.map((i) => rows[i][i]), vectors: vectors && order.map((i) => vectors[i]) };
}

function annul(rows, vectors, p, q) {
  const [first, second] = [rows[p], rows[q]];
  const cotangent = (second[q] - first[p]) / (2 * first[q]);
  const size = 1 / (Math.abs(cotangent) + Math.sqrt(1 + cotangent * cotangent));
  const tangent = cotangent < 0 ? -size : size;
  const cosine = 1 / Math.sqrt(1 + tangent * tangent);
  const lower = first[p] - tangent * first[q];
  const upper = second[q] + tangent * first[q];
  rotate(first, second, cosine, tangent * cosine);
  first[p] = lower;
  second[q] = upper;
  first[q] = 0;
  second[p] = 0;
  for (let i = 0; i < rows.length; i++) {
    rows[i][p] = first[i];
    rows[i][q] = second[i];
  }
  if (vectors) rotate(vectors[p], vectors[q], cosine, tangent * cosine);
}

function rotate(first, second, cosine, sine) {
  for (let i = 0; i < first.length; i++) {
    const x = first[i];
    first[i] = cosine * x - sine * second[i];
    second[i] = sine * x + cosine * second[i];
  }
}

/** Sorts by a key, keeping the order of those that differ only by rounding. */
export const rising = (items, key, digits = 6) =>
  items
    .map((item) => [Math.round(key(item) * 10 ** digits), item])
    .sort((a, b) => a[0] - b[0])
    .map(([, item]) => item);

export const sum = (values) => values.reduce((total, value) => total + value, 0);
