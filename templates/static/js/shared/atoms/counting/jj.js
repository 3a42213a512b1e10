// Mirrors sitegen/atoms/counting/jj.py and outer_electron.py. Levels are [twoJ, count], rising.

import { openSubshells, parity, states } from "../configuration.js";
import { coupledLevels, levelsByJ, triangle, twoJValues } from "./levels.js";
import { countTerms, gaussianBinomials } from "./terms.js";

export const groupLevels = (groups) => groups.map(levelsOfGroup).reduce(coupledLevels, [[0, 1n]]);

export const levelsOf = ({ kind, subject }) =>
  kind === "jj" ? groupLevels(subject) : levelsByJ(countTerms(subject));

function levelsOfGroup(group) {
  if (group.totalTwoJ !== undefined) return [[group.totalTwoJ, 1n]];
  if (!group.twoJ) return levelsByJ(countTerms([group]));
  const [slots, n] = [group.twoJ + 1, group.electrons];
  const bits = states([group]).toString(2).length;
  const byM = gaussianBinomials(slots, n, bits).at(-1);
  const atM = (step) => (step < 0 ? 0n : BigInt.asUintN(bits, byM >> BigInt(step * bits)));
  const highest = n * (slots - n);
  const levels = [];
  for (let step = highest >> 1; step >= 0; step--) {
    levels.push([highest - 2 * step, atM(step) - atM(step - 1)]);
  }
  return levels.filter(([, count]) => count);
}

export const outerPlace = (groups) => groups.map((group) => group.electrons).lastIndexOf(1);

/** { core, outer, levels }, each level of the core with its `jj` and `jK` labels; or null. */
export function outerLevels(groups) {
  const outer = groups[outerPlace(groups)];
  if (!outer) return null;
  const core = openSubshells(groups.filter((group) => group !== outer));
  const label = (coupling, first, second) => {
    const twoJs = triangle(first, second);
    return { coupling, first, second, twoJs, parity: parity([...core, outer]) };
  };
  const levels = countTerms(core).flatMap((term) =>
    twoJValues(term).map((twoJ) => ({
      ...term,
      twoJ,
      jj: triangle(2 * outer.ell, 1).map((own) => label("jj", twoJ, own)),
      jK: triangle(twoJ, 2 * outer.ell).map((twoK) => label("jK", 1, twoK)),
    })),
  );
  return { core, outer, levels };
}
