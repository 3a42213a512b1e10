// Mirrors sitegen/subjects/lines/search.py, on the pieces of the index that scripts.py wrote.

import { attempt } from "../shared/atoms/reading/messages.js";
import { normalise } from "../shared/atoms/reading/spelling.js";
import { capitalised } from "../shared/atoms/symbols.js";
import { folded, unitName, wavenumberOf, whole } from "../shared/notation/quantities.js";
import { PATTERNS as QUANTITY, UNITS } from "../shared/notation/quantity_constants.js";
import { takeEmitter } from "../shared/notation/transitions.js";
import { load } from "../shared/site/load.js";
import { airNm } from "../shared/spectra/radiation.js";
import { IN_A_HOST, NEAREST_WITHIN, PATTERNS, ROUGHLY_TYPED, UNSTATED_UNITS } from "./constants.js";
import { refusal } from "./messages.js";

export function miss(position, line, medium) {
  if (medium !== "air") return Math.abs(line - position.wavenumber);
  return airNm(line) ? Math.abs(1e7 / airNm(line) - position.wavenumber) : Number.POSITIVE_INFINITY;
}

export function readPositions(text) {
  const parts = whole(PATTERNS.position, folded(text))?.groups;
  const match = parts && whole(QUANTITY.quantity, parts.quantity)?.groups;
  if (!match || match.label) return null;
  const media = ["air", "vacuum"].filter((medium) => medium.startsWith(parts.medium ?? ""));
  const units = match.unit ? [unitName(match.unit)] : UNSTATED_UNITS;
  const tried = units.map((unit) => attempt(() => positionOf(match.number, unit, media)));
  const positions = tried.filter((each) => !(each instanceof Error));
  if (!positions.length) throw tried[0];
  return positions;
}

function positionOf(number, unit, media) {
  const wavenumber = wavenumberOf("Line", number, unit);
  const plain = number.replace(/[ ,']/g, "");
  const [digits, exponent = 0] = plain.split("e");
  const lastDigit = 10 ** (Number(exponent) - (digits.split(".")[1] ?? "").length);
  const tolerance = (wavenumber * lastDigit) / Number(plain);
  return { number, unit, wavenumber, tolerance, media: UNITS[unit].is_wavelength ? media : [] };
}

/** { positions, only, isIon } */
export function readQuestion(asked, typedName = "") {
  const typed = asked.trim().replace(new RegExp(PATTERNS.question, "g"), "");
  const named = whole(PATTERNS.named_first, typed)?.groups;
  const name = named ? named.name + (named.position[0] === "]" ? "]" : "") : typedName;
  const text = named ? named.position.replace(/^\]/, "") : typed;
  const positions = readPositions(text);
  if (!positions) throw refusal("no_position", text.trim());
  const plain = normalise(name);
  if (!plain) return { positions };
  const [emitter, rest] = takeEmitter(plain.length < 3 ? capitalised(plain) : plain);
  if (!emitter || rest) throw refusal("no_element", plain);
  return {
    positions,
    only: emitter.species,
    isIon: emitter.species.charge !== 0 || /.I\]?$/.test(plain),
  };
}

/** { matches, nearest }; a match is { entry, position, media }. */
export async function search({ positions, only, isIon }) {
  const allows = ({ Z, charge }) => !only || (Z === only.Z && (!isIon || charge === only.charge));
  const entries = (await entriesNear(positions)).filter(allows).sort((a, b) => a.rank - b.rank);
  const matches = [];
  let nearest = null;
  for (const entry of entries) {
    for (const position of positions) {
      const missIn = (medium) => miss(position, entry.gap.wavenumber, medium);
      const media = [...position.media].sort((a, b) => missIn(a) - missIn(b));
      const [least, reach] = [missIn(media[0]), position.tolerance + entry.tolerance];
      if (least <= reach) {
        matches.push({ entry, position, media: media.filter((medium) => missIn(medium) <= reach) });
      } else if (least <= NEAREST_WITHIN * position.wavenumber && !entry.isInHost) {
        if (!nearest || least < nearest.least)
          nearest = { entry, position, media: media.slice(0, 1), least };
      }
    }
  }
  matches.sort((a, b) => precedence(a) - precedence(b));
  return { matches, nearest: matches.length || positions.length > 1 ? null : nearest };
}

function precedence({ entry, position }) {
  const isRough = position.tolerance > ROUGHLY_TYPED * position.wavenumber;
  return entry.isOftenSeen ? Number(entry.isInHost !== isRough) : 2;
}

async function entriesNear(positions) {
  const isNear = ([low, high]) =>
    positions.some(({ wavenumber, tolerance }) => {
      const reach = tolerance + IN_A_HOST + 2 * NEAREST_WITHIN * wavenumber;
      return low <= wavenumber + reach && high >= wavenumber - reach;
    });
  const contents = await load("lines/contents.json");
  const pieces = contents.flatMap((bounds, number) =>
    isNear(bounds) ? load(`lines/${number}.json`) : [],
  );
  return (await Promise.all(pieces)).flat().map(entryOf);
}

function entryOf([wavenumber, step, tolerance, rank, Z, charge, isInHost, isOftenSeen, ...rest]) {
  const [hasPage, ion, line, rate, kind] = rest;
  const gap = { wavenumber, step, standing: isInHost ? "computed" : "observed" };
  return {
    gap,
    tolerance,
    rank,
    Z,
    charge,
    isInHost: Boolean(isInHost),
    isOftenSeen,
    hasPage,
    ion,
    line,
    rate,
    kind,
  };
}
