// An ion's known levels, as sitegen/subjects/lines/scripts.py wrote them.

import { load } from "../shared/site/load.js";
import { LISTED, STANDINGS } from "./constants.js";

export const addressOf = (species) => species.spectrum.toLowerCase().replace(" ", "-");

/** { species, ground, levels, model }. An ion that has no file has no `ground` here. */
export async function knownIon(species) {
  if (species.charge < 0 || !LISTED.split(" ").includes(addressOf(species))) {
    return { species, levels: [], model: null };
  }
  const file = await load(`levels/${addressOf(species)}.json`);
  const configurations = file.configurations.map((subshells) =>
    subshells?.map(([n, ell, electrons]) => ({ n, ell, electrons })),
  );
  const labelAt = (place, parity) =>
    file.labels[place] && { ...file.labels[place], parity, twoJs: [] };
  const terms = file.terms.map(
    ([configuration, label, parity, prefix, letter, listing, parents]) => ({
      configuration: configurations[configuration],
      label: labelAt(label, parity),
      ...{ parity, prefix, letter, listing, parents },
    }),
  );
  const levels = file.levels.map(([term, twoJ, energy, step, standing, offset, ...inGround]) => {
    const [number = null, computed = null, others = []] = inGround;
    return {
      term: terms[term],
      standing: STANDINGS[standing],
      otherLabels: others.map((label) => labelAt(label, terms[term].parity)),
      ...{ twoJ, energy, step, offset, number, computed },
    };
  });
  return { species, ground: configurations[file.ground], levels, model: file.model };
}

/** [M1, E2] by the two levels' numbers, from the file beside the ion's page. */
export async function groundRates(species) {
  const { lines } = await load(`../ions/${addressOf(species)}/lines.json`);
  return new Map(lines.map((line) => [`${line.upper} ${line.lower}`, [line.A_M1, line.A_E2]]));
}

export const leastSure = (standings) =>
  STANDINGS[Math.max(0, ...standings.map((standing) => STANDINGS.indexOf(standing)))];

export function gapBetween(upper, lower) {
  let standing = leastSure([upper.standing, lower.standing]);
  if (standing === "offset" && upper.offset === lower.offset) standing = "estimated";
  if (standing === "computed" && upper.computed !== null && lower.computed !== null) {
    return { wavenumber: upper.computed - lower.computed, step: 0, standing };
  }
  return {
    wavenumber: upper.energy - lower.energy,
    step: Math.max(upper.step, lower.step),
    standing,
  };
}
