// Mirrors sitegen/atoms/rules/selection.py.

import { triangle } from "../counting/levels.js";
import { levelsMeant } from "../label.js";
import { KINDS } from "./constants.js";
import { say } from "./messages.js";

export const isLS = (label) => "multiplicity" in label;

export const hasNoTerm = (label) => Boolean(label.isBare) && label.twoJs.length > 1;

/** { outcomes, rigorous, ls, key, summary, inBrief } for two sides, each { label, configuration }. */
export function select(first, second) {
  const [a, b] = [first.label, second.label];
  const pairs = levelsMeant(a).flatMap((x) => levelsMeant(b).map((y) => [x, y]));
  const bothLS = isLS(a) && isLS(b);
  const outcomes = {};
  for (const [kind, [rank, flips]] of Object.entries(KINDS)) {
    const orbit = () =>
      kind === "M1"
        ? a.L === b.L && pairs.some(([x, y]) => Math.abs(x - y) === 2)
        : triangle(2 * a.L, 2 * b.L).includes(2 * rank);
    outcomes[kind] = [
      (a.parity !== b.parity) === flips,
      pairs.some((pair) => triangle(...pair).includes(2 * rank)),
      configurationsAllow(kind, first.configuration, second.configuration),
      bothLS ? a.multiplicity === b.multiplicity : null,
      bothLS ? orbit() : null,
    ];
  }
  const rigorous = Object.keys(KINDS).filter((kind) => outcomes[kind][0] && outcomes[kind][1]);
  const ls = rigorous.filter((kind) => !outcomes[kind].includes(false));
  const found = { outcomes, rigorous, ls };
  const key =
    ([a, b].some(hasNoTerm) && kindWithoutTerms(found)) || kindOf(found, `${pairs}` === "0,0");
  const kinds = (key === "forbidden_line" ? ls : rigorous).join(" or ");
  const [summary, inBrief] = [key, `brief_${key}`].map((name) => `${say(name, { kinds })}`);
  return { ...found, key, summary, inBrief };
}

function configurationsAllow(kind, first, second) {
  if (!first || !second) return null;
  const numbered = [...first, ...second].every((subshell) => subshell.n);
  const changes = new Map();
  for (const [sign, configuration] of [
    [1, first],
    [-1, second],
  ]) {
    for (const [place, { n, ell, electrons }] of configuration.entries()) {
      const rank = configuration.slice(0, place).filter((s) => s.ell === ell).length;
      const key = `${ell} ${numbered ? n : rank}`;
      changes.set(key, { ell, by: (changes.get(key)?.by ?? 0) + sign * electrons });
    }
  }
  const moved = [...changes.values()].flatMap(({ ell, by }) => new Array(Math.abs(by)).fill(ell));
  if (!moved.length) return kind !== "E1";
  if (moved.length > 2 || kind === "M1") return false;
  const step = Math.abs(moved[0] - moved[1]);
  return kind === "E1" ? step === 1 : [0, 2].includes(step) && moved.some(Boolean);
}

function kindOf({ outcomes, rigorous, ls }, bothZero) {
  if (ls.includes("E1")) return "e1_allowed";
  if (rigorous.includes("E1")) {
    const [, , configuration, spin] = outcomes.E1;
    return spin === false && configuration !== false ? "intercombination" : "e1_weak";
  }
  if (rigorous.length) return ls.length ? "forbidden_line" : "forbidden_weak";
  return bothZero ? "strictly_forbidden" : "none_passes";
}

function kindWithoutTerms({ rigorous, ls }) {
  if (ls.includes("E1")) return "e1_by_configuration";
  return rigorous.length && !rigorous.includes("E1") ? "forbidden_by_configuration" : "";
}
