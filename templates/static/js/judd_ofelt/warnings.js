// Mirrors sitegen/subjects/judd_ofelt/warnings.py.

import { errorAt } from "../shared/notation/tables.js";
import { sum } from "../shared/spectra/eigen.js";
import { dot } from "../shared/spectra/linear.js";
import { nmOf } from "./assignment.js";
import {
  BAND_REFUSED,
  LEAST_SQUARES,
  MINOR_PART,
  NEAR,
  STRAY_FACTOR,
  TABLE_REFUSED,
  UNDER_A_BAND,
  UNDOUBTED,
  USUAL_ERROR,
  USUAL_OMEGA,
  USUAL_POWERS,
} from "./constants.js";
import { refusal, say } from "./messages.js";
import { calculated, solution } from "./theory.js";

function median(values) {
  const rising = [...values].sort((a, b) => a - b);
  return (rising[(rising.length - 1) >> 1] + rising[rising.length >> 1]) / 2;
}

const way = (power) => (power > 0 ? "large" : "small");

export function checkSizes({ kind }, bands) {
  const usual = ({ fPerS, squares, magnetic }) =>
    fPerS * USUAL_OMEGA * Math.max(sum(squares), LEAST_SQUARES) + magnetic;
  const powers = bands.map((band) => Math.log10(band.f / usual(band)));
  const middle = median(powers);
  const size = Math.abs(middle);
  if (size > TABLE_REFUSED) {
    const power = USUAL_POWERS.find((each) => Math.abs(size - each) < 1) ?? Math.round(size);
    throw refusal(`too_${way(middle)}`, "", { power, kind });
  }
  for (const [place, { band }] of bands.entries()) {
    const apart = powers[place] - middle;
    if (Math.abs(apart) > BAND_REFUSED) {
      throw errorAt(
        band.line,
        say("one_power", { power: Math.round(Math.abs(apart)), way: way(apart) }),
      );
    }
  }
  const isUnusual = middle < UNDOUBTED[0] || middle > UNDOUBTED[1];
  return [...(isUnusual ? [say("unusual", { way: way(middle) })] : []), ...stray(bands)];
}

function stray(bands) {
  if (bands.length < 5) return [];
  const trials = bands.map((own) => {
    const others = bands.filter((other) => other !== own);
    const { omega, variances } = solution(others, "relative");
    const misses = Math.sqrt(
      sum(others.map((other) => (1 - calculated(other, omega) / other.f) ** 2)) / others.length,
    );
    const unsure =
      own.fPerS * dot(own.squares, variances.map(Math.sqrt)) * Math.max(misses, USUAL_ERROR);
    return { own, misses: Math.round(misses * 1e6), expected: calculated(own, omega), unsure };
  });
  const [{ own, expected, unsure }] = trials.sort((a, b) => a.misses - b.misses);
  const factor = Math.max(own.f / expected, expected / own.f);
  if (expected <= unsure || factor < STRAY_FACTOR) return [];
  return [
    say("stray", {
      line: own.band.line,
      factor: Math.round(factor),
      way: own.f > expected ? "larger" : "smaller",
    }),
  ];
}

export function* checkBlends({ levels, between }, bands, omega) {
  const listed = new Set(
    bands.flatMap(({ lower, uppers }) => uppers.map((upper) => `${lower} ${upper}`)),
  );
  const seen = new Map();
  for (const {
    band: { line, wavenumber },
    lower,
    uppers,
    squares,
  } of bands) {
    const [position, first, last] = [wavenumber + levels[lower].energy, uppers[0], uppers.at(-1)];
    for (let upper = lower + 1; upper < levels.length; upper++) {
      const isUnder =
        Math.abs(levels[upper].energy - position) <= UNDER_A_BAND ||
        (first < upper && upper < last);
      const matters =
        dot(between(upper, lower), omega) > MINOR_PART * Math.abs(dot(squares, omega));
      if (isUnder && matters && !listed.has(`${lower} ${upper}`)) {
        listed.add(`${lower} ${upper}`);
        yield say("left_out", { line, name: levels[upper].name });
      }
    }
    for (const upper of uppers) {
      const earlier = seen.get(`${lower} ${upper}`);
      if (earlier) yield say("twice", { name: levels[upper].name, earlier, line });
      else seen.set(`${lower} ${upper}`, line);
    }
    if (position < levels[first].energy - NEAR || position > levels[last].energy + NEAR) {
      yield say("far", {
        line,
        name: levels[first].name,
        where: nmOf(levels[first].energy - levels[lower].energy),
      });
    }
  }
}
