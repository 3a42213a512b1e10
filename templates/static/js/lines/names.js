// Mirrors sitegen/subjects/lines/names.py.

import { labelText } from "../shared/atoms/label.js";
import { isLS } from "../shared/atoms/rules/selection.js";
import { significant } from "../shared/notation/numbers.js";
import { PER_ELECTRONVOLT } from "../shared/notation/quantity_constants.js";
import { airNm, vacuumNm } from "../shared/spectra/radiation.js";
import {
  ESTIMATED_FIGURES,
  LONGEST_IN_NM,
  MINOR_SHARE,
  MOST_FIGURES,
  ROUGH_FIGURES,
  ROUGH_MARK,
} from "./constants.js";
import { say } from "./messages.js";

export function shortName({ level: { term, twoJ }, label }, withJ = true) {
  if (!label) return labelText({ isBare: true, parity: term.parity, twoJs: [twoJ] });
  return `${term.prefix} ${labelText({ ...label, twoJs: withJ ? [twoJ] : [] })}`.trim();
}

export const fullName = (fit, withJ) => `${fit.level.term.listing} ${shortName(fit, withJ)}`.trim();

export const ionName = ({ ion, spectrum, charge }) => (charge >= 0 ? `${ion} (${spectrum})` : ion);

export function kindOf({ upper, lower, rates: [m1, e2] = [0, 0] }) {
  if (!(m1 + e2)) return "";
  const isWithin = lsTerm(upper.level) === lsTerm(lower.level);
  const counts = (rate) => rate > MINOR_SHARE * (m1 + e2);
  const names = [counts(m1) && say(isWithin ? "M1 within" : "M1"), counts(e2) && say("E2")];
  return names.filter(Boolean).join(", and ");
}

const lsTerm = ({ term, otherLabels }) =>
  term.prefix + labelText([term.label, ...otherLabels].find(isLS));

export function figures({ wavenumber, step, standing }) {
  if (standing === "computed") return ROUGH_FIGURES;
  const nm = vacuumNm(wavenumber);
  const most = MOST_FIGURES + Number(nm >= 1000 && nm < LONGEST_IN_NM);
  const known = step ? Math.floor(Math.log10(wavenumber / step)) + 1 : most;
  return Math.max(ROUGH_FIGURES, Math.min(known, standing === "offset" ? ESTIMATED_FIGURES : most));
}

/** [in vacuum, in air or blank] */
export function withUnit(gap) {
  const [nm, air] = [vacuumNm(gap.wavenumber), airNm(gap.wavenumber)];
  const shown = (value) => significant(value, figures(gap));
  if (nm >= LONGEST_IN_NM) return [`${shown(nm / 1000)} µm`, ""];
  return [`${shown(nm)} nm`, air ? `${shown(air)} nm` : ""];
}

export function marked(gap) {
  const [vacuum, air] = withUnit(gap);
  if (["observed", "shell"].includes(gap.standing)) return [vacuum, air];
  return [ROUGH_MARK + vacuum, air && gap.standing !== "computed" ? ROUGH_MARK + air : ""];
}

export function positionText(gap) {
  const [vacuum, air] = withUnit(gap);
  const inAir = air === vacuum ? "in_either" : "in_both";
  const position = say("position", {
    wavelength: say(air ? inAir : "in_vacuum", { vacuum, air }),
    wavenumber: significant(gap.wavenumber, figures(gap)),
    electronvolts: significant(gap.wavenumber / PER_ELECTRONVOLT, figures(gap)),
  });
  return ["computed", "offset"].includes(gap.standing) ? say("rough", { position }) : position;
}
