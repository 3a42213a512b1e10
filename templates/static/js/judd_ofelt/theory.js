// Mirrors sitegen/subjects/judd_ofelt/theory.py.

import { sum } from "../shared/spectra/eigen.js";
import { dot, solve } from "../shared/spectra/linear.js";
import {
  CROSS_SECTION_FACTOR,
  ELECTRIC_FACTOR,
  HIGHEST_EMITTER,
  INDUCED_FACTOR,
  LEAST_GAP,
  M1_FACTOR,
  MAGNETIC_FACTOR,
  NOTICEABLE,
  OMEGA_UNIT,
  RIDGE,
  UNFIXED_BEYOND,
  USUAL_ERROR,
} from "./constants.js";

const AXES = [0, 1, 2];

export const fPerStrength = (wavenumber, weight, n) =>
  (ELECTRIC_FACTOR * OMEGA_UNIT * ((n ** 2 + 2) ** 2 / (9 * n)) * wavenumber) / weight;

export const magneticF = (wavenumber, weight, n, squaredMoment) =>
  (MAGNETIC_FACTOR * n * wavenumber * squaredMoment) / weight;

export const fOfCrossSection = (integral, wavenumber) =>
  CROSS_SECTION_FACTOR * integral * wavenumber ** 2;

export const m1Rate = (wavenumber, strength, weight) =>
  (M1_FACTOR * wavenumber ** 3 * strength) / weight;

export const inducedRate = (wavenumber, strength, weight, n) =>
  (INDUCED_FACTOR * ((n * (n ** 2 + 2) ** 2) / 9) * wavenumber ** 3 * strength) / weight;

/** { omega, variances, sumOfSquares } */
export function leastSquares(elements, strengths, weights) {
  const design = elements.map((row, band) => row.map((square) => square * weights[band]));
  const wanted = strengths.map((strength, band) => strength * weights[band]);
  const columns = AXES.map((axis) => design.map((row) => row[axis]));
  const lengths = columns.map((column) => Math.max(Math.hypot(...column), RIDGE));
  const units = columns.map((column, axis) => column.map((value) => value / lengths[axis]));
  const normal = AXES.map((i) => AXES.map((j) => dot(units[i], units[j]) + (i === j ? RIDGE : 0)));
  const unitVectors = AXES.map((i) => AXES.map((j) => Number(i === j)));
  // Its columns, which are its rows too.
  const inverse = unitVectors.map((vector) => solve(normal, vector));
  const projections = units.map((unit) => dot(unit, wanted));
  const omega = AXES.map((axis) => dot(inverse[axis], projections) / lengths[axis]);
  const misses = design.map((row, band) => wanted[band] - dot(row, omega));
  return {
    omega,
    variances: AXES.map((axis) => inverse[axis][axis] / lengths[axis] ** 2),
    sumOfSquares: dot(misses, misses),
  };
}

export const calculated = ({ fPerS, squares, magnetic }, omega) =>
  fPerS * dot(squares, omega) + magnetic;

/** What `assigned` has, and { f, error, magnetic, fPerS, squares }. */
export function absorption(elements, assigned, kind, n, keepsMagnetic) {
  const { band, lower, uppers } = assigned;
  const weight = elements.levels[lower].twoJ + 1;
  const sums = [0, 1, 2, 3].map((place) =>
    sum(uppers.map((upper) => elements.between(upper, lower)[place])),
  );
  const fPerS = fPerStrength(band.wavenumber, weight, n);
  const toF = { f: 1, S: fPerS / OMEGA_UNIT, cross_section: fOfCrossSection(1, band.wavenumber) }[
    kind
  ];
  return {
    ...assigned,
    f: band.strength * toF,
    error: band.error && band.error * toF,
    magnetic: keepsMagnetic ? 0 : magneticF(band.wavenumber, weight, n, sums[3]),
    fPerS,
    squares: sums.slice(0, 3),
  };
}

/** { omega, errors, fitted } */
export function fit(bands, weighting) {
  const [found, relative] = [weighting, "relative"].map((each) => solution(bands, each));
  const doubts = relative.variances.map((variance) => USUAL_ERROR * Math.sqrt(variance));
  const sure = relative.omega.filter((_, axis) => doubts[axis] <= UNFIXED_BEYOND).map(Math.abs);
  const isFixed = doubts.map((doubt) => doubt <= Math.max(UNFIXED_BEYOND, ...sure));
  let variance = bands.length > 3 ? found.sumOfSquares / (bands.length - 3) : null;
  if (weighting === "errors") variance = Math.max(variance ?? 0, 1);
  return {
    omega: found.omega.map((value, axis) => (isFixed[axis] ? value : null)),
    errors: found.variances.map((own, axis) =>
      isFixed[axis] && variance !== null ? Math.sqrt(own * variance) : null,
    ),
    fitted: found.omega,
  };
}

export function solution(bands, weighting) {
  const weightOf = ({ fPerS, f, error }) =>
    fPerS / { S: fPerS, f: 1e-6, relative: f, errors: error }[weighting];
  const strengths = bands.map(({ f, magnetic, fPerS }) => (f - magnetic) / fPerS);
  return leastSquares(
    bands.map((band) => band.squares),
    strengths,
    bands.map(weightOf),
  );
}

/** Each is { number, lines, rate, gap, isALimit, isClipped, mayEmit }. */
export function emitters({ levels, squares }, omega, indexAt) {
  const known = omega.map((value) => value ?? 0);
  const unknown = omega.map((value) => (value === null ? UNFIXED_BEYOND : 0));
  const every = levels.map(({ energy, twoJ }, number) => {
    const all = squares[number].map((own, lower) => {
      const wavenumber = energy - levels[lower].energy;
      const [n, strength] = [indexAt(wavenumber), dot(own, known)];
      const perStrength = inducedRate(wavenumber, OMEGA_UNIT, twoJ + 1, n);
      return {
        lower,
        wavenumber,
        electric: perStrength * Math.max(strength, 0),
        magnetic: n ** 3 * m1Rate(wavenumber, own[3], twoJ + 1),
        unsure: perStrength * dot(own, unknown),
        isClipped: strength < 0,
      };
    });
    const lines = all.filter((line) => line.electric + line.magnetic > 0);
    const rate = sum(lines.map((line) => line.electric + line.magnetic));
    const gap = energy - levels[number - 1]?.energy;
    return {
      ...{ number, lines, rate, gap },
      isALimit: sum(all.map((line) => line.unsure)) > NOTICEABLE * rate,
      isClipped: all.some((line) => line.isClipped),
      mayEmit: gap >= LEAST_GAP && energy < HIGHEST_EMITTER,
    };
  });
  return every.filter((emitter) => emitter.lines.length);
}
