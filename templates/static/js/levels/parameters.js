// Parameters as papers print them. Mirrors sitegen/notation/parameters.py and, in part,
// sitegen/subjects/levels/slips.py.

import { ConfigurationError, quote } from "../shared/atoms/reading/messages.js";
import { folded, unitName, whole } from "../shared/notation/quantities.js";
import { UNITS } from "../shared/notation/quantity_constants.js";
import { LARGEST } from "../shared/spectra/constants.js";
import { sum } from "../shared/spectra/eigen.js";
import { ENERGY_UNITS, OTHER_NAMES, PLAIN_NUMBER, SHELLS, USUAL_F2 } from "./constants.js";

/** In cm⁻¹. A blank is zero. */
export function readParameter(name, typed) {
  const refuse = (why) => new ConfigurationError(`${name}: “${quote(typed)}” ${why}.`);
  const match = whole(`(${PLAIN_NUMBER})(?: ?(${ENERGY_UNITS}))?`, folded(typed) || "0");
  if (!match) throw refuse("is no number. Write one with a decimal point and no comma");
  const value = Number(match[1]) * UNITS[unitName(match[2] ?? "")].factor;
  if (Math.abs(value) > LARGEST) throw refuse("is too large");
  if (name[0] === "F" && value < 0) throw refuse("is negative, which this integral cannot be");
  return value;
}

export function canonical(typed) {
  const bare = folded(typed.replace(/[₀-₉]/, "_$&")).replace(/[\^{}()]/g, "");
  const plain = bare.startsWith("f_") ? bare : bare.replaceAll("_", "");
  if (Object.hasOwn(OTHER_NAMES, plain)) return OTHER_NAMES[plain];
  return Object.values(OTHER_NAMES).includes(plain) ? plain : plain.toUpperCase();
}

export const otherNames = (ell) => SHELLS[ell].systems.flatMap((x) => Object.keys(x.from_slater));

const converted = (table, values) =>
  Object.fromEntries(
    Object.entries(table).map(([name, row]) => [
      name,
      Number(sum(Object.entries(row).map(([x, factor]) => factor * (values[x] ?? 0))).toFixed(3)),
    ]),
  );

/** The F^k that these values change. One of a system that is not given stays as `otherwise`. */
export function asSlater(ell, values, otherwise) {
  const changes = SHELLS[ell].systems
    .filter(({ from_slater }) => Object.keys(from_slater).some((name) => name in values))
    .flatMap(({ from_slater, to_slater }) => {
      const slater = converted(to_slater, { ...converted(from_slater, otherwise), ...values });
      const isChanged = (name) => Object.keys(values).some((x) => to_slater[name][x]);
      return Object.entries(slater).filter(([name]) => isChanged(name));
    });
  return Object.fromEntries(changes);
}

/** What looks miscopied in these parameters, if anything. `usual` is the ion's own F². */
export function slipIn(ell, parameters, usual = USUAL_F2) {
  const { F2 } = parameters;
  if (!F2) return "";
  const distance = (value) => Math.abs(Math.log(value / usual));
  const [value, meant] = [
    [F2 * UNITS.eV.factor, `a value in eV: type ${F2} eV`],
    [F2 * UNITS.kK.factor, `a value in kK: type ${F2} kK`],
    [F2 * SHELLS[ell].systems[0].to_slater.F2.F_2, ""],
  ].sort(([a], [b]) => distance(a) - distance(b))[0];
  if (F2 < usual / 3 && distance(value) < Math.log(3)) {
    const lowered = `Condon and Shortley’s F₂, which makes F² = ${Math.round(Number(value))}`;
    return `F² = ${F2} was taken in cm⁻¹, but looks like ${meant || lowered}.`;
  }
  const hasZero = SHELLS[ell].names.some((name) => name[0] === "F" && !parameters[name]);
  return hasZero
    ? `With ${ell > 2 ? "F⁴ or F⁶" : "F⁴"} at zero, these are the levels of no real ion.`
    : "";
}
