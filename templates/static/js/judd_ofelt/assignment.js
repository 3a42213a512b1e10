// Mirrors sitegen/subjects/judd_ofelt/assignment.py.

import { TERM_LETTERS } from "../shared/atoms/constants.js";
import { parseTwoJ } from "../shared/atoms/reading/labels.js";
import { attempt, ConfigurationError } from "../shared/atoms/reading/messages.js";
import { normalise } from "../shared/atoms/reading/spelling.js";
import { half } from "../shared/atoms/symbols.js";
import { whole } from "../shared/notation/quantities.js";
import { atLine, everywhere } from "../shared/notation/tables.js";
import { isBlank } from "./bands.js";
import {
  HIGHEST_START,
  LEAST_SHARE,
  LEVEL_PATTERNS,
  NEAR,
  PULL_OF_A_NAME,
  UNDER_A_BAND,
  WIDEST_BLEND,
} from "./constants.js";
import { refusal, say } from "./messages.js";

// A name is { term, twoJ, text }.

export function sidesOf(cell) {
  const plain = normalise(cell)
    .replaceAll("}^", "} ^")
    .replace(everywhere(LEVEL_PATTERNS.markup), "");
  const texts = plain.split(everywhere(LEVEL_PATTERNS.arrow)).map((side) => side.trim());
  const sides = texts.filter(Boolean).map((side) => namesIn(side, cell));
  if (sides.length > 2) throw refusal("bad_level", cell);
  return sides;
}

function namesIn(side, cell) {
  const found = [];
  let end = 0;
  for (const match of side.matchAll(everywhere(LEVEL_PATTERNS.level))) {
    if (!whole(LEVEL_PATTERNS.joint, side.slice(end, match.index))) break;
    const { multiplicity, js = "" } = match.groups;
    const letter = match.groups.letter.toUpperCase();
    const twoJs = js
      .replaceAll(" ", "")
      .match(/[\d/.]+/g)
      ?.map((j) => parseTwoJ(j, cell)) ?? [null];
    const term = `${multiplicity},${TERM_LETTERS.indexOf(letter)}`;
    found.push(
      ...twoJs.map((twoJ) => ({
        term,
        twoJ,
        text: multiplicity + letter + (twoJ === null ? "" : half(twoJ)),
      })),
    );
    end = match.index + match[0].length;
  }
  if (!found.length || !whole(LEVEL_PATTERNS.joint, side.slice(end)))
    throw refusal("bad_level", cell);
  return found;
}

// It gives { band, lower, uppers, isGuessed }.

export const nmOf = (wavenumber) => Math.floor(1e7 / wavenumber + 0.5);

const shareOf = (level, { term }) => level.weights.get(term) ?? 0;

export function assigned(elements, { bands }, note) {
  const named = bands.map((band) =>
    isBlank(band.level) ? null : attempt(() => byName(elements, band, note)),
  );
  const taken = named.flatMap((each) => each?.uppers ?? []);
  const unnamed = bands.filter((band) => isBlank(band.level));
  const found = bands.map((band, place) => {
    if (named[place]) return named[place];
    const uppers = under(elements, band, unnamed, taken);
    if (uppers.length) return { band, lower: 0, uppers, isGuessed: true };
    return refusal("nothing_under", "", { ion: elements.species.ion, nm: nmOf(band.wavenumber) });
  });
  const faults = found.flatMap((each, place) =>
    each instanceof Error ? atLine(bands[place].line, each.message) : [],
  );
  if (faults.length) throw new ConfigurationError(faults.join("\n"));
  return found;
}

function byName(elements, band, note) {
  const { levels } = elements;
  const [lower, names] = lowerAndUppers(levels, sidesOf(band.level));
  const uppers = [];
  for (const name of names) {
    const free = [...levels.keys()].filter((number) => number > lower && !uppers.includes(number));
    const own = levelsNamed(levels, name, band.wavenumber + levels[lower].energy, free);
    if (!own.length) throw notThere(elements, name, band, lower);
    const level = levels[own[0]];
    if (name.twoJ !== null && shareOf(level, name) < Math.max(...level.weights.values())) {
      note(
        say("renamed", {
          line: band.line,
          typed: name.text,
          name: level.name,
          energy: Math.floor(level.energy + 0.5),
        }),
      );
    }
    uppers.push(...own);
  }
  return { band, lower, uppers: uppers.sort((a, b) => a - b), isGuessed: false };
}

function lowerAndUppers(levels, sides) {
  if (sides.length === 1) return [0, sides[0]];
  for (const [number, level] of sides.length ? levels.entries() : []) {
    for (const [[start, ...more], others] of [sides, [...sides].reverse()]) {
      const isNamed = !more.length && start.twoJ === level.twoJ && shareOf(level, start) > 0.5;
      if (isNamed && level.energy < HIGHEST_START) return [number, others];
    }
  }
  throw refusal("no_start", "", { lowest: levels[0].name });
}

function levelsNamed(levels, name, position, free) {
  const distance = (number) => Math.abs(levels[number].energy - position);
  const share = (number) => shareOf(levels[number], name);
  if (name.twoJ === null)
    return free.filter((number) => share(number) > 0.5 && distance(number) <= WIDEST_BLEND);
  const cost = (number) => distance(number) - PULL_OF_A_NAME * share(number);
  return free
    .filter((number) => levels[number].twoJ === name.twoJ)
    .filter((number) => distance(number) <= (share(number) >= LEAST_SHARE ? WIDEST_BLEND : NEAR))
    .sort((a, b) => cost(a) - cost(b))
    .slice(0, 1);
}

function notThere({ levels, species }, name, band, lower) {
  const alike = levels
    .slice(lower + 1)
    .find(
      (level) =>
        (name.twoJ ?? level.twoJ) === level.twoJ && shareOf(level, name) >= 2 * LEAST_SHARE,
    );
  const words = { ion: species.ion, typed: name.text, nm: nmOf(band.wavenumber) };
  if (!alike) return refusal("no_such_level", "", words);
  return refusal("elsewhere", "", { ...words, where: nmOf(alike.energy - levels[lower].energy) });
}

function under({ levels }, band, rivals, taken) {
  const distance = (number, from = band) => Math.abs(levels[number].energy - from.wavenumber);
  const nearestTo = (number) =>
    [...rivals].sort((a, b) => distance(number, a) - distance(number, b))[0];
  const own = [...levels.keys()].filter(
    (number) => number && !taken.includes(number) && nearestTo(number) === band,
  );
  const reach = Math.max(
    UNDER_A_BAND,
    Math.min(...own.map((number) => distance(number)), 2 * UNDER_A_BAND),
  );
  return own.filter((number) => distance(number) <= reach);
}
