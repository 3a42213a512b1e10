// Mirrors sitegen/subjects/lines/transition.py.

import { openSubshells, spelling as spelled, sum } from "../shared/atoms/configuration.js";
import { triangle } from "../shared/atoms/counting/levels.js";
import { attempt } from "../shared/atoms/reading/messages.js";
import { KINDS } from "../shared/atoms/rules/constants.js";
import { judged } from "../shared/atoms/rules/transitions.js";
import { fitting, lowest, spellings, termOf, unlistedEnd } from "./finding.js";
import { gapBetween, groundRates } from "./known.js";
import { refusal } from "./messages.js";

export async function realTransition(emitter, ion, typed) {
  const readings = spellings(typed).map((spelling) => ({
    spelling,
    found: findBoth(ion, spelling.wanted),
  }));
  const listed = readings.filter(({ found }) => found.every(Boolean));
  const chosen = listed.length ? likeliest(ion, listed) : firstPossible(ion, readings);
  const { spelling, found, rival = [], ends = found.map(sideOf) } = chosen;
  const lines = listed.length ? await linesOf(ion, ...found) : [];
  const verdict = judged(ends);
  const isInGround = ({ configuration }) =>
    configuration && spelled(configuration) === spelled(ion.ground);
  const isFToF = Boolean(ion.model?.induced) && verdict.sides.every(isInGround);
  return { emitter, ion, spelling, found, judged: verdict, lines, rival, isFToF };
}

function findBoth(ion, wanted) {
  const fits = wanted.map((each) => fitting(ion, each));
  const found = fits.map((own, place) => lowest(own, wanted[place]));
  const [first, second] = found;
  if (first && second && new Set([...first.fits, ...second.fits].map((x) => x.level)).size === 1) {
    if (!first.next && !second.next) throw refusal("one_level", "", { ion: ion.species.ion });
    const place = second.next ? 1 : 0;
    found[place] = lowest(fits[place].slice(1), wanted[place]);
  }
  return found;
}

function likeliest(ion, listed) {
  const [first, ...others] = listed;
  const asN = others.find(({ spelling }) => spelling.key === "number_is_n");
  const isLikeAlkali = `${openSubshells(ion.ground).map((x) => [x.ell, x.electrons])}` === "0,1";
  if (!asN || !isLikeAlkali || height(asN) === height(first)) return first;
  return height(asN) < height(first)
    ? { ...asN, rival: first.found }
    : { ...first, rival: asN.found };
}

const height = ({ found }) => sum(found.map(({ fits }) => fits[0].level.energy));

function firstPossible(ion, readings) {
  const endsOf = ({ spelling, found }) =>
    found.map((each, place) => (each ? sideOf(each) : unlistedEnd(ion, spelling.wanted[place])));
  const tried = readings.map((reading) => attempt(() => ({ ...reading, ends: endsOf(reading) })));
  const possible = tried.find((each) => !(each instanceof Error));
  if (!possible) throw tried[0];
  return possible;
}

function sideOf({ fits }) {
  const [{ level, label }] = fits;
  const twoJs = [...new Set(fits.map((fit) => fit.level.twoJ))].sort((a, b) => a - b);
  const hasOneTerm = label && new Set(fits.map(termOf)).size === 1;
  const own = hasOneTerm ? label : { isBare: true, parity: level.term.parity };
  return { label: { ...own, twoJs }, configuration: level.term.configuration };
}

async function linesOf(ion, first, second) {
  const model = [first, second].every(({ fits }) => fits[0].level.number !== null) && ion.model;
  const rates = model ? await groundRates(ion.species) : new Map();
  const places = new Map(ion.levels.map((level, place) => [level, place]));
  const pairs = new Map();
  for (const pair of first.fits.flatMap((a) => second.fits.map((b) => [a, b]))) {
    const [a, b] = pair.map((fit) => places.get(fit.level));
    if (a !== b) pairs.set(`${Math.min(a, b)} ${Math.max(a, b)}`, pair);
  }
  const lines = [...pairs.values()].map((pair) => {
    const signed = gapBetween(pair[0].level, pair[1].level);
    const [upper, lower] = signed.wavenumber < 0 ? [...pair].reverse() : pair;
    const gap = { ...signed, wavenumber: Math.abs(signed.wavenumber) };
    const numbers = [upper.level.number, lower.level.number];
    return {
      upper,
      lower,
      gap: gap.wavenumber > gap.step ? gap : null,
      kinds: kindsOf(upper.level, lower.level),
      rates: rates.get(numbers.join(" ")),
      induced: model?.induced?.[Math.max(...numbers)]?.[Math.min(...numbers)],
    };
  });
  const passing = lines.filter((line) => line.kinds.length);
  const shown = model?.induced || !passing.length ? lines : passing;
  return shown.sort((a, b) => (b.gap?.wavenumber ?? 0) - (a.gap?.wavenumber ?? 0));
}

function kindsOf(upper, lower) {
  const [flips, ranks] = [
    upper.term.parity !== lower.term.parity,
    triangle(upper.twoJ, lower.twoJ),
  ];
  return Object.keys(KINDS).filter(
    (kind) => KINDS[kind][1] === flips && ranks.includes(2 * KINDS[kind][0]),
  );
}
