// Mirrors sitegen/subjects/judd_ofelt/analysis.py.

import { folded, whole } from "../shared/notation/quantities.js";
import { everywhere } from "../shared/notation/tables.js";
import { sum } from "../shared/spectra/eigen.js";
import { assigned } from "./assignment.js";
import {
  EUROPIUM_5D0,
  INDEX_RANGE,
  LARGEST_OMEGA,
  OMEGA_UNIT,
  TYPED_PATTERNS,
  WEIGHTINGS,
} from "./constants.js";
import { refusal, say } from "./messages.js";
import { absorption, emitters, fit } from "./theory.js";
import { checkBlends, checkSizes } from "./warnings.js";

/** The question is { n, table, weighting, keepsMagnetic, omega, areas }. */
export function analyse(elements, question) {
  const [{ table }, notes, indexAt] = [question, [], indices(question)];
  const rows = table ? assigned(elements, table, (note) => notes.push(note)) : [];
  const bands = rows.map((row) =>
    absorption(
      elements,
      row,
      table.kind,
      row.band.n ?? indexAt(row.band.wavenumber),
      question.keepsMagnetic,
    ),
  );
  const warnings = table ? checkSizes(table, bands) : [];
  warnings.push(...(table?.leftOut ?? []).map((line) => say("no_strength", { line })));
  const found = omegaOf(elements, question, bands, indexAt, notes);
  warnings.push(...checkBlends(elements, bands, found.result.fitted));
  if (bands.some((band) => band.isGuessed)) warnings.push(say("guessed"));
  if (bands.length && elements.species.symbol === "Eu") notes.push(say("europium"));
  if (table?.kind === "S" && bands.some((band) => band.magnetic)) notes.push(say("s_is_whole"));
  return {
    elements,
    question,
    bands,
    warnings,
    notes,
    ...found,
    emitters: emitters(elements, found.result.omega, indexAt),
  };
}

/** { origin, result, weighting, others } */
function omegaOf(elements, question, bands, indexAt, notes) {
  if (question.omega) return { origin: "typed", result: withoutErrors(question.omega) };
  if (question.areas)
    return { origin: "areas", result: fromAreas(elements, question.areas, indexAt, notes) };
  const lacking = bands.find((band) => !band.error)?.band;
  if (lacking && question.weighting === "errors") throw refusal("no_errors", "", lacking);
  if (lacking && bands.some((band) => band.error)) notes.push(say("some_errors", lacking));
  const weighting = question.weighting || (lacking ? "S" : "errors");
  const possible = WEIGHTINGS.filter((each) => each !== "errors" || !lacking);
  const others = new Map(possible.map((each) => [each, fit(bands, each)]));
  return { origin: "bands", result: others.get(weighting), weighting, others };
}

function indices({ n, table }) {
  if (n) return () => n;
  const stated = (table?.bands ?? [])
    .filter((band) => band.n)
    .map((band) => [band.wavenumber, band.n]);
  const known = [...new Map(stated)].sort((a, b) => a[0] - b[0]);
  if (!known.length) throw refusal("no_index");
  return (wavenumber) => {
    const place = known.filter(([own]) => own <= wavenumber).length;
    const [[low, atLow], [high, atHigh]] = [
      known[Math.max(place - 1, 0)],
      known[Math.min(place, known.length - 1)],
    ];
    return high > low ? atLow + ((atHigh - atLow) * (wavenumber - low)) / (high - low) : atLow;
  };
}

const withoutErrors = (omega) => ({
  omega,
  errors: [null, null, null],
  fitted: omega.map((value) => value ?? 0),
});

function fromAreas(elements, areas, indexAt, notes) {
  const { lines } = emitters(elements, [1, 1, 1], indexAt).find(
    ({ number }) => number === EUROPIUM_5D0,
  );
  const lineTo = (j) => lines.find(({ lower }) => lower === j);
  const ratePerArea = lineTo(1).magnetic / areas.get(1);
  notes.push(say("in_photons"));
  const beyond = sum([0, 3, 5].map((j) => areas.get(j) ?? 0));
  if (beyond)
    notes.push(
      say("beyond_theory", { percent: Math.round((100 * beyond) / sum([...areas.values()])) }),
    );
  return withoutErrors(
    [2, 4, 6].map((j) => (areas.has(j) ? (areas.get(j) * ratePerArea) / lineTo(j).electric : null)),
  );
}

const numberOf = (parts) => Number(`${parts.digits.replace(",", ".")}e${parts.power ?? 0}`);

export function readIndex(text) {
  const [match, [low, high]] = [whole(TYPED_PATTERNS.index, folded(text)), INDEX_RANGE];
  const index = match && numberOf(match.groups);
  if (!(index >= low && index <= high)) throw refusal("bad_index", text, { low, high });
  return index;
}

export function readOmega(text) {
  const items = itemsOf("omega", folded(text.includes(".") ? text.replaceAll(",", " ") : text));
  const ranks = items
    .map((item) => item.rank ?? "")
    .sort()
    .join("");
  if (items.length !== 3 || !["", "246"].includes(ranks)) throw refusal("bad_omega", text);
  let values = items.sort((a, b) => (a.rank ?? 0) - (b.rank ?? 0)).map(numberOf);
  const largest = () => Math.max(...values.map(Math.abs));
  if (largest() < 1e-10)
    values = values.map((value) => Number((value / OMEGA_UNIT).toPrecision(10)));
  if (largest() < 1 / LARGEST_OMEGA || largest() > LARGEST_OMEGA) throw refusal("omega_size", text);
  return values;
}

export function readAreas(text) {
  const items = itemsOf("area", folded(text));
  const areas = new Map(items.map((item) => [Number(item.j), numberOf(item)]));
  if (!items.length || areas.size < items.length || Math.min(...areas.values()) < 0) {
    throw refusal("bad_areas", text);
  }
  if (!areas.get(1) || ![2, 4, 6].some((j) => areas.has(j))) throw refusal("areas_needed");
  return areas;
}

function itemsOf(name, text) {
  const matches = [...text.matchAll(everywhere(TYPED_PATTERNS[name]))];
  return matches.map((match) => match[0]).join("") === text
    ? matches.map((match) => match.groups)
    : [];
}
