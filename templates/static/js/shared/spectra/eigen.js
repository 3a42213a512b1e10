// The one solver: Jacobi's rotations, which suit small symmetric matrices with repeated roots.

const MOST_SWEEPS = 50;

/** `values` rise, and with `withVectors`, `vectors[i]` belongs to `values[i]`. */
export function eigen(matrix, withVectors = false) {
  const size = matrix.length;
  const vectors = withVectors ? matrix.map((row, i) => row.map((_, j) => Number(i === j))) : null;
  const cells = new Float64Array(size * size);
  let largest = 0;
  for (let i = 0; i < size; i++) {
    for (let j = 0; j < size; j++) {
      cells[i * size + j] = matrix[i][j];
      largest = Math.max(largest, Math.abs(matrix[i][j]));
    }
  }
  // What is left off the diagonal changes the values far less than it does the vectors.
  const negligible = largest * (withVectors ? 1e-13 : 1e-8);
  for (let sweep = 0, turned = true; turned && sweep < MOST_SWEEPS; sweep++) {
    turned = false;
    for (let p = 0; p < size; p++) {
      for (let q = p + 1; q < size; q++) {
        if (Math.abs(cells[p * size + q]) <= negligible) continue;
        annul(cells, size, vectors, p, q);
        turned = true;
      }
    }
  }
  const values = matrix.map((_, i) => cells[i * size + i]);
  if (!vectors) return { values: values.sort((a, b) => a - b) };
  const order = values.map((_, i) => i).sort((i, j) => values[i] - values[j]);
  return { values: order.map((i) => values[i]), vectors: order.map((i) => vectors[i]) };
}

function annul(matrix, size, vectors, p, q) {
  const first = p * size;
  const second = q * size;
  const between = matrix[first + q];
  const cotangent = (matrix[second + q] - matrix[first + p]) / (2 * between);
  const slope = 1 / (Math.abs(cotangent) + Math.sqrt(1 + cotangent * cotangent));
  const tangent = cotangent < 0 ? -slope : slope;
  const cosine = 1 / Math.sqrt(1 + tangent * tangent);
  const sine = tangent * cosine;
  for (let i = 0; i < size; i++) {
    if (i === p || i === q) continue;
    const x = matrix[first + i];
    const y = matrix[second + i];
    matrix[first + i] = matrix[i * size + p] = cosine * x - sine * y;
    matrix[second + i] = matrix[i * size + q] = sine * x + cosine * y;
  }
  matrix[first + p] -= tangent * between;
  matrix[second + q] += tangent * between;
  matrix[first + q] = matrix[second + p] = 0;
  for (let i = 0; vectors && i < size; i++) {
    const x = vectors[p][i];
    vectors[p][i] = cosine * x - sine * vectors[q][i];
    vectors[q][i] = sine * x + cosine * vectors[q][i];
  }
}

/** Sorts by a key, keeping the order of those that differ only by rounding. */
export const rising = (items, key, digits = 6) =>
  items
    .map((item) => [Math.round(key(item) * 10 ** digits), item])
    .sort((a, b) => a[0] - b[0])
    .map(([, item]) => item);

export const sum = (values) => values.reduce((total, value) => total + value, 0);
