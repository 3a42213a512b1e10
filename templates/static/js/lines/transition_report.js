// Mirrors sitegen/subjects/lines/transition_report.py.

import { sum } from "../shared/atoms/configuration.js";
import { triangle } from "../shared/atoms/counting/levels.js";
import { levelsMeant } from "../shared/atoms/label.js";
import { quote } from "../shared/atoms/reading/messages.js";
import { distinct, sideName } from "../shared/atoms/rules/transitions.js";
import { fixed, scientific } from "../shared/notation/numbers.js";
import { MOST_ROWS, RANKS } from "./constants.js";
import { passedOver } from "./finding.js";
import { leastSure } from "./known.js";
import { say } from "./messages.js";
import { fullName, ionName, kindOf, marked, positionText, shortName, withUnit } from "./names.js";

export function realAnswer(real) {
  const { found, judged, lines } = real;
  const names = judged.sides.map((side, place) =>
    found[place] ? foundName(found[place], side) : sideName(side),
  );
  const hasRates = lines.some((line) => line.rates || line.induced);
  const rates = hasRates ? ratesOf(real) : noRates(real);
  return {
    lead: `${leadOf(real)}.`,
    verdict: real.isFToF ? inducedVerdict(real) : judged.verdict,
    subject: `${ionName(real.ion.species)}, ${names.join(" → ")}`,
    notes: distinct(notesOf(real)),
    rates,
    rows: lines.length > 1 ? rowsOf(lines) : [],
    refersToNist: !hasRates && rates.length > 0,
  };
}

function foundName({ fits }, side) {
  if (fits.length === 1 || !side.label.isBare) return fullName(fits[0], fits.length === 1);
  const listings = new Set(fits.map((fit) => fit.level.term.listing));
  return listings.size === 1 ? fits[0].level.term.listing : sideName(side);
}

function leadOf({ spelling, found, ion, emitter, isFToF, lines: all }) {
  const missing = spelling.wanted
    .filter((_, place) => !found[place])
    .map(({ text }) => `“${quote(text)}”`);
  if (missing.length) {
    const key = missing.length === 1 ? "not_listed" : "both_not_listed";
    return say(key, { levels: missing.join(" and "), ion: ion.species.ion });
  }
  const lines = all.filter((line) => line.gap);
  if (!lines.length) return say("unresolved");
  const gaps = (lines.length > MOST_ROWS ? lowestLines(lines, 1) : lines).map((line) => line.gap);
  let lead =
    new Set(gaps.map((gap) => gap.wavenumber)).size === 1 ? positionText(gaps[0]) : range(gaps);
  if (lines.length > MOST_ROWS) lead = say("lowest_of_many", { lead, count: lines.length });
  const isPublished = isFToF && ion.model.isPublished;
  if (gaps.some((gap) => gap.standing === "computed")) {
    lead = say(isPublished ? "for_crystal" : "from_computed", { lead });
  } else if (isPublished) {
    return withCrystal(lead, lines, emitter.hasHost);
  }
  return emitter.hasHost && !isFToF ? say("free_ion_only", { lead }) : lead;
}

function withCrystal(lead, [{ upper, lower }, ...others], hasHost) {
  if (others.length) return say("of_free_ion", { lead });
  const wavenumber = Math.abs(upper.level.computed - lower.level.computed);
  const [crystal] = withUnit({ wavenumber, standing: "computed" });
  return say(hasHost ? "crystal_first" : "also_in_crystal", { lead, crystal });
}

function lowestLines(lines, count) {
  const height = ({ upper, lower }) => upper.level.energy + lower.level.energy;
  return [...lines].sort((a, b) => height(a) - height(b)).slice(0, count);
}

function range(gaps) {
  const [[first, firstAir], [last, lastAir]] = [gaps[0], gaps.at(-1)].map(withUnit);
  const lines = say("several", { count: gaps.length, first, last });
  const differs = firstAir && lastAir && (firstAir !== first || lastAir !== last);
  return differs ? say("several_in_air", { lines, first: firstAir, last: lastAir }) : lines;
}

function inducedVerdict({ judged: { sides, selection }, lines }) {
  const [first, second] = sides.map((side) => levelsMeant(side.label));
  const ranks = first.flatMap((a) => second.flatMap((b) => triangle(a, b)));
  const isMagnetic = selection.rigorous.includes("M1");
  if (!RANKS.some((k) => ranks.includes(2 * k)))
    return say(isMagnetic ? "magnetic_only" : "by_mixing");
  const [u2, u4, u6] = ((lines.length === 1 && lines[0].induced) || []).map((square) =>
    fixed(square, 4),
  );
  const verdict = say("induced", { elements: u2 ? say("elements", { u2, u4, u6 }) : "" });
  return isMagnetic ? `${verdict} ${say("also_magnetic")}` : verdict;
}

function notesOf({ emitter, ion, spelling, found, rival, judged, lines, isFToF }) {
  const notes = [...emitter.notes, ...(spelling.key ? [say(spelling.key)] : [])];
  const [first, second] = rival.map(({ fits }) => fullName(fits[0], fits.length === 1));
  if (first) notes.push(say("rival", { first, second }));
  for (const [place, { reading, parents, text }] of spelling.wanted.entries()) {
    if (reading && !parents.length)
      notes.push(...reading.notes.filter((note) => note !== reading.labelNote));
    const lower = found[place] && passedOver(ion, spelling.wanted[place], found[place]);
    if (lower) notes.push(say("passed_over", { term: fullName(lower, false), piece: quote(text) }));
    const { next, fits } = found[place] ?? {};
    if (next && text) {
      const level = fullName(next, fits.length === 1);
      notes.push(say("next", { piece: quote(text), level, energy: fixed(next.level.energy) }));
    }
  }
  const standing = leastSure([...new Set(lines.map((line) => line.gap?.standing))]);
  if (standing !== "observed")
    notes.push(standing === "computed" ? ion.model.computedNote : say(standing));
  if (judged.selection.key === "strictly_forbidden" && !isFToF) notes.push(say("clock"));
  if (lines.length > MOST_ROWS)
    notes.push(say("more_rows", { shown: MOST_ROWS, count: lines.length }));
  return found.every(Boolean) ? notes : [...notes, say("unlisted"), ...judged.notes];
}

function ratesOf({ ion, lines }) {
  if (!lines.some((line) => line.rates?.some(Boolean))) return [];
  if (lines.length > 1) return [ion.model.trust];
  const parts = lines[0].rates.map(
    (rate, place) => rate && `A(${["M1", "E2"][place]}) = ${scientific(rate)} s⁻¹`,
  );
  return [
    say("rates", { rates: parts.filter(Boolean).join(", "), kind: kindOf(lines[0]) }),
    ion.model.trust,
  ];
}

function noRates({ judged: { selection }, found }) {
  if (!selection.rigorous.length || !found.every(Boolean)) return [];
  return [say(selection.rigorous.includes("E1") ? "e1_rates" : "other_rates")];
}

function rowsOf(lines) {
  const lowest = lowestLines(lines, MOST_ROWS);
  const columns = lines.filter((line) => lowest.includes(line)).map(cellsOf);
  const used = Object.keys(columns[0]).filter((name) => columns.some((cells) => cells[name]));
  return [used, ...columns.map((cells) => used.map((name) => cells[name]))];
}

function cellsOf(line) {
  const [vacuum, air] = line.gap ? marked(line.gap) : ["", ""];
  const rate = sum(line.rates ?? []);
  const [u2, u4, u6] = line.induced?.map((square) => fixed(square, 4)) ?? ["", "", ""];
  return {
    Line: `${shortName(line.upper)} → ${shortName(line.lower)}`,
    Vacuum: vacuum,
    Air: air,
    "U²": u2,
    "U⁴": u4,
    "U⁶": u6,
    "A, s⁻¹": rate ? scientific(rate) : "",
    Kind: kindOf(line) || line.kinds.join(", "),
  };
}
